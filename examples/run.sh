#!/usr/bin/env bash
# Installs what is missing and builds build/sdp. Then finds and draws a path and a canal down from the summit of the
# Jacksboro terrain.
set -euo pipefail
cd "$(dirname "$0")/.."

cmake/install-deps.sh
cmake/build.sh build

echo
build/sdp path examples/data/jacksboro.tif --from=-84.23083333333332,36.485 --to=-84.18,36.59916666666667 \
  -o build/jacksboro.geojson --plot build/jacksboro.png

echo
build/sdp channel examples/data/jacksboro.tif --from=-84.23083333333332,36.485 --to=-84.18,36.59916666666667 \
  --min-gradient 1:2000 --cut 3 --bank 1 -o build/canal.geojson --plot build/canal.png
