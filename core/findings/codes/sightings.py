"""Sightings and field books."""

from .entry import doubt, note, warning

_SENSE_UNCLEAR = (
    "'{column}' is read as clockwise from the station before, as interior angles are in a loop "
    "that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the "
    "column 'clockwise angle' or 'anticlockwise angle'."
)

CODES = {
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
}
