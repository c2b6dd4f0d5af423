"""What is found in reading tables: of sightings, of points, and of GNSS epochs."""

from .entry import doubt, note, warning

_ENCODING_GUESSED = (
    "'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding "
    "under the advanced parameters: {words}"
)
_COLUMNS_IGNORED = "Not read from '{table}': {columns}."
_SENSE_UNCLEAR = (
    "'{column}' is read as clockwise from the station before, as interior angles are in a loop "
    "that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the "
    "column 'clockwise angle' or 'anticlockwise angle'."
)

CODES = {
    # Reading tables
    "unknown-code": warning(
        "No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log."
    ),
    "encoding-guessed": warning(_ENCODING_GUESSED),
    "encoding-assumed": note(_ENCODING_GUESSED),
    "title-skipped": note("In '{table}', the rows above the header are skipped."),
    "sheet-chosen": note("{name} is the sheet '{sheet}' of '{file}'."),
    "sheets-not-read": warning(
        "In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you "
        "mean as a layer, or put all rows on one sheet."
    ),
    "totals-left-out": warning(
        "In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If "
        "one is a point or a sighting, give it another name and move it to the top."
    ),
    "angle-columns-guessed": doubt(
        "In '{table}', the column after '{column}' has no title, and is taken for its minutes. "
        "Name it 'min', or 'c' for gon, or whatever else it is."
    ),
    "columns-renamed": note("Columns of '{table}': {columns}."),
    "columns-ignored": note(_COLUMNS_IGNORED),
    "column-not-read": doubt(
        precisions=_COLUMNS_IGNORED,
        numbers="'{table}' has numbers that are not read, and the results are wrong if they belong "
        "to the survey: {columns}. Give such a column a standard name, or start its name "
        "with 'note' if it plays no part.",
        angles="In '{table}', '{column}' has only whole numbers, and the columns after it are not "
        "read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', "
        "or 'c' and 'cc' for gon. If not, start their names with 'note'.",
        formulas="These columns look like a part of the precision, but are not read: {columns}. If "
        "they are, the ellipses have the wrong shape: name them sd_east, sd_north, "
        "sd_height, rho or cov_en.",
    ),
    "position-columns-differ": doubt(
        "In '{table}', east and north differ from where these points are drawn: {points}. The "
        "drawn positions are used. Type the right coordinates again, or empty them."
    ),
    "empty-observations": warning("'{table}' has no rows. Check its selection and its filter."),
    "precision-source": note(),
    "precision-not-used": note(
        "Standard deviations of approximate and datum points are not used: {points}."
    ),
    "correlations-not-used": warning(
        absent="These points are not in the control, so their correlations are not used: {points}.",
        idle="{count} correlations have no effect: they name a coordinate without a standard "
        "deviation, or a row that is switched off.",
    ),
    "correlations-missing": doubt(
        "The points come from an earlier run but their correlations do not, so they count as "
        "independent. Give that run's point correlations, or its observations."
    ),
    "feature-not-usable": warning(),
    # Sightings and field books
    "rows-switched-off": note("Rows switched off by 'use': {rows}."),
    "rows-without-value": warning("Rows with no measured value: {rows}."),
    "heights-missing": warning(
        "Missing instrument or target heights (hi, ht) count as 0 in rows {rows}."
    ),
    "heights-not-applied": doubt(
        "In rows {rows}, 'dh' is taken from mark to mark, so 'hi' and 'ht' are not applied to it. "
        "If it runs from the instrument to the target, add 'hi' and subtract 'ht'. Then empty "
        "those cells."
    ),
    "heights-not-used": note(
        "'hi' and 'ht' are not used: no row has a zenith angle or a slope distance."
    ),
    "column-computed": warning(
        "In rows {rows}, '{column}' follows from {sources} to the last digit, so it is no further "
        "observation and is left out. If it was measured on its own, give its standard deviation "
        "in a column '{deviation}'."
    ),
    "imported-angles": doubt(
        "'{table}' seems to be imported, with angles in degrees, but they are read as {unit}. "
        "Choose degrees as the angle unit, or import the file again."
    ),
    "pole-height": doubt(
        "'{column}' is higher than a tripod or a pole in rows {rows}. Correct it, or add [m] to "
        "its header if it is right."
    ),
    "face-unclear": doubt(
        "Nothing settles which face rows {rows} are in, so their targets may be half a turn off. "
        "Write 1 or 2 in a column 'face' for every row of the setup, with the readings as the "
        "instrument showed them."
    ),
    "face-inferred": note(
        "Rows {rows} are half a turn from another reading to the same target, and are read as the "
        "other face."
    ),
    "faces-averaged": note("{columns} are two faces. Their mean counts as one '{kind}'."),
    "faces-disagree": doubt(
        "The two faces of '{kind}' disagree in rows {rows}, so their mean may be wrong. Check the "
        "angle unit and the readings, and correct or empty the wrong one."
    ),
    "values-omitted": note("Values left out by 'omit': {values}."),
    "traverse-sheet": note(
        "'{table}' is read as a traverse sheet from {first} to {last}. Each angle turns clockwise "
        "from the station before to the next. {distances}"
    ),
    "bearings-derived": note(
        "The sheet's bearings follow from its angles, so only those that orient the traverse count "
        "as observations."
    ),
    "legs-unclear": doubt(
        "Each distance of the traverse sheet is taken to lead to the next station, but may as well "
        "come from the one before. Write each on a row between its two stations."
    ),
    "bearings-disagree": doubt(
        "At {points}, the sheet's bearings do not follow from its angles. Check both. If the "
        "angles turn the other way, name their column 'anticlockwise angle'."
    ),
    "sense-unclear": doubt(_SENSE_UNCLEAR),
    "sense-assumed": warning(_SENSE_UNCLEAR),
    "level-book": note(
        layout="'{table}' is read as a levelling book: {count} height differences from {setups} "
        "setups. {lengths}",
        sums="Rows {rows} sum the readings above them, and are left out.",
    ),
    "levels-disagree": doubt(
        "In rows {rows}, the reduced level does not follow from the staff readings. The readings "
        "are used: check them, and which column each stands in."
    ),
    "vertical-angles": doubt(
        "Most sights point nearly straight up or down. If the angles count from the horizon, the "
        "points are far off: subtract each from a right angle, to get its zenith angle."
    ),
    "slope-or-horizontal": doubt(
        "The distances beside zenith angles are read as horizontal, but their header does not say "
        "so. Name the column 'slope' if they are slope distances, and 'HD' if they are not."
    ),
    "similar-names": doubt(
        "These names are nearly the same, but count as different points: {names}. If a pair is one "
        "point, its misclosure is hidden. Spell it alike, or rename one."
    ),
    "length-in-km": doubt(
        "The levelled lines are typically {length} long, which looks like kilometres. If so, the "
        "heights' standard deviations are far too small. Put the unit in the header, as in 'length "
        "[km]' or 'length [m]'."
    ),
    "packed-angles": doubt(
        "None of the {count} angles has digits that would be minutes or seconds above 59, so they "
        "look like packed D.MMSS, but were read as decimal degrees. Change the angle unit, or put "
        "the unit in the header, as in 'direction [deg]'."
    ),
    "radian-angles": doubt(
        "No angle is above 6.28, so they look like radians, but were read as {wrong}. Change the "
        "angle unit, or put the unit in the header, as in 'direction [deg]'."
    ),
    "sight-length": doubt(
        "A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or put the "
        "unit in the header, as in 'distance [mm]' or 'distance [m]'."
    ),
    # Points with their own precision, and averaging GNSS epochs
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
