# The playhead, and the solving that follows it.
sierpinski_folder(STATIC PUBLIC sierpinski_document)
