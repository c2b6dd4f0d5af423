"""The parameters that refine the model: the geoid, further unknowns, and the weights.

All are advanced and optional, so that dialogs stay short and saved models stay valid.
"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterRasterLayer

from ...core.common.language import tr
from ...core.common.settings import Estimate
from .common import Parameter, advanced, choice, described, made_optional, switch, text


def _geoid() -> list[Parameter]:
    return [
        described(
            QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model"), optional=True),
            tr(
                "A raster of the geoid's heights above the ellipsoid, in metres. It replaces the "
                "single geoid height."
            ),
        ),
        switch(
            "DEFLECTIONS",
            tr("Tilt the verticals by the geoid's slope"),
            tr("With a geoid model, this applies the deflection of the vertical to all angles."),
            default=True,
        ),
    ]


def _instrument() -> list[Parameter]:
    options = [each.label for each in Estimate]
    return [
        described(
            QgsProcessingParameterEnum("ESTIMATE", tr("Also estimate"), options, True),
            tr("Errors that many observations share. One that cannot be determined is left out."),
        ),
        text(
            "HEIGHT_PRECISION",
            tr("Precision of instrument and target heights"),
            "",
            tr("The standard deviation of measuring hi and ht, such as 2 mm."),
        ),
        text(
            "TARGET_CENTRING",
            tr("Centring of targets"),
            "",
            tr("Leave it empty to use the instrument's."),
        ),
        choice(
            "CENTRING_MODEL",
            tr("Centring errors are"),
            [tr("shared by a setup"), tr("added to each observation")],
            tr("Choose the second only to reproduce programs such as STAR*NET."),
        ),
    ]


def _weights() -> list[Parameter]:
    return [
        text(
            "GNSS_SCALE",
            tr("Factor on GNSS precisions"),
            "",
            tr(
                "Multiplies the standard deviations of vectors and GNSS positions: 2, or "
                "horizontal and vertical as 2 3."
            ),
        ),
        text(
            "CONTROL_PRECISION",
            tr("Precision of known points"),
            "",
            tr("The standard deviation of those that state none, such as 10 mm."),
        ),
        switch(
            "HOLD_CONTROL",
            tr("Hold weighted control"),
            tr("Its coordinates stay as given, and its errors still enter the ellipses."),
        ),
        choice(
            "TEST",
            tr("Global test"),
            [tr("one-sided"), tr("two-sided")],
            tr("The two-sided test also fails where the residuals are too small."),
        ),
    ]


def model() -> list[Parameter]:
    return [advanced(made_optional(each)) for each in (*_geoid(), *_instrument(), *_weights())]
