sierpinski_tests(
  window
  TESTS controls documents exporting hand_off lessons monkey playback plots render touch
  SOURCES user.cpp
  LIBRARIES sierpinski_ui)

foreach(scale 1.25 1.5 2)
  add_test(NAME window/picking_at_${scale} COMMAND window_tests touch_test hoverFindsTheCellUnderTheMouse)
  set_tests_properties(window/picking_at_${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

add_test(
  NAME window/french_is_complete
  COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> "-DARGUMENTS=${SIERPINSKI_LUPDATE}"
          -DTRANSLATION=${PROJECT_SOURCE_DIR}/resources/translations/sierpinski-heat_fr.ts
          -P ${CMAKE_CURRENT_SOURCE_DIR}/check_translation.cmake)
