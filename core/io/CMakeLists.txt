# What users type and save: numbers, formulas, text files and tables of cells.
find_package(muparser 2.3 REQUIRED)
find_package(utf8cpp REQUIRED)

add_library(sierpinski_io STATIC cell_table.cpp csv_rows.cpp decimal_marks.cpp formula.cpp
                                 formula_parser.cpp numbers.cpp pending_file.cpp text.cpp)
target_link_libraries(
  sierpinski_io
  PUBLIC sierpinski_core
  PRIVATE muparser::muparser utf8::cpp)
