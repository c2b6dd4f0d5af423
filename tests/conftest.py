"""Loads the checkout as the package `covaria`, and its provider into a real QGIS."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

# `python -m pytest` puts the checkout on the path, where our `processing` would hide QGIS's.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]

# In a virtual environment, the distribution's pyproj looks for its data in the wrong prefix.
os.environ.setdefault("PROJ_DATA", str(Path(sys.base_prefix, "share", "proj")))

spec = importlib.util.spec_from_file_location(
    "covaria", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["covaria"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["covaria"])


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing, qgis_iface):
    loaded = sys.modules["covaria"].classFactory(qgis_iface)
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
