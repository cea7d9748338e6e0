# What an export asks for: its format, its options, its files and its frames.
sierpinski_folder(STATIC PUBLIC sierpinski_simulation)
