#!/usr/bin/env bash
# wine.sh PROGRAM [ARGUMENTS]
#
# Runs a program with a screen and a Windows of its own, so that tests can run side by side. A
# program for Linux is run too, and may start `wine` itself.
set -euo pipefail
build=$(readlink -f -- "$(dirname -- "${BASH_SOURCE[0]}")/../../build/windows")
work=$(mktemp -d "$build/wine.XXXXXX")
# Without those libraries, Wine offers no downloads, adds nothing to the user's menus, and lets a crash end.
export WINEDEBUG=${WINEDEBUG:--all} WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe=' LANG=C.UTF-8 LC_ALL=
export WINEPREFIX=$work/prefix LIBGL_ALWAYS_SOFTWARE=1 DISPLAY
# Wine passes Qt's variables on only under these names.
export WINEQT_FORCE_STDERR_LOGGING=1 WINEQT_SCALE_FACTOR=${QT_SCALE_FACTOR:-1}

exec 8< <(exec Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 "${SIERPINSKI_SCREEN:-2560x1440}x24" 2>/dev/null)
screen=$!
trap 'wineserver --kill || true; wineserver --wait; kill "$screen"; rm -rf -- "$work"' EXIT
read -ru 8 number
DISPLAY=:$number

make_fresh_windows() {
  wine wineboot --init && wine winecfg /v win10 && wineserver --wait
  # These would lead to the user's own documents.
  find "$WINEPREFIX/drive_c/users" -type l -delete -exec mkdir {} \;
  touch -- "$WINEPREFIX/ready"
}
{
  flock 9
  [[ -f $build/fresh-wine/ready ]] || WINEPREFIX=$build/fresh-wine make_fresh_windows 9>&-
} 9>"$build/fresh-wine.lock" >&2
cp -al -- "$build/fresh-wine" "$WINEPREFIX"
cp --remove-destination -- "$build"/fresh-wine/*.reg "$WINEPREFIX"
mkdir -p -- "$WINEPREFIX/dosdevices/unc/school/class" # A shared folder on a server.

# The program's folder, with its ffmpeg. Windows's services start now, or they would keep the first
# test's pipes open.
package=$(echo "$build"/folder/*/)
export WINEPATH=Z:$package SIERPINSKI_WINDOWS_PROGRAM=${package}sierpinski-heat.exe
wineserver --persistent
wine wineboot </dev/null >/dev/null 2>&1
if [[ $1 == *.exe ]]; then
  ln -sf -t "$(dirname -- "$1")" "$package"{fonts,translations,qt.conf}
  wine "$@"
else
  "$@"
fi
