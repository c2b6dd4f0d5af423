"""Columns of numbers and names become the report's listings."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Floats, Ints, Objects, objects
from ..common.language import tr
from ..common.settings import AngleUnit
from .blocks import Block, Fold, Listing, Paragraph

MOST_OPEN, WORST, MOST_LISTED = 300, 15, 50_000
_DIGITS = re.compile("([0-9]+)")


class Column(NamedTuple):
    """`form` is a format for numbers, or ">" for numbers that are written out already. Without
    one, the cells are texts or flags."""

    title: str
    cells: Any
    form: str = ""


def natural_key(name: object) -> tuple[list[Any], str]:
    """Runs of digits compare as numbers, and letters regardless of case.

    >>> sorted(["P10", "p2", "100", "P1", "20"], key=natural_key)
    ['20', '100', 'P1', 'p2', 'P10']
    """
    text = "" if name is None else str(name)
    parts: list[Any] = _DIGITS.split(text.casefold())
    parts[1::2] = [(len(run), run) for run in (digits.lstrip("0") for digits in parts[1::2])]
    return parts, text


def natural_order(*columns: Any) -> Ints:
    """The rows by the first column, then by the next. Equal rows keep their order."""
    ranks = []
    for column in columns:
        names = column.tolist()
        rank = {name: place for place, name in enumerate(sorted(set(names), key=natural_key))}
        ranks.append(np.array([rank[name] for name in names], dtype=np.int64))
    return np.lexsort(ranks[::-1])


def _cell(value: Any, form: str) -> str:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return ""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if not form or isinstance(value, str):
        return str(value)
    text = format(value, form)
    return ("−" if float(text) else "") + text[1:] if text[0] == "-" else text


def number_texts(values: Floats, form: str) -> Objects:
    return objects([_cell(value, form) for value in values.tolist()])


def angle_texts(radians: Floats, unit: AngleUnit) -> Objects:
    """Angles to a tenth of a second or better.

    >>> angle_texts(np.radians([12.999999, -0.5]), AngleUnit.PACKED).tolist()
    ['13°00′00.0″', '−0°30′00.0″']
    """
    if unit is not AngleUnit.PACKED:
        return number_texts(radians / unit.radians, ".7f" if unit is AngleUnit.RADIANS else ".5f")
    return objects([_sexagesimal(each) for each in np.degrees(radians).tolist()])


def _sexagesimal(degrees: float) -> str:
    if not math.isfinite(degrees):
        return ""
    tenths = round(degrees * 36_000)
    whole, rest = divmod(abs(tenths), 36_000)
    return f"{'−' * (tenths < 0)}{whole}°{rest // 600:02d}′{rest % 600 / 10:04.1f}″"


def table(columns: Sequence[Column], rows: Ints, marked: Any = None, groups: Any = None) -> Listing:
    """These rows of the columns, leaving out columns that are empty.

    `marked` rows stand out, and a rule is drawn where the cell of `groups` changes.
    """
    cells = [[_cell(value, each.form) for value in each.cells[rows].tolist()] for each in columns]
    used = [column for column, texts in zip(columns, cells) if any(texts)]
    changes = [] if groups is None else groups[rows[1:]] != groups[rows[:-1]]
    return Listing(
        [column.title for column in used],
        [not column.form and any(isinstance(c, str) for c in column.cells) for column in used],
        list(zip(*filter(any, cells))),
        frozenset(np.flatnonzero([] if marked is None else marked[rows]).tolist()),
        frozenset((np.flatnonzero(changes) + 1).tolist()),
    )


def long_table(
    columns: Sequence[Column],
    order: Ints | None = None,
    badness: Any = None,
    marked: Any = None,
    groups: Any = None,
) -> list[Block]:
    """The rows in `order`. A long table is folded away on the screen, after its worst rows."""
    order = np.arange(len(columns[0].cells)) if order is None else order
    count = len(order)
    whole = table(columns, order[:MOST_LISTED], marked, groups)
    if count <= MOST_OPEN:
        return [whole]
    blocks: list[Block] = []
    if badness is not None:
        worst = order[np.argsort(-np.nan_to_num(badness[order]), kind="stable")[:WORST]]
        caption = tr("The worst {shown} of {count}:", shown=WORST, count=count)
        blocks += [Paragraph(caption), table(columns, worst, marked)]
    if count <= MOST_LISTED:
        return [*blocks, Fold(tr("Show all"), tr("All {count}:", count=count), [whole])]
    first = tr("The first {shown} of {count}:", shown=MOST_LISTED, count=count)
    return [*blocks, Fold(first, first, [whole]), Paragraph(tr("The output layer has them all."))]
