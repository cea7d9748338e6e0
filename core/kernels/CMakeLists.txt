# The inner loops, for each instruction set.
sierpinski_folder(OBJECT PRIVATE hwy::hwy)
# Highway includes this file from within itself.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
