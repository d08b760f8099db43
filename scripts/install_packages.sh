#!/bin/sh
# Installs the Debian packages that are missing: `run` for the plugin, `test` for its tests too.
set -eu

packages="qgis qgis-providers python3-qgis python3-numpy python3-gdal proj-data"
if [ "$1" = test ]; then
    packages="$packages python3-pytest python3-pyproj python3-mpmath python3-scipy python3-ezdxf python3-venv
        python3-pip python3-setuptools python3-wheel proj-bin qttools5-dev-tools xvfb xauth
        fonts-dejavu-core git make postgresql postgresql-postgis"
fi

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. These are needed: $packages" >&2
    exit 0
fi

missing=""
for package in $packages; do
    dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

sudo=""
[ "$(id -u)" = 0 ] || sudo=sudo
$sudo apt-get update || echo "Some package lists could not be updated; going on." >&2
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends $missing
