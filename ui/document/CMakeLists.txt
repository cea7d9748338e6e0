# The scene being edited, where scenes come from, and what outlasts the program.
sierpinski_folder(STATIC PUBLIC sierpinski_export_encoders sierpinski_platform)
