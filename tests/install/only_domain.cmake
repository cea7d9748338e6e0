# Outside the installed library, a shape is known through Domain alone, and its boundary as
# Conditions.
file(GLOB_RECURSE files RELATIVE ${SOURCE} ${SOURCE}/app/*.?pp ${SOURCE}/core/*.?pp ${SOURCE}/ui/*.?pp)
list(FILTER files EXCLUDE REGEX "^core/(include|math|kernels|simplex|sparse|domain)/")
if(NOT files)
  message(FATAL_ERROR "There are no sources in ${SOURCE}.")
endif()
foreach(file IN LISTS files)
  file(STRINGS ${SOURCE}/${file} lines REGEX "[^a-z]Simplex|simplexOf|[.]boundary[^A-Za-z]|core/(simplex|sparse|kernels)/")
  if(lines)
    message(SEND_ERROR "${file} goes round Domain: ${lines}")
  endif()
endforeach()
