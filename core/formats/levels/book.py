"""What a digital level recorded: staff readings, gathered into setups and lines."""

from __future__ import annotations

from dataclasses import dataclass, field
from statistics import fmean

from ...common.language import tr
from ..field_tables import FieldTables
from ..values import Damaged

_LONGEST_STAFF = 10.0  # metres, with room for a hanging tape
# Metres by which a recorded height may miss the readings, through rounding or a line adjustment.
_FOLLOWS = 0.002


@dataclass
class Reading:
    """One sight to a staff, in metres. An inverted staff reads negative."""

    line: int
    name: str
    value: float
    distance: float | None = None
    code: str = ""
    height: float | None = None

    def __post_init__(self) -> None:
        if abs(self.value) > _LONGEST_STAFF or (self.distance or 0) < 0:
            raise Damaged


@dataclass(eq=False)
class Visit:
    """The staff on a point. `height` is the instrument's running one, and `given` a typed one."""

    line: int
    name: str
    code: str = ""
    height: float | None = None
    given: float | None = None


@dataclass
class Shot:
    """From a setup's back point to another. `behind` and `ahead` are the lengths of the sights.

    It `turns` if the line goes on from its target, which is not so for an intermediate sight.
    """

    back: Visit
    target: Visit
    dh: float
    behind: float | None
    ahead: float | None
    setup: int
    turns: bool


@dataclass(eq=False)
class Run:
    """An unbroken line of levels. `after` is the run that it goes on from, beyond a gap."""

    start: Visit
    after: Run | None = None
    shots: list[Shot] = field(default_factory=list)

    @property
    def visits(self) -> list[Visit]:
        return [self.start, *(shot.target for shot in self.shots)]

    @property
    def end(self) -> Visit:
        return next((shot.target for shot in reversed(self.shots) if shot.turns), self.start)


@dataclass
class _Setup:
    """The backsights and foresights are kept by their round, 0 or 1."""

    backs: dict[int, Reading] = field(default_factory=dict)
    fores: dict[int, Reading] = field(default_factory=dict)
    sides: list[Reading] = field(default_factory=list)


def _length(readings: list[Reading]) -> float | None:
    lengths = [reading.distance for reading in readings if reading.distance]
    return fmean(lengths) if lengths else None


