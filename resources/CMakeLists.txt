# What the program carries inside it: presets, lessons, its icon and its translations.
add_library(sierpinski_resources OBJECT)
target_link_libraries(sierpinski_resources PRIVATE Qt6::Core)
file(GLOB scenes CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} presets/*.heat lessons/*.heat)
qt_add_resources(sierpinski_resources scenes PREFIX / FILES ${scenes})
