#!/usr/bin/env bash
# Installs the Debian 12 packages that are missing, and touches nothing when none is.
#
#   cmake/install-deps.sh [build | test | ci]      each holds the one before; the default is build
set -euo pipefail

build=(g++ make cmake pkgconf ccache libcgal-dev libtbb-dev libgdal-dev libcairo2-dev libpango1.0-dev
  libpugixml-dev libcli11-dev nlohmann-json3-dev fonts-dejavu-core)
test=(libboost-test-dev python3 python3-gdal python3-numpy git dpkg-dev file clang)
ci=(clang-format clang-tidy doxygen python3-scipy)

case "${1:-build}" in
  build) wanted=("${build[@]}") ;;
  test) wanted=("${build[@]}" "${test[@]}") ;;
  ci) wanted=("${build[@]}" "${test[@]}" "${ci[@]}") ;;
  *)
    echo "usage: $0 [build | test | ci]" >&2
    exit 2
    ;;
esac

if ! command -v apt-get >/dev/null; then
  echo "This system has no apt-get. Going on as if it had the equivalents of: ${wanted[*]}" >&2
  exit 0
fi

missing=()
for package in "${wanted[@]}"; do
  status=$(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null || true)
  [[ " $status" == *" installed "* ]] || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

as_root=()
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    exit 1
  fi
  as_root=(sudo)
fi

echo "Installing ${missing[*]}"
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
