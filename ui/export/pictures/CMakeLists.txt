# Exports of pictures and films, which need no dialog.
sierpinski_folder(STATIC PUBLIC sierpinski_export_encoders sierpinski_render)
