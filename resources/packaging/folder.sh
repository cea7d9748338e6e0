#!/usr/bin/env bash
# folder.sh windows|linux CACHE BUILD
#
# Puts the program that was built in BUILD into a folder that runs from anywhere, with what
# libraries.sh has left in CACHE. It packs that folder into the checkout's build/.
set -euo pipefail

here=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")
root=$(readlink -f -- "$here/../..")
system=$1
cache=$2
build=$3
prefix=$cache/$system/usr
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
name=sierpinski-heat-$version
archive=$root/build/$name-$system-x86_64
folder=$build/folder/$name
# The installed Debian packages of which the folder holds a part.
borrowed=(libeigen3-dev libspectra-dev libutfcpp-dev libcli11-dev nlohmann-json3-dev)

# borrow FILE PLACE
borrow() {
  install -D -m 644 -- "$1" "$folder/$2"
  local real
  real=$(readlink -f -- "$1")
  borrowed+=("$({ dpkg -S "$real" 2>/dev/null || dpkg -S "${real#/usr}"; } | cut -d : -f 1)")
}

add_fonts_and_translations() {
  for font in /usr/share/fonts/{opentype/inter/Inter-{Regular,Medium,SemiBold,Bold,Italic}.otf,opentype/stix/STIXGeneral-{Regular,Italic}.otf,truetype/dejavu/DejaVuSans.ttf}; do
    borrow "$font" "fonts/${font##*/}"
  done
  borrow /usr/share/qt6/translations/qtbase_fr.qm translations/qtbase_fr.qm
  printf '[Paths]\nPrefix=.\n' >"$folder/qt.conf"
}

add_manual() {
  mkdir -- "$folder/docs"
  cp -r -- "$root/docs/pictures" "$folder/docs"
  rm -- "$folder"/docs/pictures/*.sh
  for page in README.md "$root"/docs/*.md; do
    page=${page#"$root/"}
    sed -E 's/\.md([#)])/.html\1/g; s/\[([^]]*)\]\((\.\.\/)?core[^)]*\)/\1/g' "$root/$page" |
      lowdown --html-no-skiphtml --html-no-escapehtml |
      cat <(sed "s/TITLE/$(sed -n '1s/^# //p' "$root/$page")/" "$here/manual.html") - >"$folder/${page%.md}.html"
  done
}

add_licences() {
  cp -r -- "$prefix/notices" "$folder/licences"
  cp -rL -- /usr/share/common-licenses "$folder/licences"
  for package in "${borrowed[@]}"; do cp -- "/usr/share/doc/$package/copyright" "$folder/licences/$package.txt"; done
  {
    cat -- "$here/sources.txt"
    for notice in "$prefix"/notices/*; do
      notice=$(basename -- "$notice" .txt)
      echo "$notice=$(sed -n '0,/^Version: /s/^Version: //p' "$cache/sources/$notice"/*.dsc)"
    done | sort -u - <(dpkg-query -W -f '${source:Package}=${source:Version}\n' "${borrowed[@]}")
  } >"$folder/licences/SOURCES.txt"
  tar -C "$root" --owner=0 --group=0 --transform "s,^,$name/," -czf "$folder/licences/$name-source.tar.gz" \
    app core docs resources tests ui run README.md CMakeLists.txt CMakePresets.json .clang-{format,tidy}
}

add_windows_program() {
  x86_64-w64-mingw32-strip -o "$folder/sierpinski-heat.exe" "$build/bin/sierpinski-heat.exe"
  x86_64-w64-mingw32-strip -o "$folder/sierpinski-heat.com" "$build/bin/sierpinski-heat.com"
  cp -- "$prefix/bin/ffmpeg.exe" "$folder"
  borrowed+=(libz-mingw-w64-dev mingw-w64-common gcc-mingw-w64-base nsis-common)
}

add_linux_program() {
  local plugins=/usr/lib/x86_64-linux-gnu/qt6 plugin library
  # The C and C++ libraries, and all that a graphics driver shares with us, must be the system's own.
  local systems='^(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|stdc\+\+|gcc_s|z|zstd|expat|GL|OpenGL|GLX|GLdispatch|X11|X11-xcb|Xau|Xdmcp|Xext|xcb|xcb-(glx|shm|sync|xfixes)))\.so'
  strip -o "$folder/sierpinski-heat" "$build/bin/sierpinski-heat"
  cp -- "$prefix/bin/ffmpeg" "$folder"
  for plugin in plugins/{platforms/libq{xcb,offscreen},xcbglintegrations/libqxcb-glx-integration,imageformats/libqjpeg,platforminputcontexts/libcomposeplatforminputcontextplugin}.so; do
    borrow "$plugins/$plugin" "$plugin"
  done
  while read -r library; do
    [[ ${library##*/} =~ $systems ]] || borrow "$library" "lib/${library##*/}"
  done < <(ldd "$folder"/{sierpinski-heat,plugins/*/*.so} | sed -n 's/.* => \(.*\) (0x.*/\1/p' | sort -u)
  # Not every system has libOpenGL, and a copy of ours would fit only the glvnd that it was built
  # with. libGL has all of its functions.
  for library in "$folder"/{sierpinski-heat,lib/*,plugins/*/*.so}; do
    patchelf --replace-needed libOpenGL.so.0 libGL.so.1 "$library"
  done
  # An RPATH, unlike a RUNPATH, serves the libraries' own needs too, unless they have a RUNPATH.
  patchelf --remove-rpath "$folder"/{lib/*,plugins/*/*.so}
  # shellcheck disable=SC2016 # The loader expands it.
  patchelf --force-rpath --set-rpath '$ORIGIN/lib' "$folder/sierpinski-heat"
  install -D -m 644 -t "$folder/fonts" "$here/fonts.conf"
  borrowed+=(libhwy-dev)
}

pack_windows() {
  zip -qr9 "$archive.zip" "$name"
  # The uninstaller names each file, and so leaves whatever else has been put there.
  # shellcheck disable=SC2016 # The variable is the installer's.
  find "$name" -mindepth 1 -depth -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' |
    tr / '\134' >files.nsh
  LC_ALL=C.UTF-8 makensis -V2 -WX -NOCD -DVERSION="$version" -DFOLDER="$name" -DICON="$root/resources/icons/sierpinski-heat.ico" \
    -DOUT="$archive-setup.exe" "$here/windows/installer.nsi"
}

pack_linux() { tar --owner=0 --group=0 -czf "$archive.tar.gz" "$name"; }

rm -rf -- "$build/folder" "$archive"{.zip,.tar.gz,-setup.exe}
mkdir -p -- "$folder"
"add_${system}_program"
add_fonts_and_translations
add_manual
add_licences
cd -- "$folder/.."
"pack_$system"
du -h -- "$archive"*
