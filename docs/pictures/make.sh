#!/usr/bin/env bash
# Remakes the manual's pictures and the icon. `./run pictures` builds the program and runs this.
set -euo pipefail
cd -- "$(dirname -- "$0")"
program=$PWD/../../build/bin/sierpinski-heat
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
export XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_RUNTIME_DIR=$work

# The real window, on a display of its size.
screenshot() {
  xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' bash -c '
    "${@:2}" --language en & sleep 4
    ffmpeg -v error -y -f x11grab -draw_mouse 0 -i "$DISPLAY" -frames:v 1 -pix_fmt rgb24 "$1"
    kill $!' _ "$1" "$program" "${@:2}"
}
screenshot window.png --at 0.005
screenshot lesson.png --preset modes --initial mode:2

"$program" render --preset paper-tetrahedron --level 5 --time 0.03 --turn -95 --orbit 120 \
  --frames 64 --fps 12.5 --size 512x400 --out tetrahedron.gif
"$program" render --sheet marks --theme light --size 1800x400 --out sheet.png
for style in points cells graph; do
  "$program" render --level 5 --time 0.01 --style $style --size 560x420 --out "$work/$style.png"
done
ffmpeg -v error -y -i "$work/points.png" -i "$work/cells.png" -i "$work/graph.png" \
  -filter_complex hstack=3 styles.png
"$program" render --level 3 --scheme exact --corner C=1 --initial uniform:0 --style cells \
  --no-overlay --transparent --size 256x256 --out ../../resources/icons/sierpinski-heat.png
