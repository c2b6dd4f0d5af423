"""Loads the checkout as the package `covaria`, and its provider into a real QGIS."""

import os
import sys
from pathlib import Path

import pytest
from checkout import ROOT, import_covaria

# `python -m pytest` puts the checkout on the path, where our `processing` would hide QGIS's.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]

# In a virtual environment, the distribution's pyproj looks for its data in the wrong prefix.
os.environ.setdefault("PROJ_DATA", str(Path(sys.base_prefix, "share", "proj")))

covaria = import_covaria()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing, qgis_iface):
    loaded = covaria.classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(autouse=True)
def project():
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def reference():
    folder = os.environ.get("COVARIA_REFERENCE")
    if not folder:
        pytest.skip("COVARIA_REFERENCE does not name the folder of other people's test files")
    return Path(folder)
