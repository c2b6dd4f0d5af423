#!/usr/bin/env bash
# Checks core/ with mypy against the typed libraries of requirements-types.txt. They get an
# environment of their own, because the ones beside QGIS differ from machine to machine and mostly
# have no types. TYPES_VENV may name the environment. Arguments go to mypy.
set -euo pipefail
cd "$(dirname "$0")/../.."
venv=${TYPES_VENV:-build/types}
python=/usr/bin/python3
unset PYTHONPATH MYPYPATH

if ! { [ -x "$venv/bin/python" ] && cmp -s requirements-types.txt "$venv/installed.txt"; }; then
    if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
        cat >&2 <<END
********************************************************************************
* NOT CHECKED: the types of core/.
* The typed libraries need Python 3.11 or later, and $python is older.
********************************************************************************
END
        exit 0
    fi
    echo "Installing into $venv: $(grep -v '^#' requirements-types.txt | xargs)"
    "$python" -m venv "$venv"
    "$venv/bin/python" -m pip install --quiet --only-binary :all: -r requirements-types.txt
    cp requirements-types.txt "$venv/installed.txt"
fi

exec "$venv/bin/python" -m mypy --config-file mypy-core.ini --cache-dir build/mypy-core "$@" core
