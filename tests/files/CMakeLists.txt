sierpinski_tests(files TESTS animation animation_failure pending_file picture_file text_file vtk_files
                 LIBRARIES sierpinski_document test_tools sierpinski_export_data sierpinski_export_encoders VTK::CommonDataModel VTK::IOXML)

add_executable(faulty_ffmpeg faulty_ffmpeg.cpp)
set_target_properties(faulty_ffmpeg PROPERTIES OUTPUT_NAME ffmpeg RUNTIME_OUTPUT_DIRECTORY faulty)
add_dependencies(files_tests faulty_ffmpeg)
target_compile_definitions(files_tests PRIVATE FAULTY_FOLDER="$<TARGET_FILE_DIR:faulty_ffmpeg>")
