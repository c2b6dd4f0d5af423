"""Units, coordinate systems and heights."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "wrong-unit": (DOUBT, "The survey fits only in another angle or length unit."),
    "zenith-unit": (DOUBT, "The zenith angles are level in another unit than the chosen one."),
    "millimetres": (DOUBT, "Values look like millimetres, but were read as metres or feet."),
    "crs-unit": (DOUBT, "The unit of the layer's CRS is not the chosen length unit."),
    "coordinates-converted": (NOTE, "Coordinates with no CRS are turned into the length unit."),
    "outside-crs-area": (DOUBT, "Points lie far outside the area for which their CRS is meant."),
    "swapped-axes": (DOUBT, "Points fit their CRS only with the axes exchanged or reversed."),
    "degrees-as-metres": (DOUBT, "Longitudes and latitudes seem to be read as lengths."),
    "absurd-scale": (DOUBT, "The projection or the height gives a scale that no survey has."),
    "positions-not-read": (DOUBT, "A table is read as heights only, but seems to hold positions."),
    "latitudes-packed": (DOUBT, "Latitudes read as decimal degrees could be packed D.MMSS."),
    "latitudes-disagree": (DOUBT, "A table's latitudes and longitudes contradict its CRS."),
    "latitudes-projected": (NOTE, "Latitudes and longitudes are taken on the datum of a grid."),
    "latitudes-on-old-datum": (
        DOUBT,
        "The same, where that datum may lie hundreds of metres from the one of GNSS.",
    ),
    "not-transformed": (WARNING, "The results have no CRS, or one that cannot be transformed."),
    "ballpark-transformation": (
        DOUBT,
        "No datum shift is known between two CRSs: positions may be metres off.",
    ),
    "transformation-area": (WARNING, "Points lie outside the area of the coordinate operation."),
    "transformation-replaced": (
        WARNING,
        "QGIS's operation does not cover all points, so another is used for all.",
    ),
    "epoch-missing": (
        DOUBT,
        "The transformation changes with time, and the layer has no coordinate epoch.",
    ),
    "grid-scale-ignored": (DOUBT, "A grid far from true scale is taken as true."),
    "mean-height": (
        DOUBT,
        "The mean height is far from the control's heights, which scales all distances.",
    ),
    "height-unknown": (
        WARNING,
        "No height is known, and the mean height is 0. `effect` is the cost of each 100 m.",
    ),
    "height-assumed": (NOTE, "The same, where 1,000 m would move no point out of its ellipse."),
    "geoid-unknown": (WARNING, "The geoid height is 0. `effect` is the cost of each 100 m."),
    "geoid-assumed": (NOTE, "The same, where 60 m would move no point out of its ellipse."),
    "no-heights": (NOTE, "Points get no height, because no known height is tied to them."),
}
