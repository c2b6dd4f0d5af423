"""Angles that take several columns: degrees, minutes and seconds, or gon, c and cc."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, Callable

import numpy as np

from ...common.arrays import Bools, Floats
from ...common.language import tr
from ...common.quantities import normalised
from ...common.settings import AngleUnit
from .cells import as_text, filled, loose_number
from .headers import fold, is_unnamed, names_points
from .synonyms.context import UNTITLED_ANGLE

# English, German, Danish, Croatian and Slovenian. A German "Grad" is a degree.
_WORDS = {
    "degrees": """° o d dd ddd deg degs degr degree degrees grad gr grader
        st stup stupanj stupnjevi stupnjeva stepeni stop stopinja stopinje stopinj""",
    "gon": "g gon gons grads neugrad nygrader goni",
    "minutes": "' m mm min mins minute minutes arcmin minuten minut minutter minuta minut",
    "c": "c cgon neuminuten nyminutter",
    "seconds": """" s ss sec secs second seconds arcsec sek sekunde sekunden sekund sekunder
        sekunda sekundi""",
    "cc": "cc neusekunden nysekunder",
}
_PARTS = {word: part for part, words in _WORDS.items() for word in words.split()}
_TOKEN = re.compile(r"[°'\"]|[^\W\d_]+|\d+")
_CAPITAL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_GLUED = re.compile(r"(.+?)(deg|grad|gon|min|sec|sek)")
# These also stand for metres, a standard deviation or a triangle's side.
_WEAK = ("m", "mm", "c")


@dataclass(frozen=True)
class Part:
    """What a title says: the angle's name, and which part of it the column holds, if any."""

    stem: str
    part: str = ""
    word: str = ""


@dataclass(frozen=True)
class SplitAngle:
    """The angle's name, the columns after its first, and its unit if the titles show it."""

    stem: str
    followers: tuple[str, ...]
    unit: AngleUnit | None


def part_of(title: str) -> Part:
    """Take a title apart. A number at its end tells repeated titles apart, as in `min_1`.

    >>> [(part.stem, part.part) for part in map(part_of, ("Hz [min]", "HzSek", "Grad", "Hz"))]
    [('hz', 'minutes'), ('hz', 'seconds'), ('', 'degrees'), ('hz', '')]
    """
    if is_unnamed(title):
        return Part("")
    tokens = _TOKEN.findall(normalised(_CAPITAL.sub(" ", title[:200])))
    if len(tokens) > 1 and tokens[-1].isdigit() and tokens[-2] in _PARTS:
        tokens = tokens[:-1] if len(tokens) == 2 else [*tokens[:-2], tokens[-1], tokens[-2]]
    if tokens and tokens[-1] not in _PARTS and (glued := _GLUED.fullmatch(tokens[-1])):
        tokens[-1:] = glued.groups()
    for word, rest in ((tokens[-1:], tokens[:-1]), (tokens[:1], tokens[1:])):
        if word and word[0] in _PARTS:
            return Part(" ".join(rest), _PARTS[word[0]], word[0])
    return Part(" ".join(tokens))


def split_angles(columns: Mapping[str, Any], taken: Collection[str]) -> dict[str, SplitAngle]:
    """The split angles by their first column. One that is `taken` has a meaning of its own."""
    titles, found = list(columns), {}
    used: set[str] = set()
    for at, title in enumerate(titles):
        after = titles[at + 1 : at + 3]
        after = after[: next((i for i, each in enumerate(after) if each in taken), 2)]
        if not after or title in used or names_points(title):
            continue
        split = _named(title, after) or _unnamed(title, after, columns)
        if split:
            found[title] = split
            used.update(split.followers)
    return found


def _stem_and_unit(title: str) -> tuple[str, AngleUnit | None]:
    first = part_of(title)
    unit = {"degrees": AngleUnit.DEGREES, "gon": AngleUnit.GON}.get(first.part)
    return (first.stem if unit is not None and first.stem else title), unit


