# The assembly of all these, with the menus.
sierpinski_folder(STATIC PUBLIC sierpinski_export_dialog sierpinski_lessons sierpinski_plots
                  sierpinski_view)
# As objects: from an archive, the linker would drop resources that no code refers to.
target_sources(sierpinski_window INTERFACE $<TARGET_OBJECTS:sierpinski_resources>)
