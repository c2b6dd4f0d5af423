"""Titles that name a column only in the right company, and remarks that are no unit."""

from typing import NamedTuple


class InContext(NamedTuple):
    """Neighbouring columns, each with one of its `words`, stand for `names` that no title gave.

    One of the columns `beside` must be there, and none of those `without`.
    """

    names: tuple[str, ...]
    words: tuple[str, ...]
    beside: str = ""
    without: str = ""


# Stands for the title of degrees, minutes and seconds that do not say which angle they are.
UNTITLED_ANGLE = "untitled angle"
_CIRCLE = "ha hcr hzangle hangle"
IN_CONTEXT = (
    InContext(("latitude", "longitude"), ("b", "l"), without="east a"),
    InContext(("longitude", "latitude"), ("l", "b"), without="east a"),
    InContext(("id",), ("station stn sta",), beside="east latitude"),
    InContext(("height",), ("rl reducedlevel",), beside="east latitude"),
    InContext(("target",), ("point pointid pointname pointno pt ptid punkt točka",), "station"),
    InContext(("hi", "ht"), ("i", "t l r"), beside="zenith"),
    # Beside a backsight, nothing says whether the circle was set to zero on it.
    InContext(("direction",), (_CIRCLE,), "target", "backsight angle azimuth"),
    InContext(("direction",), ("untitledangle",), "target", "backsight angle azimuth slope dh"),
    InContext(("angle",), (f"{_CIRCLE} untitledangle",), without="target direction"),
)
# Datums and grids, as in "Lat (WGS84)" or "Höhe (m ü. NHN)". Numbers may follow.
REFERENCE_SYSTEMS = """wgs etrs etrf itrf euref nad gda epsg utm zone gk tm osgb mga lv d htrs
    msl amsl asl aod od odn ahd navd ngvd egm evrf dhhn nhn nn dvr hvrs svs orthometric ortho"""
# Titles from countries where a comma never groups thousands.
DECIMAL_COMMA = """standpunkt zielpunkt ziel punkt punktnummer richtung winkel strecke schrägstrecke
    rechtswert rechts höhe rückblick  opstilling sigtepunkt retning afstand øst kote
    stajalište vizura točka pravac duljina dužina visina  stojišče smer dolžina razdalja"""
