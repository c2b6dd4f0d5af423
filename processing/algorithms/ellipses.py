"""Ellipses from a point layer's own attributes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterField

from ... import core
from ...core.common.language import tr
from ...core.common.settings import AccuracyIs
from ..parameters import common, outputs
from ..parameters.common import advanced
from .base import Algorithm, Computation

if TYPE_CHECKING:
    from ..run import Run

_PICKERS = ("id", "east", "north", "sd_east", "sd_north", "rho", "a", "b", "azimuth")


def accuracy_parameters() -> list[Any]:
    """`FIELD_ACCURACY`, `ACCURACY_IS` and `INPUT_CONFIDENCE`, for the points of `INPUT`."""
    column = QgsProcessingParameterField(
        "FIELD_ACCURACY",
        tr("Column with one horizontal accuracy"),
        parentLayerParameterName="INPUT",
        optional=True,
    )
    declared = [
        common.described(
            column,
            tr(
                "For a layer from a field app or a GNSS controller. HRMS, CEP and the like are "
                "found by their names. An accuracy of 0 means unknown."
            ),
        ),
        common.choice(
            "ACCURACY_IS",
            tr("That accuracy is"),
            [meaning.label for meaning in AccuracyIs],
            tr(
                "QField, Mergin Maps or QGIS with an external receiver: standard deviation per "
                "axis. A phone's own receiver, in any app: 68 % radius. SurvCE, Emlid and Leica: "
                "radial RMS, as their headers say. It is not known what Field Maps and SW Maps "
                "write for an external receiver: compare with the receiver's display, and look "
                "for a 95 % setting in the app. In doubt, standard deviation per axis gives the "
                "largest ellipse."
            ),
        ),
        advanced(
            common.number(
                "INPUT_CONFIDENCE",
                tr("Confidence of the input (%, 0 = standard values)"),
                0.0,
                tr(
                    "For semi-axes or per-axis values that a report gives at a confidence such as "
                    "95 %. At 95 %, semi-axes are divided by 2.448, and per-axis values by 1.960."
                ),
                minValue=0,
                maxValue=99.9999,
            )
        ),
    ]
    return [common.made_optional(each) for each in declared]


def point_parameters(pickers: tuple[str, ...], *seldom: Any) -> list[Any]:
    """For reading the points of INPUT and drawing them. `seldom` are further advanced ones."""
    reading = [
        common.angle_unit(),
        common.measured_on(),
        common.control_crs(),
        common.control_columns(),
        common.encoding(),
        *common.field_pickers("INPUT", pickers),
    ]
    return [
        *accuracy_parameters(),
        common.length_unit(),
        common.confidence(),
        *common.shapes(),
        common.target_crs(),
        *map(advanced, (*seldom, *reading)),
    ]


class Ellipses(Algorithm):
    identifier = "ellipses"
    section = "propagation"

    def displayName(self) -> str:
        return tr("Ellipses from attributes")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Draws error ellipses and rectangles for points that already carry their precision."
            ),
            tr(
                "The layer needs one of these sets of columns: sd_east, sd_north and optionally "
                "rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal "
                "equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth."
            ),
            tr(
                "GNSS points may have one horizontal accuracy instead, such as HRMS. Where its "
                "header does not say what it is, say so below. An accuracy of 0 means unknown."
            ),
            tr(
                "The values are lengths on the ground, along the grid east and north of the "
                "layer's CRS. All attributes are kept."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            common.table(
                "INPUT",
                tr("Points with precisions"),
                tr("A point layer, or a table with east and north."),
            ),
            *point_parameters(_PICKERS),
            *outputs.point_layers(),
            *outputs.point_numbers(),
        ]

    def computation(self, run: Run) -> Computation:
        table = run.required("INPUT")
        settings, wanted = run.settings("INPUT"), run.outputs
        return lambda monitor: core.ellipses(
            table, settings=settings, outputs=wanted, monitor=monitor
        )
