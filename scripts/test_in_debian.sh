#!/bin/bash
# Usage: test_in_debian.sh SUITE [Python's arguments]
# Runs the tests, or the benchmark, in a root of a Debian suite, such as trixie (QGIS 3.40) or forky (3.44). It is built
# once with debootstrap from this machine's own mirror, under DEBIAN_ROOTS, and takes about 3 GB.
set -euo pipefail

if [[ ! ${1:-} =~ ^[a-z]+$ ]]; then
    echo "Name a Debian suite first, such as trixie or forky." >&2
    exit 2
fi
project=$(cd "$(dirname "$0")/.." && pwd)
roots=${DEBIAN_ROOTS:-/var/tmp}
[ "$(id -u)" = 0 ] || exec sudo DEBIAN_ROOTS="$roots" CI="${CI:-}" REPEATS="${REPEATS:-3}" "$0" "$@"
suite=$1
shift
[ $# -gt 0 ] || set -- -m pytest tests
root=$roots/geodesy-toolbox-$suite
marker=$root/.geodesy-toolbox-root

if [ ! -e "$marker" ]; then
    if [ -n "$(ls -A "$root" 2>/dev/null)" ]; then
        echo "$root is not empty and is not a root made by this script. Remove it, or set" \
            "DEBIAN_ROOTS." >&2
        exit 1
    fi
    apt-get update || echo "Some package lists could not be updated; going on." >&2
    apt-get install --yes --no-install-recommends debootstrap debian-archive-keyring
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    [ -n "$mirror" ] || { echo "apt has no Debian mirror configured." >&2; exit 1; }
    mkdir -p "$(dirname "$root")"
    # Built beside its place, so that an interrupted build is never taken for a root.
    staging=$(mktemp -d "$root.XXXXXX")
    chmod 755 "$staging"
    # Every current suite is built by sid's script, and an older debootstrap lacks the newer names.
    debootstrap --variant=minbase --include=ca-certificates "$suite" "$staging" "$mirror" sid
    printf '#!/bin/sh\nexit 101\n' >"$staging/usr/sbin/policy-rc.d" # start no services in there
    chmod +x "$staging/usr/sbin/policy-rc.d"
    touch "$staging/.geodesy-toolbox-root"
    mv -T "$staging" "$root"
fi

cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
apt-config dump | grep -E '^Acquire::https?::Proxy' >"$root/etc/apt/apt.conf.d/90proxy" || true
rm -rf "$root/checkout"
mkdir -p "$root/checkout/project" "$root/checkout/shared"
tar -C "$project" --exclude=./.venv --exclude=./.git --exclude=__pycache__ -cf - . |
    tar -C "$root/checkout/project" --no-same-owner -xf -
[ ! -d "$project/../shared/reference" ] || cp -r "$project/../shared/reference" "$root/checkout/shared/"

# The mounts live in a namespace of their own, and go when it does.
unshare --mount sh -ec '
    root=$1; shift
    mount --rbind /proc "$root/proc"
    mount --rbind /dev "$root/dev"
    exec chroot "$root" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 CI="${CI:-}" \
        REPEATS="${REPEATS:-3}" sh -ec "
        cd /checkout/project
        scripts/install_packages.sh test
        exec python3 \"\$@\"" sh "$@"
' sh "$root" "$@"
