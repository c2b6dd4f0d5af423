"""What is found in importing instruments' files."""

from .entry import doubt, note, warning

_FOOT_ASSUMED = (
    "The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a "
    "CRS in that unit."
)
_GAMA_ELLIPSOID = "Gama's reduction to the ellipsoid is not applied."
_STATION_NAMED = (
    "The file names no station for the sights from these lines on: {places}. The parameter "
    "'Station' names the first."
)
_STATION_DUMMY = (
    "The sights to known points put these stations elsewhere than their coordinates: {places}. "
    "They are computed as free stations. If their coordinates are right, check the targets' names."
)
_OLD_VECTORS = "G2 and G3 are read as standard deviations and correlations, as in old SurvCE."

CODES = {
    # Survey files
    "file-read": note("Read as {format}: {control} control rows, {sightings} sightings."),
    "records-passed-over": note(),
    "record-damaged": warning(),
    "record-not-usable": warning(),
    "record-not-read": warning(),
    "record-cut-short": doubt(),
    "checksum-wrong": warning(
        "The file's checksum is wrong: it was edited or damaged. If you did not edit it, download "
        "it again."
    ),
    "units-unknown": doubt(
        grid="No grid coordinates show how the latitudes and longitudes are written, and they are "
        "read as {notation}. Compare a position with the controller's.",
        unstated="The file states no units, so metres and degrees are taken. If that is wrong, add "
        "a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: "
        "0 degrees, 1 gon).",
        header="The file has no header, so metres, degrees and north before east are taken. Check "
        "a known point.",
    ),
    "feet-converted": note("The file's feet are converted at {metres} m each."),
    "foot-assumed": note(_FOOT_ASSUMED),
    "foot-guessed": doubt(_FOOT_ASSUMED),
    "feet-differ": doubt(
        "The file and the CRS have different feet. The CRS's foot is used for both. If the file is "
        "right, coordinates are off by 2 ppm: check the CRS."
    ),
    "names-reused": warning(
        "Some names are used again for a point elsewhere. The later points get these names, from "
        "these lines on: {names}. If they are the same points, look for a blunder."
    ),
    "gama-plane": warning("Gama's observations are reduced to a plane: adjust them as 'grid'."),
    "gama-ellipsoid": note(_GAMA_ELLIPSOID),
    "gama-curvature-ignored": doubt(_GAMA_ELLIPSOID),
    "gama-antenna-heights": doubt("As in Gama, the antenna heights of vectors are not applied."),
    "jobxml-grid": note("The CRS is the job's own definition of '{name}'."),
    "jobxml-grid-unknown": warning(
        "The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. "
        "Choose its CRS, if it has one."
    ),
    "jobxml-axes": doubt(
        "The job's coordinates or azimuths count from south or west. Check a known point and a "
        "known azimuth in the result."
    ),
    "jobxml-precision": note(
        "The instrument states these precisions: {values}. Enter them when you adjust."
    ),
    "jobxml-without-height": note(
        "{count} sights give no height, as in the controller: they lack an instrument or target "
        "height, or were used for the position only."
    ),
    "jobxml-offsets": doubt(
        "{points} were measured with an offset, whose error is missing from their ellipses. Give "
        "those sights standard deviations of their own."
    ),
    "jobxml-position-differs": doubt(
        "The controller puts {points} up to {gap:.2f} m from the recorded positions, and its "
        "coordinates are used. Check the job's datum on a known point."
    ),
    "jobxml-not-read": doubt(),
    # Total-station files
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
    # Digital levels' files, and M5
    "level-misclosure": note(),
    "level-misclosure-large": doubt(),
    "level-rounds-differ": doubt(
        "At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean "
        "is used. Delete the wrong readings, or level the setup again."
    ),
    "level-start-carried": note(
        "Lines start on {names} with the height that an earlier line gave. These are adjusted too. "
        "If one is a benchmark, set its role to 'known'."
    ),
    "level-start-replaced": warning(
        "Lines start on {names} with a round height that the other lines contradict. It is taken "
        "as made up, and these lines get their heights from the others."
    ),
    "level-lines-apart": warning(
        "The lines from {names} start with a round height, and share no mark with the rest. "
        "Heights compare only within each part. Enter true heights in the control."
    ),
    "level-tie-unconfirmed": doubt(
        tied="Lines that start from different zeros are tied at {names}, and only the number says "
        "that it is the same mark. If it is not, give it another name in one line of the "
        "file.",
        apart="Lines that start from different zeros share the names {names}, but disagree on "
        "their heights, so each keeps its own zero. If one is the same mark in both, give it "
        "a benchmark's name in the file, such as BM7.",
    ),
    "level-length-assumed": warning(
        "Some setups have no distances, and are weighted as {length} m long. Correct the column "
        "'length' if that is far off."
    ),
    "benchmark-changed": doubt(
        "Different heights are typed for {names}. The last is used: check it in the control."
    ),
    "record-flagged": warning(
        "The instrument marked lines {lines} with its error flag, 'e'. They are used as they "
        "stand. Check them, and delete those that are wrong."
    ),
    "offsets-applied": warning(
        "The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out "
        "the errors of those."
    ),
    "axes-assumed": doubt(
        "Nothing in the file shows which way X points, and it is taken as north. If it is east, "
        "swap east and north in the control."
    ),
    # GNSS files
    "datum-assumed": note(
        "Latitudes and longitudes are taken to be in {crs}. If the base station is in another "
        "datum, choose that geographic CRS."
    ),
    "gnss-solutions": note("Kinds of solution: {counts}."),
    "project-in-feet": note("The project is in feet, so its heights and RMS are read as feet."),
    "covariance-rounded": note(
        "The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their "
        "variances are raised by the most that rounding can have taken away."
    ),
    "gnss-precision-missing": warning(
        "{count} positions have no precision, and are only approximate points (lines {numbers}). "
        "Log the receiver's error estimates too."
    ),
    "gnss-ellipse-contradicted": warning(
        receiver="At lines {lines}, the receiver's ellipse contradicts its standard deviations. "
        "Only those are used, with no correlation.",
        rms="At lines {lines}, the RMS to east and north are too small for the horizontal RMS. "
        "That is used, with the same precision in all directions.",
    ),
    "heights-above-geoid": warning(
        "The heights are above the geoid. Give the geoid height when you compute with them."
    ),
    "base-position-missing": warning(
        "The baselines come with no position of the base, so they are in a local plane."
    ),
    "pole-height-missing": doubt(
        unclear="The file does not show whether these rovers' heights are the mark's or the "
        "antenna's. For the controller's own heights, choose the job's CRS or none.",
        none="Some rovers have no pole height, so their heights are the antenna's. Add an LS "
        "record before them.",
    ),
    "vector-misses-rover": doubt(
        "The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the "
        "base and the antenna heights."
    ),
    "grid-joined-to-gnss": doubt(
        "The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their "
        "heights give way to typed ones. Check that they fit the known points."
    ),
    "job-grid-followed": note("The GNSS positions have the job's own coordinates, with no CRS."),
    "job-grid-differs": doubt(),
    "job-grid-not-followed": doubt(
        localised="The job is localised, but its GNSS positions follow their latitudes and "
        "longitudes. To follow the job, they need --GS records and a CRS that is not "
        "geographic.",
        unrelated="The job's coordinates are not in '{crs}'. Its GNSS positions follow their "
        "latitudes and longitudes, and do not fit its other points. Choose the job's "
        "CRS, or none for a site's own system.",
    ),
    "job-grid-changed": doubt(
        "The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was "
        "localised midway, reprocess it in the controller and export it again."
    ),
    "job-grid-scaled": doubt(
        "The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. "
        "Choose the job's CRS, or none if it is scaled to the ground."
    ),
    "job-grid-unused": note("To keep the job's own grid coordinates and heights, choose its CRS."),
    "gnss-point-restated": doubt(
        "The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS "
        "positions that are used. Check the CRS, and whether the points were moved."
    ),
    "crs-from-file": note("The file's CRS is '{crs}'."),
    "shot-overwritten": warning(
        "Stored again, a little way off: {points}. As in the controller, the later shot "
        "counts, and lines {lines} are left out. To keep one, rename it."
    ),
    "old-vectors": note(_OLD_VECTORS),
    "old-vectors-unconfirmed": doubt(_OLD_VECTORS),
    "angles-not-in-gon": warning(
        "The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's "
        "export. They are read so."
    ),
    "gon-unconfirmed": doubt(
        "The angles are read in gon, as the file says (AU1), but they could be degrees, minutes "
        "and seconds, as in Nikon's export. If so, change AU1 to AU0."
    ),
    "azimuths-from-true-north": doubt(
        "Beside GNSS positions, the file's azimuths count from true north. If they are grid "
        "azimuths, add the meridian convergence to them."
    ),
}
