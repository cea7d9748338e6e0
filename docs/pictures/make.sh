#!/usr/bin/env bash
# Remakes the manual's pictures and the icon. `./run pictures` builds the program and runs this.
set -euo pipefail
cd -- "$(dirname -- "$0")"
program=$PWD/../../build/bin/sierpinski-heat
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
export XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_RUNTIME_DIR=$work

# The real window, on a display of its size, after the xdotool commands in $actions.
screenshot() {
  # shellcheck disable=SC2016 # The inner shell expands them.
  xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' bash -c '
    "${@:2}" --language en & sleep 4
    xdotool ${actions:-sleep 0}
    ffmpeg -v error -y -f x11grab -draw_mouse 0 -i "$DISPLAY" -frames:v 1 -pix_fmt rgb24 "$1"
    kill $!' _ "$1" "$program" "${@:2}"
}
screenshot window.png --at 0.005
screenshot equation.png --equation turing --at 0.008
screenshot lesson.png --preset slow-diffusion --stage 4 --at 0.5
actions='mousemove 240 10 click 1 sleep 1 key d sleep 9' screenshot writing.png --preset carpet --stage 2
actions='mousemove 240 130 click 1 sleep 1 key End Return sleep 2' \
  screenshot "$work/editor.png" --shape 'square:#####/##.##/#...#/##.##/#####' --level 3 --at 0.001
ffmpeg -v error -y -i "$work/editor.png" -vf crop=730:558:265:41 editor.png

"$program" render --preset paper-tetrahedron --level 5 --time 0.3 --turn -95 --orbit 120 \
  --frames 48 --fps 10 --size 512x400 --out tetrahedron.gif
"$program" render --sheet marks --theme light --size 1800x420 --out sheet.png

# Pictures side by side: the file, the size of each, and then the options of each as one word.
row() {
  local inputs=() options words
  for options in "${@:3}"; do
    read -ra words <<<"$options"
    "$program" render "${words[@]}" --size "$2" --out "$work/${#inputs[@]}.png"
    inputs+=(-i "$work/${#inputs[@]}.png")
  done
  ffmpeg -v error -y "${inputs[@]}" -filter_complex "hstack=$(($# - 2))" "$1"
}
hot='--scheme exact --initial uniform:0 --time 0.1 --corner C=1'
row styles.png 480x380 "$hot --level 4 --style "{cells,points,graph,columns}
scene='--no-overlay --preset'
row gallery.png 400x380 "$scene glowing-sponge --at 0.005" "$scene towers" "$scene ripples" "$scene quantum" "$scene spots"
mode='--scheme exact --level 5 --time 0 --initial'
row scales.png 600x460 "$mode mode:1" "$mode mode:4 --scale log" "$mode mode:2 --range=-0.8:0.6"
row solids.png 800x600 "$hot --shape tetrahedron --level 6 --corner C=0 --corner D=1" '--preset more-corners --level 3'
plain='--scheme exact --initial uniform:0 --time 0.1 --no-overlay --shape'
row shapes.png 280x280 "$plain "{square,carpet}" --sides insulated --side x0=1" \
  "$plain sponge --sides insulated --side x0=1" "$plain "{vicsek,gasket-3,pentagasket,hexagasket}" --level 4 --corners insulated --corner A=1"
own='--scheme exact --initial uniform:0 --level 4'
row own.png 620x560 "$own --shape square:#####/##.##/#...#/##.##/##### --level 3 --sides insulated --side x0=1 --time 0.3" \
  "$own --shape pentagasket --corners insulated --corner A=1 --corner C=robin:2:0 --steady" \
  "$own --corner A=1 --corner C=insulated --material C=0.1 --material BC=10 --material ABB=0 --steady"
row laboratory.png 480x400 '--no-overlay --initial uniform:0 --heater ABC=1 --heater BCA=-1 --steady --flux' \
  '--no-overlay --shape carpet --resistance x0,x1' '--no-overlay --preset walkers --level 4 --walkers 60 --at 0.01' \
  '--no-overlay --preset waves --stage 2 --at 0.07'
# A page at two sizes, in headless Chromium. As root it starts only without its sandbox.
"$program" render --preset refining --out "$work/page.html"
sandbox=()
((EUID != 0)) || sandbox=(--no-sandbox)
for size in 1180,720 500,720; do
  chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --hide-scrollbars --user-data-dir="$work/profile" \
    "${sandbox[@]}" --window-size="$size" --virtual-time-budget=3000 \
    --screenshot="$work/$size.png" "file://$work/page.html#stage=2" 2>/dev/null
done
ffmpeg -v error -y -i "$work/1180,720.png" -i "$work/500,720.png" \
  -filter_complex '[0]pad=iw+16:ih:color=gray[wide];[wide][1]hstack' page.png
"$program" render --level 3 --scheme exact --corner C=1 --initial uniform:0 \
  --no-overlay --transparent --size 256x256 --out ../../resources/icons/sierpinski-heat.png
convert ../../resources/icons/sierpinski-heat.png -define icon:auto-resize=256,48,32,24,16 \
  ../../resources/icons/sierpinski-heat.ico
