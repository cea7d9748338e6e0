# The picture in the window, with the mouse and the tools.
sierpinski_folder(STATIC PUBLIC sierpinski_panels)
