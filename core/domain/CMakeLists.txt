# The table of shapes, and the one face that they all show to the rest.
sierpinski_folder(OBJECT PRIVATE Eigen3::Eigen)
