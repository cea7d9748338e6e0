sierpinski_tests(io TESTS cell_table formula locale numbers pending_file text LIBRARIES sierpinski_formula)
