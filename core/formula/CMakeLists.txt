# Formulas in x, y and z, and their means over cells.
sierpinski_folder(STATIC PUBLIC sierpinski_io)
