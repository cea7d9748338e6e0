# Lessons: their card and its stages, their gallery and their editor.
sierpinski_folder(STATIC PUBLIC sierpinski_document sierpinski_playback sierpinski_widgets)
