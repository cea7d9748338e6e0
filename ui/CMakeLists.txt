set(CMAKE_AUTOMOC ON)

# Pictures and exports: all that the command line shares with the window.
foreach(folder platform render export/data export/encoders export/pictures)
  add_subdirectory(${folder})
endforeach()

# Widgets spend their time inside Qt, and build in half the time like this.
if(NOT MSVC)
  add_compile_options(-O1)
endif()
foreach(folder document playback widgets panels view plots lessons export/web export/slides export/dialog window)
  add_subdirectory(${folder})
endforeach()
