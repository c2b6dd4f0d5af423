"""The input tables out, for GNU Gama."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFileDestination

from ... import core
from ...core.common.language import tr
from ..parameters import common
from ..parameters.common import advanced, described
from .base import Computation
from .networks import Network

if TYPE_CHECKING:
    from ..run import Run


class ExportGama(Network):
    identifier = "exportgama"
    section = "files"

    def displayName(self) -> str:
        return tr("Export to GNU Gama")

    def explanation(self) -> list[str]:
        return [
            tr("Writes a network as gama-local XML, so that another program can check the result."),
            tr(
                "The observations are reduced to the grid, and carry the standard deviations and "
                "correlations that the adjustment here uses. Give the same parameters as to "
                "'Network adjustment'."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *self.survey_parameters(),
            advanced(
                common.crs(
                    "TARGET_CRS",
                    tr("Grid to reduce to"),
                    tr("By default the control's; for geographic control, the project's."),
                )
            ),
            described(
                QgsProcessingParameterFileDestination(
                    "OUTPUT", tr("Gama file"), "GNU Gama (*.gkf *.xml)"
                ),
                tr("Run it with: gama-local file.gkf --text result.txt"),
            ),
        ]

    def computation(self, run: Run) -> Computation:
        tables, settings = self.read(run), run.settings()
        geographic = "CONTROL" in run.sources and run.sources["CONTROL"].crs.isGeographic()
        if not (geographic or run.given("TARGET_CRS")):
            settings = replace(settings, target_crs=None, operation=None)
        return lambda monitor: core.export_gama(*tables, settings=settings, monitor=monitor)
