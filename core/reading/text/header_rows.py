"""Which rows of a sheet are its header, and the one title per column that they make."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..columns.cells import as_text
from ..columns.headers import is_standard, is_unit, names_points
from ..columns.split_angles import part_of

SEARCHED_ROWS = 60
NUMERIC = re.compile(r"[-+−]?(?:\d+|\d{1,3}(?:[.,]\d{3})+)?[.,]?\d+\.?")
_FIGURE = re.compile(r"[-+−±]?[.,]?\d")


class Candidate(NamedTuple):
    """A `row` that may be the header, with its counts of standard names and of words.

    Standard names count most. Words come next, as a title above the header has only one or two.
    """

    named: int
    words: int
    row: int


def count_numbers(row: Sequence[Any]) -> int:
    return sum(bool(NUMERIC.fullmatch(as_text(cell))) for cell in row)


def find_header(records: Sequence[Sequence[Any]]) -> Candidate:
    """The row near the top that looks most like a header."""
    best, widest = Candidate(0, 0, 0), 0
    for index, row in enumerate(records[:SEARCHED_ROWS]):
        texts = [text for text in map(as_text, row) if text]
        numbers = count_numbers(texts)
        named = sum(map(is_standard, texts))
        # Data may hold such words too: points named N and E, or the note "north side".
        if named < 2 or (numbers and (named <= numbers or widest >= len(texts))):
            named = 0
        words = 0 if numbers else len(texts)
        widest = max(widest, words)
        if (named, words) > best[:2]:
            best = Candidate(named, words, index)
    return best


def has_no_header(records: Sequence[Sequence[Any]], best: Candidate) -> bool:
    """Whether the first row is data already: it has its numbers where the next one has."""
    rows = [row for row in records[:SEARCHED_ROWS] if any(map(as_text, row))][:2]
    if best.named or not rows or count_numbers(rows[0]) < 2:
        return False
    if best.words >= sum(bool(as_text(cell)) for cell in rows[0]):
        return False
    return all(count_numbers([a]) >= count_numbers([b]) for a, b in list(zip(*(rows * 2)[:2]))[1:3])


def header_span(records: Sequence[Sequence[Any]], top: int) -> tuple[list[str], int, int]:
    """The titles, and the first and last row of a header that includes row `top`."""

    def texts(index: int) -> list[str]:
        return [as_text(cell) for cell in records[index]]

    titles, first, last = texts(top), top, top
    if top and _heads(texts(top - 1), titles):
        titles, first = _merged(texts(top - 1), titles), top - 1
    for index in range(top + 1, min(top + 5, len(records))):
        if not any(lower := texts(index)):
            continue
        if not _continues(titles, lower):
            break
        titles, last = _merged(titles, lower), index
    return titles, first, last


def _bare(text: str) -> str:
    return text.strip("[]()-– ")


def _is_measure(text: str) -> bool:
    """Whether a cell is a unit, or the name of an angle's part."""
    part = part_of(text)
    return is_unit(_bare(text)) or bool(part.part and not part.stem and not text[-1].isdigit())


def _padded(upper: list[str], lower: list[str]) -> tuple[list[str], list[str]]:
    width = max(len(upper), len(lower))
    return upper + [""] * (width - len(upper)), lower + [""] * (width - len(lower))


def _heads(upper: list[str], lower: list[str]) -> bool:
    """Whether the row above the best one belongs to the header, rather than being a title."""
    upper, lower = _padded(upper, lower)
    if any(map(_FIGURE.match, upper)) or not any(upper[1:]):
        return False
    fills_a_gap = any(is_standard(a) and not b for a, b in zip(upper, lower))
    names_a_part = any(a and b and _is_measure(b) for a, b in zip(upper, lower))
    words = [text for text in lower if text]
    return fills_a_gap or names_a_part or len(set(words)) < len(words)


def _continues(upper: list[str], lower: list[str]) -> bool:
    """Whether a row under the header is more of it: units, or the columns of a merged cell."""
    pairs = [(a, b) for a, b in zip(*_padded(upper, lower)) if _bare(b)]
    if not pairs or any(_FIGURE.match(b) for _, b in pairs):
        return False
    pairs = [(a, b) for a, b in pairs if not names_points(f"{a} {b}")]  # "Point" over "No."
    if any(names_points(a) for a, _ in pairs):
        return False
    return all(_is_measure(b) for _, b in pairs) or (
        not lower[0] and any(not a for a, _ in pairs) and len(pairs) > 1
    )


def _over_first_parts(upper: list[str], parts: list[str]) -> list[str]:
    """Move an angle's name that stands over its minutes to its degrees."""
    upper = list(upper)
    for at in range(len(upper) - 1):
        if parts[at] in ("degrees", "gon") and parts[at + 1] in ("minutes", "c") and not upper[at]:
            upper[at : at + 2] = upper[at + 1], ""
    return upper


def _merged(upper: list[str], lower: list[str]) -> list[str]:
    """One title for each column from two rows. An upper cell also covers the gaps to its right."""
    upper, lower = _padded(upper, lower)
    lower = [text if _bare(text) else "" for text in lower]
    parts = [part_of(text).part if text and _is_measure(text) else "" for text in lower]
    upper = _over_first_parts(upper, parts)
    titles, over, short = [], "", {}
    for own, text, part in zip(upper, lower, parts):
        over = own or (over if text else "")
        if not (over and text):
            titles.append(own or text)
        elif part or _is_measure(text):
            titles.append(f"{over} [{_bare(text)}]")
        else:
            titles.append(f"{over} {text}")
            if is_standard(text) and not is_standard(titles[-1]):
                short[titles[-1]] = text
    # "Coordinates" over "East" is East, unless that would name two columns alike.
    alone = {both: text for both, text in short.items() if [*short.values()].count(text) == 1}
    return [alone.get(title, title) for title in titles]
