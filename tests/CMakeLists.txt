find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# Builds the files NAME_test.cpp of one folder into one program, and makes each file a test.
# Each file ends with SIERPINSKI_TEST (support/suite.hpp).
function(sierpinski_tests folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "TESTS;SOURCES;LIBRARIES")
  list(TRANSFORM ARG_TESTS APPEND _test.cpp OUTPUT_VARIABLE files)
  create_test_sourcelist(sources ${folder}_main.cpp ${files})
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${folder}_main.cpp
                              PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_AUTOGEN ON)
  add_executable(${folder}_tests ${sources} ${ARG_SOURCES})
  set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
  target_link_libraries(${folder}_tests PRIVATE Qt6::Test ${ARG_LIBRARIES})
  target_compile_definitions(${folder}_tests PRIVATE TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
  if(NOT MSVC)
    target_compile_options(${folder}_tests PRIVATE -O1) # Tests take longer to build than to run.
  endif()
  foreach(test IN LISTS ARG_TESTS)
    add_test(NAME ${folder}/${test} COMMAND ${folder}_tests ${test}_test)
    set_tests_properties(${folder}/${test} PROPERTIES TIMEOUT 900)
  endforeach()
endfunction()

add_subdirectory(math)
add_subdirectory(io)
add_subdirectory(scene)
add_subdirectory(install)
add_subdirectory(bench)
add_subdirectory(fuzz)
if(SIERPINSKI_APP)
  add_subdirectory(files)
  add_subdirectory(window)
  add_subdirectory(app)
endif()
