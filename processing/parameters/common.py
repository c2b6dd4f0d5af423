"""The parameters that several algorithms share, each with its help."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.common.language import tr
from ...core.common.settings import AngleUnit, LengthUnit, Settings

ANY_TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
DEFAULTS = Settings()


def described(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def made_optional(parameter: Parameter) -> Parameter:
    """So that a saved model which does not mention the parameter stays valid."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def table(
    name: str, label: str, help_text: str, optional: bool = False, types: Any = (ANY_TABLE,)
) -> Parameter:
    source = QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional)
    return described(source, help_text)


def choice(name: str, label: str, options: list[str], help_text: str) -> Parameter:
    return described(QgsProcessingParameterEnum(name, label, options, defaultValue=0), help_text)


def text(name: str, label: str, default: str, help_text: str) -> Parameter:
    parameter = QgsProcessingParameterString(name, label, default or None, optional=not default)
    return described(parameter, help_text)


def number(
    name: str, label: str, default: float, help_text: str, decimals: int = 2, **limits: float
) -> Parameter:
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if isinstance(default, int) else types.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, **limits)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return described(parameter, help_text)


def switch(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def control(optional: bool = False) -> Parameter:
    return table(
        "CONTROL",
        tr("Control points"),
        tr(
            "A point layer, or a table with east and north. 'id' names each point. Points are "
            "fixed unless they have sd_east and sd_north, or a 'role' of approximate or datum."
        ),
        optional,
    )


def observations(optional: bool = False) -> Parameter:
    return table(
        "OBSERVATIONS",
        tr("Observations"),
        tr(
            "A table with a row per sighting: 'station', 'target' and the measured values. A "
            "column such as sd_distance overrides the precision given below."
        ),
        optional,
    )


def correlations() -> Parameter:
    return table(
        "CORRELATIONS",
        tr("Correlations"),
        tr(
            "A table with columns a, b and rho, where a and b are quantities such as 17.distance "
            "(row 17) or A.east (control point A). Without it, all are independent."
        ),
        optional=True,
    )


def measured_on() -> Parameter:
    return choice(
        "MEASURED_ON",
        tr("Observations are"),
        [tr("ground (as measured)"), tr("grid (already reduced)")],
        tr(
            "For values from the instrument, choose ground: scale factor, convergence and "
            "curvature are then applied. For textbook exercises and reduced values, choose grid."
        ),
    )


def angle_unit() -> Parameter:
    return choice(
        "ANGLE_UNIT",
        tr("Angle unit"),
        [unit.label for unit in AngleUnit],
        tr(
            "For angles written without a unit. Their standard deviations are in arcseconds, or "
            "in mgon with gon. Packed 30.1520 means 30°15'20\"."
        ),
    )


def length_unit() -> Parameter:
    return choice(
        "LENGTH_UNIT",
        tr("Length unit"),
        [unit.label for unit in LengthUnit],
        tr(
            "For distances, heights and standard deviations, in and out. East and north are in "
            "the unit of their CRS."
        ),
    )


def instrument() -> list[Parameter]:
    return [
        text(
            "DIRECTION_PRECISION",
            tr("Direction precision"),
            DEFAULTS.direction_precision,
            tr(
                'The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. '
                "An angle is the difference of two directions, and gets √2 times this."
            ),
        ),
        text(
            "DISTANCE_PRECISION",
            tr("Distance precision"),
            DEFAULTS.distance_precision,
            tr("As on the data sheet. The parts add up: 2 mm + 2 ppm is 4 mm at 1 km."),
        ),
    ]


def centring() -> Parameter:
    return text(
        "CENTRING",
        tr("Centring"),
        DEFAULTS.centring,
        tr(
            "The standard deviation, east and north, of setting the instrument and each target "
            "over its mark. Everything measured from one setup shares the instrument's error."
        ),
    )


def gnss_precision() -> Parameter:
    return text(
        "GNSS_PRECISION",
        tr("GNSS precision"),
        DEFAULTS.gnss_precision,
        tr(
            "For each component of a vector that has no standard deviation. Its dh gets twice this."
        ),
    )


def vertical_precisions() -> list[Parameter]:
    return [
        text(
            "ZENITH_PRECISION",
            tr("Zenith angle precision"),
            "",
            tr("Leave it empty to use the direction precision."),
        ),
        text(
            "LEVELLING_PRECISION",
            tr("Levelling precision per √km"),
            DEFAULTS.levelling_precision,
            tr(
                "The standard deviation of a height difference levelled over 1 km. It grows with "
                "the root of the column 'length', or else of the distance between the points."
            ),
        ),
    ]


def reductions() -> list[Parameter]:
    return [
        number(
            "MEAN_HEIGHT",
            tr("Mean height"),
            DEFAULTS.mean_height,
            tr(
                "The height of points that have none, for reducing ground distances. An error of "
                "64 m scales them by 10 ppm."
            ),
        ),
        number(
            "GEOID_HEIGHT",
            tr("Geoid height"),
            DEFAULTS.geoid_height,
            tr(
                "The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal. It "
                "is subtracted from control heights that are marked ellipsoidal."
            ),
        ),
        number(
            "REFRACTION",
            tr("Refraction coefficient"),
            DEFAULTS.refraction,
            tr("Corrects zenith angles measured on the ground. 0.13 is usual by day."),
            minValue=-10,
            maxValue=10,
        ),
    ]


def confidence() -> Parameter:
    return number(
        "CONFIDENCE",
        tr("Confidence (%)"),
        DEFAULTS.confidence,
        tr(
            "The probability that the true point lies inside its ellipse. 39.35 gives the "
            "standard ellipse."
        ),
        minValue=1,
        maxValue=99.9999,
    )


def variance() -> Parameter:
    return choice(
        "VARIANCE",
        tr("Variance"),
        [tr("a priori"), tr("a posteriori"), tr("by group")],
        tr(
            "A priori trusts the precisions given. A posteriori scales them by how well the "
            "observations agree, and widens the ellipses where redundancy is small. By group "
            "scales each kind of observation, or each 'group', by a factor of its own."
        ),
    )


def shapes() -> list[Parameter]:
    return [
        number(
            "EXAGGERATION",
            tr("Exaggeration (0 = automatic)"),
            DEFAULTS.exaggeration,
            tr("Magnifies the drawn shapes, never the numbers. 1 is true size."),
            minValue=0,
        ),
        choice(
            "RECTANGLE",
            tr("Sides of the rectangles"),
            [tr("grid"), tr("principal"), tr("observations")],
            tr(
                "Grid: east and north. Principal: along the ellipse's axes. Observations: along "
                "the point's two lines of position. Each kind touches the confidence ellipse."
            ),
        ),
    ]


def target_crs() -> Parameter:
    return crs(
        "TARGET_CRS",
        tr("Output CRS (default: the project's)"),
        tr("If neither this nor the project has a CRS, the outputs keep that of the input."),
    )


def control_crs() -> Parameter:
    return crs(
        "CONTROL_CRS",
        tr("CRS of points that come without one"),
        tr("For a plain table with east and north. Without a CRS, it is taken as a local plane."),
    )


def control_columns() -> Parameter:
    return text(
        "CONTROL_COLUMNS",
        tr("Columns of a point list with no header"),
        "",
        tr("Their order, as 'id north east height code' or as letters, such as PNEZD."),
    )


def pairs() -> Parameter:
    return table(
        "PAIRS",
        tr("Further pairs for relative ellipses"),
        tr("A table with 'station' and 'target', or lines or parcels: each side is then a pair."),
        optional=True,
    )


def snap() -> Parameter:
    return text(
        "SNAP",
        tr("Snapping distance"),
        DEFAULTS.snap,
        tr("How far a drawn vertex may lie from the point that it stands for."),
    )


def encoding() -> Parameter:
    return text(
        "ENCODING",
        tr("Encoding of text files"),
        "",
        tr("Such as cp1250. Needed only if a file is not Unicode and the log shows names garbled."),
    )


def join() -> Parameter:
    return text(
        "JOIN",
        tr("Points to join"),
        "",
        tr(
            "Names that stand for one mark, such as 101=1, CHK5=5. The name after each = stays. "
            "The log gives this text where it sees check shots."
        ),
    )


def mends() -> Parameter:
    parameter = QgsProcessingParameterString("MENDS", tr("Mends"), multiLine=True, optional=True)
    help_text = tr(
        "Paste here the field 'mend' of each cause or finding that you agree with. The mends apply "
        "in order, and the inputs stay as they are."
    )
    return advanced(described(parameter, help_text))


def accept() -> Parameter:
    return advanced(
        text(
            "ACCEPT",
            tr("Accepted findings"),
            "",
            tr(
                "The codes of doubts that you have checked, with commas between them. They stop "
                "counting, and the report shows them as accepted."
            ),
        )
    )


def field_pickers(parent: str, names: tuple[str, ...]) -> list[Parameter]:
    """A picker `FIELD_<NAME>` for each standard column."""
    return [
        described(
            QgsProcessingParameterField(
                f"FIELD_{name.upper()}",
                tr("Column for '{name}'", name=name),
                parentLayerParameterName=parent,
                optional=True,
            ),
            tr("Needed only if the column is not found by its name."),
        )
        for name in names
    ]
