#!/usr/bin/env bash
# lint.sh JOBS
#
# Compiles core with MinGW's warnings, and runs clang-tidy on the files that only Windows has. It
# needs no library for Windows, as their headers are the same as Linux's.
set -euo pipefail
cd -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")/../.."
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT

mkdir -- "$work/include"
ln -s /usr/include/{eigen3/*,suitesparse/*.h,Spectra,hwy,nlohmann,oneapi,utf8*} "$work/include"
flags=(-std=c++20 -I . -I core/include -isystem "$work/include")
read -ra warnings <<<"$(sed -n '/add_compile_options(-Wall/,/)/p' CMakeLists.txt | grep -o -e '-W[a-z-]*' | xargs)"
mapfile -t own < <(find app core tests -name '*_windows.cpp')

for folder in core/*/; do
  find "$folder" -name '*.cpp' ! -name '*_posix.cpp' ! -name '*_windows.cpp' -printf '#include "%p"\n' |
    sort >"$work/$(basename "$folder").cpp"
done
printf '%s\n' "$work"/*.cpp "${own[@]}" |
  xargs -d '\n' -n 1 -P "$1" x86_64-w64-mingw32-g++-posix -fsyntax-only "${flags[@]}" "${warnings[@]}" -Werror

# The tests of this folder are read with Linux's headers of Qt, and without what moc would add.
for test in tests/windows/*.cpp; do
  touch -- "$work/include/$(basename -- "$test" .cpp).moc"
  own+=("$test")
done
flags+=(-isystem/usr/include/x86_64-linux-gnu/qt6{,/QtCore,/QtTest} -DSETUP='"setup.exe"')
library=$(dirname -- "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")/include/c++
printf '%s\n' "${own[@]}" | xargs -d '\n' -P "$1" -I FILE clang-tidy --quiet FILE -- "${flags[@]}" -w \
  -fno-caret-diagnostics --target=x86_64-w64-mingw32 -nostdinc++ -isystem"$library"{,/x86_64-w64-mingw32}
