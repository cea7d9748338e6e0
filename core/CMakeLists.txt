add_subdirectory(math)
add_subdirectory(io)
