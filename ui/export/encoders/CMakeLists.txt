# Pictures and animations as files. Nothing here needs a display.
sierpinski_folder(STATIC PUBLIC sierpinski_export sierpinski_platform)
