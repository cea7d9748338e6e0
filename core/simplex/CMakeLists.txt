# The simplices, solved by decimation.
sierpinski_folder(OBJECT PRIVATE Eigen3::Eigen)
