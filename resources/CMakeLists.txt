# What the program carries inside it: presets, lessons, the parts of a web page, its icon and its translations.
add_library(sierpinski_resources OBJECT)
target_link_libraries(sierpinski_resources PRIVATE Qt6::Core)
# Generated files use the same names, so they cannot share a unit.
set_target_properties(sierpinski_resources PROPERTIES UNITY_BUILD OFF)

file(GLOB texts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} presets/*.heat lessons/*.heat
     web/*.js web/*.css web/*.html)
qt_add_resources(sierpinski_resources files PREFIX / FILES ${texts} icons/sierpinski-heat.png)

set(french ${CMAKE_CURRENT_SOURCE_DIR}/translations/sierpinski-heat_fr.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/sierpinski-heat_fr.qm)
add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${french} -qm ${compiled}
                   DEPENDS ${french})
qt_add_resources(sierpinski_resources translations PREFIX /translations
                 BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Brings the translation's list of strings up to date with the code.
set(SIERPINSKI_LUPDATE
    -silent -locations none -no-obsolete -I ${PROJECT_SOURCE_DIR} -I ${PROJECT_SOURCE_DIR}/core/include
    ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui CACHE INTERNAL "")
add_custom_target(update_translations COMMAND Qt6::lupdate ${SIERPINSKI_LUPDATE} -ts ${french})

if(WIN32)
  enable_language(RC)
  set(icon ${CMAKE_CURRENT_SOURCE_DIR}/icons/sierpinski-heat.ico)
  configure_file(desktop/sierpinski-heat.rc.in sierpinski-heat.rc @ONLY)
  target_sources(sierpinski_resources PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/sierpinski-heat.rc)
endif()
