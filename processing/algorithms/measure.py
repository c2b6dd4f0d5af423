"""Lengths, bearings and areas with their precision."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.common.language import tr
from ..parameters import common, model, outputs
from ..parameters.common import advanced
from .base import Algorithm, Computation
from .setups import CONTROL_PICKERS, TOTAL_STATION_PICKERS

if TYPE_CHECKING:
    from ..run import Run


class Measure(Algorithm):
    identifier = "measure"
    section = "propagation"
    kept_input = "FEATURES"

    def displayName(self) -> str:
        return tr("Lengths and areas")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Measures lengths, bearings and areas between points, each with its standard "
                "deviation."
            ),
            tr(
                "Neighbouring points share most of their error, and what they share cancels in a "
                "length or an area. So give either the control and the observations, or an "
                "earlier run's points as control together with its point correlations."
            ),
            tr("Lengths and areas are horizontal, on the ground at the height of the points."),
        ]

    def declare(self) -> list[Any]:
        confidence = common.made_optional(common.confidence())
        seldom = [
            common.snap(),
            common.described(confidence, tr("For the half-widths of lengths and bearings.")),
            common.gnss_precision(),
            *common.vertical_precisions(),
            *common.reductions(),
            *model.model(),
            common.target_crs(),
            common.control_crs(),
            common.control_columns(),
            common.encoding(),
            common.mends(),
            *common.field_pickers("CONTROL", CONTROL_PICKERS),
            *common.field_pickers("OBSERVATIONS", TOTAL_STATION_PICKERS),
        ]
        return [
            common.table(
                "FEATURES",
                tr("Lines, polygons or pairs to measure"),
                tr(
                    "Features whose vertices lie on the points, or a table with 'station' and "
                    "'target'."
                ),
            ),
            common.control(),
            common.correlations(),
            common.observations(optional=True),
            common.measured_on(),
            common.angle_unit(),
            common.length_unit(),
            *common.instrument(),
            common.centring(),
            common.variance(),
            *map(advanced, seldom),
            outputs.sink(
                "OUTPUT",
                tr("Measured"),
                outputs.ANY_GEOMETRY,
                tr("The features with their length, bearing and area."),
                ticked=True,
            ),
            outputs.report(),
            *outputs.adjustment_numbers(),
            QgsProcessingOutputNumber("UNMATCHED_COUNT", tr("Number of features not measured")),
        ]

    def computation(self, run: Run) -> Computation:
        control = run.required("CONTROL")
        features = run.required("FEATURES", keep_geometry=True, towards="CONTROL")
        tables, settings = (run.table("OBSERVATIONS"), run.table("CORRELATIONS")), run.settings()
        return lambda monitor: core.measure(
            features, control, *tables, settings=settings, monitor=monitor
        )
