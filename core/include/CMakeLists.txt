# The one library that is installed.
add_library(sierpinski_core STATIC)
foreach(part math kernels simplex sparse domain reaction)
  target_sources(sierpinski_core PRIVATE $<TARGET_OBJECTS:sierpinski_${part}>)
endforeach()
add_library(SierpinskiHeat::core ALIAS sierpinski_core)
target_compile_features(sierpinski_core PUBLIC cxx_std_20)
target_include_directories(sierpinski_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                                  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(sierpinski_core PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen>
                                      PRIVATE hwy::hwy TBB::tbb ${CHOLMOD_LIBRARY})
