# What all shapes share: fields on nested cells, errors and threads.
sierpinski_folder(OBJECT PRIVATE Eigen3::Eigen TBB::tbb)
