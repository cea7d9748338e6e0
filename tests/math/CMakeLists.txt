find_package(hwy 1.0 REQUIRED CONFIG)

sierpinski_tests(
  math
  TESTS convergence exact field kernels leap network paper properties refusals shapes simplex sparse
        spectrum stepping time_unit transform
  SOURCES dense.cpp ../support/operator.cpp
  LIBRARIES SierpinskiHeat::core hwy::hwy)
