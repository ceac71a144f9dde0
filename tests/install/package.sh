#!/usr/bin/env bash
# Makes the .deb from the build folder given, unpacks it elsewhere, and uses all that is in it.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cpack --config "$1/CPackConfig.cmake" -B "$scratch/package"
cd "$scratch"
dpkg-deb --field package/*.deb Depends | grep libglfw3 | grep libdeflate | grep -q fonts-wqy-microhei
dpkg-deb --extract package/*.deb unpacked
prefix=$scratch/unpacked/usr
ls "$prefix"/share/{man/man1/rastrum{,-editor}.1,applications/rastrum-editor.desktop,mime/packages/rastrum.xml} \
    "$prefix"/share/{icons/hicolor/scalable/apps/rastrum.svg,bash-completion/completions/rastrum}

printf 'resetCanvas 40 30\ndrawLine a 2 2 30 18\nsaveCanvas cli.png\n' >script.txt
"$prefix/bin/rastrum" script.txt .
export XDG_CONFIG_HOME=$scratch XDG_STATE_HOME=$scratch
# shellcheck disable=SC2016 # The inner shell expands these.
timeout 120 xvfb-run --auto-servernum bash -ec '
    "$0" script.txt &
    until xdotool search --name "^script.txt" windowfocus 2>/dev/null; do sleep 0.1; done
    xdotool mousemove 300 300 key ctrl+e type editor.png
    xdotool key Return
    until [[ -f editor.png ]]; do sleep 0.1; done
    xdotool key ctrl+q
    wait $!' "$prefix/bin/rastrum-editor"
cmp cli.png editor.png

# shellcheck disable=SC1091
source "$prefix/share/bash-completion/completions/rastrum"
COMP_WORDS=(rastrum trace --c) COMP_CWORD=2
_rastrum rastrum
[[ ${COMPREPLY[*]} == '--csv --clip' ]]

cmake --install "$1" --prefix "$scratch/installed" >/dev/null
cmake -S "$here/consumer" -B consumer -G Ninja -DCMAKE_PREFIX_PATH="$scratch/installed"
cmake --build consumer
consumer/consumer
[[ -s sign.png ]]

# Without the libraries that the engine needs, a quiet search finds nothing and the project goes on.
PKG_CONFIG_LIBDIR=$scratch cmake -S "$here/optional" -B optional -G Ninja -DCMAKE_PREFIX_PATH="$scratch/installed" |
    grep 'Going on without Rastrum: .*libdeflate'
