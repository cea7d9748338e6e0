#!/usr/bin/env bash
# libraries.sh windows|linux CACHE
#
# Builds from Debian's source packages what a program that stands alone needs: every library for
# Windows, and a small ffmpeg for both systems. The results go to CACHE/SYSTEM/usr, and the sources
# stay in CACHE/sources. Run again, it goes on where it stopped, and remakes what has a new recipe.
set -euo pipefail

here=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")
system=$1
cache=$2
prefix=$cache/$system/usr
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
export SIERPINSKI_PREFIX=$prefix PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig

# Each source package, with the minutes of one processor that it takes.
packages=(x264:1 libvpx:2 ffmpeg:2)
cross=
if [[ $system == windows ]]; then
  packages=(double-conversion:1 expat:1 glew:1 lz4:1 xz-utils:1 highway:1 onetbb:1 suitesparse:1
    qcustomplot:0 qt6-base:40 vtk9:14 "${packages[@]}")
  cross=x86_64-w64-mingw32-
fi

configure() {
  cmake -B out -G Ninja --toolchain "$here/windows/toolchain.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" \
    -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "$@"
}
compile() { ninja -C out -j "$jobs" install; }

# archive NAME ARGUMENTS... makes libNAME.a of C files that need no build system.
archive() {
  "${cross}gcc-posix" -O2 -c "${@:2}"
  "${cross}ar" rcs "$prefix/lib/lib$1.a" ./*.o
}

# Each recipe runs in its unpacked source.
recipe_double-conversion() { configure && compile; }
recipe_expat() {
  sed -i 's/XML_DTD == 1/defined(XML_DTD)/' expat/lib/xmlparse.c # A slip in one of Debian's patches.
  configure -S expat -DEXPAT_SHARED_LIBS=OFF -DEXPAT_BUILD_{TOOLS,EXAMPLES,TESTS,DOCS}=OFF && compile
}
recipe_glew() {
  archive glew32 -DGLEW_STATIC -DGLEW_NO_GLU -Iinclude src/glew.c
  cp -r include/GL "$prefix/include"
}
recipe_lz4() {
  archive lz4 lib/lz4.c lib/lz4hc.c
  cp lib/lz4{,hc}.h "$prefix/include"
}
recipe_xz-utils() {
  configure && ninja -C out -j "$jobs" liblzma
  cp out/liblzma.a "$prefix/lib"
  cp -r src/liblzma/api/lzma{,.h} "$prefix/include"
}
recipe_highway() { configure -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF && compile; }
recipe_onetbb() { configure -DTBB_{TEST,STRICT,ENABLE_IPO}=OFF -DTBBMALLOC_BUILD=OFF && compile; }
recipe_suitesparse() {
  # Only the simplicial factorisation is used, which needs no BLAS and is under the LGPL.
  archive cholmod -DN{SUPERNODAL,PARTITION,CAMD,MATRIXOPS,MODIFY} -I{CHOLMOD,AMD,COLAMD}/Include \
    -ISuiteSparse_config {SuiteSparse_config,AMD/Source,COLAMD/Source}/*.c \
    CHOLMOD/{Core,Cholesky,Check}/cholmod_*.c
  cp CHOLMOD/Include/*.h SuiteSparse_config/*.h "$prefix/include"
}
recipe_qcustomplot() { install -D -t "$prefix/src" qcustomplot.{cpp,h}; }
recipe_qt6-base() {
  # Direct2D stays on for the sources that it shares, but its plugin is not needed.
  sed -i '/add_subdirectory(direct2d)/d' src/plugins/platforms/CMakeLists.txt
  configure -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DINPUT_opengl=desktop -DFEATURE_optimize_size=ON \
    -DFEATURE_system_{zlib,doubleconversion}=ON \
    -DFEATURE_{concurrent,dbus,network,sql,xml,vulkan,tabletevent,style_windowsvista}=OFF \
    -DFEATURE_{graphicsview,mdiarea,wizard,calendarwidget,datetimeedit,fontdialog,colordialog}=OFF \
    -DFEATURE_{textodfwriter,textmarkdownreader,textmarkdownwriter,printpreviewwidget}=OFF \
    -DFEATURE_{columnview,dial,lcdnumber,undocommand,mimetype_database,gif,ico}=OFF
  compile
}
recipe_vtk9() {
  configure -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG -DGLEW_STATIC -DGLEW_NO_GLU -DLZMA_API_STATIC -DXML_STATIC" \
    -DVTK_REQUIRE_LARGE_FILE_SUPPORT=0 -DVTK_ENABLE_{WRAPPING,LOGGING,REMOTE_MODULES}=OFF \
    -DVTK_GROUP_ENABLE_{StandAlone,Rendering}=DONT_WANT -DVTK_SMP_ENABLE_STDTHREAD=OFF \
    -DVTK_MODULE_ENABLE_VTK_{IOXML,RenderingOpenGL2}=YES \
    -DVTK_MODULE_USE_EXTERNAL_VTK_{doubleconversion,expat,glew,lz4,lzma,utf8,zlib}=ON
  "$here/windows/trim_vtk.sh" "$here"/../../{ui,tests} out/Rendering/*/*ObjectFactory.cxx
  compile
}
recipe_x264() {
  ./configure --prefix="$prefix" ${cross:+--host=${cross%-} --cross-prefix=$cross} --enable-static \
    --enable-pic --disable-{cli,opencl,interlaced} --bit-depth=8 --chroma-format=420
  make -j "$jobs" install
}
recipe_libvpx() {
  CROSS=$cross ./configure --prefix="$prefix" ${cross:+--target=x86_64-win64-gcc} --enable-pic \
    --disable-{examples,tools,docs,unit-tests,vp8,vp9-decoder,webm-io,libyuv}
  make -j "$jobs" install
}
recipe_ffmpeg() {
  # What ui/export/encoders/frame_sink.cpp asks for, and nothing else.
  ./configure --prefix="$prefix" --pkg-config=pkg-config --pkg-config-flags=--static \
    ${cross:+--target-os=mingw32 --arch=x86_64 --cross-prefix=$cross --extra-ldflags=-static} \
    --disable-{everything,autodetect,doc,debug,network,avdevice,postproc,swresample,ffprobe} \
    --enable-{gpl,small,zlib,libx264,libvpx} --enable-protocol=file,pipe --enable-parser=png \
    --enable-demuxer=rawvideo,mov,image_png_pipe --enable-decoder=rawvideo,qtrle,png \
    --enable-encoder=libx264,libvpx_vp9,gif,qtrle,png --enable-muxer=mp4,webm,gif,mov,image2pipe \
    --enable-filter=scale,format,setparams,palettegen,paletteuse
  make -j "$jobs" install-progs
}

