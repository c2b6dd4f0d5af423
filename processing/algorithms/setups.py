"""The classic setups: thin front doors to the one engine."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.common.language import tr
from ..parameters import common, model, outputs
from ..parameters.common import Parameter, advanced
from .base import Algorithm, Computation

if TYPE_CHECKING:
    from ...core.common.table import Table
    from ..run import Run

CONTROL_PICKERS = ("id", "east", "north", "height", "sd_east", "sd_north")
TOTAL_STATION_PICKERS = (
    *("station", "target", "backsight", "direction", "angle", "azimuth"),
    *("distance", "slope", "zenith", "sd_direction", "sd_angle", "sd_azimuth", "sd_distance"),
)
GNSS_PICKERS = ("station", "target", "d_east", "d_north", "dh", "dx", "dy", "dz")


class Setup(Algorithm):
    section = "setups"
    pickers: tuple[str, ...] = TOTAL_STATION_PICKERS

    def tables(self) -> list[Parameter]:
        return [common.control(), common.observations()]

    def precisions(self) -> list[Parameter]:
        return [*common.instrument(), *map(advanced, common.vertical_precisions())]

    def survey_parameters(self) -> list[Parameter]:
        """What is needed to adjust the survey."""
        seldom = [
            common.correlations(),
            *common.reductions(),
            *model.model(),
            common.control_crs(),
            common.control_columns(),
            common.encoding(),
            common.join(),
            common.mends(),
            *common.field_pickers("CONTROL", CONTROL_PICKERS),
            *common.field_pickers("OBSERVATIONS", self.pickers),
        ]
        return [
            *self.tables(),
            common.measured_on(),
            common.angle_unit(),
            common.length_unit(),
            *self.precisions(),
            common.centring(),
            common.confidence(),
            common.variance(),
            *map(advanced, seldom),
        ]

    def declare(self) -> list[Any]:
        remove = common.switch(
            "REMOVE_BLUNDERS",
            tr("Remove blunders"),
            tr(
                "Leaves out the observations of each cause that is beyond dispute, and adjusts "
                "again. Control is never removed. All removals are listed. Use it only with "
                "realistic precisions."
            ),
        )
        return [
            *self.survey_parameters(),
            *common.shapes(),
            common.target_crs(),
            *map(advanced, (remove, common.pairs(), common.snap())),
            *outputs.point_layers(),
            *outputs.network_layers(),
            outputs.sink(
                "REMOVED",
                tr("Removed observations"),
                common.ANY_TABLE,
                tr("The observations that were removed as blunders, in that order."),
            ),
            *outputs.adjustment_numbers(),
            QgsProcessingOutputNumber("REMOVED_COUNT", tr("Number of removed observations")),
            *outputs.causes(),
        ]

    def read(self, run: Run) -> tuple[Table | None, Table | None, Table | None]:
        control = run.table("CONTROL", geometry=True)
        return control, run.table("OBSERVATIONS"), run.table("CORRELATIONS")

    def computation(self, run: Run) -> Computation:
        tables, pairs = self.read(run), run.table("PAIRS", geometry=True, towards="CONTROL")
        method, settings, wanted = self.identifier, run.settings(), run.outputs
        return lambda monitor: core.compute(
            method, *tables, pairs=pairs, settings=settings, outputs=wanted, monitor=monitor
        )


class Polar(Setup):
    identifier = "polar"

    def displayName(self) -> str:
        return tr("Polar points")

    def explanation(self) -> list[str]:
        return [
            tr("Computes points from a direction and a distance, with their error ellipses."),
            tr(
                "Each row needs 'station' and 'target', and one of: 'azimuth'; 'angle' from a "
                "'backsight'; or 'direction', with another row that sights a known point. The "
                "length is a horizontal 'distance', or 'slope' with 'zenith'. A station may be a "
                "point that other rows determine."
            ),
            tr(
                "Along the sight the error is that of the distance. Across it, it is the angle's "
                "error times the distance, so far points get wide ellipses."
            ),
        ]


class Intersection(Setup):
    identifier = "intersection"

    def displayName(self) -> str:
        return tr("Intersection")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes points by forward intersection or arc section, with their error ellipses."
            ),
            tr(
                "Forward intersection: rows from two or more known stations with 'azimuth', "
                "'angle' and 'backsight', or oriented 'direction'. Arc section: rows with "
                "'distance'. Two distances have two solutions: write left or right in 'side', "
                "looking from the first row's station to the second's."
            ),
            tr(
                "The point is best where the lines cut at a right angle. The field 'cut' gives "
                "that angle, and the log warns below 30°."
            ),
        ]


class Resection(Setup):
    identifier = "resection"

    def displayName(self) -> str:
        return tr("Resection and free station")

    def explanation(self) -> list[str]:
        return [
            tr("Computes a station from its sights to known points, with its error ellipse."),
            tr(
                "Give a 'direction' to three or more known targets, or two 'angle' rows with "
                "'backsight'. With distances it is a free station, and two targets are enough. "
                "Further rows may shoot new points from the station."
            ),
            tr(
                "Directions alone fail on the danger circle, which passes through the three "
                "targets. The log warns near it."
            ),
        ]


class Gnss(Setup):
    identifier = "gnss"
    pickers = GNSS_PICKERS

    def displayName(self) -> str:
        return tr("GNSS baselines")

    def explanation(self) -> list[str]:
        return [
            tr("Computes points from GNSS baselines or repeated positions, with their ellipses."),
            tr(
                "Each row runs from the base in 'station' to the rover in 'target'. Give grid "
                "differences d_east and d_north (and dh), with sd_d_east, sd_d_north and rho_en; "
                "or geocentric dx, dy and dz, with cov_xx … cov_zz."
            ),
            tr(
                "To average repeated positions, list them in the control under one name with "
                "sd_east and sd_north, and give no observations."
            ),
        ]

    def tables(self) -> list[Parameter]:
        return [common.control(), common.observations(optional=True)]

    def precisions(self) -> list[Parameter]:
        unused_here = [*common.instrument(), *common.vertical_precisions()]
        return [common.gnss_precision(), *map(advanced, unused_here)]
