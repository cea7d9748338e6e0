# Pictures, animations and VTK data as files. Nothing here needs a display.
add_library(sierpinski_files STATIC ffmpeg.cpp frame_sink.cpp picture_file.cpp pixels.cpp
                                    vector_file.cpp vtk_files.cpp)
target_link_libraries(
  sierpinski_files
  PUBLIC sierpinski_io Qt6::Gui
  PRIVATE Qt6::Svg VTK::CommonCore VTK::CommonDataModel VTK::IOXML)
