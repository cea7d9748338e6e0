set(tests commands course firefox lesson_pages pages paths pictures refusals rendering slides sweeps systems)
if(WIN32)
  # These work the program from outside, with Linux's browsers and tools. So they stay programs for
  # Linux, of the build beside this one, and start ours under Wine.
  foreach(test IN LISTS tests)
    add_test(NAME app/${test} COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} ${PROJECT_BINARY_DIR}/../bin/app_tests
                                      ${test}_test)
  endforeach()
  return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Network)
sierpinski_tests(app TESTS ${tests} SOURCES browser.cpp firefox.cpp
                 LIBRARIES test_tools sierpinski_document sierpinski_export_pictures Qt6::Network)
add_dependencies(app_tests sierpinski-heat)
target_compile_definitions(app_tests PRIVATE PROGRAM="$<TARGET_FILE:sierpinski-heat>"
                                             SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

add_library(crashing_driver MODULE preloaded/crashing_driver.cpp)
add_dependencies(app_tests crashing_driver)
target_compile_definitions(app_tests PRIVATE CRASHING_DRIVER="$<TARGET_FILE:crashing_driver>")
