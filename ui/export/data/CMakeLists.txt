# Exports of numbers: tables and VTK files.
sierpinski_folder(STATIC PUBLIC sierpinski_export sierpinski_platform
                  PRIVATE VTK::CommonCore VTK::CommonDataModel VTK::IOXML)
