sierpinski_tests(scene TESTS colours paint picture scene_file simulation styles LIBRARIES sierpinski_picture)
