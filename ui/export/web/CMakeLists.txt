# Web pages that play a run, and a course of them.
sierpinski_folder(STATIC PUBLIC sierpinski_lessons sierpinski_plot sierpinski_export_pictures)
