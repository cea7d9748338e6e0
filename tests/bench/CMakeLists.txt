# Timings are no tests: they are built on request, and want a quiet machine.
if(UNIX)
  find_package(hwy 1.0 REQUIRED CONFIG)
  add_executable(kernel_bench EXCLUDE_FROM_ALL kernel_bench.cpp)
  target_link_libraries(kernel_bench PRIVATE SierpinskiHeat::core hwy::hwy)
endif()
