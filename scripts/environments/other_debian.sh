#!/usr/bin/env bash
# Runs the tests on another Debian release, in a chroot. RELEASE names it: bookworm (QGIS 3.22),
# trixie (3.40) or sid (3.44); by default, whichever of the first two this machine is not.
# Needs root. The first run installs that release: about 3 GB. Arguments go to pytest.
# With --desktop first, it follows the tutorial instead; screenshots in build/desktop-RELEASE.
# Several checkouts may run at once: each run works on a copy of its own.
set -euo pipefail
cd "$(dirname "$0")/../.."

if grep -q bookworm /etc/os-release; then other=trixie; else other=bookworm; fi
release=${RELEASE:-$other}
case "$release" in
    bookworm | trixie | sid) ;;
    *) echo "RELEASE is '$release'. Choose bookworm, trixie or sid." >&2; exit 2 ;;
esac
if [ "$(id -u)" != 0 ]; then
    echo "A chroot needs root: run 'sudo make test-other'." >&2
    exit 1
fi
root=${COVARIA_CHROOT:-/var/tmp/covaria-$release}

# Only one run at a time may install.
mkdir -p "$root"
exec 9>"${root%/}.lock"
flock --nonblock 9 || { echo "Waiting for another run to finish installing into $root"; flock 9; }

if [ ! -e "$root/.bootstrapped" ]; then
    echo "Installing debootstrap, and Debian $release into $root"
    command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase --include=ca-certificates,make "$release" "$root" ${DEBIAN_MIRROR:-}
    touch "$root/.bootstrapped"
fi
# The guest reaches packages the way the host does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cmp -s "$file" "$root$file" || cp -L "$file" "$root$file"
done

copy=$(mktemp -d "$root/run.XXXXXX")
trap 'rm -rf "$copy"' EXIT
inside=/$(basename "$copy")
mkdir "$copy/covaria" "$copy/home" "$copy/tmp"
git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$copy/covaria"
settings=(VENV=/opt/venv PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 QT_QPA_PLATFORM=offscreen)
if [ -d "${COVARIA_REFERENCE:-}" ]; then
    cp -rL "$COVARIA_REFERENCE" "$copy/reference"
    settings+=("COVARIA_REFERENCE=$inside/reference")
fi

# The mount lives in a private namespace, so nothing stays mounted afterwards.
guest() {
    unshare --mount sh -c 'mount -t proc proc "$0/proc" && exec chroot "$0" "$@"' "$root" \
        env -C "$inside/covaria" "${settings[@]}" "$@"
}
if [ "${1:-}" = --desktop ]; then
    guest HOME=/root scripts/environments/setup.sh desktop
    exec 9>&-
    status=0
    guest "HOME=$inside/home" "TMPDIR=$inside/tmp" \
        /usr/bin/python3 scripts/desktop.py "$inside/shots" "${@:2}" || status=$?
    rm -rf "build/desktop-$release"
    mkdir -p build
    cp -r "$copy/shots" "build/desktop-$release"
    echo "The screenshots were copied to build/desktop-$release"
    exit $status
fi
guest HOME=/root scripts/environments/setup.sh test
exec 9>&-
guest "HOME=$inside/home" "TMPDIR=$inside/tmp" OPENBLAS_NUM_THREADS=1 \
    /opt/venv/bin/python -m pytest -n auto --dist worksteal "$@"
