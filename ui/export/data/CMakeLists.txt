# Exports of numbers: tables and VTK files.
sierpinski_folder(STATIC PUBLIC sierpinski_export
                  PRIVATE VTK::CommonCore VTK::CommonDataModel VTK::IOXML)
