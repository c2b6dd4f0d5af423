#!/usr/bin/env bash
# Runs the tests on the other supported Debian release (12: QGIS 3.22, 13: QGIS 3.40), in a chroot.
# Needs root. The first run installs that release: about 3 GB. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ "$(id -u)" != 0 ]; then
    echo "A chroot needs root: run 'sudo make test-other'." >&2
    exit 1
fi
if grep -q bookworm /etc/os-release; then release=trixie; else release=bookworm; fi
root=${COVARIA_CHROOT:-/var/tmp/covaria-$release}

if [ ! -e "$root/.bootstrapped" ]; then
    echo "Installing debootstrap, and Debian $release into $root"
    command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase --include=ca-certificates,make "$release" "$root" ${DEBIAN_MIRROR:-}
    touch "$root/.bootstrapped"
fi
# The guest reaches packages the way the host does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp -L "$file" "$root$file"
done

rm -rf "$root/covaria" "$root/reference"
mkdir "$root/covaria"
git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$root/covaria"
settings=(VENV=/opt/venv PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8)
if [ -d "${COVARIA_REFERENCE:-}" ]; then
    cp -r "$COVARIA_REFERENCE" "$root/reference"
    settings+=(COVARIA_REFERENCE=/reference)
fi

# The mount lives in a private namespace, so nothing stays mounted afterwards.
unshare --mount sh -c 'mount -t proc proc "$0/proc" && exec chroot "$0" "$@"' "$root" \
    env "${settings[@]}" make -C /covaria test PYTEST_ARGS="$*"
