#!/usr/bin/env bash
# trim_vtk.sh FILE_OR_FOLDER...
#
# Run in VTK's source, this empties each class that the given code cannot reach through #include.
# A static link would drop those classes, and they take most of the time that VTK needs to compile.
set -euo pipefail

included() { { grep -rhoE '^ *# *include ["<]vtk\w+\.' -- "$@" || true; } | grep -oE 'vtk\w+' | sort -u; }
shopt -s nullglob

reached=$(included "$@")
new=$reached
while [[ -n $new ]]; do
  files=(/dev/null)
  for class in $new; do files+=({Common,Filters,IO,Rendering}/*/"$class".*); done
  new=$(comm -13 <(echo "$reached") <(included "${files[@]}" || true))
  reached=$(sort -u <<<"$reached"$'\n'"$new")
done
for source in {Common/DataModel,Common/Misc,{Filters,IO,Rendering}/*}/vtk*.cxx; do
  if [[ -s $source && -f ${source%.cxx}.h ]] && ! grep -qxF "$(basename "$source" .cxx)" <<<"$reached"; then
    : >"$source"
  fi
done
