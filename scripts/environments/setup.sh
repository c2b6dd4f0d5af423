#!/usr/bin/env bash
# Installs what a make target needs on Debian or Ubuntu, and says what it installs.
#   setup.sh run | test | languages | desktop
set -euo pipefail
cd "$(dirname "$0")/../.."

# QGIS's bindings belong to the system Python, whichever python3 is first on PATH.
PYTHON=/usr/bin/python3
VENV=${VENV:-.venv}

packages=(qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy
    python3-shapely python3-pyproj libopenblas0-pthread fonts-dejavu-core)
case "${1:-}" in
    run) ;;
    test) packages+=(python3-venv git) ;;
    languages) packages=(python3 qttools5-dev-tools) ;;
    desktop) packages+=(xvfb xauth) ;;
    *) echo "usage: $0 run | test | languages | desktop" >&2; exit 2 ;;
esac

if ! command -v apt-get >/dev/null; then
    echo "This script needs Debian or Ubuntu. Elsewhere, install the likes of: ${packages[*]}" >&2
    exit 1
fi

missing=()
for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
        missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    echo "Installing system packages: ${missing[*]}"
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated."
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if [ "$1" = test ] && ! cmp -s requirements-dev.txt "$VENV/installed.txt"; then
    echo "Installing into $VENV: $(grep -v '^#' requirements-dev.txt | xargs)"
    "$PYTHON" -m venv --system-site-packages "$VENV"
    "$VENV/bin/python" -m pip install --quiet -r requirements-dev.txt
    cp requirements-dev.txt "$VENV/installed.txt"
fi
