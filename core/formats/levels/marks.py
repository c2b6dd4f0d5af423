"""Which mark a name means in each line of levels, and which heights are known.

A level numbers its turning points by itself, so the same numbers come again on other marks. And a
line often starts from a made-up height, which holds only until the line meets another.
"""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from enum import IntEnum

from ..field_tables import SAME_POINT, FieldTables, Names
from .book import Run, Visit

NUMBER = re.compile(r"(?:T|TP|CP|WP|ZD)[-_. ]?\d*|[\d.]*", re.IGNORECASE)
_BENCHMARK = re.compile(r"T?BM|RP|HP|FP", re.IGNORECASE)
_COUNTER = re.compile(r"(.*?)(\d{1,9})")
_MADE_UP = (0.0, 10.0, 100.0, 1000.0)  # heights that crews type when they know none
_RECENT = 20  # so many earlier visits of a name are compared, which bounds the work
# Metres within which two heights are:
_COPIED = 0.00051  # one value, typed again to the millimetre
_SAME_SETUP = 0.002  # from one setup, levelled again
SAME_MARK = 0.01  # of one mark
_SAME_SYSTEM = 0.05  # in one height system


class Rank(IntEnum):
    """What a system's zero rests on, the best first."""

    BENCHMARK = 0
    MADE_UP = 1
    NO_HEIGHT = 2


@dataclass(eq=False)
class System:
    """Heights with one zero. Once it is tied to another, `shift` converts them to that one.

    `holds` says that its typed heights are still taken as known.
    """

    rank: Rank
    line: int = 0
    tied_to: System | None = None
    shift: float = 0.0
    holds: bool = True

    def resolved(self) -> tuple[System, float]:
        """The system that prevails, and what to add to get there."""
        system, shift = self, 0.0
        while system.tied_to:
            system, shift = system.tied_to, shift + system.shift
        return system, shift


@dataclass(eq=False)
class Call:
    """A visit in its line. `level` is its height by the readings, in the line's `system`.

    It is `counted` if its number is next to that of the point before or after it.
    """

    visit: Visit
    run: Run
    system: System
    level: float
    counted: bool = False
    is_start: bool = False
    is_end: bool = False
    turns: bool = True
    name: str = ""

    def above(self, other: Call) -> float | None:
        """The difference in height, if the two are in one system."""
        (own, up), (others, down) = self.system.resolved(), other.system.resolved()
        return self.level + up - other.level - down if own is others else None


def number_in(name: str) -> tuple[str, int] | None:
    """The prefix and the number of a name that a counter could have given."""
    match = _COUNTER.fullmatch(name)
    return (match[1], int(match[2])) if match and not _BENCHMARK.match(name) else None


def _in_sequence(first: str, second: str) -> bool:
    a, b = number_in(first), number_in(second)
    return bool(a and b and a[0] == b[0] and abs(a[1] - b[1]) == 1)


def _is_named_alike(a: Call, b: Call) -> bool:
    """Whether the crew meant one mark, so that a difference in height is a misclosure."""
    if a.is_start or b.is_start:
        other = b if a.is_start else a
        return other.is_start or other.is_end or not other.counted
    chosen = a.is_end or b.is_end or not NUMBER.fullmatch(a.visit.name)
    return chosen and not a.counted and not b.counted


