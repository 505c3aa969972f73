#!/usr/bin/env bash
# Tests the plugin's zip and sdp of a build in real QGIS, without a screen. `cmake/install-deps.sh ci` installs QGIS.
#
#   test/qgis/run.sh [BUILD_FOLDER [pytest options]]      the default folder is build-test
#
# Screenshots of each dialog and result go to qgis-screenshots/ in that folder.
set -euo pipefail
cd "$(dirname "$0")/../.."

SDP_BUILD_DIR=$(realpath "${1:-build-test}") exec /usr/bin/python3 -B -m pytest test/qgis "${@:2}"
