"""A level's book as height differences, benchmarks and the instrument's own heights."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import combinations

from ...common.language import listing, tr
from ...reading.sightings.layouts.level_book import USUAL_SIGHT
from ..field_tables import FieldTables, Row
from .book import Book, Run, Visit
from .loops import report_loops
from .marks import Call, Marks, Rank
from .ties import tied_marks

_ROUNDS_AGREE = 0.003  # metres
_SAME_VALUE = 5e-6  # metres: half the last digit that a level records
# Pairs grow with the square of a setup's sights, and change no intermediate point's precision.
_MOST_CORRELATED = 100


def write_book(book: Book, tables: FieldTables) -> None:
    book.go_to(None)
    runs = _distinct(book.runs, tables)
    marks = tied_marks(runs, tables)
    known = _write_control(marks, tables)
    rows = _write_shots(runs, marks, tables)
    marks.names.report(tables.monitor)
    if rows:
        report_loops(rows, known, tables)
    if unequal := [(visit, gap) for visit, gap in book.unequal if gap > _ROUNDS_AGREE]:
        tables.monitor.find(
            "level-rounds-differ",
            numbers=listing((visit.line for visit, _ in unequal), 20),
            lines=[visit.line for visit, _ in unequal],
            effects=[gap / 2 for _, gap in unequal],
        )


def _distinct(runs: list[Run], tables: FieldTables) -> list[Run]:
    """The lines that have readings, without those that were downloaded twice."""
    seen: dict[tuple[object, ...], Run] = {}
    for run in runs:
        readings = [(s.target.name, s.dh, s.behind, s.ahead) for s in run.shots]
        if not readings:
            tables.pass_over(run.start.line, tr("the line has no readings"))
        elif seen.setdefault((run.start.name, *readings), run) is not run:
            for shot in run.shots:
                tables.skip(shot.target.line, tr("the same line of levels is in the file twice"))
    kept = set(seen.values())
    for run in seen.values():
        while run.after and run.after not in kept:
            run.after = run.after.after
    return list(seen.values())


def _write_control(marks: Marks, tables: FieldTables) -> dict[str, float]:
    """Write a row for each mark, and return the heights of the known ones."""
    rows: dict[str, Row] = {}
    known: dict[str, float] = {}
    carried, systems = set(marks.carried), set()
    replaced, changed, made_up = [], [], []
    for call in marks.calls.values():
        visit, (system, shift) = call.visit, call.system.resolved()
        systems.add(system)
        typed = None if call in carried else _typed_height(visit)
        if typed is not None and call.system.holds:
            if abs(known.get(call.name, typed) - typed) > _SAME_VALUE:
                changed.append(call)
            if system.rank == Rank.MADE_UP and call.name not in known:
                made_up.append(call)
            known[call.name] = typed
            rows[call.name] = _point(call, typed, "known", "typed")
            continue
        if typed is not None and call.is_start and abs(shift) > _SAME_VALUE:
            replaced.append(call)
        own = visit.given if visit.height is None else visit.height
        if call.name not in rows and system.rank < Rank.NO_HEIGHT and own is not None:
            rows[call.name] = _point(call, round(own + shift, 8), "approximate", "instrument")
    tables.control += rows.values()
    adjusted = [call for call in marks.carried if call.name not in known]
    for code, calls in (
        ("level-start-carried", adjusted),
        ("level-start-replaced", replaced),
        ("level-lines-apart", made_up if len(systems) > 1 else []),
        ("benchmark-changed", changed),
    ):
        tables.find_points(code, [(call.name, call.visit.line) for call in calls])
    return known


def _typed_height(visit: Visit) -> float | None:
    """None also for a closing height with no misclosure at all: it was copied from the display."""
    if visit.given is None or visit.height is None:
        return visit.given
    return None if abs(visit.given - visit.height) < _SAME_VALUE else visit.given


def _point(call: Call, height: float, role: str, origin: str) -> Row:
    return {
        "id": call.name,
        "height": height,
        "role": role,
        "origin": origin,
        "code": call.visit.code or None,
        "line": call.visit.line,
    }


def _write_shots(runs: list[Run], marks: Marks, tables: FieldTables) -> list[Row]:
    """A row for each height difference.

    Variance goes with length, so two rows that share a backsight of length b are correlated by
    b / √(l₁ l₂).
    """
    rows: list[Row] = []
    shares: dict[int, list[tuple[str, float]]] = defaultdict(list)
    unmeasured = []
    for shot in (shot for run in runs for shot in run.shots):
        key = str(len(tables.observations) + len(rows) + 1)
        behind = shot.behind or shot.ahead or USUAL_SIGHT
        length = behind + (shot.ahead or behind)
        if not shot.behind and not shot.ahead:
            unmeasured.append(shot.target.line)
        shares[shot.setup].append((key, behind / length))
        rows.append(
            {
                "station": marks.calls[shot.back].name,
                "target": marks.calls[shot.target].name,
                "dh": round(shot.dh, 8),
                "length": round(length, 5),
                "code": shot.target.code or None,
                "line": shot.target.line,
                "key": key,
            }
        )
    tables.observations += rows
    for members in (each for each in shares.values() if len(each) <= _MOST_CORRELATED):
        tables.correlations += [
            {"a": f"{a}.dh", "b": f"{b}.dh", "rho": math.sqrt(first * second)}
            for (a, first), (b, second) in combinations(members, 2)
        ]
    if unmeasured:
        tables.monitor.find("level-length-assumed", length=f"{2 * USUAL_SIGHT:g}", lines=unmeasured)
    return rows
