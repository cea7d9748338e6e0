sierpinski_tests(scene TESTS picture scene_file simulation LIBRARIES sierpinski_scene)
