# Makes the target qcustomplot. The library comes without a CMake package, so each system builds and
# names it in its own way. Its author ships it as one source file: QCUSTOMPLOT_SOURCE names that.
set(QCUSTOMPLOT_SOURCE "" CACHE FILEPATH "qcustomplot.cpp, to build in place of an installed library")
if(QCUSTOMPLOT_SOURCE)
  cmake_path(GET QCUSTOMPLOT_SOURCE PARENT_PATH folder)
  add_library(qcustomplot STATIC ${QCUSTOMPLOT_SOURCE} ${folder}/qcustomplot.h)
  set_target_properties(qcustomplot PROPERTIES AUTOMOC ON COMPILE_WARNING_AS_ERROR OFF)
  target_compile_options(qcustomplot PRIVATE -w) # Its warnings are not ours to mend.
  target_include_directories(qcustomplot SYSTEM PUBLIC ${folder})
  target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
  return()
endif()

find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h REQUIRED)
# The plain name comes last, as it may be the build for Qt 5.
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot2 qcustomplot REQUIRED)
add_library(qcustomplot INTERFACE IMPORTED GLOBAL)
target_include_directories(qcustomplot INTERFACE ${QCUSTOMPLOT_INCLUDE_DIR})
target_compile_definitions(qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(qcustomplot INTERFACE ${QCUSTOMPLOT_LIBRARY} Qt6::Widgets Qt6::PrintSupport)
