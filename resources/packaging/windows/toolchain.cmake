# Builds for 64-bit Windows with Debian's MinGW, against what libraries.sh has put in the folder that
# the variable SIERPINSKI_PREFIX of the environment names.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

set(SIERPINSKI_PREFIX $ENV{SIERPINSKI_PREFIX} CACHE PATH "The libraries for Windows")
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES SIERPINSKI_PREFIX)
set(CMAKE_FIND_ROOT_PATH ${SIERPINSKI_PREFIX} /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
foreach(kind INCLUDE LIBRARY PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
set(QT_HOST_PATH /usr CACHE PATH "The Qt whose moc and rcc are run")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/x86_64-linux-gnu/cmake CACHE PATH "Its CMake packages")
set(utf8cpp_DIR ${SIERPINSKI_PREFIX}/lib/x86_64-linux-gnu/cmake/utf8cpp)
set(ZLIB_LIBRARY /usr/x86_64-w64-mingw32/lib/libz.a)

# With -fipa-ra, this GCC keeps values in registers that its own copy of an inline function spares.
# The linker may take another file's copy, which does not.
set(CMAKE_CXX_FLAGS_INIT "-Wa,-mbig-obj -fno-ipa-ra")
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
