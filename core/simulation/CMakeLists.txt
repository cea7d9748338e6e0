# A run's frame at any time, and the pace at which time is played.
sierpinski_folder(STATIC PUBLIC sierpinski_scene)
