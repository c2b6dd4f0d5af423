"""The output layers and numbers that algorithms share, each with its help."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...core.common.language import tr
from .common import ANY_TABLE, LINES, POINTS, POLYGONS, Parameter, advanced, described

# For outputs that repeat their input: a plain table gets no geometry column in a database.
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry


def sink(name: str, label: str, kind: Any, help_text: str, ticked: bool = False) -> Parameter:
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=ticked
    )
    return described(parameter, help_text)


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html);;PDF (*.pdf)", optional=True, createByDefault=False
    )
    return described(
        parameter,
        tr("The verdict, settings and results, as HTML, or as PDF if the name ends in .pdf."),
    )


def point_layers() -> list[Parameter]:
    return [
        sink(
            "POINTS",
            tr("Points"),
            POINTS,
            tr(
                "Every point with its coordinates and precision. Can be the control of another run."
            ),
            ticked=True,
        ),
        sink(
            "ELLIPSES",
            tr("Ellipses"),
            POLYGONS,
            tr("The confidence ellipse of each uncertain point."),
            ticked=True,
        ),
        sink(
            "RECTANGLES",
            tr("Rectangles"),
            POLYGONS,
            tr("The rectangle around each ellipse, with the probability that it really holds."),
            ticked=True,
        ),
        sink(
            "REJECTED",
            tr("Rejected points"),
            ANY_TABLE,
            tr("The points that could not be determined, each with the reason."),
        ),
        sink(
            "SCALE",
            tr("Ellipse scale bar"),
            LINES,
            tr("A bar of a round number of millimetres, magnified as the ellipses are."),
        ),
        report(),
    ]


def budget() -> Parameter:
    return sink(
        "BUDGET",
        tr("Error budget"),
        ANY_TABLE,
        tr("Each input's share of each result's variance: it shows what to measure better."),
    )


def network_layers() -> list[Parameter]:
    return [
        sink(
            "RELATIVE",
            tr("Relative ellipses"),
            POLYGONS,
            tr("How precisely each observed pair of points is known, one relative to the other."),
        ),
        sink(
            "RESIDUALS",
            tr("Residuals"),
            LINES,
            tr("Each observation with its residual and its reliability. Suspects are drawn red."),
        ),
        budget(),
        sink(
            "POINT_CORRELATIONS",
            tr("Point correlations"),
            ANY_TABLE,
            tr("Give these as the correlations of a run that uses the points as its control."),
        ),
        advanced(
            sink(
                "UNKNOWNS",
                tr("Further unknowns"),
                ANY_TABLE,
                tr("What was estimated besides coordinates, such as orientations and a scale."),
            )
        ),
    ]


def causes() -> list[Any]:
    return [
        sink(
            "CAUSES",
            tr("Causes"),
            POINTS,
            tr("What best explains a bad fit, such as a moved point or a wrong name."),
        ),
        QgsProcessingOutputNumber("CAUSE_COUNT", tr("Number of causes")),
    ]


def findings() -> list[Any]:
    return [
        sink(
            "FINDINGS",
            tr("Findings"),
            ANY_TABLE,
            tr("Every doubt, warning and note, with its code and where to look."),
        ),
        QgsProcessingOutputNumber("DOUBT_COUNT", tr("Number of doubts")),
    ]


def point_numbers() -> list[Any]:
    return [
        QgsProcessingOutputNumber("WORST_A", tr("Largest standard semi-major axis")),
        QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of rejected points")),
    ]


def adjustment_numbers() -> list[Any]:
    return [
        QgsProcessingOutputNumber("REDUNDANCY", tr("Redundancy")),
        QgsProcessingOutputNumber("SIGMA0", tr("σ₀, a posteriori over a priori")),
        QgsProcessingOutputBoolean("TEST_PASSED", tr("Global test passed")),
        QgsProcessingOutputNumber("SUSPECT_COUNT", tr("Number of suspect observations")),
        *point_numbers(),
    ]
