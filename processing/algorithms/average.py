"""One point for each occupation of a GNSS log."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.common.language import tr
from ..parameters import common, outputs
from ..parameters.common import POINTS
from .base import Algorithm, Computation
from .ellipses import point_parameters

if TYPE_CHECKING:
    from ..run import Run

_PICKERS = ("id", "time", "solution", "east", "north", "sd_east", "sd_north", "rho")


class Average(Algorithm):
    identifier = "average"
    section = "setups"

    def displayName(self) -> str:
        return tr("Average GNSS epochs")

    def explanation(self) -> list[str]:
        return [
            tr("Turns the epochs of a GNSS log into one point for each occupation."),
            tr(
                "Epochs belong together by their 'id' where names repeat, and else by where the "
                "receiver stood still. Float and outlying epochs are left out."
            ),
            tr(
                "GNSS errors change slowly, so 300 epochs at one a second are worth about three "
                "measurements. The stated precision is used unless the epochs scatter more. The "
                "points can be the control of another run."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            common.table(
                "INPUT",
                tr("Epochs"),
                tr("A point layer or a table with a row for each epoch, such as an imported log."),
            ),
            common.number(
                "CORRELATION_TIME",
                tr("Correlation time (s)"),
                60.0,
                tr(
                    "How long an error lasts. 60 s suits fixed RTK under an open sky; take 300 s "
                    "near walls and trees, and 1800 s with no fix. If the log shows a longer "
                    "time, that is used."
                ),
                minValue=0,
            ),
            common.number(
                "INTERVAL",
                tr("Interval between epochs (s)"),
                1.0,
                tr("Used only if no column gives the time."),
                decimals=3,
                minValue=0.001,
            ),
            common.text(
                "FLOOR",
                tr("Floor"),
                "0 mm",
                tr(
                    "The standard deviation of what averaging cannot reduce, such as centring and "
                    "the base's error. It is added to each axis in quadrature."
                ),
            ),
            *point_parameters(
                _PICKERS,
                common.switch(
                    "KEEP_MOVING",
                    tr("Keep the epochs between stops"),
                    tr("Each becomes a point of its own. A log with no stop always keeps them."),
                ),
                common.table(
                    "VECTORS",
                    tr("Observations imported with the epochs"),
                    tr(
                        "For a model that takes any GNSS file. If these hold vectors, they are "
                        "adjusted from their base, and nothing is averaged."
                    ),
                    optional=True,
                ),
            ),
            *outputs.point_layers(),
            outputs.sink(
                "REMOVED",
                tr("Removed epochs"),
                POINTS,
                tr("The float, outlying and moving epochs, each with the reason."),
            ),
            *outputs.point_numbers(),
            QgsProcessingOutputNumber("REMOVED_COUNT", tr("Number of removed epochs")),
        ]

    def computation(self, run: Run) -> Computation:
        table, vectors = run.required("INPUT"), run.table("VECTORS")
        options = core.AverageOptions(
            run.value("Double", "CORRELATION_TIME"),
            run.value("Double", "INTERVAL"),
            run.value("String", "FLOOR"),
            run.value("Boolean", "KEEP_MOVING"),
        )
        settings, wanted = run.settings("INPUT"), run.outputs
        return lambda monitor: core.average(
            table, options, vectors=vectors, settings=settings, outputs=wanted, monitor=monitor
        )
