include(CMakeFindDependencyMacro)
find_dependency(hwy 1.0 CONFIG)
find_dependency(Threads) # A static oneTBB needs it, and does not ask.
find_dependency(TBB)
include(${CMAKE_CURRENT_LIST_DIR}/SierpinskiHeatTargets.cmake)
