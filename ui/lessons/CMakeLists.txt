# Lessons: their card, their gallery and their editor.
sierpinski_folder(STATIC PUBLIC sierpinski_document sierpinski_widgets)
