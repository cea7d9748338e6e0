# The equations, each in a file of its own, and what their evolutions share.
sierpinski_folder(STATIC PUBLIC sierpinski_core)
