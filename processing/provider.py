"""The provider that lists Covaria's algorithms in the toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon

from .algorithms.average import Average
from .algorithms.ellipses import Ellipses
from .algorithms.exporting import ExportGama
from .algorithms.formula import Formula
from .algorithms.importing import ImportSurvey
from .algorithms.measure import Measure
from .algorithms.networks import Network, Traverse
from .algorithms.planning import Design, PrecisionMap
from .algorithms.setups import Gnss, Intersection, Polar, Resection
from .algorithms.tolerance import Tolerance
from .inputs.typed_tables import TypedTables
from .worker import Workers

ALGORITHMS = (
    Polar,
    Intersection,
    Resection,
    Gnss,
    Average,
    Traverse,
    Network,
    Ellipses,
    Formula,
    Measure,
    Design,
    PrecisionMap,
    Tolerance,
    ImportSurvey,
    ExportGama,
)


class CovariaProvider(QgsProcessingProvider):
    """`problem` says why the algorithms cannot run, if they cannot.

    `doubted` is emitted after each run, with a title for it and the doubts that are not accepted.
    """

    doubted = pyqtSignal(str, list)

    def __init__(self, icon: Path, problem: str | None) -> None:
        super().__init__()
        self._icon = icon
        self.problem = problem
        self.workers = Workers()
        self._typed_tables = TypedTables(QgsProject.instance())

    def id(self) -> str:
        return "covaria"

    def name(self) -> str:
        return "Covaria"

    def icon(self) -> QIcon:
        return QIcon(str(self._icon))

    def svgIconPath(self) -> str:
        return str(self._icon)

    def warningMessage(self) -> str:
        return self.problem or ""

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def unload(self) -> None:
        self.workers.stop()
        self._typed_tables.remove()