# Apt with a list and a state of our own, which leaves the system's alone and needs no root.
own_apt() {
  "$1" -qq -o Dir::Etc::SourceList="$cache/apt/sources.list" -o Dir::Etc::SourceParts=- \
    -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt" -o APT::Sandbox::User=root "${@:2}"
}

fetch() {
  if [[ ! -f $cache/apt/updated ]]; then
    mkdir -p -- "$cache/apt/lists/partial"
    # shellcheck disable=SC2016 # These are apt's variables.
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' |
      sort -u >"$cache/apt/sources.list"
    own_apt apt-get update && touch -- "$cache/apt/updated"
  fi
  mkdir -p -- "$cache/sources/$1.part"
  cd -- "$cache/sources/$1.part"
  # A mirror may list a source that it does not have.
  for version in $(own_apt apt-cache showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV); do
    own_apt apt-get source --download-only --only-source "$1=$version" && break
    echo "Warning: $1 $version cannot be fetched, so an older one is tried."
  done
  ls ./*.dsc && mv -- "$cache/sources/$1"{.part,}
}

# What a package is made by. If that is not what it was last made by, it is made again.
# Of VTK only the classes that we include are compiled, so their list counts too.
recipe_of() {
  declare -f "recipe_$1" configure archive && cat -- "$here/windows/toolchain.cmake"
  [[ $1 != vtk9 ]] || grep -rhoE '^#include <vtk\w+' -- "$here"/../../{ui,tests} | LC_ALL=C sort -u
}

build() {
  local work=$cache/$system/work/$1
  [[ -d $cache/sources/$1 ]] || fetch "$1"
  if [[ ! -d $work ]]; then
    rm -rf -- "$work.part"
    dpkg-source --no-copy -x "$cache/sources/$1"/*.dsc "$work.part"
    mv -- "$work"{.part,}
  fi
  cd -- "$work"
  "recipe_$1"
  install -D -m 644 debian/copyright "$prefix/notices/$1.txt"
  recipe_of "$1" >"$cache/$system/done/$1"
  rm -rf -- "$work"
}

mkdir -p -- "$prefix"/{include,lib} "$cache/$system"/{done,logs,work}
exec 9>"$cache/$system/lock"
flock 9
left=()
minutes=0
for entry in "${packages[@]}"; do
  recipe_of "${entry%:*}" | cmp -s - "$cache/$system/done/${entry%:*}" && continue
  left+=("${entry%:*}")
  minutes=$((minutes + ${entry#*:}))
done
((${#left[@]} > 0)) || exit 0

echo "Building ${#left[@]} libraries into $cache takes about $((minutes / jobs + 1)) minutes here, once."
echo "You may interrupt it. The next run goes on from there."
if [[ $system == windows ]]; then # Libraries of headers alone are the same as Linux's.
  dpkg -L libeigen3-dev libspectra-dev libutfcpp-dev libcli11-dev nlohmann-json3-dev |
    grep -e ^/usr/include/ -e '\.cmake$' | cut -c 2- | tar -C / -c --no-recursion -T - | tar -C "$prefix/.." -x
fi
for index in "${!left[@]}"; do
  step="[$((index + 1))/${#left[@]}] ${left[index]}"
  log=$cache/$system/logs/${left[index]}.log
  echo "$step"
  trap 'tail -n 20 -- "$log"; echo "That failed. All that it said is in $log."' ERR
  # Ninja's count is shown at every fiftieth file.
  (build "${left[index]}") 2>&1 | tee -- "$log" |
    sed -nuE -e '/^Warning: .* fetched/p' -e "s|^\[([0-9]*[05]0)/([0-9]+)\].*|$step: \1 of \2 files|p"
done
