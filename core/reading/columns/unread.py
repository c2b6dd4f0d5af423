"""Whether a column that no reader took could have changed the result.

Among observations any number may be a measurement, so only titles known to be irrelevant pass. A
layer of points has all manner of attributes, so there a column is doubted only if it looks like a
height or a precision that is missing.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

import numpy as np

from ...common.arrays import Floats
from .cells import filled, loose_number
from .headers import fold, folded, is_unnamed, match_headers, split_unit, words_of

# English, German, Danish, Croatian and Slovenian. One such word clears a title.
_IRRELEVANT = folded(
    """fid ogc objectid oid gid id uuid no nr num number row line index seq page job record rec
    zeile lfd nummer seite linje række rb rbr br broj redni zap št številka vrstica
    date time timestamp year month day hour duration epoch epochs week age start end created
    datum zeit uhrzeit jahr dauer dato tid år klokken vrijeme godina čas ura leto
    code codes pcode desc description note notes remark remarks comment class category type layer
    symbol order status fix solution quality zone epsg srid serial observer operator crew photo
    kode art punktart bemerkung kommentar beschreibung klasse bemærkning beskrivelse kod šifra
    opis napomena opomba koda vrsta
    sats sat satellites satellite svs sv ns nsat numsats satelliten satellitter sateliti samples
    dop pdop hdop vdop gdop tdop snr speed battery
    temp temperature pressure press humidity weather wind hpa mbar
    temperatur druck luftdruck feuchte wetter tryk lufttryk temperatura tlak vlaga"""
)
# What a surveyor works out from the observations, and writes beside them.
_DERIVED = folded(
    """x y rl rise fall hpc collimation level chainage latitude longitude lat lon departure dep
    mean average correction corr steigen fallen horizont mittel stigning fald middel sredina
    popravka popravek stacionaža"""
)
_COMPUTED = folded(
    """computed calculated calc adjusted adj residual resid misclosure closure check cumulative
    berechnet ausgeglichen verbesserung abschluss kontrolle beregnet kontrol kontrola"""
)
_DIFFERENCES = folded("diff difference differenz forskel razlika")
_MEASURES = ("direction", "angle", "distance", "slope", "zenith", "dh", "length", "hi", "ht")
_PLACES = {"east", "north", "height", "latitude", "longitude"}
_LONGEST_POLE = 6.0
# The fields of Covaria's own outputs that are no input.
_OWN = folded(
    """a_conf b_conf h_conf confidence radius helmert werkm sd_mean dof checked cut exagg coverage
    shift shift_h h_ell n_eff scatter meets rank gain mended worst allowed actual ratio passed
    redundancy w mdb effect suspect observed from_east from_north to_east to_north"""
)
_PRECISION = re.compile(
    r"^(?:sd|rho|cq|[ms][xyzehnp]$|[sqc][xyzen]{2}$)|^(?:[ck]o?v|var|[ck]orr)[xyzenh]{1,2}$"
    r"|varian[csz]|^[ck]ovar|^[ck]ov$|^[ck]orr?ela|^[ck]ov(?:east|north)"
    r"|sigma|std|stand.*(?:dev|abw|afv|odst)|rms|sdv$|accura|^acc$|^[hv]acc|precis|uncert|error"
    r"|weight|genauigk|fehler|gewicht|spredning|nojagt|middelfejl|tocnost|pogres|natancn|tezina"
)
_PRECISION_WORDS = folded("sd var cov acc err")
_HEIGHT = re.compile(r"height|hoh|elev|^alt|level|kote|kota|hojd|visin|^(?:rl|hgt|ht|nhn|nn|msl)$")
_MOMENT = re.compile(r"\s*(?:\d{4}-\d\d-\d\d|\d\d?[./]\s?\d\d?[./]\s?\d{2,4}\b)")
_SAMPLE = 2000
# No control point is less certain than this many metres.
_LARGEST_SD = 1.0


def could_matter(title: str, cells: Any, found: Collection[str], has_geometry: bool) -> bool:
    """`found` holds the standard names of the columns that are read."""
    values = _numbers(cells)
    words, whole = {fold(word) for word in words_of(title)}, fold(split_unit(title)[0])
    if not values.any() or whole in _OWN or fold(title) in _OWN:
        return False
    is_precision = bool(_PRECISION.search(whole) or words & _PRECISION_WORDS)
    if is_unnamed(title):
        return not _counts_rows(values)
    if whole.startswith(("note", "skipped")):
        return False
    is_list = "id" in found and "target" not in found and bool(_PLACES & set(found))
    if is_list or (has_geometry and "station" not in found):
        if words & _IRRELEVANT and not is_precision:
            return False
        return _matters_to_points(whole, values, is_precision, found, has_geometry)
    return is_precision or _matters_to_sightings(title, words, values, found)


def _matters_to_sightings(
    title: str, words: set[str], values: Floats, found: Collection[str]
) -> bool:
    if words & _COMPUTED or (values == 1).all() or _counts_rows(values):
        return False
    if match_headers(sorted(words), _MEASURES):  # "Line length" is no line number
        return not words & _DIFFERENCES
    if words & _DIFFERENCES and any(map(_HEIGHT.search, words)):
        return not {"dh", "zenith"} & set(found)
    if words & (_IRRELEVANT | _DERIVED | _DIFFERENCES):
        return False
    place = match_headers([title], sorted(_PLACES))
    if "height" not in place:
        return not place
    # H and Z are a point's height, unless they could be a pole's, or an angle that is missing.
    if "zenith" in found and "ht" not in found and np.abs(values).max() < _LONGEST_POLE:
        return True
    if words == {"z"}:
        return "slope" in found and "zenith" not in found
    return words == {"h"} and not {"direction", "angle", "azimuth", "dh"} & set(found)


def _matters_to_points(
    whole: str, values: Floats, is_precision: bool, found: Collection[str], has_geometry: bool
) -> bool:
    has_sd = bool({"sd_east", "var_east", "q_ee", "n_ee", "a", "accuracy", "hrms"} & set(found))
    if is_precision:
        # Beside standard deviations, an overall figure repeats them; a covariance does not.
        is_overall = re.search(r"rms|cq|acc|sdv|[123]d|pos|genauigk", whole)
        return not (has_sd and is_overall)
    if _HEIGHT.search(whole):
        return "height" not in found and not has_geometry
    is_whole = bool((values == np.round(values)).all())
    is_small = bool(((values >= 0) & (values < _LARGEST_SD)).all())
    if re.search("scale|factor|massstab|mjerilo|merilo|converg|konverg", whole):
        return False
    return not is_whole and not has_sd and is_small and float(np.median(values)) < 0.1


def _numbers(cells: Any) -> Floats:
    """The numbers among the first cells; none if the column is mostly words or dates."""
    sample = filled(cells, _SAMPLE)
    values = np.array(
        [np.nan if isinstance(c, str) and _MOMENT.match(c) else loose_number(c) for c in sample]
    )
    values = values[np.isfinite(values)]
    return values if 2 * len(values) >= len(sample) else values[:0]


def _counts_rows(values: Floats) -> bool:
    return len(values) > 1 and values[0] in (0, 1) and bool((np.diff(values) == 1).all())
