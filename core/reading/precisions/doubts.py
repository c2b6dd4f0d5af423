"""Signs that a layer's precisions are at another confidence, or in another unit, than was read."""

from __future__ import annotations

import re

import numpy as np

from ...common.arrays import Bools, Floats
from ...common.language import listing
from ...common.table import Table
from ...geodesy.confidence import semi_axes
from ...geodesy.crs import Grid
from ..columns.cells import as_text
from ..columns.headers import fold, folded
from ..columns.synonyms.precisions import COARSE_SOLUTIONS, FINE_SOLUTIONS, SOLUTION_COLUMNS
from ..columns.typed import Columns
from .forms import FIGURE, VARIANCES, Form
from .headers import Level, Stated

# Metres. Surveyed points are more precise than _SURVEYED, and phones in the open than _HANDHELD.
_SURVEYED, _HANDHELD = 0.5, 12.0
# Factors that differ by less than this, as a 68 % radius and a radial RMS do, count as the same.
_SAME_FACTOR = 1.08


def is_own_output(table: Table) -> bool:
    """Whether Covaria wrote the table: its `confidence` is then that of `a_conf`, not of `a`."""
    titles = {title.lower() for title in table.columns}
    return "a_conf" in titles or {"confidence", "len_unit"} <= titles


def _percent(text: str) -> float:
    """A probability written as 95, 95 % or 0.95; 0 for anything else."""
    match = re.fullmatch(r"(\d*[.,]?\d+) ?%?", text)
    value = float(match[1].replace(",", ".")) if match else 0.0
    value *= 100 if value < 1 else 1
    return value if 38 <= value < 100 else 0.0


def check_confidence(
    columns: Columns, form: Form, rows: Bools, factor: float, dimensions: int, freedom: int | None
) -> None:
    """Compare the `factor` that was taken out of a form with what a column `confidence` says."""
    title = columns.title(form[0])
    if is_own_output(columns.table) and title.lower() == form[0] and form != FIGURE:
        if factor != 1:
            columns.find(
                "input-confidence", "own", column=title, factor=factor, parameter="INPUT_CONFIDENCE"
            )
        return
    if "confidence" not in columns or Stated.of(title).level is not None:
        return
    for percent in sorted({_percent(text) for text in set(columns.texts("confidence")[rows])}):
        ratio = Level(percent).factor(dimensions, freedom) / factor
        if percent and not 1 / _SAME_FACTOR < ratio < _SAME_FACTOR:
            columns.find(
                "input-confidence",
                "stated",
                confidence=columns.title("confidence"),
                percent=percent,
                column=title,
                ratio=ratio,
                parameter="INPUT_CONFIDENCE",
            )
            return


def _solutions(columns: Columns) -> tuple[Bools, Bools]:
    """The rows that the receiver calls an RTK fix, and those that it calls something poorer."""
    fine, coarse = np.zeros((2, len(columns)), dtype=bool)
    for title, cells in columns.table.columns.items():
        if fold(title) in folded(SOLUTION_COLUMNS):
            said = [fold(as_text(cells[row])) for row in columns.rows.tolist()]
            fine |= [word in folded(FINE_SOLUTIONS) for word in said]
            coarse |= [word in folded(COARSE_SOLUTIONS) for word in said]
    return fine & ~coarse, coarse


def _is_rounded(values: Floats, decimals: int) -> bool:
    return bool((np.abs(values - np.round(values, decimals)) < 1e-7).all())


def _has_millimetre_coordinates(columns: Columns) -> bool:
    """Whether they are written to the millimetre, as a surveyor's are and a phone's are not."""
    if columns.table.points is not None:
        east = columns.table.points[columns.rows, 0]
    else:
        east = columns.lengths("east", 1.0)
    east = east[np.isfinite(east)]
    return _is_rounded(east, 4) and not _is_rounded(east, 2)


