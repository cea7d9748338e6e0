# The layout of a picture, its painters and its overlay.
sierpinski_folder(STATIC PUBLIC sierpinski_export sierpinski_picture sierpinski_platform
                  PRIVATE VTK::CommonSystem VTK::RenderingCore VTK::RenderingOpenGL2)
vtk_module_autoinit(TARGETS sierpinski_render MODULES VTK::RenderingCore VTK::RenderingOpenGL2)
