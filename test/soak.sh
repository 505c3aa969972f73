#!/usr/bin/env bash
# Runs the property tests on many more random terrains than test/run.sh does, on every core. For every ten small
# grids there is also one irregular terrain: scattered, graded, a turned lattice, a contour map or a lake. Channels
# are tried on one terrain for every eight.
#
#     test/soak.sh [TERRAINS [FIRST_SEED]]
set -euo pipefail
cd "$(dirname "$0")/.."

terrains=${1:-100000}
first=${2:-0}
batch=1000

cmake/install-deps.sh test
cmake -S . -B build-soak -DSDP_BUILD_TESTS=ON -DSDP_BUILD_CLI=OFF -DSDP_WITH_TBB=OFF \
  -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-O2 -DNDEBUG"
cmake --build build-soak --target test_library

seq "$first" "$batch" $((first + terrains - 1)) | xargs -P "$(nproc)" -I '{}' \
  env SDP_FIRST_SEED='{}' SDP_SEEDS="$batch" build-soak/test/library/test_library --run_test=properties,channel_properties --report_level=no
echo "All properties hold on $terrains terrains."
