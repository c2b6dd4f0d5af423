"""A network's geometry and fit, and what is computed or planned from it."""

from .entry import doubt, note, warning

_LEVELLING_IN_PLANE = (
    "With no CRS the survey is computed in a plane, so its zenith angles lack curvature and "
    "refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at "
    "{point}. Give the control a CRS, or choose 'grid' if the angles are reduced already."
)
_A_PRIORI_USED = "These groups have a redundancy below {limit}, and keep their precision: {groups}."
_RESIDUALS_SMALL = (
    "The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses "
    "may be too small."
)
_INSTRUMENT_PATTERN = "The instrument's own {what} differ from the adjusted ones {where}."

CODES = {
    # The geometry of a network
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
    "trigonometric-levelling": note(
        "Rows {rows} have an end that can get no position, so each zenith angle and its distance "
        "count as one height difference 'dh', with their precisions."
    ),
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
    # The fit
    "no-redundancy": note("There is no redundancy: nothing checks these observations."),
    "a-priori-used": warning(
        variance="Without redundancy the a priori variance is used, not a posteriori.",
        groups=_A_PRIORI_USED,
    ),
    "global-test-passed": note("Global test passed: σ₀ = {sigma0:.3f} ≤ {limit:.3f}."),
    "global-test-failed": doubt(
        "Global test failed: σ₀ = {sigma0:.3f} > {limit:.3f}. There is a blunder, or the "
        "precisions are too optimistic."
    ),
    "global-test-low": doubt(
        "Global test failed: σ₀ = {sigma0:.3f} < {limit:.3f}. The precisions are too pessimistic, "
        "or the observations are not independent."
    ),
    "gnss-scaled": note(
        "The standard deviations of {count} GNSS components are multiplied by {horizontal:g} "
        "horizontally and {vertical:g} vertically."
    ),
    "gnss-scale-unused": warning(
        "The factor on GNSS precisions finds no vector and no GNSS position. Mark positions in the "
        "control with the origin 'gnss'."
    ),
    "variance-by-group": note(
        "Standard deviations scaled by group: {factors}. These groups then fit by construction, so "
        "the global test cannot confirm them."
    ),
    "group-kept": note(groups=_A_PRIORI_USED),
    "group-factor-doubtful": doubt(
        refused="The residuals of {groups} are over {limit:.0f} times larger or smaller than their "
        "precisions, so no group is scaled. Look for a blunder, or correct the precisions.",
        applied="The standard deviations of {groups} changed more than {limit:.0f}-fold, which can "
        "hide blunders. Check the residuals, then correct the precisions.",
    ),
    "group-factor-from-blunder": doubt(
        "{observation} alone gives {percent:.0f} % of the variance of '{group}'. It is probably a "
        "blunder that shifts the points: check it, or leave it out."
    ),
    "group-factors-unsettled": doubt(
        "The factors do not settle: the survey cannot tell its groups apart. Use fewer."
    ),
    "control-precision": note(
        "Known positions and heights that state no precision get {precision}."
    ),
    "control-held": note("Weighted points that keep their given coordinates: {count}."),
    "nothing-to-hold": note(
        "There is no weighted control to hold. Give the known points a precision."
    ),
    "residuals-small": note(_RESIDUALS_SMALL),
    "variance-small": warning(_RESIDUALS_SMALL),
    "cause": doubt(
        "The output 'Causes' has {count} more. So many suggest that the precisions leave something "
        "out, such as centring or the measuring of heights."
    ),
    "no-cause": note(
        "No single error explains the misfit, so the precisions are probably too small by a factor "
        "of {factor:.1f}. Allow for centring and measured heights, or let the variance be "
        "estimated."
    ),
    "gross-left-out": doubt(
        "The survey does not adjust as given, so the results do without: {input}."
    ),
    "suspect-observations": warning(),
    "blunders-removed": warning(),
    "removal-stopped": warning("Removal of blunders stopped at {observations}: {reason}."),
    "removal-unconfirmed": doubt(
        "After the removals nothing checks {observations}, so the blunders may be among those "
        "instead. Check them in the field book."
    ),
    "mended": note(),
    "mend-not-applied": doubt(
        "This mend is not applied: {mend} Its row or point is missing or has changed, or several "
        "rows share its key. Check the table, or take the mend out."
    ),
    "no-misclosure": warning(
        open="No traverse closes on a known point, so there is no misclosure.",
        angle="Traverse {name} lacks an angle, so it has no misclosure.",
    ),
    "traverse-misclosure": doubt(
        "Traverse {name} misses by over three times the prediction. Look for a blunder."
    ),
    # The instrument's own coordinates, check shots, and further unknowns
    "instrument-agrees": note(
        "The instrument's own {what} lie within {length} of the adjusted ones, as the residuals "
        "and reductions explain. Points compared: {count}."
    ),
    "instrument-unreduced": note(
        "The instrument computed with the scale 1, and the adjustment with the grid's, "
        "{scale:.6f}. The comparison of their coordinates allows for that."
    ),
    "instrument-factor": warning(
        "The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If "
        "the control is on a grid, give it that grid's CRS, and check the mean height."
    ),
    "instrument-shift": doubt(_INSTRUMENT_PATTERN),
    "instrument-turn": doubt(_INSTRUMENT_PATTERN),
    "instrument-scale": doubt(_INSTRUMENT_PATTERN),
    "instrument-differs": doubt(
        "The instrument's own {what} differ from the adjusted ones, by more than the residuals "
        "explain. Check these points' names, target heights and offsets, and whether they were "
        "measured again or edited."
    ),
    "instrument-fixed": doubt(
        "The instrument computed {points}, but the control holds them fixed. Their errors are then "
        "missing from every ellipse that depends on them. Add the sights that gave them and make "
        "them 'approximate', or give them standard deviations."
    ),
    "same-mark": warning(),
    "points-joined": note("Joined into one point: {pairs}."),
    "unknown-left-out": warning(
        "The survey cannot determine these unknowns, so they are left out and the ellipses do not "
        "allow for them: {names}. Add known points or observations that check them."
    ),
    "unknown-too-large": doubt(
        "These estimates are larger than such errors ever are, and may hide a blunder: "
        "{estimates}. Check the known points and the units, and adjust without them."
    ),
    # Formulas
    "all-exact": doubt(
        "No input has a standard deviation, so every result seems exact. Add a column such as "
        "'sd_{name}'."
    ),
    "exact-inputs": note("Exact, having no sd_ column: {names}."),
    "precision-missing": warning(
        "'{name}' has no standard deviation, and counts as exact, in rows {rows}."
    ),
    "results-in-radians": warning("In radians, as 'Angles' does not list them: {names}."),
    "correlations-limited": warning(
        "Correlations are written for the first {limit} results only. Start the names of "
        "intermediate results with _ to leave them out."
    ),
    "no-result": warning("'{name}' is NULL in rows {rows}: {reason}."),
    # Planning and tolerances
    "sightings-blocked": warning("Blocked by obstacles, and left out: {sightings}."),
    "sightings-suggested": note("The further sightings that would help most: {sightings}."),
    "target-met": note("Every point meets the target precision."),
    "target-missed": warning("These points miss the target precision: {names}."),
    "tolerance-exceeded": warning("Beyond the tolerance: {names}."),
    "tolerance-unchecked": warning(
        "Within the tolerance, but not checked by any redundancy: {points}."
    ),
    "not-tested": warning(
        rows="Not tested, having no precision: {points}.",
        sides="These sides have no relative ellipse, and are not tested: {pairs}. Adjust again "
        "with the parcels as further pairs.",
    ),
}
