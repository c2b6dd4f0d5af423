"""Sightings and field books."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "rows-switched-off": (NOTE, "Rows that `use` leaves out."),
    "rows-without-value": (WARNING, "Rows that hold no observation."),
    "heights-missing": (WARNING, "`hi` or `ht` is empty in some rows, and taken as 0."),
    "heights-not-applied": (
        DOUBT,
        "`hi` and `ht` stand beside a `dh`, which is from mark to mark.",
    ),
    "heights-not-used": (NOTE, "No observation depends on `hi` and `ht`."),
    "column-computed": (WARNING, "A column follows from others, and is no further observation."),
    "imported-angles": (DOUBT, "A table imported before 0.3.0 is not read in degrees."),
    "pole-height": (DOUBT, "`hi` or `ht` is over 10 m."),
    "face-unclear": (DOUBT, "Directions may be in face two, but nothing says so."),
    "face-inferred": (NOTE, "Readings half a turn from another to the same target are face two."),
    "faces-averaged": (NOTE, "Two columns hold both faces, and their mean is used."),
    "faces-disagree": (DOUBT, "The two faces of a sighting differ by more than they should."),
    "values-omitted": (NOTE, "Values that `omit` leaves out."),
    "traverse-sheet": (NOTE, "How a table with a row per station is read as a traverse."),
    "bearings-derived": (NOTE, "A traverse sheet's computed bearings are not observations."),
    "legs-unclear": (DOUBT, "A sheet's distances may lead to the next station or from the last."),
    "bearings-disagree": (DOUBT, "A traverse sheet's bearings do not follow from its angles."),
    "sense-unclear": (DOUBT, "Interior angles may turn either way, so a loop may be mirrored."),
    "sense-assumed": (WARNING, "The same, where the header just says that they are angles."),
    "level-book": (NOTE, "How staff readings are read, and what length a setup is given."),
    "levels-disagree": (DOUBT, "A book's reduced levels do not follow from its readings."),
    "vertical-angles": (DOUBT, "The zenith angles look like angles from the horizon."),
    "slope-or-horizontal": (DOUBT, "A distance beside a zenith angle may be a slope distance."),
    "similar-names": (DOUBT, "Names that differ only in case or the like may be one point."),
    "length-in-km": (DOUBT, "The lengths of levelled lines look like kilometres."),
    "packed-angles": (DOUBT, "Decimal degrees look like packed D.MMSS."),
    "radian-angles": (DOUBT, "All angles are so small that they look like radians."),
    "sight-length": (DOUBT, "Distances are too long or too short for a sight."),
}
