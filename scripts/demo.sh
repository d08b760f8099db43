#!/bin/bash
# Runs four algorithms through qgis_process on an example layer, and prints their results.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/scripts/make_profile.sh" "$work"

show() {
    printf '\n=== geodesy:%s\n' "$*"
    "$work/bin/qgis_process" run "geodesy:$1" --INPUT="$root/examples/krasowski_points.geojson" \
        --OUTPUT="$work/$1.csv" "${@:2}" >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
    grep '^OPERATION_USED' "$work/log" || true
    cat "$work/$1.csv"
}

show addecef
show krasowskitogrs80 --HEIGHT_FIELD=h --ADD_SHIFT=true
show addradii --AZIMUTH=45
show addarcs
