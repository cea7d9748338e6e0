# Formulas: reading them, evaluating them on cells, and writing them as TeX.
sierpinski_folder(STATIC PUBLIC sierpinski_io)
