add_subdirectory(math)
add_subdirectory(io)

# From a scene's description to the geometry of its picture.
find_package(nlohmann_json 3.11 REQUIRED)
add_library(
  sierpinski_scene STATIC
  scene/json_section.cpp
  scene/run.cpp
  scene/scene_file.cpp
  scene/settings.cpp
  scene/start.cpp
  scene/touch_list.cpp
  simulation/checkpoints.cpp
  simulation/evolution.cpp
  simulation/exact_evolution.cpp
  simulation/frame.cpp
  simulation/history.cpp
  simulation/memory.cpp
  simulation/pace.cpp
  simulation/simulation.cpp
  simulation/stepped_evolution.cpp
  simulation/time_axis.cpp
  simulation/touches.cpp
  picture/axis.cpp
  picture/colour.cpp
  picture/colour_scale.cpp
  picture/detail.cpp
  picture/discs.cpp
  picture/drawing.cpp
  picture/figure.cpp
  picture/lace.cpp
  picture/lines.cpp
  picture/marks.cpp
  picture/palette.cpp
  picture/picking.cpp
  picture/primitives.cpp
  picture/projection.cpp
  picture/shading.cpp
  picture/solid.cpp
  picture/solids.cpp
  picture/ticks.cpp)
target_link_libraries(sierpinski_scene PUBLIC sierpinski_io PRIVATE nlohmann_json::nlohmann_json)
