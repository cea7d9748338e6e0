# What users type and save: numbers, formulas, text files and tables of cells.
find_package(utf8cpp REQUIRED)
find_package(ZLIB REQUIRED)

add_library(
  sierpinski_io STATIC
  cell_table.cpp
  csv_rows.cpp
  decimal_marks.cpp
  formula.cpp
  formula/decimal_commas.cpp
  formula/expression.cpp
  formula/parser.cpp
  formula/tokens.cpp
  formula/vocabulary.cpp
  numbers.cpp
  pending_file.cpp
  png_text.cpp
  text.cpp
  user_paths.cpp)
target_link_libraries(
  sierpinski_io
  PUBLIC sierpinski_core
  PRIVATE utf8::cpp ZLIB::ZLIB)
