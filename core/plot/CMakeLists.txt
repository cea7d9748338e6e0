# A plot's curves and axes, as plain values.
sierpinski_folder(STATIC PUBLIC sierpinski_export sierpinski_picture)
