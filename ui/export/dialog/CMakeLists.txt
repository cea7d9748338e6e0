# The dialog that asks for an export, and previews it.
sierpinski_folder(STATIC PUBLIC sierpinski_export_data sierpinski_panels sierpinski_export_slides sierpinski_export_web)
