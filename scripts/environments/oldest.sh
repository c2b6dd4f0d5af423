#!/usr/bin/env bash
# Runs the tests that need no QGIS on Python 3.9, with the libraries of requirements-oldest.txt.
# One of them compiles all the source and looks up the library names in it.
# PYTHON39 may name the interpreter, and OLDEST_VENV the environment. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/../.."
venv=${OLDEST_VENV:-build/oldest}

is_39() { "$1" -c 'import sys, ensurepip; sys.exit(sys.version_info[:2] != (3, 9))' 2>/dev/null; }

if ! { is_39 "$venv/bin/python" && cmp -s requirements-oldest.txt "$venv/installed.txt"; }; then
    pyenv_root=$(pyenv root 2>/dev/null || echo "${PYENV_ROOT:-${HOME:-}/.pyenv}")
    python=
    for candidate in ${PYTHON39:+"$PYTHON39"} python3.9 "$pyenv_root"/versions/3.9*/bin/python; do
        if is_39 "$candidate"; then python=$candidate; break; fi
    done
    if [ -z "$python" ]; then
        cat >&2 <<'END'
********************************************************************************
* NOT TESTED: Python 3.9 and the oldest libraries, as in the macOS QGIS.
* No Python 3.9 was found. Run 'pyenv install 3.9', or name one in PYTHON39.
********************************************************************************
END
        exit 0
    fi
    echo "Installing into $venv: $(grep -v '^#' requirements-oldest.txt | xargs)"
    "$python" -m venv "$venv"
    "$venv/bin/python" -m pip install --quiet --only-binary :all: -r requirements-oldest.txt
    cp requirements-oldest.txt "$venv/installed.txt"
fi

# The wheel of pyproj brings its own PROJ, which cannot read another's database.
exec env -u PROJ_DATA -u PROJ_LIB -u PYTHONPATH COVARIA_WITHOUT_QGIS=1 \
    "$venv/bin/python" -m pytest -rfE "$@"
