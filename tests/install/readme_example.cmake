# Installs the library, then builds and runs the README's example against that alone.
set(work ${CMAKE_CURRENT_BINARY_DIR}/example)
file(REMOVE_RECURSE ${work})
function(run)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  set(output "${output}" PARENT_SCOPE)
endfunction()

file(READ ${SOURCE}/README.md readme)
string(REGEX MATCH "```cpp\n([^`]+)```" _ "${readme}")
file(WRITE ${work}/main.cpp "${CMAKE_MATCH_1}")
string(REGEX MATCH "```cmake\n([^`]+)```" _ "${readme}")
file(WRITE ${work}/CMakeLists.txt "cmake_minimum_required(VERSION 3.21)
project(Example CXX)
add_executable(example main.cpp)
${CMAKE_MATCH_1}")

if(TOOLCHAIN)
  set(cross --toolchain ${TOOLCHAIN} -DSIERPINSKI_PREFIX=${LIBRARIES} -DCMAKE_STAGING_PREFIX=${work}/prefix)
endif()
run(${CMAKE_COMMAND} --install ${BUILD} --component library --prefix ${work}/prefix)
run(${CMAKE_COMMAND} -S ${work} -B ${work}/build -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${work}/prefix
    -DCMAKE_CXX_COMPILER=${COMPILER} "-DCMAKE_CXX_FLAGS=${FLAGS}" ${cross})
run(${CMAKE_COMMAND} --build ${work}/build)
run(${EMULATOR} ${work}/build/example${ENDING})

# The harmonic function with corner values 1, 0, 0 has the mean 1/3.
if(NOT output STREQUAL "0.333333\n27.6105\n")
  message(FATAL_ERROR "The example printed: ${output}")
endif()