class Book:
    """Takes the records in the file's order. The order of sights within a setup is free.

    A setup ends with the height that the instrument computed for it or, in a file without those,
    when the staffs move on. `unequal` has the setups whose two rounds differ, and by how much.
    """

    def __init__(self, tables: FieldTables) -> None:
        self.runs: list[Run] = []
        self.run: Run | None = None
        self.unequal: list[tuple[Visit, float]] = []
        self._tables = tables
        self._open, self._count = _Setup(), 0
        self._last: tuple[Visit, list[Reading]] | None = None

    def go_to(self, run: Run | None) -> None:
        """End the current line. What follows continues `run`, or else begins a new line."""
        self._close()
        self.run, self._last = run, None

    def start(self, line: int, name: str, height: float, code: str = "") -> None:
        run = Run(Visit(line, name, code, given=height))
        self.go_to(run)
        self.runs.append(run)

    def sight(self, reading: Reading, back: bool, second: bool | None = None) -> None:
        """A backsight or a foresight. `second` is its round, if the file says."""
        setup = self._open
        own, other = (setup.backs, setup.fores) if back else (setup.fores, setup.backs)
        renamed = any(earlier.name != reading.name for earlier in own.values())
        turn = int(bool(own) if second is None else second)
        if own and other and not second and (renamed or turn in own) and len(own) == len(other):
            self._close()
            own, turn = self._open.backs if back else self._open.fores, 0
        elif back and own and setup.sides and not other and not second:
            self._close()  # the intermediate sights belong to the earlier backsight
            own, turn = self._open.backs, 0
        if turn in own:
            self.repeated(own[turn].line)
        own[turn] = reading

    def side(self, reading: Reading) -> None:
        """An intermediate sight, before or after its setup's foresight."""
        if self._open.backs:
            self._open.sides.append(reading)
        elif self._last and not self._open.fores:
            self._shoot([reading], turns=False)
        else:
            self._lose([reading])

    def height(self, line: int, name: str, height: float, code: str, is_result: bool) -> None:
        """A height in a record of its own: that of the last sight, or a new line's start."""
        setup = self._open
        last = self.run.shots[-1].target if self.run and self.run.shots else None
        if setup.sides and setup.sides[-1].name == name and setup.sides[-1].height is None:
            setup.sides[-1].height = height
        elif setup.fores:
            setup.fores[min(setup.fores)].height = height
            self._close()
        elif last and last.name == name and last.height is None:
            last.height = height
        elif is_result or (setup.backs and self.run):
            self._close()  # its readings are lost
        else:
            self.start(line, name, height, code)

    def close_on(self, name: str, height: float, is_sum: bool) -> None:
        """The height that was typed for the line's last point; not one that was set out."""
        self._close()
        if self.run and self.run.shots and (is_sum or self.run.end.name == name):
            self.run.end.given = height

    def repeated(self, line: int) -> None:
        self._tables.pass_over(line, tr("the measurement was repeated"))

    def _lose(self, readings: list[Reading]) -> None:
        for reading in readings:
            self._tables.skip(
                reading.line, tr("the staff readings lack a backsight or a foresight")
            )

    def _close(self) -> None:
        setup, self._open = self._open, _Setup()
        if not setup.backs and setup.fores and self._repeats_foresight(setup):
            return
        if not setup.backs or not (setup.fores or setup.sides):
            self._lose([*setup.backs.values(), *setup.fores.values()])
            return
        backs, fores = list(setup.backs.values()), list(setup.fores.values())
        self._count += 1
        self._last = self._back_point(backs, fores or setup.sides[:1]), backs
        for side in setup.sides:
            self._shoot([side], turns=False)
        if fores:
            self._shoot(fores, turns=True)

    def _repeats_foresight(self, setup: _Setup) -> bool:
        """Take a lone foresight for the last setup's, if the height recorded with it agrees."""
        fores = list(setup.fores.values())
        if not self.run or not self._last or not self._follows(*self._last, fores):
            return False
        earlier = self.run.shots[-1]
        if earlier.turns and earlier.target.name == fores[0].name:
            self.repeated(self.run.shots.pop().target.line)
        earlier.turns = False
        self._shoot(fores, turns=True)
        return True

    @staticmethod
    def _rise(backs: list[Reading], fores: list[Reading]) -> float:
        return fmean(r.value for r in backs) - fmean(r.value for r in fores)

    def _back_height(self, backs: list[Reading], fores: list[Reading]) -> float | None:
        """The back point's height, as the instrument had it."""
        heights = (r.height - self._rise(backs, fores) for r in fores if r.height is not None)
        return next(heights, None)

    def _follows(self, back: Visit, backs: list[Reading], fores: list[Reading]) -> bool:
        own = back.given if back.height is None else back.height
        implied = self._back_height(backs, fores)
        return own is not None and implied is not None and abs(own - implied) <= _FOLLOWS

    def _back_point(self, backs: list[Reading], fores: list[Reading]) -> Visit:
        """The line's last point, if the name or the heights say so. Else the line has a gap."""
        first = backs[0]
        if self.run:
            end = self.run.end
            if end.name == first.name or self._follows(end, backs, fores):
                return end
            if self._last and self._last[0].name == first.name:
                return self._last[0]  # the whole setup again, or a branch
        start = Visit(first.line, first.name, first.code, self._back_height(backs, fores))
        if self.run is None:
            start.given, start.height = start.height, None
        self.run = Run(start, self.run)
        self.runs.append(self.run)
        return start

    def _shoot(self, fores: list[Reading], turns: bool) -> None:
        if self.run is None or self._last is None:
            return
        (back, backs), first = self._last, fores[0]
        height = next((r.height for r in fores if r.height is not None), None)
        target = Visit(first.line, first.name, first.code, height)
        rise = self._rise(backs, fores)
        self.run.shots.append(
            Shot(back, target, rise, _length(backs), _length(fores), self._count, turns)
        )
        if turns and len(backs) + len(fores) > 2:
            gap = self._rise(backs[:1], fores[:1]) - self._rise(backs[-1:], fores[-1:])
            self.unequal.append((target, abs(gap)))
