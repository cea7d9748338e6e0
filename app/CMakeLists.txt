add_executable(sierpinski-heat command_line.cpp commands.cpp main.cpp terminal.cpp)
find_package(CLI11 2.1 REQUIRED)
target_link_libraries(sierpinski-heat PRIVATE sierpinski_window CLI11::CLI11)
# Nothing here is hot, and CLI11 takes long to optimise.
if(NOT MSVC)
  target_compile_options(sierpinski-heat PRIVATE -O1)
endif()
