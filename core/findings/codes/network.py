"""The geometry of a network."""

from .entry import doubt, note, warning

_LEVELLING_IN_PLANE = (
    "With no CRS the survey is computed in a plane, so its zenith angles lack curvature and "
    "refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at "
    "{point}. Give the control a CRS, or choose 'grid' if the angles are reduced already."
)

CODES = {
    "free-datum": note("With no control, all points define the datum of a local plane."),
    "scale-arbitrary": warning(
        "No distance gives a scale to the network around {points}. Its shape is measured, but all "
        "its lengths, heights and ellipses are in an arbitrary scale. Add a distance, or two known "
        "points."
    ),
    "parts-not-linked": warning(
        positions="No observation links the positions of {points}, so their parts of the network "
        "lie anywhere against each other. Check the names, or add a link or control.",
        heights="No observation links the heights of {points}, so their parts of the network have "
        "unrelated levels. Check the names, or add a link or control.",
    ),
    "weak-datum-point": warning(
        "The datum of the free network includes the weakly determined {points}, which makes the "
        "other ellipses about {factor:.0f} times as large. To leave such a point out of the datum, "
        "let only the others have the role 'datum' in the control. A table with the columns 'id' "
        "and 'role' will do."
    ),
    "empty-control": doubt(
        "The control '{table}' has no point in use, so the results lie in a local plane with an "
        "arbitrary origin. Check its rows, its selection and its filter. For a free network, give "
        "no control."
    ),
    "control-switched-off": note("Rows of the control that are switched off: {rows}."),
    "many-repeats": doubt(
        "{points}: up to {count} rows of one point are averaged as independent occupations. Epochs "
        "share their errors, so the ellipse may be up to {factor:.0f} times too small. Run "
        "'Average GNSS epochs' (average) first, and use its points."
    ),
    "azimuth-marks": note(
        "Azimuth marks, which orient their station but get no position: {points}."
    ),
    "points-coincide": warning(),
    "point-rejected": warning(),
    "observations-left-out": warning(
        "Left out, for want of a position or a height at one end: {observations}."
    ),
    "trigonometric-levelling": note(),
    "levelling-not-corrected": warning(
        "No further unknown is estimated from rows {rows} or applied to them. Correct their values "
        "beforehand, or give their points positions."
    ),
    "levelling-in-plane": doubt(
        zeniths=_LEVELLING_IN_PLANE,
        levelling="The control has no CRS, so rows {rows} lack up to {size:.0f} mm of curvature "
        "and refraction. Give it a CRS, or adjust these rows alone, on control that has "
        "only heights.",
    ),
    "curvature-left-out": note(zeniths=_LEVELLING_IN_PLANE),
    "loop-misclosure": note(
        "Levelling loops and lines between benchmarks: {count} of {total} are summed. The worst "
        "misses by {ratio:.1f} times its predicted standard deviation."
    ),
    "gama-variance-given": warning(
        "Gama takes the variances estimated by group as known. Its standard deviations are the "
        "same, but its confidence regions are smaller."
    ),
    "mirror-image": doubt(
        "Distances alone cannot tell a network from its mirror image. Give three points "
        "approximate positions to settle it."
    ),
    "side-contradicted": doubt(
        "The observations put {points} on the other side than 'side' says. Check both."
    ),
    "non-linear": doubt(
        formulas="Linear propagation is not good enough for '{name}' in rows {rows}. Use the "
        "simulated values.",
        ellipses="The ellipses of {points} exceed {percent} % of a sight's length. Linear "
        "propagation cannot be trusted there: improve the geometry or the precision.",
    ),
    "angle-of-cut": note("Angle of cut: {names}."),
    "weak-cut": warning(
        "Weak angle of cut, below {limit:g}°: {names}. Add an observation from another side."
    ),
    "danger-circle": warning(
        "Near the danger circle, or with targets too close together: {names}. Add a distance, or a "
        "target off that circle."
    ),
}
