"""A 2×2 covariance per row, from each of the ways of stating one."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Callable

import numpy as np

from ...common.arrays import Bools, Floats, inverses
from ...common.language import tr
from ...common.settings import AccuracyIs, AngleUnit
from ...geodesy.confidence import from_deviations, from_semi_axes
from ..columns.typed import Columns
from .headers import Level

Form = tuple[str, ...]
# By column, how many standard deviations its values span. A column that is not listed spans one.
Factors = Mapping[str, float]

DEVIATIONS = ("sd_east", "sd_north")
VARIANCES = ("var_east", "var_north", "cov_en")
COFACTORS = ("q_ee", "q_nn", "q_en", "m0")
NORMALS = ("n_ee", "n_nn", "n_en", "m0")
AXES = ("a", "b", "azimuth")
FIGURE = ("accuracy",)
FORMS: tuple[Form, ...] = (DEVIATIONS, VARIANCES, COFACTORS, NORMALS, AXES)
COVARIANCE_COLUMNS = ("rho", *dict.fromkeys(name for form in FORMS for name in form))
RADII = {
    AccuracyIs.RADIUS_50: Level(50),
    AccuracyIs.RADIUS_68: Level(68),
    AccuracyIs.RADIUS_95: Level(95),
}


def figure_factor(meaning: AccuracyIs | Level) -> float:
    """One horizontal figure in standard deviations per axis, for errors alike in all directions.

    The radial RMS is √(σE² + σN²) = √2 σ. The circle that holds the probability p has the radius
    σ √(−2 ln(1 − p)).

    >>> [round(figure_factor(meaning), 3) for meaning in list(AccuracyIs)[1:]]
    [1.0, 1.414, 2.828, 1.177, 1.51, 2.448]
    """
    if isinstance(meaning, Level):
        return meaning.factor(2)
    if meaning in RADII:
        return RADII[meaning].factor(2)
    return math.sqrt({AccuracyIs.RADIAL_RMS: 2, AccuracyIs.TWICE_RMS: 8}.get(meaning, 1))


def read_form(columns: Columns, form: Form, factors: Factors) -> Floats:
    """Square metres along grid east and north: NaN where cells are empty, and 0 where they are
    0 or hold a receiver's negative mark for 'none'."""
    if form in (DEVIATIONS, FIGURE):
        return _deviations(columns, form, factors)
    if form[0] == "a":
        return _axes(columns, factors, oriented=form == AXES)
    if form == VARIANCES:
        return _symmetric(columns, form, columns.areas)
    matrix = _symmetric(columns, form[:3], columns.numbers, regular=form == NORMALS)
    cofactors = inverses(matrix) if form == NORMALS else matrix
    return columns.deviations("m0")[:, None, None] ** 2 * cofactors


def is_blank(columns: Columns, form: Form) -> Bools:
    """The rows that give a size along neither axis."""
    readers = {VARIANCES: columns.areas, COFACTORS: columns.numbers, NORMALS: columns.numbers}
    read = readers.get(form, columns.lengths)
    return np.isnan(read(form[0])) & np.isnan(read(form[:2][-1]))


def _standard(columns: Columns, names: Form, factors: Factors) -> list[Floats]:
    """Columns of lengths as standard values; 0 in the rows where all of them are negative."""
    values = [columns.lengths(name) / factors.get(name, 1) for name in names]
    none = np.all(np.array(values) < 0, axis=0)
    remedy = tr("A standard deviation cannot be negative. Correct it.")
    for name, column in zip(names, values):
        columns.refuse(name, (column < 0) & ~none, remedy)
    return [np.where(none, 0, column) for column in values]


def _deviations(columns: Columns, form: Form, factors: Factors) -> Floats:
    values = _standard(columns, form, factors)
    east, north = values[0], values[-1]
    if form == FIGURE:
        return from_deviations(east, north, np.zeros(len(east)))
    rho = columns.correlations("rho")
    product = np.where(east * north > 0, east * north, np.nan)
    root = columns.lengths("sd_en") / factors.get("sd_en", 1)  # RTKLIB's signed square root
    for name, cross in (("cov_en", columns.areas("cov_en")), ("sd_en", root * np.abs(root))):
        stated = cross / product
        columns.refuse(name, np.isnan(rho) & (np.abs(stated) > 1 + 1e-9), _indefinite())
        rho = np.where(np.isnan(rho), np.clip(stated, -1, 1), rho)
    return from_deviations(east, north, np.nan_to_num(rho))


def _indefinite() -> str:
    return tr(
        "The matrix is not positive definite: this value must be smaller than the root of the "
        "product of the other two. Check the values and their order."
    )


def _symmetric(
    columns: Columns, names: tuple[str, ...], read: Callable[[str], Floats], regular: bool = False
) -> Floats:
    east, north, cross = (read(name) for name in names)
    for name, diagonal in zip(names, (east, north)):
        bad = diagonal <= 0 if regular else diagonal < 0
        columns.refuse(name, bad, tr("A variance must be positive. Correct it."))
    columns.refuse(
        names[2],
        cross**2 >= east * north if regular else cross**2 > east * north * (1 + 1e-9),
        _indefinite(),
    )
    return np.stack([east, cross, cross, north], axis=1).reshape(-1, 2, 2)


def _axes(columns: Columns, factors: Factors, oriented: bool) -> Floats:
    a, b = _standard(columns, AXES[:2], factors)
    columns.refuse("b", b > a, tr("b is the minor semi-axis and cannot exceed a. Swap them."))
    # Covaria's own outputs give this azimuth in degrees, whatever their angle unit was.
    unit = AngleUnit.DEGREES if "len_unit" in columns else None
    azimuth = columns.angles("azimuth", unit) if oriented else np.zeros(len(a))
    return from_semi_axes(a, b, np.where((a == b) & np.isnan(azimuth), 0, azimuth))
