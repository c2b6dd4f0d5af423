"""Total-station files."""

from .entry import doubt, note, warning

_STATION_NAMED = (
    "The file names no station for the sights from these lines on: {places}. The parameter "
    "'Station' names the first."
)
_STATION_DUMMY = (
    "The sights to known points put these stations elsewhere than their coordinates: {places}. "
    "They are computed as free stations. If their coordinates are right, check the targets' names."
)

CODES = {
    "east-north-swapped": doubt(
        "The backsight azimuths show that east and north are stored the other way round than the "
        "header says. They are swapped. Check a known point."
    ),
    "corrections-not-applied": warning(
        stations="The stations {points} have a scale factor of their own, which is not applied. "
        "Give the control its CRS.",
        job="The job's scale factor and EDM offset are not applied to the distances.",
    ),
    "station-named": note(_STATION_NAMED),
    "station-unnamed": warning(_STATION_NAMED),
    "station-inferred": warning(
        "The file records no station at these lines, but its coordinates show the instrument on a "
        "stored point: {stations}."
    ),
    "station-from-height": doubt(
        "Lines with only a name and an instrument height are taken as new stations."
    ),
    "station-held": doubt(
        "The instrument computed these stations, and the file lacks the sights to do it again: "
        "{places}. They are held fixed, so the ellipses leave out their errors. Give them standard "
        "deviations."
    ),
    "station-coordinates-repeated": doubt(
        "These stations have the very coordinates of an earlier one, which are not used for them: "
        "{places}."
    ),
    "station-dummy": warning(_STATION_DUMMY),
    "station-misplaced": doubt(_STATION_DUMMY),
    "records-repeated": warning(),
    "setup-abandoned": warning(),
    "sights-misfit-station": doubt(
        "The instrument's coordinates at lines {lines} do not fit their station. Check which "
        "station these sights were taken from."
    ),
    "known-point-changed": doubt(
        "Known points whose coordinates change in the file, with the lines: {places}. The latest "
        "are used: check that they are the right ones."
    ),
    "height-entered-later": note(
        "Known points whose height is 0 at first, with the lines that give another: {places}. That "
        "one is used."
    ),
    "coordinates-unconfirmed": doubt(
        "These points are measured first, and then given coordinates that those sights do not "
        "confirm: {places}. They are only approximate. If they are known points, change their "
        "role."
    ),
    "backsight-contradicted": doubt(
        "At lines {places}, the backsight's azimuth contradicts the coordinates, which are used. "
        "Check both."
    ),
    "circle-assumed-unchanged": doubt(
        "At lines {lines}, the station is recorded again with no backsight. Its circle is taken to "
        "be unchanged. If it was turned, give those sights a setup of their own."
    ),
    "circle-defines-north": note(
        "{station} is the only known point, and its circle alone gives north. The ellipses hold in "
        "that system."
    ),
    "orientation-error-left-out": doubt(
        "The setups at lines {lines} have an oriented circle but no backsight to compute with. "
        "Their readings are azimuths, and the ellipses leave out the error of that orientation."
    ),
    "first-setup-unoriented": warning(
        "The first setup sights no known point. If its circle was oriented, tick 'Circle readings "
        "are azimuths'."
    ),
    "dh-without-zenith": doubt(
        "Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or "
        "they are weighted as levelling."
    ),
    "station-code-unlisted": doubt(
        "Code blocks with these codes look like stations, but are not read: {codes}. If they are "
        "stations, enter them as the station codes."
    ),
    "station-code-unconfirmed": doubt(
        "Code blocks with these codes are read as stations, but have no instrument height and no "
        "tie to the other points: {codes}. If they are feature codes, take them out of the station "
        "codes."
    ),
    "station-unrecorded": doubt(
        moved="The instrument seems to have moved with no station record, shortly before lines "
        "{lines}: the same targets are seen from elsewhere. The points from there on are "
        "wrong. Add a line for each station to the file.",
        heights="At lines {lines}, the instrument height changes or the circle is set to zero on "
        "another target, with no station record. If the instrument was moved, the points "
        "from there on are wrong. Put a line such as '{example}' before each, with the new "
        "station's name and instrument height.",
    ),
    "station-corrected": warning(
        "These stations' records contradict the coordinates of all their targets: {names}. The "
        "stations are put where those show them. Check their coordinates."
    ),
    "backsight-turned": note(
        "At lines {lines}, a backsight in face two has the reading of face one, as its coordinates "
        "show. It is turned by half a circle."
    ),
}
