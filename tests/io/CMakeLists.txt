sierpinski_tests(io TESTS cell_table formula formula_names locale numbers text LIBRARIES sierpinski_formula)
