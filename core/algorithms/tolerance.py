"""Pass or fail: points or relative ellipses against a standard."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..common.arrays import Bools, Floats, Ints, Objects, number_rows, objects
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.quantities import LengthPrecision
from ..common.settings import FOOT, Settings
from ..common.table import Layer, Table
from ..engine.adjustment import adjust
from ..findings.monitor import Monitor, Trial
from ..findings.result import Result
from ..geodesy.confidence import Confidence, semi_axes
from ..geodesy.crs import Grid
from ..geodesy.frames import frame_for
from ..model.data_sheet import parse_setting, positive_length
from ..model.survey import Role
from ..reading.columns.typed import Columns, require_rows
from ..reading.points.paths import read_paths
from ..reading.precisions.covariances import exact_rows, read_precisions
from ..reading.precisions.doubts import is_own_output
from ..reading.survey import read_survey
from ..results.drawing import Drawing
from ..results.quality import relative_between
from .conclusion import concluded
from .ellipses import read_freedom
from .measure import warn_if_uncorrelated

_ENDS = ("from_east", "from_north", "to_east", "to_north")
_COLUMNS = ("id", "station", "target", "a", "b", "length", "checked", "dof", "len_unit", *_ENDS)
_PRECISIONS = ("a", "b", "a_conf", "b_conf", "radius", "helmert", "werkm", "ppm")


class Standard(IntEnum):
    ALTA = 0
    CIRCLE = 1
    OWN = 2
    ALTA_FEET = 3

    @property
    def is_alta(self) -> bool:
        return self in (Standard.ALTA, Standard.ALTA_FEET)


@dataclass(frozen=True)
class _Limit:
    allowed: LengthPrecision
    probability: float
    is_circle: bool
    text: str

    @classmethod
    def of(cls, standard: Standard, text: str, settings: Settings) -> _Limit:
        if standard.is_alta:
            metric = standard is Standard.ALTA
            text = "ALTA/NSPS, 2 cm + 50 ppm" if metric else "ALTA/NSPS, 0.07 ft + 50 ppm"
            return cls(LengthPrecision(0.02 if metric else 0.07 * FOOT, 50), 0.95, False, text)
        allowed = parse_setting(tr("Limit"), text, positive_length, "20 mm + 50 ppm")
        if standard is Standard.CIRCLE:
            return cls(allowed, 0.95, True, tr("radius of the 95 % circle, {limit}", limit=text))
        text = tr(
            "semi-major axis at {percent:g} %, {limit}", percent=settings.confidence, limit=text
        )
        return cls(allowed, settings.confidence / 100, False, text)


@concluded
def tolerance(
    table: Table,
    standard: Standard = Standard.ALTA,
    limit: str = "",
    *,
    parcels: Table | None = None,
    correlations: Table | None = None,
    settings: Settings | None = None,
    monitor: Monitor | None = None,
) -> Result:
    """The `tolerance` algorithm. With `parcels`, the pairs are their adjacent corners."""
    settings, monitor, standard = settings or Settings(), monitor or Monitor(), Standard(standard)
    require_rows(table)
    rule = _Limit.of(standard, limit, settings)
    columns = Columns(table, _COLUMNS, settings, monitor, settings.control_fields)
    freedom = read_freedom(columns)
    output, untested = Layer({}, "input", None, table.crs, np.arange(len(table))), 0
    is_relative = all(name in columns for name in ("station", "target", "length"))
    if parcels is not None and is_relative:
        output.source_rows, untested = _sides_among(columns, parcels)
        columns.rows = output.source_rows
    elif parcels is not None:
        output, untested = _sides_between(columns, parcels, correlations, freedom)
        standard_values = Settings(length_unit=settings.length_unit)
        columns = Columns(output.as_table(table.name), _COLUMNS, standard_values, monitor)
    elif not is_relative and rule.allowed.ppm:
        raise InputError(
            tr(
                "A limit with ppm applies to pairs of points. Give relative ellipses, or give "
                "parcels and correlations with the points, or choose a limit without ppm."
            )
        )
    by_pairs = is_relative or parcels is not None
    with monitor.about("INPUT"):
        a, b = _semi_axes(columns, freedom)
    confidence = Confidence(rule.probability, freedom)
    actual = confidence.circle(a, b) if rule.is_circle else a * confidence.factor
    allowed = rule.allowed.at(columns.lengths("length") if by_pairs else 0 * a)
    ratio = actual / np.where(allowed > 0, allowed, np.nan)
    unchecked = (ratio <= 1) & ~columns.flags("checked", default=True)
    verdict = np.select(
        [ratio > 1, unchecked, ratio <= 1], ["fail", "unchecked", "pass"], "untested"
    )
    unit = columns.length_units()
    output.fields.update(
        allowed=allowed / unit,
        actual=actual / unit,
        ratio=ratio,
        passed=ratio <= 1,
        verdict=verdict.astype(object),
    )
    names = (
        columns.texts("station") + " – " + columns.texts("target")
        if by_pairs
        else columns.names_or_numbers("id")
    )
    untested += int(np.isnan(ratio).sum())
    reported = {"allowed": 1000 * allowed, "actual": 1000 * actual}
    named_by = [
        columns.header(n).title
        for n in (("station", "target") if by_pairs else ("id",))
        if n in columns
    ]
    output.properties.update(verdict=True, labels=names, millimetres=reported, named_by=named_by)
    result = Result({"OUTPUT": output})
    _conclude(result, names, ratio, unchecked, untested, monitor)
    passed = tr("passed") if result.numbers["PASSED"] else tr("failed")
    result.state({tr("Tolerance"): rule.text}, monitor)
    result.facts[tr("Verdict")] = passed
    return result


def _semi_axes(columns: Columns, freedom: int | None) -> tuple[Floats, Floats]:
    """The standard semi-axes of each row; NaN where they are unknown."""
    settings = columns.settings
    chosen = settings.control_fields or settings.accuracy_is or settings.input_confidence
    if is_own_output(columns.table) and "a" in columns and "b" in columns and not chosen:
        a, b = columns.deviations("a"), columns.deviations("b")
        return np.where((a > 0) | exact_rows(columns), a, np.nan), b
    return semi_axes(read_precisions(columns, freedom, oriented=False).covariance)[:2]


def _conclude(
    result: Result, names: Objects, ratio: Floats, unchecked: Bools, untested: int, monitor: Monitor
) -> None:
    """What could not be tested has not passed."""
    failed = np.flatnonzero(ratio > 1)
    passed = bool(len(ratio) and not len(failed) and not untested)
    result.numbers = {
        "PASSED": passed,
        "IF_PASSED": passed,
        "IF_FAILED": not passed,
        "FAILED_COUNT": len(failed),
        "UNCHECKED_COUNT": int(unchecked.sum()),
        "UNTESTED_COUNT": untested,
        "WORST_RATIO": None if np.isnan(ratio).all() else float(np.nanmax(ratio)),
    }
    if len(failed):
        failed = failed[np.argsort(-ratio[failed])]
        worst = listing(f"{names[i]} ({ratio[i]:.2f})" for i in failed)
        monitor.find("tolerance-exceeded", names=worst, points=names[failed])
    monitor.find("tolerance-unchecked", points=names[unchecked])
    monitor.find("not-tested", "rows", points=names[np.isnan(ratio)])


def _once(first: Ints, second: Ints) -> Ints:
    return np.sort(number_rows(np.minimum(first, second), np.maximum(first, second))[1])


def _sides_among(columns: Columns, parcels: Table) -> tuple[Ints, int]:
    """The rows of a RELATIVE layer that are sides of the parcels, and how many sides it lacks."""
    columns.require(*_ENDS)
    settings, monitor = columns.settings, columns.monitor
    ends = np.concatenate([columns.texts("station"), columns.texts("target")])
    xy = np.concatenate(
        [
            np.column_stack([columns.numbers(name) for name in pair])
            for pair in (_ENDS[:2], _ENDS[2:])
        ]
    )
    names, first, point = np.unique(ends, return_index=True, return_inverse=True)
    frame = frame_for(Grid(columns.table.crs, float(columns.length_units()[0])), settings)
    places = frame.places(xy[first], np.zeros(len(first)))
    paths = read_paths(parcels, names, places, ~np.isnan(places[:, 0]), frame, settings, monitor)
    rows = {frozenset(pair): row for row, pair in enumerate(point.reshape(2, -1).T.tolist())}
    start, end, _ = paths.segments()
    sides = np.column_stack([start, end])[_once(start, end)].tolist()
    if lacking := [" – ".join(names[side]) for side in sides if frozenset(side) not in rows]:
        monitor.find(
            "not-tested", "sides", pairs=listing(lacking), parameter="PARCELS", points=lacking
        )
    found = [rows[frozenset(side)] for side in sides if frozenset(side) in rows]
    return np.array(found, dtype=np.int64), len(lacking) + len(paths.problems)


def _sides_between(
    columns: Columns, parcels: Table, correlations: Table | None, freedom: int | None
) -> tuple[Layer, int]:
    """Relative ellipses of the parcels' sides from a POINTS layer, and the unusable parcels."""
    table, monitor = columns.table, columns.monitor
    settings = columns.settings
    if "a" not in columns or settings.control_fields or settings.input_confidence:
        raise InputError(
            tr(
                "To test the sides of parcels, first run 'Ellipses from attributes' on '{table}', "
                "and give its points here.",
                table=table.name,
            )
        )
    warn_if_uncorrelated(table, correlations, monitor)
    trial = Trial(monitor)  # its findings would be about a network
    settings = replace(columns.settings, target_crs=None)
    survey = read_survey(table, None, correlations, settings, trial)
    drawing = Drawing(adjust(survey, trial), trial)
    drawing.monitor = monitor
    drawing.confidence = replace(drawing.confidence, freedom=freedom)
    checked = dict(zip(columns.texts("id"), columns.flags("checked", default=True).tolist()))
    drawing.checked = objects([checked[name] for name in survey.points.names])
    paths = drawing.paths(parcels)
    start, end, _ = paths.segments()
    start, end = start[_once(start, end)], end[_once(start, end)]
    sides = relative_between(drawing, start, end)
    # As control, a point with no precision counts as fixed. Here it must not flatter its sides.
    exact = set(columns.texts("id")[exact_rows(columns) & (columns.deviations("a") == 0)])
    unknown = survey.points.role[:, 0] == Role.FIXED
    unknown &= [name not in exact for name in survey.points.names]
    for name, values in sides.fields.items():
        if name in _PRECISIONS or name.startswith("sd_"):
            sides.fields[name] = np.where(unknown[start] | unknown[end], np.nan, values)
    return sides, len(paths.problems)
