# Plain controls, which know nothing of the scene.
sierpinski_folder(STATIC PUBLIC sierpinski_render Qt6::Widgets)