def check_size(
    columns: Columns, form: Form, rows: Bools, covariance: Floats, factor: float, is_radius: bool
) -> None:
    """Doubt precisions of metres that name no unit, unless a phone or a handheld could give them.

    Such a receiver gives one figure for both axes, or degrees. A column with the kind of solution
    settles the matter either way.
    """
    names = [name for name in form if name in columns.unitless and name != "azimuth"]
    if form == VARIANCES and "len_unit" not in columns and not columns.header(form[0]).unit:
        names = [*form]
    a, b, _ = semi_axes(np.nan_to_num(covariance))
    written = a * factor
    if not names or not (written[rows] >= _SURVEYED).any():
        return
    fine, coarse = _solutions(columns)
    suspect = rows & fine & (written >= _SURVEYED)
    unsettled = rows & ~fine & ~coarse
    is_large = unsettled.any() and np.median(written[unsettled]) >= _SURVEYED
    if is_large and not is_radius:
        is_round = np.allclose(a[unsettled], b[unsettled])
        if not _could_be_handheld(columns, form, written[unsettled], is_round):
            suspect |= unsettled
    if suspect.any():
        typical = float(np.median(written[suspect]))
        _doubt_size(columns, names, typical, a[suspect].max(), "2" if form == VARIANCES else "")


def _could_be_handheld(columns: Columns, form: Form, written: Floats, is_round: bool) -> bool:
    """Whether a phone could state these metres. `is_round` says that both axes are alike."""
    unit = columns.settings.length_unit.metres
    in_degrees = Grid(columns.table.crs, unit).is_geographic
    if not (in_degrees or is_round) or np.median(written) > _HANDHELD:
        return False
    if not _is_rounded(written / unit, 0):
        return True
    # Whole numbers are millimetres under a controller's title, or beside a surveyor's coordinates.
    if form == FIGURE:
        return not Stated.of(columns.title(form[0])).meaning
    return not _has_millimetre_coordinates(columns)


def _doubt_size(
    columns: Columns, names: list[str], typical: float, largest: float, power: str = ""
) -> None:
    unit = columns.settings.length_unit
    titles = list(dict.fromkeys(columns.title(name) for name in names))
    columns.find(
        "millimetres",
        "positions",
        columns=listing(titles),
        size=typical / unit.metres,
        wrong=unit.label,
        column=titles[0],
        small="mm" + power,
        large=unit.symbol + power,
        effect=float(largest),
    )


def check_control_size(columns: Columns, sd: Floats) -> None:
    """Doubt control that is written to the millimetre, but uncertain by whole metres."""
    unit = columns.settings.length_unit
    written = sd[sd > 0] / unit.metres
    is_bare = {"sd_east", "sd_north"} <= columns.unitless
    if not (is_bare and len(written) and _is_rounded(written, 0)):
        return
    in_degrees = Grid(columns.table.crs, unit.metres).is_geographic
    if written.min() >= 1 and not in_degrees and _has_millimetre_coordinates(columns):
        _doubt_size(columns, ["sd_east", "sd_north"], float(np.median(sd[sd > 0])), sd.max())


def check_height(columns: Columns, name: str, sd_height: Floats, covariance: Floats) -> None:
    """Doubt a height's precision that names no unit, and dwarfs the horizontal one."""
    horizontal = np.sqrt(np.trace(covariance, axis1=1, axis2=2))
    given = (sd_height > 0) & (horizontal > 0)
    large = (sd_height[given] >= _SURVEYED) & (sd_height[given] > 50 * horizontal[given])
    if name in columns.unitless and 2 * large.sum() > len(large):
        columns.find("millimetres", "ratio", column=columns.title(name))


def check_degrees(columns: Columns, covariance: Floats) -> None:
    """Doubt standard deviations that are too small to be lengths: degrees, or variances."""
    title = columns.title("sd_north")
    if "sd_north" in columns.unitless and 0 < np.median(np.sqrt(covariance[:, 1, 1])) < 1e-4:
        columns.find("precision-in-degrees", "positions", column=title)
