sierpinski_tests(files TESTS animation animation_failure picture_file vtk_files
                 LIBRARIES sierpinski_data_files sierpinski_files VTK::CommonDataModel VTK::IOXML)
