"""The marks that tie together lines of levels whose heights have different zeros.

Until two lines are tied, their heights cannot show whether a name in both is one mark, or a number
that the level's counter gave twice. Height differences can: at all common marks, the one line lies
above the other by the same amount.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from statistics import median_high
from typing import NamedTuple

from ..field_tables import FieldTables
from .book import Run, Visit
from .marks import NUMBER, SAME_MARK, Call, Marks, System, number_in

_NEAR = 6  # points within which a counter gives its next number
_SAME_RISE = 0.005  # metres within which two lines agree on the rise between two marks
_FLAT = 0.05  # metres; between points as level as this, the rises agree by chance


class Pair(NamedTuple):
    """One name in two parts of the file that are not tied."""

    earlier: Call
    later: Call
    shift: float  # from the one part's heights to the other's

    @property
    def name(self) -> str:
        return self.later.visit.name

    @property
    def is_named(self) -> bool:
        """Whether it is more than a turning point's number: a name, or the end of a line."""
        ends = any(call.is_start or call.is_end for call in (self.earlier, self.later))
        return ends or not NUMBER.fullmatch(self.name)


def tied_marks(runs: list[Run], tables: FieldTables) -> Marks:
    """The marks of these lines, with those in common that the names alone leave open."""
    marks = Marks(runs, tables)
    counted = set(_from_counter(runs))
    candidates = [_deliberate(pairs, counted) for pairs in _shared_names(marks)]
    groups = [group for pairs in candidates if (group := _majority(pairs))]
    ties: list[Pair] = []
    guessed: list[Pair] = []
    for group in sorted(groups, key=_is_sure, reverse=True):
        earlier, later, _ = group[0]
        gap = later.above(earlier)  # known if a third part already ties these two
        if gap is None and not _is_sure(group):
            guessed += group
        if gap is None or abs(gap) <= SAME_MARK or _is_sure(group):
            marks.tie(later, earlier)
            ties += group
    apart = [p for pairs in candidates for p in pairs if p.later.above(p.earlier) is None]
    for pairs, wording in ((guessed, "tied"), (apart, "apart")):
        places = [(pair.name, pair.later.visit.line) for pair in pairs]
        tables.find_points("level-tie-unconfirmed", places, wording)
    return Marks(runs, tables, {p.later.visit: p.earlier.visit for p in ties}) if ties else marks


def _from_counter(runs: list[Run]) -> Iterator[Visit]:
    """The visits that the level may have numbered: upwards, perhaps with a few marks between."""
    visits = [visit for run in runs for visit in run.visits]
    numbers = [number_in(visit.name) for visit in visits]
    for index, numbered in enumerate(numbers):
        if numbered:
            prefix, number = numbered
            before, after = numbers[max(0, index - _NEAR) : index], numbers[index : index + _NEAR]
            if number == 1 or (prefix, number - 1) in before or (prefix, number + 1) in after:
                yield visits[index]


def _shared_names(marks: Marks) -> Iterator[list[Pair]]:
    """For each two parts that are not tied, the names in both."""
    shared: dict[tuple[System, System], dict[tuple[str, str], Pair]] = defaultdict(dict)
    for earlier, later in marks.left_apart:
        (old, down), (new, up) = earlier.system.resolved(), later.system.resolved()
        if old is not new:
            shift = earlier.level + down - later.level - up
            parts, shift = ((new, old), -shift) if (new, old) in shared else ((old, new), shift)
            shared[parts].setdefault((earlier.name, later.name), Pair(earlier, later, shift))
    return (list(pairs.values()) for pairs in shared.values())


def _deliberate(pairs: list[Pair], counted: set[Visit]) -> list[Pair]:
    """The pairs, without those that come from a counter that was started again.

    Such a counter gives both lines a stretch of the same numbers, with other rises between them.
    """
    kept = []
    shared = {number_in(pair.name) for pair in pairs}
    by_lines: dict[tuple[Run, Run, str], dict[int, Pair]] = defaultdict(dict)
    for pair in pairs:
        numbered = number_in(pair.name)
        if numbered and {pair.earlier.visit, pair.later.visit} <= counted:
            by_lines[pair.earlier.run, pair.later.run, numbered[0]][numbered[1]] = pair
        elif numbered or not NUMBER.fullmatch(pair.name):  # a bare "TP" is no mark
            kept.append(pair)
    for (_, _, prefix), numbers in by_lines.items():
        for start in (number for number in numbers if number - 1 not in numbers):
            stretch = [numbers[start]]
            while start + len(stretch) in numbers:
                stretch.append(numbers[start + len(stretch)])
            misfits = [abs(a.shift - b.shift) for a, b in zip(stretch, stretch[1:])]
            is_alone = start != 1 and not shared & {(prefix, start - 1), (prefix, start + 1)}
            if median_high(misfits) <= _SAME_RISE if misfits else is_alone:
                kept += stretch
    return kept


def _majority(pairs: list[Pair]) -> list[Pair]:
    """Those that agree on the shift, if they are most of them. A named one counts twice."""
    shifts = [pair.shift for pair in pairs for _ in range(1 + pair.is_named)]
    middle = median_high(shifts or [0.0])
    if 2 * sum(abs(shift - middle) <= SAME_MARK for shift in shifts) <= len(shifts):
        return []
    return [pair for pair in pairs if abs(pair.shift - middle) <= SAME_MARK]


def _is_sure(group: list[Pair]) -> bool:
    """Whether a mark is named, or the rises between the numbers confirm them."""
    levels = [pair.later.level for pair in group]
    return any(pair.is_named for pair in group) or max(levels) - min(levels) > _FLAT
