cmake_minimum_required(VERSION 3.21)
# VTK's CMake package needs C as well as C++.
project(
  SierpinskiHeat
  VERSION 1.3.0
  DESCRIPTION "Heat flowing through the Sierpinski gasket and tetrahedron"
  LANGUAGES C CXX)

option(SIERPINSKI_APP "Build the program, which needs Qt and VTK, beside the core library" ON)
option(SIERPINSKI_TESTS "Build the tests and benchmarks" ON)
option(SIERPINSKI_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(GNUInstallDirs)

if(MSVC)
  add_compile_options(/W4 /utf-8)
else()
  # No contraction to fused multiply-adds: every processor then rounds alike.
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                      -Wno-missing-field-initializers -ffp-contract=off)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 gives it falsely for sums of strings.
endif()
if(MINGW)
  add_link_options(LINKER:--stack,0x800000) # As much as on Linux, which a deeply nested formula needs.
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${SIERPINSKI_WERROR})

# What differs between systems stands in pairs of files, NAME_posix.cpp and NAME_windows.cpp.
set(system posix)
set(other_system windows)
if(WIN32)
  set(system windows)
  set(other_system posix)
endif()

# Makes the sources of the calling folder one target of the type STATIC or OBJECT, so that
# ui/export/web is sierpinski_export_web. The other arguments go to target_link_libraries.
function(sierpinski_folder type)
  file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  string(REGEX REPLACE "^(core|ui)/" "" folder ${path})
  string(REPLACE "/" "_" folder ${folder})
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "_${other_system}[.]cpp$")
  # The macros of <windows.h> must reach no other file.
  set(own_system ${sources})
  list(FILTER own_system INCLUDE REGEX "_windows[.]cpp$")
  set_source_files_properties(${own_system} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  add_library(sierpinski_${folder} ${type} ${sources})
  target_include_directories(sierpinski_${folder} PRIVATE ${PROJECT_SOURCE_DIR}
                                                          ${PROJECT_SOURCE_DIR}/core/include)
  target_link_libraries(sierpinski_${folder} ${ARGN})
endfunction()

if(SIERPINSKI_APP)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport LinguistTools)
  find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel CommonSystem IOXML RenderingCore
                                           RenderingOpenGL2)
endif()
add_subdirectory(core)
if(SIERPINSKI_APP)
  add_subdirectory(resources)
  add_subdirectory(ui)
  add_subdirectory(app)
endif()
include(resources/packaging/install.cmake)
if(SIERPINSKI_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
