"""Columns that an instrument or a spreadsheet has worked out from the measured ones.

A total station measures a slope distance and a zenith angle, and prints the horizontal distance and
the height difference beside them. Taken for observations, those would confirm their own sources,
and shrink the ellipses. They are known by agreeing with a formula to the last digit.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import Bools, Floats, Ints, first_in_group, number_rows, wrap
from ...common.language import listing
from ...common.settings import ARCSECOND
from ...geodesy.area import EARTH_RADIUS
from ...model.kinds import MEASURED, kind_named
from .layouts.rows import Rows

# Instruments reduce with a refraction coefficient from 0.13 to 0.2, or for a flat Earth.
_REFRACTION, _REFRACTION_RANGE = 0.165, 0.035
# What rounding does to an angle, in a table that prints seconds or tenths of a milligon.
_ANGLE_ROUNDING = ARCSECOND
# In a column that is computed, a row may miss the formula by so many times the usual rounding.
_STRAY = 3


class _Formula(NamedTuple):
    """The `values` of the column `name`, if it is computed from `sources`, and their rounding.

    There is a row of values for each way in which instruments compute it.
    """

    name: str
    sources: tuple[str, ...]
    values: Sequence[Floats]
    tolerance: Floats | float


def leave_out_computed(rows: Rows, setup: Ints, poles: Floats) -> set[str]:
    """Empty the computed values in `rows.given`, and return their labels, such as `17.dh`.

    Chance lets some measured values agree too, so at least half of a column must. A value with a
    standard deviation or a levelled length of its own is taken as measured. `poles` is hi − ht.
    """
    labels: set[str] = set()
    for name, sources, values, tolerance in _formulas(rows, setup, poles):
        if not {name, *sources} <= rows.given.keys():
            continue
        is_angle = name in ("azimuth", "angle")
        gaps = rows.given[name] - np.array(values)
        gaps = np.abs(wrap(2 * gaps) / 2 if is_angle else gaps) / tolerance  # in either face
        own = rows.columns.deviations(f"sd_{name}", is_angle)
        if name == "dh":
            own = np.fmax(own, rows.lengths("length"))
        gaps = np.where(np.isnan(gaps) | ~np.isnan(own), np.inf, gaps)
        gap = gaps[np.argmax((gaps <= 1).sum(axis=1))]
        if (gap <= 1).any() and 2 * (gap <= 1).sum() >= np.isfinite(gap).sum():
            labels |= _leave_out(rows, name, sources, gap <= _STRAY)
    return labels


def _formulas(rows: Rows, setup: Ints, poles: Floats) -> Iterator[_Formula]:
    """The formulas in turn. Each uses only the values that the earlier ones have not emptied."""
    if sum(kind.name in rows.given for kind in MEASURED) < 2:
        return

    def column(name: str) -> Floats:
        return rows.given.get(name, rows.blank())

    digit, slope, zenith = _last_digit(rows), column("slope"), column("zenith")
    sine, cosine = np.abs(np.sin(zenith)), np.cos(zenith)
    level, rise = slope * sine, slope * cosine
    # The verticals of the two ends converge. Makers allow for that at the station or half way.
    shortening = level * rise / EARTH_RADIUS
    distances = [level - share * shortening for share in (0, 1 - _REFRACTION / 2, 0.42)]
    tolerance = digit + np.abs(rise) * _ANGLE_ROUNDING
    yield _Formula("distance", ("slope", "zenith"), distances, tolerance)

    for name in ("slope", "distance"):
        if name == "distance":
            level, rise = column(name), column(name) * cosine / np.maximum(sine, 1e-9)
        drop = level**2 / (2 * EARTH_RADIUS)
        rises = [rise + a + b for a in (0, (1 - _REFRACTION) * drop) for b in (0, poles)]
        tolerance = digit + level * _ANGLE_ROUNDING + _REFRACTION_RANGE * drop
        yield _Formula("dh", (name, "zenith"), rises, tolerance)

    slopes = [np.hypot(column("distance"), column("dh") - each) for each in (0, poles)]
    yield _Formula("slope", ("distance", "dh"), slopes, 1.5 * digit)

    for name, level in (("distance", column("distance")), ("slope", column("slope") * sine)):
        east, north = column("d_east"), column("d_north")
        azimuth, rounding = column("azimuth"), 1.5 * digit + level * _ANGLE_ROUNDING
        # Both components are left out together, so d_east is tested by the miss of the vector.
        miss = np.hypot(east - level * np.sin(azimuth), north - level * np.cos(azimuth))
        yield _Formula("d_east", ("azimuth", name), [east + miss], rounding)

    direction = column("direction")
    if "azimuth" in rows.given:  # the first of a setup is what orients it
        zero = column("azimuth") - direction
        first = first_in_group(setup, np.isnan(zero))
        others = np.where(first == np.arange(len(rows)), np.nan, direction + zero[first])
        yield _Formula("azimuth", ("direction",), [others], 2 * _ANGLE_ROUNDING)
    if "angle" in rows.given:
        names = np.concatenate([rows.texts("target"), rows.texts("backsight")])
        sight = number_rows(np.tile(setup, 2), np.unique(names, return_inverse=True)[1])[0]
        readings = np.append(direction, rows.blank())
        back = readings[first_in_group(sight, np.isnan(readings))][len(rows) :]
        yield _Formula("angle", ("direction",), [direction - back], 2 * _ANGLE_ROUNDING)


def _last_digit(rows: Rows) -> float:
    """The step in metres to which the table's lengths are rounded; at most 0.01 of their unit."""
    unit = float(rows.columns.length_units()[0])
    names = [kind.name for kind in MEASURED if not kind.angular and kind.name in rows.given]
    numbers = np.nan_to_num([rows.given[name] for name in names]) / unit
    rounded = (n for n in (2, 3) if np.allclose(numbers, numbers.round(n), rtol=0, atol=1e-8))
    return unit * 10.0 ** -next(rounded, 4)


def _leave_out(rows: Rows, name: str, sources: tuple[str, ...], chosen: Bools) -> set[str]:
    names, keys = kind_named(name).together, rows.keys()[chosen]
    for each in names:
        rows.given[each] = np.where(chosen, np.nan, rows.given[each])
    rows.columns.find(
        "column-computed",
        column=listing(names),
        sources=listing(f"'{source}'" for source in sources),
        deviation=f"sd_{name}",
        keys=keys,
    )
    return {f"{key}.{each}" for key in keys for each in names}
