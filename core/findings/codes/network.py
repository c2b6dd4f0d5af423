"""The geometry of a network."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "free-datum": (NOTE, "The control does not fix the datum, so the network is free."),
    "scale-arbitrary": (
        WARNING,
        "A free network has no distance and no coordinates for its scale.",
    ),
    "parts-not-linked": (WARNING, "A free network has parts that nothing ties to each other."),
    "weak-datum-point": (WARNING, "A weak point in a free network's datum swells all ellipses."),
    "empty-control": (DOUBT, "Control was given, but it has no point in use."),
    "control-switched-off": (NOTE, "Rows of the control that `use` leaves out."),
    "many-repeats": (DOUBT, "Many rows of one point are averaged as if they were independent."),
    "azimuth-marks": (NOTE, "Targets that only orient a station get no position."),
    "points-coincide": (WARNING, "Two points of an observation lie at one place."),
    "point-rejected": (WARNING, "A point is not determined. The message says what would mend it."),
    "observations-left-out": (WARNING, "Observations that can take no part."),
    "trigonometric-levelling": (NOTE, "Sights without positions count as height differences."),
    "levelling-not-corrected": (WARNING, "Estimated unknowns do not reach such sights."),
    "levelling-in-plane": (
        DOUBT,
        "With no CRS, heights from zenith angles lack curvature by more than their precision.",
    ),
    "curvature-left-out": (NOTE, "The same, within their precision or 5 mm."),
    "loop-misclosure": (NOTE, "A levelling loop's misclosure, beside the predicted one."),
    "gama-variance-given": (WARNING, "Gama takes variances estimated by group as known."),
    "mirror-image": (DOUBT, "The observations fit the network's mirror image equally well."),
    "side-contradicted": (DOUBT, "A point lies on the other side of its base than `side` says."),
    "non-linear": (DOUBT, "A result is so uncertain that linear propagation may not hold."),
    "angle-of-cut": (NOTE, "The angle at which each point's lines of position cut."),
    "weak-cut": (WARNING, "An angle of cut is below 30°."),
    "danger-circle": (WARNING, "A resection lies near the circle through its targets."),
}
