sierpinski_tests(scene TESTS paint picture scene_file simulation LIBRARIES sierpinski_scene)
