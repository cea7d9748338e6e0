add_test(
  NAME install/readme_example
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
          "-DGENERATOR=${CMAKE_GENERATOR}" -DCOMPILER=${CMAKE_CXX_COMPILER} "-DFLAGS=${CMAKE_CXX_FLAGS}"
          -DTOOLCHAIN=${CMAKE_TOOLCHAIN_FILE} -DLIBRARIES=${SIERPINSKI_PREFIX} -DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}
          -DENDING=${CMAKE_EXECUTABLE_SUFFIX} -P ${CMAKE_CURRENT_SOURCE_DIR}/readme_example.cmake)
add_test(NAME install/only_domain COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P
                                          ${CMAKE_CURRENT_SOURCE_DIR}/only_domain.cmake)

foreach(version 1 2)
  set(client version_${version}_client)
  add_executable(${client} ${client}.cpp)
  target_link_libraries(${client} PRIVATE sierpinski_core)
  add_test(NAME install/${client}
           COMMAND ${CMAKE_COMMAND} -DCLIENT=$<TARGET_FILE:${client}> -DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}
                   -DEXPECTED=${PROJECT_SOURCE_DIR}/tests/data/version-${version}-client.txt
                   -P ${CMAKE_CURRENT_SOURCE_DIR}/old_client.cmake)
endforeach()
