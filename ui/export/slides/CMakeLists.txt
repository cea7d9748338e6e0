# A whole lesson as slides, in a PDF or in a film.
sierpinski_folder(STATIC PUBLIC sierpinski_export_pictures sierpinski_plots)
