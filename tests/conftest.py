"""Loads the checkout as the package `covaria`, and its provider into a real QGIS.

Under `make test-oldest` there is no QGIS. A module or a test that imports it is then skipped,
wherever it lies, and the rest run.
"""

import gc
import os
import sys
from pathlib import Path

import pytest
from checkout import ROOT, import_covaria

WITH_QGIS = not os.environ.get("COVARIA_WITHOUT_QGIS")


class SkipWhatNeedsQgis:
    @staticmethod
    def find_spec(name, *_):
        if name in ("qgis", "processing", "osgeo", "PyQt5", "PyQt6"):
            pytest.skip("needs QGIS", allow_module_level=True)


def leave_the_path():
    """With the checkout on the path, our `processing` would hide QGIS's."""
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]


leave_the_path()  # `python -m pytest` puts it there

if WITH_QGIS:
    from qgis.core import QgsLayerTreeModel, QgsProject, QgsVectorLayer
    from qgis.gui import QgsLayerTreeView
    from qgis.PyQt import sip

    # In a virtual environment, the distribution's pyproj looks for its data in the wrong prefix.
    os.environ.setdefault("PROJ_DATA", str(Path(sys.base_prefix, "share", "proj")))
else:
    sys.meta_path.insert(0, SkipWhatNeedsQgis)

covaria = import_covaria()
if WITH_QGIS:
    from covaria.processing.styling.drawing import halt_drawing
else:
    try:
        import covaria.core.api
    except pytest.skip.Exception:
        raise ImportError("The core must not import QGIS.") from None


@pytest.fixture(scope="session", autouse=WITH_QGIS)
def plugin(request):
    if not WITH_QGIS:
        pytest.skip("needs QGIS")
    iface = request.getfixturevalue("qgis_iface")
    # Processing hands the layer panel to C++ from QGIS 3.44, so pytest-qgis's mock will not do.
    panel = QgsLayerTreeView()
    panel.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), panel))
    iface.layerTreeView = lambda: panel
    leave_the_path()  # and so does pytest, if the folder's name is no Python name
    request.getfixturevalue("qgis_processing")
    loaded = covaria.classFactory(iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    sip.delete(panel)
    # QGIS keeps the parameters of a failed run for ever, and crashes if a layer outlives it.
    for item in gc.get_objects():
        if type(item) is QgsVectorLayer and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture(autouse=WITH_QGIS)
def project(plugin):
    yield QgsProject.instance()
    halt_drawing(plugin.iface.mapCanvas())
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def reference():
    folder = os.environ.get("COVARIA_REFERENCE")
    if not folder:
        pytest.skip("COVARIA_REFERENCE does not name the folder of other people's test files")
    return Path(folder)
