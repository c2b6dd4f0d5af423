#!/usr/bin/env bash
# Checks the source against PyQt6, which QGIS 4 uses, in an environment of its own that PYQT6_VENV
# may name. mypy looks up the Qt names and signatures; pyqt6_run.py then writes PDFs and opens the
# manual. QGIS itself takes no part, so this is no test of QGIS 4.
set -euo pipefail
cd "$(dirname "$0")/../.."
venv=$(realpath -m "${PYQT6_VENV:-build/pyqt6/venv}")
python=/usr/bin/python3
unset PYTHONPATH MYPYPATH

# Among QGIS's packages are a font, and the system libraries that Qt 6 needs as Qt 5 does.
scripts/environments/setup.sh test
wanted=$(cat requirements-pyqt6.txt requirements-types.txt)
if ! { [ -x "$venv/bin/python" ] && cmp -s - "$venv/installed.txt" <<<"$wanted"; }; then
    if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
        echo "*** NOT CHECKED: PyQt6. This needs Python 3.11, and $python is older. ***" >&2
        exit 0
    fi
    echo "Installing requirements-pyqt6.txt into $venv"
    "$python" -m venv "$venv"
    "$venv/bin/python" -m pip install --quiet --only-binary :all: -r requirements-pyqt6.txt
    echo "$wanted" >"$venv/installed.txt"
fi

# A copy of the plugin that imports PyQt6 directly. The core has no Qt, so it is left out.
copy=build/pyqt6/covaria
rm -rf $copy && mkdir -p $copy/core
cp -r __init__.py plugin processing $copy && cp core/__init__.py $copy/core
find $copy -name '*.py' -exec sed -i 's/qgis\.PyQt/PyQt6/' {} +
# PyQt's types do not know that a constructor takes properties as keywords, hence no call-arg.
env -C build/pyqt6 "$venv/bin/python" -m mypy --config-file ../../pyproject.toml \
    --no-strict-optional --disable-error-code call-arg covaria

PYTHONPATH=scripts QT_QPA_PLATFORM=offscreen \
    exec "$venv/bin/python" scripts/environments/pyqt6_run.py build/pyqt6
