"""Points with their own precision, and averaging GNSS epochs."""

from .entry import doubt, note, warning

CODES = {
    "dof-differs": warning(
        "The rows differ in 'dof'. All get the confidence factor of the smallest, {least}; select "
        "rows to keep them apart."
    ),
    "precision-unknown": warning(
        "The accuracy of these points is 0, negative or empty, which means unknown: {points}. They "
        "have no ellipse, and no tolerance test passes them. Fill in their accuracy, or leave them "
        "out."
    ),
    "precision-in-degrees": doubt(
        angles="The angles of rows {rows} have standard deviations below 0.05″, so the ellipses "
        "may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.",
        positions="'{column}' is below 0.1 mm, and seems to be in degrees or a variance: the "
        "ellipses would be far too small. Convert it to metres, or add [m] to its "
        "header.",
    ),
    "input-confidence": doubt(
        own="'{column}' of a Covaria layer holds standard values, and the ellipses come out "
        "{factor:.2f} times too small. Set the input confidence to 0.",
        stated="'{confidence}' says {percent:g} %, but '{column}' was not read at that confidence. "
        "If it applies, the ellipses are {ratio:.2f} times their true size: give it as the "
        "input confidence, or say that the accuracy is such a radius. Rows of different "
        "confidence need a run each.",
    ),
    "accuracy-overruled": doubt(
        "'{column}' is read as '{choice}', which makes the ellipses {ratio:.1f} times smaller than "
        "its header says. Choose 'as its header says', unless the header is wrong."
    ),
    "choice-not-applied": warning(
        accuracy="No point takes its precision from one horizontal accuracy, so '{choice}' has no "
        "effect. To use such a column, choose it.",
        confidence="The input confidence of {percent:g} % applies to semi-axes and to values per "
        "axis whose header states no other. The other precisions are read without it.",
    ),
    "epochs-averaged": note("{used} of {rows} epochs give {count} points."),
    "epoch-times": note(
        interval="No column gives the time, so epochs are taken to be {step:g} s apart.",
        column="Times from the column '{column}': mostly {step:.4g} s apart.",
    ),
    "epoch-times-missing": warning(
        "{count} epochs have no time, and are placed between their neighbours. Fill it in if the "
        "rows are not in the order of time."
    ),
    "epoch-precision-missing": warning(
        "Some epochs of {points} state no precision, and take the usual one of the others. Filter "
        "them out if they are poorer."
    ),
    "epochs-removed": warning("Epochs left out: {count}. For each: {reason}"),
    "receiver-moving": warning(
        "The receiver did not stand still at {count} epochs. Each is a point of its own, with the "
        "stated precision. If they are of one mark, check that precision."
    ),
    "precision-from-scatter": warning(
        "No precision is stated for {points}, so the scatter stands in for it. An error that lasts "
        "the whole log does not show in it. Choose the column with the accuracy, or give a floor."
    ),
    "receiver-optimistic": note(
        "The epochs of {points} scatter more than the receiver states, so the scatter is used."
    ),
    "correlation-time-raised": note(
        "The errors of {points} change more slowly than the correlation time allows. The longer "
        "time in 'corr_time' is used."
    ),
    "vectors-adjusted": note("The points come from {count} vectors, so nothing is averaged."),
    "log-too-short": doubt(
        "The precision of {points} rests on the scatter of a log too short for its errors to show, "
        "so the ellipse may be several times too small. Log for longer, come back later, or give a "
        "floor."
    ),
    "epochs-not-fixed": doubt(
        "The epochs of {points} are no fixed solutions. Such errors last half an hour, so "
        "averaging gains less than is shown. Set the correlation time to {seconds} s, or give a "
        "floor."
    ),
    "scatter-unexplained": doubt(
        "The epochs of {points} scatter over ten times more than stated. The ellipse follows the "
        "scatter, but the mean may be of no real point. Check that the receiver stood still and "
        "kept its fix."
    ),
    "many-outliers": doubt(
        "More than a fifth of the epochs of {points} lie apart from the rest, as after a wrong "
        "fix, and the rest may be the wrong ones. Look at the removed epochs, and occupy the point "
        "again."
    ),
    "visits-disagree": doubt(
        "The visits to {points} differ by up to {gap:.0f} mm, more than their precisions allow. "
        "Look for a wrong fix, name or pole height, or give a floor."
    ),
    "name-at-two-places": doubt(
        "The epochs of {points} lie at different places. The later places get a number after the "
        "name. Check which is the point, and rename or remove the others."
    ),
}
