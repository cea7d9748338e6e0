# The dialog that asks for an export, and previews it.
sierpinski_folder(STATIC PUBLIC sierpinski_data_files sierpinski_panels sierpinski_web_export)
