sierpinski_tests(scene TESTS colours comparison flow intent paint picture progress scene_file simulation sources
                             stages styles walkers waves
                 LIBRARIES sierpinski_export sierpinski_picture)
