#!/bin/bash
# Migrates the example project and its parcels through qgis_process, then runs four algorithms on some points.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/scripts/make_profile.sh" "$work"

show() {
    printf '\n=== geodesy:%s\n' "$*"
    "$work/bin/qgis_process" run "geodesy:$1" --INPUT="$root/examples/$layer.geojson" \
        --OUTPUT="$work/$1.csv" "${@:2}" >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
    grep '^OPERATION_USED\|^SIGMA0' "$work/log" || true
    cat "$work/$1.csv"
}

printf '=== geodesy:migrateproject\n'
"$work/bin/qgis_process" run geodesy:migrateproject --INPUT="$root/examples/office_1965.qgz" \
    --CONTROL="$root/examples/control_1965_2000.txt" --OUTPUT="$work/office" >"$work/log" 2>&1 ||
    { cat "$work/log"; exit 1; }
grep -o "'[a-z ]*': [MC].*" "$work/log"
ls "$work/office"

layer=parcels_1965
show migrate --CONTROL="$root/examples/control_1965_2000.txt"
layer=krasowski_points
show addecef
show krasowskitogrs80 --HEIGHT_FIELD=h --ADD_SHIFT=true
show addradii --AZIMUTH=45
show addarcs
