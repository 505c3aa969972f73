#!/usr/bin/env bash
# Fuzzes each parser, under the address and undefined-behaviour sanitizers. Needs Clang and libclang-rt-dev.
# Usage: test/fuzz/run.sh [SECONDS_EACH [FORMAT...]]. Findings and the corpus stay in $BUILD (build/fuzz).
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
build=${BUILD:-$here/../../build/fuzz}
seconds=${1:-60}
formats=("${@:2}")
((${#formats[@]})) || formats=(off ply obj stl survey places grid netcdf las landxml dxf breaklines)

cmake -S "$here/../.." -B "$build" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS_RELEASE=-O1 \
  -DSDP_BUILD_FUZZERS=ON -DSDP_SANITIZE=address,undefined -DSDP_ASSERTIONS=ON
for format in "${formats[@]}"; do
  cmake --build "$build" --target "fuzz_$format"
  mkdir -p "$build/corpus/$format"
  cp "$here/seeds/$format".* "$build/corpus/$format"
  "$build/test/fuzz/fuzz_$format" "$build/corpus/$format" -max_total_time="$seconds" -max_len=2048 -timeout=10 \
    -artifact_prefix="$build/$format-"
done
