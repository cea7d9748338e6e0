sierpinski_tests(scene TESTS colours flow paint picture scene_file simulation sources styles walkers waves
                 LIBRARIES sierpinski_picture)
