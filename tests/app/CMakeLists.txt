sierpinski_tests(app TESTS commands course pages paths pictures refusals rendering SOURCES browser.cpp
                 LIBRARIES sierpinski_picture_export)
add_dependencies(app_tests sierpinski-heat)
target_compile_definitions(app_tests PRIVATE PROGRAM="$<TARGET_FILE:sierpinski-heat>"
                                             SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
