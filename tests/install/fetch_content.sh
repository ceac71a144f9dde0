#!/usr/bin/env bash
# Builds the consumer against the last commit, fetched with git, with the other programs' dependencies out of reach.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
commit=$(git -C "$here" rev-parse HEAD) || exit 77
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cd "$scratch"
cmake -S "$here/consumer" -B . -G Ninja --no-warn-unused-cli \
    -DRASTRUM_GIT_URL="file://$(git -C "$here" rev-parse --show-toplevel)" -DRASTRUM_GIT_TAG="$commit" \
    -DCMAKE_DISABLE_FIND_PACKAGE_{glfw3,CLI11,nlohmann_json,doctest}=ON
cmake --build .
./consumer
[[ -s sign.png ]]