class Marks:
    """Gives every visit its `Call`, with a name that stands for one mark.

    `carried` has the starts whose typed height is the instrument's own result for that mark.
    `left_apart` has the earlier and the later call of a name that is taken for two marks, though
    no heights could be compared. `ties` has the earlier visit of those that are one after all.
    """

    def __init__(
        self, runs: list[Run], tables: FieldTables, ties: dict[Visit, Visit] | None = None
    ) -> None:
        self.calls: dict[Visit, Call] = {}
        self.carried: list[Call] = []
        self.left_apart: list[tuple[Call, Call]] = []
        self.names = Names({visit.name for run in runs for visit in run.visits})
        self._ties = ties or {}
        self._benchmarks = System(Rank.BENCHMARK)
        self._namesakes: dict[str, list[Call]] = defaultdict(list)
        self._marks: dict[str, list[Call]] = defaultdict(list)
        for run in runs:
            tables.monitor.step()
            self._follow(run)

    def _follow(self, run: Run) -> None:
        system, end = self._begin(run), run.end
        if run.start.given in _MADE_UP and end.given == run.start.given:
            end.name = run.start.name  # a loop, even if it was closed under the running number
        counted: set[Visit] = set()
        for turns in (True, False):
            chain = [run.start] * turns + [s.target for s in run.shots if s.turns is turns]
            for pair in zip(chain, chain[1:]):
                counted.update(pair if _in_sequence(pair[0].name, pair[1].name) else ())
        for shot in run.shots:
            back, visit = self.calls[shot.back], shot.target
            call = Call(visit, run, system, back.level + shot.dh, visit in counted)
            call.is_end, call.turns = visit is end or visit.given is not None, shot.turns
            self._enter(call, self._match(call, back))

    def _begin(self, run: Run) -> System:
        start, given = run.start, run.start.given
        if given is None:
            earlier = None if start.height is None else run.after
            system = self.calls[earlier.start].system if earlier else System(Rank.NO_HEIGHT)
        else:
            closings = {shot.target.given for shot in run.shots} - {None, given}
            made_up = given in _MADE_UP and not closings
            system = System(Rank.MADE_UP, start.line) if made_up else self._benchmarks
        call = Call(start, run, system, (start.height or 0.0) if given is None else given)
        call.is_start, call.counted = run.after is None, run.after is not None
        source = next((c for c in self._recent(start.name) if self._is_copy(given, c)), None)
        if source:
            call.system = source.system
            self.carried.append(call)
        self._enter(call, source or self._match(call, None))
        return call.system

    def _recent(self, name: str) -> list[Call]:
        return self._namesakes[name][: -_RECENT - 1 : -1]

    @staticmethod
    def _is_copy(given: float | None, earlier: Call) -> bool:
        height = earlier.visit.height
        if given is None or height is None or earlier.visit.given is not None:
            return False
        return abs(given - height) <= _COPIED

    def _match(self, call: Call, back: Call | None) -> Call | None:
        """The earlier call at the same mark: by height if one fits, or else by name."""
        name = call.visit.name
        earlier = [c for c in self._recent(name) if not back or c.name != back.name]
        for other in earlier:
            if self._ties.get(call.visit) is other.visit:
                return other
        for other in earlier:
            gap = call.above(other)
            if gap is not None and self._fits(call, other, gap, back):
                return other
        for other in earlier:
            elsewhere = call.is_start and abs(call.above(other) or 0) > SAME_POINT
            if _is_named_alike(call, other) and not (elsewhere and NUMBER.fullmatch(name)):
                return other
        self.left_apart += [(other, call) for other in earlier if call.above(other) is None]
        return None

    def _fits(self, call: Call, other: Call, gap: float, back: Call | None) -> bool:
        """Whether two calls of one name, `gap` apart in height, are at one mark.

        On flat ground, the numbered turning points of two lines agree by chance. So for those, the
        point before must be in both lines too, with the same gap.
        """
        running = all(c.turns and not c.is_start and not c.is_end for c in (call, other))
        if call.run is other.run or not running or not NUMBER.fullmatch(call.visit.name):
            return abs(gap) <= SAME_MARK
        shared = (c for c in self._marks[back.name] if c.run is other.run) if back else ()
        before = (back.above(c) for c in shared if back)
        return any(b is not None and abs(gap - b) <= _SAME_SETUP for b in before)

    def _enter(self, call: Call, same: Call | None) -> None:
        visit = call.visit
        if same:
            call.name = same.name
            self.tie(call, same)
        elif self._namesakes[visit.name] or not visit.name:
            call.name = self.names.another(visit.name or "TP", visit.line)
        else:
            call.name = visit.name
        self.calls[visit] = call
        self._namesakes[visit.name].append(call)
        self._marks[call.name].append(call)

    @staticmethod
    def tie(call: Call, same: Call) -> None:
        """Bring two systems together at a mark. The worse or the later one gives way."""
        (new, up), (old, down) = call.system.resolved(), same.system.resolved()
        if new is old:
            return
        shift = same.level + down - call.level - up
        if (new.rank, new.line) < (old.rank, old.line):
            new, old, shift = old, new, -shift
        # A round height that fits the benchmarks is one of them.
        meets_benchmark = (new.rank, old.rank) == (Rank.MADE_UP, Rank.BENCHMARK)
        new.holds = meets_benchmark and abs(shift) <= _SAME_SYSTEM
        new.tied_to, new.shift = old, 0.0 if new.holds else shift
