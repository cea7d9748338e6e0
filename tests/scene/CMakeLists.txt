sierpinski_tests(scene TESTS colours comparison drawn_shapes flow instability intent materials paint picture progress reaction scene_file schrodinger
                             simulation sources stages styles switches tools varying walkers waves
                 LIBRARIES sierpinski_plot)
