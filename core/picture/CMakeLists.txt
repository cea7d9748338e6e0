# From a frame to the discs and triangles that show it.
sierpinski_folder(STATIC PUBLIC sierpinski_simulation)
