# cmake --preset fuzz && cmake --build --preset fuzz && ctest --preset fuzz
option(SIERPINSKI_FUZZ "Link the fuzz targets with clang's libFuzzer" OFF)
set(SIERPINSKI_FUZZ_SECONDS 30 CACHE STRING "How long ctest runs each fuzz target")

add_custom_target(fuzzers)

# Makes NAME_fuzz.cpp a fuzz target that starts from the files in seeds/NAME, and links the
# libraries that follow. Other builds only compile it, which keeps it in step with the code.
function(sierpinski_fuzzer name)
  if(SIERPINSKI_FUZZ)
    add_executable(${name}_fuzz ${name}_fuzz.cpp)
    target_link_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
    set(corpus ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
    file(MAKE_DIRECTORY ${corpus})
    add_test(NAME fuzz/${name}
             COMMAND ${name}_fuzz -max_total_time=${SIERPINSKI_FUZZ_SECONDS} -timeout=10 ${corpus}
                     ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name})
  else()
    add_library(${name}_fuzz OBJECT ${name}_fuzz.cpp)
  endif()
  target_link_libraries(${name}_fuzz PRIVATE ${ARGN})
  add_dependencies(fuzzers ${name}_fuzz)
endfunction()

sierpinski_fuzzer(address sierpinski_io)
sierpinski_fuzzer(cell_table sierpinski_io)
sierpinski_fuzzer(formula sierpinski_formula)
sierpinski_fuzzer(network sierpinski_scene)
sierpinski_fuzzer(number sierpinski_io)
sierpinski_fuzzer(option sierpinski_export)
sierpinski_fuzzer(page_scene sierpinski_io)
sierpinski_fuzzer(pattern sierpinski_io)
sierpinski_fuzzer(png_text sierpinski_io)
sierpinski_fuzzer(scene sierpinski_simulation)
sierpinski_fuzzer(start sierpinski_scene)
