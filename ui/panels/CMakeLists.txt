# The side bar, and the strips under the view.
sierpinski_folder(STATIC PUBLIC sierpinski_playback sierpinski_widgets)
