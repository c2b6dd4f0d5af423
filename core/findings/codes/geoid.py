"""The geoid, and kinds of height."""

from .entry import doubt, note, warning

_GEOID_SLOPE_UNKNOWN = (
    "GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope "
    "of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or "
    "estimate the geoid tilt."
)

CODES = {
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
