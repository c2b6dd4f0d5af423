"""The columns of a table of observations."""

from collections.abc import Iterable
from itertools import product

SYNONYMS = {
    "station": """from stn sta at occupied frompoint stationid  standpunkt von  opstilling fra
        opstillingspunkt  stajalište od  stojišče""",
    "target": """to foresight fs topoint targetid  zielpunkt ziel nach  sigtepunkt mål til
        vizura cilj vizurnatočka do  tarča""",
    "backsight": """bs back  anschluss anschlusspunkt rückblick  tilbagesigte bagsigte
        udgangspunkt  orijentacija  orientacija""",
    "setup": "aufstellung",
    "round": "set  satz  sats  girus",
    "direction": """dir hz circle reading circlereading  richtung horizontalrichtung  retning
        horisontalretning  pravac horizontalnipravac  smer horizontalnasmer""",
    "angle": """ang horizontalangle angleright observedangle measuredangle clockwiseangle
        winkel brechungswinkel horizontalwinkel  vinkel polygonvinkel
        kut horizontalnikut prijelomnikut  kot horizontalnikot lomnikot""",
    "inner_angle": """interiorangle internalangle includedangle exteriorangle externalangle
        innenwinkel außenwinkel  indrevinkel  unutarnjikut  notranjikot""",
    "anticlockwise_angle": "counterclockwiseangle ccwangle",
    "azimuth": """az azi bearing gridazimuth gridbearing  richtungswinkel azimut  retningsvinkel
        smjernikut  smernikot""",
    "true_az": "trueazimuth truebearing",
    "distance": """dist hd hdist horizontaldistance horizdist  strecke horizontalstrecke distanz
        horizontaldistanz entfernung  afstand vandretafstand  duljina dužina udaljenost
        horizontalnaduljina horizontalnadužina  dolžina razdalja horizontalnadolžina""",
    "slope": """sd slopedistance slopedist sdist  schrägstrecke schrägdistanz  skråafstand
        kosaduljina kosadužina  poševnadolžina poševnarazdalja""",
    "zenith": """zenithangle za ze v vz zen va vcr vangle  zenit zenitwinkel zenitdistanz
        zenitdistance zenitvinkel zenitnikut zenitnaudaljenost  zenitnikot zenitnarazdalja""",
    "hi": """ih instrumentheight instheight instht  instrumentenhöhe  instrumenthøjde
        visinainstrumenta""",
    "ht": """th hr targetheight reflectorheight prismheight rodheight targetht
        zielhöhe reflektorhöhe tafelhöhe  sigtehøjde prismehøjde
        visinasignala visinaprizme  višinatarče""",
    "dh": """heightdifference heightdiff deltah dheight  höhenunterschied höhendifferenz
        højdeforskel  visinskarazlika""",
    "length": "route levelledlength sectionlength  weglänge nivellementsweg  strækning",
    "side": "seite  strana  stran",
    "d_east": "de deltae deltaeast deasting",
    "d_north": "dn deltan deltanorth dnorthing",
    "dx": "deltax",
    "dy": "deltay",
    "dz": "deltaz",
    "face": """facelr  lage fernrohrlage  kikkertstilling stilling  položaj
        položajdurbina  lega krožnalega""",
    "omit": "leaveout  weglassen auslassen  udelad  izostavi  izpusti",
    "back_reading": """bs backsight back backsightreading bsreading plus  r rück rückblick
        ablesungrück  tilbagesigte bagsigte tilbage bagud  natrag nazad zadnja zadnjaletva
        očitanjenatrag  zadaj nazaj odčitekzadaj""",
    "side_reading": """is ifs int inter intermediate intermediatesight intersight isreading
        z zwischen zwischenblick seitblick  mellemsigte mellem sidesigte  sredina srednja
        međuočitanje međuvizura detalj  vmes vmesni vmesna""",
    "fore_reading": """fs foresight fore forward foresightreading fsreading minus  v vor vorblick
        ablesungvor  fremsigte frem fremad  naprijed prednja prednjaletva očitanjenaprijed
        spredaj naprej odčitekspredaj""",
    "reduced_level": """rl level elevation elev height h  höhe  kote højde  visina kota
        nadmorskavisina""",
    "worked_out": """dh deltah heightdifference rise fall hi hpc hoc collimation heightofcollimation
        heightofinstrument chainage correction adjustedrl  höhenunterschied steigen fallen steigt
        fällt horizont instrumentenhorizont  højdeforskel stigning fald sigteplan sigteplanskote
        visinskarazlika visinavizure stacionaža""",
}
LEFT = ("left", "l", "links", "venstre", "lijevo", "levo")
RIGHT = ("right", "r", "rechts", "højre", "desno")
_FACE = """{n} {i} f{n} face{n} face{i} lage{n} lage{i} {n}lage {i}lage stilling{n} {n}stilling
    položaj{n} položaj{i} {n}položaj {i}položaj lega{n} lega{i} {n}lega {i}lega"""
FACE_ONE = (*LEFT, *_FACE.format(n=1, i="i").split(), "fl", "faceleft", "direct", "kl", "kv")
FACE_TWO = (*RIGHT, *_FACE.format(n=2, i="ii").split(), "fr", "faceright", "reverse", "kd", "kh")
# Names that a book gives to every change point alike.
CHANGE_POINTS = ("cp", "tp", "wp", "op", "vt")
# Where a levelling book with no column of points names them.
REMARKS = ("remarks", "remark", "description", "bemerkung", "bemærkning", "napomena", "opomba")
# A word that marks a column of a field book as worked out from the others.
ARITHMETIC = """mean average reduced corrected correction corr 2c  mittel reduziert verbessert
    middel reduceret korrektion  sredina reducirano popravljeni  reducirana popravljen"""
# Words for a distance that do not say whether it is horizontal.
BARE_DISTANCES = (
    *("dist", "distance", "strecke", "distanz", "entfernung", "afstand"),
    *("duljina", "dužina", "udaljenost", "dolžina", "razdalja"),
)
# What may stand in two columns, one for each face. A bare "face" does not say what it holds.
PAIRED = ("face", "direction", "angle", "azimuth", "zenith", "distance", "slope")


def _joined(first: Iterable[str], second: Iterable[str]) -> str:
    """Every word of one kind with every word of the other, in either order."""
    return " ".join(f"{a}{b} {b}{a}" for a, b in product(first, second))


for _number, _faces in (("1", FACE_ONE), ("2", FACE_TWO)):
    SYNONYMS[f"face_{_number}"] = " ".join(word for word in _faces if word != _number)
    for _name in PAIRED[1:]:
        SYNONYMS[f"{_name}_{_number}"] = _joined([_name, *SYNONYMS[_name].split()], _faces)
    SYNONYMS[f"direction_{_number}"] += " " + _joined(("ha", "hcr"), _faces)
for _sight in ("back", "side", "fore"):
    SYNONYMS[f"{_sight}_length"] = _joined(
        SYNONYMS[f"{_sight}_reading"].split(), ("d", "length", "zielweite", *BARE_DISTANCES)
    )
