"""After the fieldwork: pass or fail."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputConditionalBranch,
    QgsProcessingOutputNumber,
)

from ... import core
from ...core.common.language import tr
from ..parameters import common, outputs
from ..parameters.common import LINES, POLYGONS, advanced
from .base import Algorithm, Computation
from .ellipses import accuracy_parameters

if TYPE_CHECKING:
    from ..run import Run


class Tolerance(Algorithm):
    identifier = "tolerance"
    section = "planning"

    def displayName(self) -> str:
        return tr("Tolerance test")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Tests points or relative ellipses against a standard, and marks each pass or fail."
            ),
            tr(
                "ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with "
                "the parcels as further pairs, then give the relative ellipses and the parcels "
                "here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair."
            ),
            tr(
                "The verdict does not depend on the confidence or the unit that the input was "
                "computed with. A result that passes but that no redundancy checks is marked."
            ),
        ]

    def declare(self) -> list[Any]:
        standards = [
            "ALTA/NSPS (2 cm + 50 ppm)",
            tr("95 % circle (FGDC, ICSM)"),
            tr("own limit on the semi-major axis"),
            "ALTA/NSPS (0.07 ft + 50 ppm)",
        ]
        seldom = [
            common.correlations(),
            common.snap(),
            common.length_unit(),
            common.encoding(),
            *accuracy_parameters(),
        ]
        counts = {
            "FAILED_COUNT": tr("Number that fail"),
            "UNCHECKED_COUNT": tr("Number that pass unchecked"),
            "UNTESTED_COUNT": tr("Number not tested"),
            "WORST_RATIO": tr("Largest ratio of actual to allowed"),
        }
        return [
            common.table(
                "INPUT",
                tr("Points or relative ellipses"),
                tr("An output of one of the other algorithms, or GNSS points with their accuracy."),
            ),
            common.choice(
                "STANDARD",
                tr("Standard"),
                standards,
                tr("ALTA/NSPS has its own limit; the others use the one below."),
            ),
            common.text(
                "LIMIT",
                tr("Limit"),
                "20 mm",
                tr("A length; for pairs also with ppm, such as 20 mm + 50 ppm."),
            ),
            common.table(
                "PARCELS",
                tr("Parcels"),
                tr(
                    "Only their sides are tested. With points as the input, give their "
                    "correlations too."
                ),
                optional=True,
                types=(POLYGONS, LINES),
            ),
            common.number(
                "CONFIDENCE",
                tr("Confidence (%)"),
                95.0,
                tr("For your own limit only; the standards use 95 %."),
                minValue=1,
                maxValue=99.9999,
            ),
            *map(advanced, seldom),
            outputs.sink(
                "OUTPUT",
                tr("Tolerance test"),
                outputs.ANY_GEOMETRY,
                tr("The input with allowed, actual, ratio and verdict."),
                ticked=True,
            ),
            outputs.report(),
            QgsProcessingOutputBoolean("PASSED", tr("Everything passed")),
            QgsProcessingOutputConditionalBranch("IF_PASSED", tr("passed")),
            QgsProcessingOutputConditionalBranch("IF_FAILED", tr("failed")),
            *(QgsProcessingOutputNumber(*item) for item in counts.items()),
        ]

    def computation(self, run: Run) -> Computation:
        table = run.required("INPUT", keep_geometry=True)
        parcels = run.table("PARCELS", geometry=True, towards="INPUT")
        correlations = run.table("CORRELATIONS")
        standard, limit = core.Standard(run.value("Enum", "STANDARD")), run.value("String", "LIMIT")
        settings = run.settings("INPUT")
        # Tested ellipses keep their magnified shapes, so their style must know the factor.
        factors = [n for n in table.columns.get("exagg", ()) if isinstance(n, (int, float))]

        def compute(monitor: core.Monitor) -> core.Result:
            result = core.tolerance(
                table,
                standard,
                limit,
                parcels=parcels,
                correlations=correlations,
                settings=settings,
                monitor=monitor,
            )
            result.layers["OUTPUT"].properties["exaggeration"] = max(factors, default=0)
            return result

        return compute
