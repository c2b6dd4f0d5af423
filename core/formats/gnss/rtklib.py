"""RTKLIB solutions (.pos): geodetic, geocentric, or baselines from the base."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from ...common.arrays import propagate
from ...common.language import tr
from ..field_tables import FieldTables, Row
from ..values import Damaged, number, sexagesimal
from .fixes import WGS84, Fix, Spread, on_earth, write_fixes, write_rows
from .geocentric import local_axes, to_geocentric, to_geodetic
from .rounding import report_widened, widened

NAME = "RTKLIB"

_SEPARATOR = re.compile(r"[\s,;|]+")
_TIME = r"(?:\d{4}[/-]\d\d[/-]\d\d[ T]\d\d:\d\d:\d\d|[12]\d{3}[ \t,;|]+\d{1,6})(?:\.\d*)?"
_EPOCH = re.compile(rf"(?m)^ *{_TIME}(?:[ \t,;|]+-?[\d.]+){{11}}")
_FORMS = {"latitude(deg)": "llh", "latitude(d": "dms", "x-ecef": "xyz", "e-baseline": "enu"}
_SOLUTIONS = dict(enumerate(("fixed", "float", "sbas", "dgps", "single", "ppp"), start=1))
_TOKYO = "EPSG:4301"
_ROUNDING = 0.00005  # metres; the roots of the covariances have four decimals


def recognise(text: str) -> bool:
    start = text[:20_000]
    return bool(
        re.search(r"(?m)^%.*(?:sd[nx]\(m\)|RTKLIB|rnx2rtkp)", start) or _EPOCH.search(start)
    )


@dataclass
class _Block:
    """Epochs under one header. Each has three coordinates and their covariance matrix."""

    form: str = ""
    base: tuple[float, ...] | None = None
    is_tokyo: bool = False
    is_above_geoid: bool = False
    values: list[list[float]] = field(default_factory=list)
    labels: list[tuple[int, str, Row]] = field(default_factory=list)

    @property
    def is_local(self) -> bool:
        return self.form == "enu" and not self.base


def read(text: str, tables: FieldTables) -> None:
    blocks = _blocks(text, tables)
    datum = _TOKYO if any(block.is_tokyo for block in blocks) else WGS84
    above_geoid = any(block.is_above_geoid for block in blocks)
    local = [block for block in blocks if block.values and block.is_local]
    on_globe = [block for block in blocks if block.values and not block.is_local]
    if local and not on_globe:
        tables.monitor.find("base-position-missing")
        write_rows([fix for block in local for fix in _fixes(block, tables)], tables)
        return
    for block in local:
        for line, _, _ in block.labels:
            tables.skip(line, tr("the vector lacks the record of its base or its rover"))
    fixes = [fix for block in on_globe for fix in _fixes(block, tables)]
    write_fixes(fixes, tables, datum, above_geoid)


def _blocks(text: str, tables: FieldTables) -> list[_Block]:
    blocks, count = [_Block()], 0
    for line, record in tables.lines(text):
        record = record.strip()
        try:
            if record.startswith(("%", "#")):
                if blocks[-1].values:
                    blocks.append(_Block(blocks[-1].form, blocks[-1].base))
                _header(line, record, blocks[-1], tables)
            else:
                count += 1
                _epoch(line, str(count), record, blocks[-1])
        except Damaged as error:
            tables.skip_damaged(line, error)
    return blocks


def _header(line: int, record: str, block: _Block, tables: FieldTables) -> None:
    block.is_tokyo |= "height=Tokyo" in record
    if re.match(r"% *ref pos *:", record):
        block.base = None
        words = _SEPARATOR.split(record.partition(":")[2].strip())
        if len(words) not in (3, 7):
            raise Damaged
        base = _geodetic(words, len(words) == 7) if abs(number(words[0])) <= 90 else None
        block.base = base or tuple(to_geodetic(np.array([list(map(number, words[:3]))]))[0])
        if not abs(block.base[2]) < 1e5:  # RTKLIB writes the Earth's centre for an unknown base
            block.base = None
    elif "(m)" in record:
        block.form = next((form for word, form in _FORMS.items() if word in record), block.form)
    elif "/geodetic" in record:
        block.is_above_geoid = True
        tables.find_at("heights-above-geoid", [line])


def _geodetic(words: list[str], dms: bool) -> tuple[float, float, float]:
    if not dms:
        return *on_earth(number(words[1]), number(words[0])), number(words[2])
    latitude, longitude = (
        sexagesimal(words[i], *map(number, words[i + 1 : i + 3])) for i in (0, 3)
    )
    return *on_earth(longitude, latitude), number(words[6])


def _guess_form(words: list[str]) -> str:
    """For a file with no header: each form has its own sizes and decimals."""
    decimals = [len(word.partition(".")[2]) for word in words[:2]]
    if decimals == [0, 0]:
        return "dms"
    if math.hypot(*map(number, words[:3])) > 6e6:
        return "xyz"
    if min(decimals) >= 7:
        return "llh"
    if decimals == [4, 4]:
        return "enu"
    raise Damaged(tr("the file has no header, and the kind of coordinates is unclear. Add it"))


def _epoch(line: int, name: str, record: str, block: _Block) -> None:
    date, clock, *words = [*_SEPARATOR.split(re.sub(r"(?<=\d)T(?=\d)", " ", record)), ""]
    words = [word for word in words if word]
    if len(words) < 11 or not re.fullmatch(_TIME, f"{date} {clock}"):
        raise Damaged
    form = block.form or _guess_form(words)
    size = 7 if form == "dms" else 3
    if len(words) < size + 8:
        raise Damaged
    place = _geodetic(words, size == 7) if form in ("llh", "dms") else [*map(number, words[:3])]
    quality, satellites, *roots = map(number, words[size : size + 8])
    geocentric = 6e6 < math.hypot(*place) < 5e7
    if quality not in _SOLUTIONS or min(roots[:3]) < 0 or (form == "xyz") != geocentric:
        raise Damaged(tr("the receiver had no measured position") if quality == 0 else "")
    # The cross terms are signed square roots, of the axes 1-2, 2-3 and 3-1.
    first, second, third, c12, c23, c31 = (root * abs(root) for root in roots)
    if form in ("llh", "dms"):  # north comes first
        first, second, c23, c31 = second, first, c31, c23
    block.form = form
    block.values.append([*place, first, c12, c31, c12, second, c23, c31, c23, third])
    notes = {"time": f"{date} {clock}", "solution": _SOLUTIONS[int(quality)], "sats": satellites}
    block.labels.append((line, name, notes))


def _fixes(block: _Block, tables: FieldTables) -> list[Fix]:
    values = np.array(block.values)
    places, covariance = values[:, :3], values[:, 3:].reshape(-1, 3, 3)
    errors = (np.sqrt(np.abs(covariance)) + _ROUNDING) ** 2 - np.abs(covariance)
    covariance, were_flat = widened(covariance, errors)
    report_widened([label[0] for label, flat in zip(block.labels, were_flat) if flat], tables)
    if block.form == "enu" and block.base:
        axes = local_axes(np.array([block.base]))[0]
        places = to_geocentric(np.array([block.base])) + places @ axes
        covariance = propagate(axes.T, covariance)
    if block.form in ("xyz", "enu") and not block.is_local:
        places = to_geodetic(places)
        covariance = propagate(local_axes(places), covariance)
    fixes: list[Fix] = []
    for (line, name, notes), place, matrix in zip(block.labels, places.tolist(), covariance):
        tables.monitor.step()
        (ee, en, eu), (_, nn, nu), (_, _, uu) = matrix.tolist()
        try:
            spread = Spread.of([ee, nn, uu], [en, eu, nu]) if ee or nn or uu else None
            fixes.append(Fix(line, name, place[0], place[1], place[2], spread, notes=notes))
        except Damaged as error:
            tables.skip_damaged(line, error)
    return fixes
