# What users type and save: numbers, formulas, text files and tables of cells.
add_library(sierpinski_io INTERFACE)
target_link_libraries(sierpinski_io INTERFACE sierpinski_core)
