# What users type and save: numbers, text files and tables of cells.
find_package(utf8cpp REQUIRED)
find_package(ZLIB REQUIRED)
sierpinski_folder(STATIC PUBLIC sierpinski_core PRIVATE utf8::cpp ZLIB::ZLIB)
