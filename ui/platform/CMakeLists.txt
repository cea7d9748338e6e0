# The display, the language and worker threads.
sierpinski_folder(STATIC PUBLIC sierpinski_simulation Qt6::Gui)
target_compile_definitions(sierpinski_platform PUBLIC SIERPINSKI_VERSION="${PROJECT_VERSION}")
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  find_package(X11 REQUIRED)
  target_link_libraries(sierpinski_platform PRIVATE X11::xcb)
endif()
