"""The geoid, and kinds of height."""

from ..finding import Severity

NOTE, WARNING, DOUBT = Severity.NOTE, Severity.WARNING, Severity.DOUBT

CODES: dict[str, tuple[Severity, str]] = {
    "heights-converted": (NOTE, "Ellipsoidal heights in the control are made orthometric."),
    "heights-mixed": (
        WARNING,
        "Ellipsoidal and orthometric control heights are used together, with a geoid height of 0.",
    ),
    "geoid-at-rough-position": (
        WARNING,
        "A known ellipsoidal height is converted at an approximate position.",
    ),
    "geoid-not-used": (WARNING, "A geoid model is given, but the survey is computed in a plane."),
    "geoid-other-ellipsoid": (
        DOUBT,
        "The geoid model's CRS and the control's differ in ellipsoid.",
    ),
    "geoid-slope-unknown": (
        WARNING,
        "GNSS is mixed with levelling or zenith angles, with no geoid model. `effect` is what a "
        "usual slope costs across the survey.",
    ),
    "geoid-slope-assumed": (NOTE, "The same, where that is less than the heights' precision."),
    "vector-heights": (
        DOUBT,
        "The `dh` of grid vectors is taken as orthometric, though the control is ellipsoidal.",
    ),
}
