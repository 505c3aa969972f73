#!/usr/bin/env bash
# Installs what is missing, builds everything in build-test/, and runs the tests.
#
#   test/run.sh [CMake options]      such as -DSDP_SANITIZE=address,undefined or -DSDP_ASSERTIONS=ON
#
# CMake remembers options, so give each set its own folder: SDP_BUILD_FOLDER=build-asan test/run.sh ...
set -euo pipefail
cd "$(dirname "$0")/.."
folder=${SDP_BUILD_FOLDER:-build-test}

cmake/install-deps.sh test
cmake/build.sh "$folder" -DSDP_BUILD_TESTS=ON -DSDP_BUILD_PYTHON=ON "$@"

# --verbose shows how many cases each suite ran.
ctest --test-dir "$folder" --parallel "$(nproc)" --verbose --no-tests=error
