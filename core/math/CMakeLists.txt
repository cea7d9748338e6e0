# The mathematics: the one library that is installed.
# Asked for 3.4, Eigen 5 would call itself incompatible.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen 3.4 or later is needed, and this is ${Eigen3_VERSION}.")
endif()
find_package(hwy 1.0 REQUIRED CONFIG)
find_package(TBB REQUIRED)

add_library(
  sierpinski_core STATIC
  address.cpp
  convergence.cpp
  damping.cpp
  decimation.cpp
  eigenmode.cpp
  error.cpp
  explicit_stepper.cpp
  exponential.cpp
  field.cpp
  harmonic.cpp
  kernels/kernels.cpp
  kernels/tile.cpp
  memory.cpp
  operator.cpp
  parallel.cpp
  problem.cpp
  resolvent.cpp
  simplex.cpp
  solver.cpp
  spectrum.cpp
  starts.cpp
  tiled_resolvent.cpp
  vertex_graph.cpp)
add_library(SierpinskiHeat::core ALIAS sierpinski_core)
target_compile_features(sierpinski_core PUBLIC cxx_std_20)
target_include_directories(
  sierpinski_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>
                         $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(sierpinski_core PUBLIC Eigen3::Eigen PRIVATE hwy::hwy TBB::tbb)
# Highway includes this file from within itself.
set_source_files_properties(kernels/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
