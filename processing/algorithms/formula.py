"""Variance propagation through the user's own formulas."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ... import core
from ...core.common.language import tr
from ..parameters import common, outputs
from ..parameters.common import advanced, described
from .base import Algorithm, Computation

if TYPE_CHECKING:
    from ..run import Run


class Formula(Algorithm):
    identifier = "formula"
    section = "propagation"

    def displayName(self) -> str:
        return tr("Propagate through formulas")

    def explanation(self) -> list[str]:
        return [
            tr("Computes formulas for each row of a table, with the precision of the results."),
            tr(
                "A name in a formula is a column or an earlier result. The column sd_b is the "
                "standard deviation of b, and rho_b_c its correlation with c. A column without a "
                "standard deviation is exact."
            ),
            tr(
                "Use + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp and "
                "log. Write constant angles with a unit: 200 gon, 180°. Results named east and "
                "north can go straight into 'Ellipses from attributes'."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            common.table(
                "INPUT", tr("Table"), tr("A column for each quantity, and a row for each case.")
            ),
            described(
                QgsProcessingParameterString("FORMULAS", tr("Formulas"), multiLine=True),
                tr(
                    "One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not "
                    "written."
                ),
            ),
            common.text(
                "ANGLES",
                tr("Angles"),
                "",
                tr("The columns and results that are angles, with commas between them."),
            ),
            common.angle_unit(),
            common.length_unit(),
            common.number(
                "DRAWS",
                tr("Monte Carlo draws (0 = none)"),
                0,
                tr(
                    "Simulates each row this often, to test the linear result. 10000 is usually "
                    "enough."
                ),
                minValue=0,
            ),
            advanced(
                common.number(
                    "SEED",
                    tr("Random seed"),
                    1,
                    tr("The same seed gives the same simulation."),
                    minValue=0,
                )
            ),
            advanced(common.encoding()),
            outputs.sink(
                "OUTPUT",
                tr("Results"),
                outputs.ANY_GEOMETRY,
                tr("The table with the results, their standard deviations and their correlations."),
                ticked=True,
            ),
            outputs.budget(),
            outputs.report(),
            QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of rows without a result")),
        ]

    def computation(self, run: Run) -> Computation:
        table = run.required("INPUT", keep_geometry=True)
        formulas, angles = run.value("String", "FORMULAS"), run.value("String", "ANGLES")
        draws, seed = run.value("Int", "DRAWS"), run.value("Int", "SEED")
        settings, wanted = run.settings("INPUT"), run.outputs
        return lambda monitor: core.formula(
            table, formulas, angles, draws, seed, settings=settings, outputs=wanted, monitor=monitor
        )
