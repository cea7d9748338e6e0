add_subdirectory(files)

include(plots/qcustomplot.cmake)

# Pictures and exports: all that the command line shares with the window.
add_library(
  sierpinski_render STATIC
  platform/display.cpp
  platform/language.cpp
  platform/worker.cpp
  render/canvas.cpp
  render/gl_surface.cpp
  render/labels.cpp
  render/legend.cpp
  render/lettering.cpp
  render/mesh.cpp
  render/overlay.cpp
  render/pane_marks.cpp
  render/picture.cpp
  render/probe.cpp
  render/render_worker.cpp
  render/renderer.cpp
  render/stage.cpp
  render/vector_painter.cpp
  export/data_export.cpp
  export/export_request.cpp
  export/frame_source.cpp
  export/page.cpp
  export/picture_export.cpp
  export/vector_export.cpp)
target_compile_definitions(sierpinski_render PUBLIC SIERPINSKI_VERSION="${PROJECT_VERSION}")
target_link_libraries(
  sierpinski_render
  PUBLIC sierpinski_scene sierpinski_files Qt6::Gui
  PRIVATE VTK::RenderingCore VTK::RenderingOpenGL2)
vtk_module_autoinit(TARGETS sierpinski_render MODULES VTK::RenderingCore VTK::RenderingOpenGL2)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  find_package(X11 REQUIRED)
  target_link_libraries(sierpinski_render PRIVATE X11::xcb)
endif()

add_library(
  sierpinski_ui STATIC
  document/document.cpp
  document/edit_history.cpp
  document/library.cpp
  document/preferences.cpp
  document/recovery.cpp
  export/export_dialog.cpp
  export/export_form.cpp
  lessons/catalogue.cpp
  lessons/equation_label.cpp
  lessons/gallery.cpp
  lessons/lesson_card.cpp
  lessons/lesson_editor.cpp
  lessons/shelf.cpp
  lessons/typesetting.cpp
  panels/look_controls.cpp
  panels/problem_controls.cpp
  panels/range_controls.cpp
  panels/run_tabs.cpp
  panels/side_bar.cpp
  panels/stability_notice.cpp
  panels/status_strip.cpp
  panels/step_controls.cpp
  panels/step_strip.cpp
  panels/transport.cpp
  playback/player.cpp
  playback/solver_thread.cpp
  plots/chart.cpp
  plots/chart_data.cpp
  plots/convergence_page.cpp
  plots/history_page.cpp
  plots/plot_page.cpp
  plots/plot_panel.cpp
  plots/spectrum_page.cpp
  view/fractal_view.cpp
  view/pointer.cpp
  view/touch_tools.cpp
  view/view_input.cpp
  widgets/controls.cpp
  widgets/dialogs.cpp
  widgets/entry.cpp
  widgets/folding_row.cpp
  widgets/look.cpp
  widgets/marked_slider.cpp
  widgets/notice.cpp
  window/help.cpp
  window/keys.cpp
  window/main_window.cpp
  window/menus.cpp
  window/recovery_notice.cpp
  window/scene_files.cpp
  window/screenshots.cpp
  window/workspace.cpp)
target_link_libraries(
  sierpinski_ui
  PUBLIC sierpinski_render Qt6::Widgets
  PRIVATE qcustomplot)
# As objects: from an archive, the linker would drop resources that no code refers to.
target_sources(sierpinski_ui INTERFACE $<TARGET_OBJECTS:sierpinski_resources>)
set_target_properties(sierpinski_render sierpinski_ui PROPERTIES AUTOMOC ON)
# Widgets spend their time inside Qt, and build in half the time like this.
if(NOT MSVC)
  target_compile_options(sierpinski_ui PRIVATE -O1)
endif()
