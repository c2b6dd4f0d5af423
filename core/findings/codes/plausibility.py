"""Units, coordinate systems, heights and the geoid."""

from .entry import doubt, note, warning

_LATITUDES_PROJECTED = (
    "The latitudes and longitudes of '{table}' are taken to be on the datum of '{crs}'. If they "
    "are on another, choose its geographic CRS for the table, and this one for the output."
)
_HEIGHT_UNKNOWN = (
    "No height is known and the mean height is 0, so the survey is taken to lie at sea level. "
    "{cost} Set the mean height."
)
_GEOID_UNKNOWN = (
    "The geoid height is 0, so heights are taken to be above the ellipsoid. {cost} Unless they "
    "are, set the geoid height: about 45 m in central Europe."
)
_GEOID_SLOPE_UNKNOWN = (
    "GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope "
    "of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or "
    "estimate the geoid tilt."
)

CODES = {
    # Units, coordinate systems and heights
    "wrong-unit": doubt(),
    "zenith-unit": doubt(
        "The zenith angles lie around {level}, which is level in {right}, but were read as "
        "{wrong}. Check the angle unit."
    ),
    "millimetres": doubt(
        sightings="{columns}: these look like millimetres, but were read as {wrong}. If they are, "
        "put the unit in the header, as in 'sd_distance [mm]'.",
        formulas="{columns}: these are large beside their values, and may be millimetres. Put the "
        "unit in the header, as in '{example} [mm]'.",
        positions="{columns}: values of about {size:.3g} look like millimetres or centimetres, but "
        "were read as {wrong}. Put the unit in the header, as in '{column} [{small}]', "
        "or '{column} [{large}]' if they are right.",
        ratio="'{column}' is over 50 times the horizontal precision, and may be in millimetres. "
        "Put its unit in the header, as in 'sd_height [mm]'.",
        rises="{columns}: these look like millimetres, but were read as {wrong}. If they are, put "
        "the unit in the header, as in 'dh [mm]'.",
    ),
    "crs-unit": doubt(
        formulas="Formulas take east and north to be in {unit}, which is not the unit of '{crs}'. "
        "Change the length unit or the CRS.",
        lengths="Lengths are read as {unit}, which is not the unit of '{crs}', and nothing "
        "confirms that. Change the length unit, or put the unit in the header, as in "
        "'distance [m]' or 'distance [ft]'.",
        precisions="The precisions in '{table}' are read as {unit}, which is not the unit of "
        "'{crs}'. Change the length unit, or put the unit in the headers, as in "
        "'sd_east [m]'.",
    ),
    "coordinates-converted": note(
        "'{table}' has no CRS, and another unit than the length unit. The results' coordinates are "
        "in {unit}, so on the map they do not lie on that layer."
    ),
    "outside-crs-area": doubt(
        "{names}: up to {km:.0f} km outside the area for which '{crs}' is meant, so the scale and "
        "north that it gives may be wrong. Check the coordinates and the CRS. Local coordinates "
        "need a layer with no CRS."
    ),
    "swapped-axes": doubt(
        "Points of '{table}' lie outside the area of '{crs}', but inside it if you {remedy}."
    ),
    "degrees-as-metres": doubt(
        "The coordinates in '{table}' look like longitudes and latitudes, but are read as lengths. "
        "Give the table a geographic CRS, such as EPSG:4326."
    ),
    "absurd-scale": doubt(
        height="The survey lies at a height of {height:.0f} {unit}, for which its distances are "
        "reduced. {cost} Check the heights and their unit.",
        grid="At {names}, the grid of '{crs}' changes lengths by up to {percent:.1f} %, which it "
        "is not made to do. Check the coordinates and the CRS.",
    ),
    "positions-not-read": doubt(
        "'{table}' is read as heights without positions, but {columns} may hold coordinates. Name "
        "those 'east' and 'north', or 'latitude' and 'longitude'."
    ),
    "latitudes-packed": doubt(
        "The latitudes and longitudes of '{table}' are read as decimal degrees, but could be "
        "packed like the angles. Add [deg] or [dms] to their headers."
    ),
    "latitudes-disagree": doubt(
        "In '{crs}', the points of '{table}' lie {km:.0f} km from their own latitudes and "
        "longitudes. Check the CRS and its zone, and the order of the coordinates."
    ),
    "latitudes-projected": note(_LATITUDES_PROJECTED),
    "latitudes-on-old-datum": doubt(_LATITUDES_PROJECTED),
    "not-transformed": warning(
        "Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as "
        "the input is. If that is wrong, set the input's CRS."
    ),
    "ballpark-transformation": doubt(
        "A ballpark transformation leads from '{source}' to '{target}': positions may be many "
        "metres off, though precisions hold. Choose the input's CRS for the output, or a "
        "transformation in the project's properties."
    ),
    "transformation-area": warning(
        "The transformation from '{source}' to '{target}' is meant for another area: positions may "
        "be metres off, though precisions hold. Choose the input's CRS for the output, or a "
        "transformation in the project's properties."
    ),
    "transformation-replaced": warning(
        "The transformation '{name}' does not reach all the points, so another is used for all of "
        "them. Where it does reach, QGIS draws the input elsewhere. Choose the input's CRS for the "
        "output, or a transformation in the project's properties."
    ),
    "epoch-missing": doubt(
        "The transformation from '{source}' to '{target}' changes with time, by up to some "
        "centimetres a year, and has no epoch to go by. Set the coordinate epoch of the dynamic "
        "CRS, and choose a static one for the other side."
    ),
    "grid-scale-ignored": doubt(
        "The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless "
        "the observations are reduced to it, choose 'ground'."
    ),
    "mean-height": doubt(
        "Points without a height are taken to be at the mean height {mean:g}, but the control lies "
        "at about {control:.0f}. That scales distances by up to {ppm:.0f} ppm. Set the mean "
        "height."
    ),
    "height-unknown": warning(_HEIGHT_UNKNOWN),
    "height-assumed": note(_HEIGHT_UNKNOWN),
    "geoid-unknown": warning(_GEOID_UNKNOWN),
    "geoid-assumed": note(_GEOID_UNKNOWN),
    "no-heights": note("No heights are computed for {names}: no known height is tied to them."),
    # The geoid, and kinds of height
    "heights-converted": note(
        "The geoid height is subtracted from the ellipsoidal heights of {names}."
    ),
    "heights-mixed": warning(
        "The control has ellipsoidal and orthometric heights, which differ by up to 100 m, but the "
        "geoid height is 0. Give a geoid model or the geoid height, or correct 'height_is'."
    ),
    "geoid-at-rough-position": warning(
        "The ellipsoidal heights of {points} are converted at approximate positions. An error of "
        "100 m there costs some millimetres of height: if it may be so large, enter the adjusted "
        "positions and run again."
    ),
    "geoid-not-used": warning(
        local="The geoid model is not used, as the control has no CRS that is tied to the Earth. "
        "Set the control's CRS.",
        grid="On the grid, the geoid model only converts heights: it reduces no distance and tilts "
        "no vertical. Unless the observations are reduced already, choose 'ground'.",
    ),
    "geoid-other-ellipsoid": doubt(
        "The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used as "
        "they are, and may be tens of metres off, which tilts the verticals and scales distances. "
        "Use a model made for the control's datum."
    ),
    "geoid-slope-unknown": warning(_GEOID_SLOPE_UNKNOWN),
    "geoid-slope-assumed": note(_GEOID_SLOPE_UNKNOWN),
    "vector-heights": doubt(
        "The dh of vectors on the grid is taken as orthometric, but their control has ellipsoidal "
        "heights. If dh is ellipsoidal too, heights are off by the geoid's rise along each vector. "
        "Give the vectors as dx, dy and dz."
    ),
}
