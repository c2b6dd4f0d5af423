"""Loads the checkout as the package `covaria`, and its provider into a real QGIS."""

import gc
import os
import sys
from pathlib import Path

import pytest
from checkout import ROOT, import_covaria
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip


def leave_the_path():
    """With the checkout on the path, our `processing` would hide QGIS's."""
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]


leave_the_path()  # `python -m pytest` puts it there

# In a virtual environment, the distribution's pyproj looks for its data in the wrong prefix.
os.environ.setdefault("PROJ_DATA", str(Path(sys.base_prefix, "share", "proj")))

covaria = import_covaria()


@pytest.fixture(scope="session", autouse=True)
def plugin(request, qgis_iface):
    leave_the_path()  # and so does pytest, if the folder's name is no Python name
    request.getfixturevalue("qgis_processing")
    loaded = covaria.classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS keeps the parameters of a failed run for ever, and crashes if a layer outlives it.
    for item in gc.get_objects():
        if type(item) is QgsVectorLayer and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def reference():
    folder = os.environ.get("COVARIA_REFERENCE")
    if not folder:
        pytest.skip("COVARIA_REFERENCE does not name the folder of other people's test files")
    return Path(folder)