def _named(title: str, after: Sequence[str]) -> SplitAngle | None:
    """The split angle that starts at `title`, if the titles `after` it name its further parts."""
    own = fold(part_of(title).stem) + " " + fold(title)
    parts = [part_of(each) for each in after] + [Part("")]
    fits = [part.part if fold(part.stem) in own or part.stem.isdigit() else "" for part in parts]
    if fits[0] not in ("minutes", "c"):
        return None
    stem, unit = _stem_and_unit(title)
    has_seconds = fits[1] in ("seconds", "cc")
    first = part_of(title)
    if first.word in ("g", "s") and fits[0] == "minutes":  # G M S is Grad; S M S is stupnjevi
        stem, unit = first.stem or title, AngleUnit.DEGREES
    if not has_seconds and parts[0].word in _WEAK and unit is None:
        return None
    if unit is not None and not first.stem:
        stem = UNTITLED_ANGLE
    in_gon = unit is AngleUnit.GON or fits[0] == "c"
    return SplitAngle(
        stem, tuple(after[: 1 + has_seconds]), AngleUnit.GON if in_gon else AngleUnit.DEGREES
    )


def _unnamed(title: str, after: Sequence[str], columns: Mapping[str, Any]) -> SplitAngle | None:
    """Whole numbers, and then columns with no title whose numbers could be their parts."""
    followers = tuple(takewhile(lambda t: is_unnamed(t) and _holds(columns[t], _is_part), after))
    if not followers or not _holds(columns[title], _is_whole_angle):
        return None
    stem, unit = _stem_and_unit(title)
    return SplitAngle(stem, followers, unit)


def possible_parts(
    columns: Mapping[str, Any], own: Sequence[str], read: Collection[str]
) -> list[str]:
    """The columns after an angle's `own` that could be its further parts, whatever their titles.

    Those that are `read` have another meaning, and so have those whose title starts with 'note'.
    """
    if not _holds(columns[own[-1]], _is_whole_angle):
        return []
    titles = list(columns)
    after = titles[titles.index(own[-1]) + 1 :][: 3 - len(own)]

    def could_be_part(title: str) -> bool:
        is_free = title not in read and not fold(title).startswith("note")
        return is_free and _holds(columns[title], _is_part)

    parts = takewhile(could_be_part, after)
    return [title for title in parts if not _holds(columns[title], lambda value: value == 0)]


def _holds(column: Any, test: Callable[[float], bool]) -> bool:
    """Whether the column has numbers, and its first ones all pass the test."""
    cells = filled(column, 200)
    return bool(cells) and all(test(loose_number(cell)) for cell in cells)


def _is_part(value: float) -> bool:
    return abs(value) < 100


def _is_whole_angle(value: float) -> bool:
    return value.is_integer() and abs(value) <= 400


def joined(parts: Sequence[Floats], base: int, refuse: Callable[[int, Bools, str], None]) -> Floats:
    """One number from its parts, `base` of each to the one before.

    The sign stands before the first part, even a 0, or before the first that is not 0.
    `refuse` is given the part at fault, its bad rows and the remedy.
    """
    given = ~np.isnan(np.array(parts))
    values = np.where(given, parts, 0.0)
    sizes, minus = np.abs(values), np.signbit(values)
    refuse(
        0,
        ~given[0] & given.any(axis=0),
        tr("The angle's first column is empty. Fill it in, even where it repeats or is 0."),
    )
    for at in range(1, len(parts)):
        refuse(
            at,
            (sizes[at] > base) | ((sizes[at] == base) & (at == 1)),
            tr(
                "This part of the angle must be below {limit}. Correct it. If the angle is in "
                "gon, name its columns gon, c and cc.",
                limit=base,
            ),
        )
        refuse(
            at - 1,
            (sizes[at - 1] != np.floor(sizes[at - 1])) & sizes[at:].any(axis=0),
            tr("Only the last part of an angle may have decimals. Correct it."),
        )
        refuse(
            at,
            (values[at] < 0) & (values[:at] > 0).any(axis=0) & ~minus[0],
            tr("Write the minus sign before the angle's first part."),
        )
    size = sum(part / base**at for at, part in enumerate(sizes))
    is_negative = minus[0] | (values < 0).any(axis=0)
    return np.where(given[0], np.where(is_negative, -size, size), np.nan)


def compass_letters(cells: Any, allowed: str) -> list[str] | None:
    """The cells in upper case, if the column holds nothing but these letters."""
    first = {as_text(cell).upper() for cell in filled(cells, 5)}
    if not first or not first <= set(allowed):
        return None
    letters = [as_text(cell).upper() for cell in cells]
    return letters if set(letters) <= {"", *allowed} else None
