# Asked for 3.4, Eigen 5 would call itself incompatible.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen 3.4 or later is needed, and this is ${Eigen3_VERSION}.")
endif()
find_package(hwy 1.0 REQUIRED CONFIG)
find_package(TBB REQUIRED)
# Before SuiteSparse 7, CHOLMOD has no CMake package.
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)

# The installed library is made of these.
add_subdirectory(math)
add_subdirectory(kernels)
add_subdirectory(simplex)
add_subdirectory(sparse)
add_subdirectory(domain)
add_subdirectory(reaction)
add_subdirectory(include)

add_subdirectory(io)
add_subdirectory(formula)
add_subdirectory(equations)
add_subdirectory(scene)
add_subdirectory(simulation)
add_subdirectory(picture)
add_subdirectory(export)
add_subdirectory(plot)
