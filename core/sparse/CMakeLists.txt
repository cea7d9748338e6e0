# Any other shape, solved with sparse matrices.
find_package(Spectra 1.0 REQUIRED)
sierpinski_folder(OBJECT PRIVATE Eigen3::Eigen Spectra::Spectra)
target_include_directories(sierpinski_sparse SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
