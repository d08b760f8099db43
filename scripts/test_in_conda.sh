#!/bin/bash
# Usage: test_in_conda.sh ENVIRONMENT [Python's arguments]
# Runs Python in one of the environments that scripts/conda/ lists. Each is made once from
# conda-forge, under CONDA_ROOTS, and again when its list changes. That of QGIS takes 3 GB.
set -euo pipefail

project=$(cd "$(dirname "$0")/.." && pwd)
list=$project/scripts/conda/${1:-}.txt
if [ ! -f "$list" ]; then
    echo "Name an environment of scripts/conda/ first, such as qgis-3.44." >&2
    exit 2
fi
prefix=${CONDA_ROOTS:-/var/tmp}/geodesy-toolbox-$1
shift

# The list is copied in last, so that an interrupted build is never taken for an environment.
if ! cmp --silent "$list" "$prefix/geodesy-toolbox.txt"; then
    if ! command -v micromamba >/dev/null; then
        echo "micromamba is missing, and this needs it to fetch conda-forge's packages." \
            "Install it, or run \`make test\`, which uses Debian's QGIS." >&2
        exit 1
    fi
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
        --file "$list"
    cp "$list" "$prefix/geodesy-toolbox.txt"
fi

export CONDA_PREFIX=$prefix PATH=$prefix/bin:$PATH PYTHONNOUSERSITE=1
set +u # these scripts read variables that may be unset
for package in gdal proj4 qgis; do
    script=$prefix/etc/conda/activate.d/$package-activate.sh
    [ ! -f "$script" ] || source "$script"
done
export PROJ_NETWORK=OFF # PROJ's script turns the download of grids on
# QGIS's script leaves an empty entry, which would put the plugin's folders on Python's path.
export PYTHONPATH=${PYTHONPATH%:}
cd "$project"
exec "$prefix/bin/python" "$@"
