"""Before the fieldwork: a planned network, and a map of precision."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
)

from ... import core
from ...core.common.language import tr
from ...core.common.settings import method_labels
from ..parameters import common, outputs
from ..parameters.common import LINES, POLYGONS, Parameter, advanced, described
from .base import Algorithm, Computation
from .networks import Network
from .setups import CONTROL_PICKERS

if TYPE_CHECKING:
    from ..run import Run


def _obstacles() -> Parameter:
    return common.table(
        "OBSTACLES",
        tr("Obstacles"),
        tr("Polygons that block sights, such as buildings and woods. They do not hinder GNSS."),
        optional=True,
        types=(POLYGONS,),
    )


class Design(Network):
    identifier = "design"
    section = "planning"
    pickers = ("station", "target", "backsight")

    def displayName(self) -> str:
        return tr("Network design")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Predicts the precision and reliability of a planned network, before any fieldwork."
            ),
            tr(
                "Put the planned points into the control with the role 'approximate'. The plan is "
                "a table of 'station' and 'target', or lines drawn from station to target, or "
                "simply all pairs within a range. A column 'observe' may list what each sighting "
                "measures."
            ),
            tr(
                "With a target precision, the log names the points that miss it and the further "
                "sightings that would help most."
            ),
        ]

    def tables(self) -> list[Parameter]:
        return [
            common.control(),
            common.table(
                "OBSERVATIONS",
                tr("Planned sightings"),
                tr(
                    "A table or a line layer. Leave it empty to observe all pairs within the range."
                ),
                optional=True,
            ),
            common.text(
                "OBSERVE",
                tr("What each sighting measures"),
                "direction distance",
                tr(
                    "Column names with spaces between them, such as: direction slope zenith. Or: "
                    "gnss."
                ),
            ),
            common.switch(
                "BOTH_WAYS",
                tr("Observe each planned sighting from both ends"),
                tr("Otherwise a line is observed only from its start."),
            ),
            common.number(
                "RANGE",
                tr("Range (0 = no limit)"),
                0.0,
                tr("The longest sight among all pairs, and among the suggested sightings."),
                minValue=0,
            ),
            _obstacles(),
            common.text(
                "TARGET_PRECISION",
                tr("Target precision"),
                "",
                tr("The largest confidence semi-major axis that you accept, such as 10 mm."),
            ),
        ]

    def declare(self) -> list[Any]:
        # Nothing is measured yet, so there is nothing to test or to remove.
        unused = ["VARIANCE", "TEST", "REMOVE_BLUNDERS", "REMOVED", "REMOVED_COUNT"]
        unused += ["SUSPECT_COUNT", "CAUSES", "CAUSE_COUNT", "MENDS"]
        return [
            *(item for item in super().declare() if item.name() not in unused),
            outputs.sink(
                "SUGGESTIONS",
                tr("Suggested sightings"),
                LINES,
                tr(
                    "The further sightings that bring the points nearest the target, the best "
                    "first."
                ),
            ),
            outputs.sink(
                "BLOCKED",
                tr("Blocked sightings"),
                LINES,
                tr("The planned sightings that an obstacle is in the way of."),
            ),
            QgsProcessingOutputNumber("MISSED_COUNT", tr("Number of points that miss the target")),
            QgsProcessingOutputNumber("BLOCKED_COUNT", tr("Number of blocked sightings")),
        ]

    def computation(self, run: Run) -> Computation:
        control, correlations = run.required("CONTROL"), run.table("CORRELATIONS")
        plan, obstacles, pairs = (
            run.table(name, geometry=True, towards="CONTROL")
            for name in ("OBSERVATIONS", "OBSTACLES", "PAIRS")
        )
        options = core.DesignOptions(
            run.value("String", "OBSERVE"),
            run.value("Double", "RANGE"),
            run.value("Bool", "BOTH_WAYS"),
            run.value("String", "TARGET_PRECISION"),
        )
        settings, wanted = run.settings(), run.outputs
        return lambda monitor: core.design(
            control,
            plan,
            correlations,
            options,
            obstacles=obstacles,
            pairs=pairs,
            settings=settings,
            outputs=wanted,
            monitor=monitor,
        )


class PrecisionMap(Algorithm):
    identifier = "precisionmap"
    section = "planning"

    def displayName(self) -> str:
        return tr("Precision map")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the precision that a new point would have anywhere around the control points."
            ),
            tr(
                "Polar points and GNSS use the nearest control point; the other methods use all "
                "that are in range and in sight. Select control points to use only those."
            ),
            tr(
                "The raster's bands are the standard semi-axes a and b, and Helmert's point error. "
                "Ellipses on a lattice show the direction of the weakness too."
            ),
        ]

    def declare(self) -> list[Any]:
        seldom = [
            common.number(
                "LATTICE",
                tr("Ellipses across the map"),
                15,
                tr("How many ellipses stand along the longer side."),
                minValue=1,
                maxValue=300,
            ),
            common.confidence(),
            *common.shapes(),
            common.measured_on(),
            *common.reductions()[:2],
            common.control_crs(),
            common.control_columns(),
            common.encoding(),
            *common.field_pickers("CONTROL", CONTROL_PICKERS),
        ]
        lattice = tr("On a coarse lattice over the map.")
        return [
            common.control(),
            common.choice(
                "METHOD", tr("Method"), method_labels(), tr("How the new point would be measured.")
            ),
            *common.instrument(),
            common.gnss_precision(),
            common.centring(),
            common.length_unit(),
            common.number(
                "MIN_RANGE",
                tr("Shortest sight"),
                0.0,
                tr("A nearer control point is not used."),
                minValue=0,
            ),
            common.number(
                "MAX_RANGE",
                tr("Range (0 = no limit)"),
                0.0,
                tr("A farther control point is not used."),
                minValue=0,
            ),
            _obstacles(),
            described(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
                tr("By default, the control points with a wide margin."),
            ),
            common.number(
                "CELL_SIZE",
                tr("Cell size (0 = automatic)"),
                0.0,
                tr("In the units of the output CRS."),
                decimals=8,
                minValue=0,
            ),
            common.target_crs(),
            *map(advanced, seldom),
            described(
                QgsProcessingParameterRasterDestination(
                    "OUTPUT", tr("Precision map"), optional=True, createByDefault=True
                ),
                tr("A GeoTIFF. Cells where no point could be determined have no data."),
            ),
            outputs.sink("ELLIPSES", tr("Ellipses"), POLYGONS, lattice),
            outputs.sink("RECTANGLES", tr("Rectangles"), POLYGONS, lattice),
            outputs.report(),
            QgsProcessingOutputNumber("BEST_A", tr("Smallest standard semi-major axis")),
            QgsProcessingOutputNumber("WORST_A", tr("Largest standard semi-major axis")),
        ]

    def computation(self, run: Run) -> Computation:
        control = run.required("CONTROL")
        obstacles = run.table("OBSTACLES", geometry=True, towards="CONTROL")
        options = core.MapOptions(
            core.MapMethod(run.value("Enum", "METHOD")),
            run.extent("EXTENT"),
            run.value("Double", "CELL_SIZE"),
            run.value("Double", "MIN_RANGE"),
            run.value("Double", "MAX_RANGE"),
            run.value("Int", "LATTICE"),
        )
        settings, wanted = run.settings(), run.outputs
        return lambda monitor: core.precision_map(
            control,
            options,
            obstacles=obstacles,
            settings=settings,
            outputs=wanted,
            monitor=monitor,
        )
