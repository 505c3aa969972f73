#!/usr/bin/env bash
# Compiles each public header alone and twice in one program, with warnings as errors, and runs that program.
#
#   test/packaging/compilers.sh [COMPILER:STANDARD ...]      default: g++ and clang++, each with 17 and 20
#
# CGAL_DIR in the environment picks another CGAL.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
(($# > 0)) || set -- g++:17 g++:20 clang++:17 clang++:20

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for choice in "$@"; do
  folder=$scratch/${choice//[^a-zA-Z0-9]/_}
  cmake -S "$here/headers" -B "$folder" --log-level=ERROR \
    -DCMAKE_CXX_COMPILER="${choice%:*}" -DCMAKE_CXX_STANDARD="${choice#*:}" >/dev/null
  cmake --build "$folder" >/dev/null
  "$folder/headers" >/dev/null
  echo "$choice passed"
done
