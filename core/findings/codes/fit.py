"""The fit."""

from .entry import doubt, note, warning

_A_PRIORI_USED = "These groups have a redundancy below {limit}, and keep their precision: {groups}."
_RESIDUALS_SMALL = (
    "The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses "
    "may be too small."
)

CODES = {
    "no-redundancy": note("There is no redundancy: nothing checks these observations."),
    "a-priori-used": warning(
        variance="Without redundancy the a priori variance is used, not a posteriori.",
        groups=_A_PRIORI_USED,
    ),
    "global-test-passed": note(),
    "global-test-failed": doubt(),
    "global-test-low": doubt(),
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
    "control-held": note(),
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
    "blunders-removed": warning("Removed as a blunder: {observations}."),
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
}
