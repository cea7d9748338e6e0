sierpinski_tests(
  window
  TESTS building clicker controls documents equations errands exporting hand_off laboratory layout lessons
        looks monkey playback plots presenting render shapes small_screen software tools welcome whiteboard writing
  SOURCES claims.cpp stage_claims.cpp user.cpp
  LIBRARIES test_tools sierpinski_window qcustomplot VTK::CommonCore)

# A projector, and a laptop's screen at scale 2.
set_tests_properties(window/small_screen PROPERTIES ENVIRONMENT SIERPINSKI_SCREEN=1024x768)
add_test(NAME window/small_screen_at_2 COMMAND window_tests small_screen_test)
set_tests_properties(window/small_screen_at_2 PROPERTIES ENVIRONMENT
                                                         "SIERPINSKI_SCREEN=1920x1080;QT_SCALE_FACTOR=2")

set_tests_properties(window/layout PROPERTIES ENVIRONMENT SIERPINSKI_SCREEN=1024x768)
add_test(NAME window/layout_at_2 COMMAND window_tests layout_test soHasEveryShapeAloneInAPairAndBesideAPlot
                                        aUsersLessonHasNoSmallTypeEither)
set_tests_properties(window/layout_at_2 PROPERTIES ENVIRONMENT
                                                   "SIERPINSKI_SCREEN=2048x1536;QT_SCALE_FACTOR=2")

foreach(scale 1.25 1.5 2)
  add_test(NAME window/picking_at_${scale} COMMAND window_tests tools_test hoverFindsTheCellUnderTheMouse)
  set_tests_properties(window/picking_at_${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

add_test(
  NAME window/french_is_complete
  COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> "-DARGUMENTS=${SIERPINSKI_LUPDATE}"
          -DTRANSLATION=${PROJECT_SOURCE_DIR}/resources/translations/sierpinski-heat_fr.ts
          -DSOURCES=${PROJECT_SOURCE_DIR}/ui -P ${CMAKE_CURRENT_SOURCE_DIR}/check_translation.cmake)
