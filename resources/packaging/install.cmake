# What `cmake --install` and the Debian package hold. The package is the component "program".
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/SierpinskiHeat)
set_target_properties(sierpinski_core PROPERTIES EXPORT_NAME core)
install(TARGETS sierpinski_core EXPORT SierpinskiHeatTargets COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/sierpinski TYPE INCLUDE COMPONENT library)
install(EXPORT SierpinskiHeatTargets NAMESPACE SierpinskiHeat:: DESTINATION ${package_folder}
        COMPONENT library)
write_basic_package_version_file(SierpinskiHeatConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/SierpinskiHeatConfig.cmake
              ${PROJECT_BINARY_DIR}/SierpinskiHeatConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT library)

if(NOT SIERPINSKI_APP)
  return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(data ${CMAKE_INSTALL_DATADIR})
set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/sierpinski-heat)
install(TARGETS sierpinski-heat)
install(FILES README.md DESTINATION ${manual})
install(DIRECTORY docs DESTINATION ${manual} PATTERN *.sh EXCLUDE)
install(FILES docs/licences.md DESTINATION ${manual} RENAME copyright)
if(APPLE OR WIN32)
  return()
endif()

install(FILES resources/desktop/sierpinski-heat.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/sierpinski-heat.xml DESTINATION ${data}/mime/packages)
install(FILES resources/desktop/org.sierpinskiheat.SierpinskiHeat.metainfo.xml
        DESTINATION ${data}/metainfo)
install(FILES resources/icons/sierpinski-heat.png DESTINATION ${data}/icons/hicolor/256x256/apps)
add_custom_command(
  OUTPUT sierpinski-heat.1.gz
  COMMAND gzip -9nc ${PROJECT_SOURCE_DIR}/resources/desktop/sierpinski-heat.1 > sierpinski-heat.1.gz
  DEPENDS resources/desktop/sierpinski-heat.1
  VERBATIM)
add_custom_target(man_page DEPENDS sierpinski-heat.1.gz)
add_dependencies(sierpinski-heat man_page)
install(FILES ${PROJECT_BINARY_DIR}/sierpinski-heat.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_PACKAGE_NAME sierpinski-heat)
set(CPACK_PACKAGE_CONTACT "Sierpinski Heat developers")
set(CPACK_PACKAGE_DESCRIPTION
    "Solves the heat equation on the Sierpinski gasket, carpet and other fractals, and shows
it live, with lessons, experiments, and exports of pictures, films, data and web pages.")
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} program /)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started at run time, which the linker does not know of.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-translations-l10n, libgl1-mesa-dri, fonts-inter, fonts-dejavu-core, fonts-stix, ffmpeg")
include(CPack)
