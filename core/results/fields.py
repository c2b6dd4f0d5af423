"""The type and the readable alias of every output field."""

from __future__ import annotations

from ..language import tr

# Fields that may be NULL come as arrays of objects, which are texts unless they are listed here.
INTEGER_FIELDS = frozenset({"dof"})
BOOLEAN_FIELDS = frozenset({"checked"})


def aliases() -> dict[str, str]:
    return {
        "id": tr("Point"),
        "status": tr("Status"),
        "east": tr("East"),
        "north": tr("North"),
        "height": tr("Height"),
        "sd_east": tr("Standard deviation, east"),
        "sd_north": tr("Standard deviation, north"),
        "sd_height": tr("Standard deviation, height"),
        "rho": tr("Correlation"),
        "a": tr("Standard semi-major axis"),
        "b": tr("Standard semi-minor axis"),
        "azimuth": tr("Azimuth of the major axis (°)"),
        "a_conf": tr("Confidence semi-major axis"),
        "b_conf": tr("Confidence semi-minor axis"),
        "confidence": tr("Confidence (%)"),
        "radius": tr("Radius of the confidence circle"),
        "helmert": tr("Helmert's point error"),
        "werkm": tr("Werkmeister's point error"),
        "sd_mean": tr("Mean coordinate error"),
        "dof": tr("Degrees of freedom of the variance"),
        "len_unit": tr("Length unit"),
        "checked": tr("Checked by redundancy"),
        "cut": tr("Angle of cut (°)"),
        "role": tr("Role of the position"),
        "role_h": tr("Role of the height"),
        "exagg": tr("Exaggeration"),
        "coverage": tr("Probability inside (%)"),
        "reason": tr("Reason"),
        "key": tr("Key"),
        "station": tr("Station"),
        "target": tr("Target"),
        "kind": tr("Kind"),
        "observed": tr("Observed"),
        "residual": tr("Residual"),
        "unit": tr("Unit"),
        "redundancy": tr("Redundancy number"),
        "w": tr("Normalised residual"),
        "mdb": tr("Minimal detectable blunder"),
        "effect": tr("Effect of that blunder"),
        "suspect": tr("Suspect"),
        "row": tr("Row"),
        "result": tr("Result"),
        "input": tr("Input"),
        "sd": tr("Standard deviation"),
        "derivative": tr("Derivative"),
        "share": tr("Share of the variance (%)"),
        "length": tr("Length"),
        "sd_length": tr("Standard deviation, length"),
        "bearing": tr("Bearing"),
        "sd_bearing": tr("Standard deviation, bearing"),
        "area": tr("Area"),
        "sd_area": tr("Standard deviation, area"),
        "problem": tr("Problem"),
    }
