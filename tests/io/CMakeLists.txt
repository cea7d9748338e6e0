sierpinski_tests(io TESTS cell_table formula locale numbers text LIBRARIES sierpinski_formula)
