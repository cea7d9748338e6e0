find_package(Qt6 REQUIRED COMPONENTS Network)
sierpinski_tests(app TESTS commands course firefox lesson_pages pages paths pictures refusals rendering
                 SOURCES browser.cpp firefox.cpp LIBRARIES sierpinski_export_pictures Qt6::Network)
add_dependencies(app_tests sierpinski-heat)
target_compile_definitions(app_tests PRIVATE PROGRAM="$<TARGET_FILE:sierpinski-heat>"
                                             SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
