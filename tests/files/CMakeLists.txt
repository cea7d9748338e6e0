sierpinski_tests(files TESTS animation animation_failure picture_file vtk_files
                 LIBRARIES sierpinski_export_data sierpinski_export_encoders VTK::CommonDataModel VTK::IOXML)
