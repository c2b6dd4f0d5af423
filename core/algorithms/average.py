"""One point for each occupation of a GNSS log."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..averaging.checks import check_means, disagreement
from ..averaging.layers import draw_means, removed_layer
from ..averaging.means import Averager, Mean, outliers
from ..averaging.occupations import Occupation, Sorting, sort_epochs
from ..common.arrays import Ints, objects
from ..common.errors import InputError
from ..common.language import tr
from ..common.settings import Settings
from ..common.table import Layer, Table
from ..engine.rejection import no_point_determined, report_rejected
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..formats.field_tables import Names
from ..model.data_sheet import constant_length, parse_setting
from ..reading.columns.typed import Columns, require_rows
from ..reading.points.epochs import EPOCH_COLUMNS, INVALID, UNKNOWN, Epochs, read_epochs
from ..reading.points.times import clock_column
from ..results.figures.projection import Projection
from .compute import DEFAULT_OUTPUTS, compute
from .conclusion import concluded

# For each epoch that is left out: its point's name, and the reason.
Reasons = dict[int, tuple[str, str]]
# With a larger share of outliers, the median may have sided with a wrong fix.
_MOST_OUTLIERS = 0.2


@dataclass(frozen=True)
class AverageOptions:
    """The parameters of `average`, in lower case. Times are in seconds."""

    correlation_time: float = 60.0
    interval: float = 1.0
    floor: str = "0 mm"
    keep_moving: bool = False

    def __post_init__(self) -> None:
        if not (0 <= self.correlation_time < math.inf and 0 < self.interval < math.inf):
            raise InputError(
                tr("Give a correlation time of 0 seconds or more, and an interval of more than 0.")
            )


def average(
    table: Table,
    options: AverageOptions | None = None,
    *,
    vectors: Table | None = None,
    settings: Settings | None = None,
    outputs: Collection[str] = DEFAULT_OUTPUTS,
    monitor: Monitor | None = None,
) -> Result:
    """The `average` algorithm.

    `vectors` are the observations that were imported with the table. If they hold GNSS vectors,
    the receiver has done the averaging, and the vectors are adjusted as by `gnss`.
    """
    monitor = monitor or Monitor()
    if (
        vectors is None
        or (vectors := _only_vectors(vectors, settings or Settings(), monitor)) is None
    ):
        options = options or AverageOptions()
        return _average(table, options, settings=settings, outputs=outputs, monitor=monitor)
    monitor.find("vectors-adjusted", count=len(vectors), parameter="VECTORS")
    return compute("gnss", table, vectors, settings=settings, outputs=outputs, monitor=monitor)


def _only_vectors(table: Table, settings: Settings, monitor: Monitor) -> Table | None:
    columns = Columns(table, ("dx", "d_east"), settings, monitor)
    rows = np.flatnonzero((columns.texts("dx") != "") | (columns.texts("d_east") != ""))
    cells = {title: [column[row] for row in rows] for title, column in table.columns.items()}
    numbers = [table.row_number(int(row)) for row in rows]
    return Table(cells, table.name, rows=numbers) if len(rows) else None


@concluded
def _average(
    table: Table,
    options: AverageOptions,
    *,
    settings: Settings | None,
    outputs: Collection[str],
    monitor: Monitor,
) -> Result:
    settings = settings or Settings()
    floor = parse_setting(tr("Floor"), options.floor or "0 mm", constant_length, "5 mm")
    require_rows(table)
    with monitor.about("INPUT"):
        chosen = {**clock_column(table), **settings.control_fields}
        columns = Columns(table, EPOCH_COLUMNS, settings, monitor, chosen)
        with monitor.part(0, 0.3):
            epochs = read_epochs(columns)
            sorting, reasons = _sorted(columns, epochs, options)
        averager = Averager(epochs, sorting.times, options.correlation_time)
        with monitor.part(0.3, 0.8):
            means = _means(averager, sorting.occupations, reasons, floor, monitor)
        _report_removed(columns, reasons)

        names = objects([occupation.name for occupation in sorting.occupations])
        bad = np.array([np.isnan(mean.covariance).any() and not floor for mean in means])
        reason = tr(
            "It states no precision, and has too few different epochs to show one. Choose the "
            "column with the accuracy, or give a floor."
        )
        why = objects([reason] * int(bad.sum()))
        if bad.all():
            raise no_point_determined(names, why)
        report_rejected(names[bad], why, monitor)
        means = [mean for mean, is_bad in zip(means, bad) if not is_bad]
        check_means(epochs, names[~bad].tolist(), means, floor, monitor)
        used = sum(len(mean.members) for mean in means)
        monitor.find("epochs-averaged", used=used, rows=len(table), count=len(means))
    projection = Projection(epochs.where.frame, settings, epochs.position, monitor)
    result = draw_means(columns, epochs, names[~bad], means, floor, projection, outputs)
    result.numbers.update(REJECTED_COUNT=int(bad.sum()), REMOVED_COUNT=len(reasons))
    facts = {
        tr("Correlation time"): f"≥ {options.correlation_time:g} s",
        tr("Floor"): f"{1000 * floor:g} mm",
    }
    result.state(facts, monitor)
    result.layers["REJECTED"] = Layer({"id": names[bad], "reason": why})
    if "REMOVED" in outputs:
        result.layers["REMOVED"] = removed_layer(columns, epochs, reasons, projection)
    return result


def _sorted(columns: Columns, epochs: Epochs, options: AverageOptions) -> tuple[Sorting, Reasons]:
    """The occupations in the order of the table, each with a name of its own."""
    monitor, invalid = columns.monitor, epochs.quality == INVALID
    if invalid.all():
        raise InputError(
            tr(
                "'{table}' has no measured position in use. Check its coordinates, and its columns "
                "'use' and 'solution'.",
                table=columns.table.name,
            )
        )
    reason = tr("The receiver had no measured position.")
    reasons = {int(i): (epochs.names[i], reason) for i in np.flatnonzero(invalid)}
    sorting = sort_epochs(epochs, np.flatnonzero(~invalid), options.interval, monitor)
    if epochs.times is None:
        monitor.find("epoch-times", "interval", step=options.interval, parameter="INTERVAL")
    single = sorting.travelling + (sorting.moving if options.keep_moving else [])
    if not options.keep_moving:
        reason = tr("It lies apart from the stops: the receiver moved, or its position jumped.")
        reasons.update({index: (epochs.names[index], reason) for index in sorting.moving})
    # With no times, a list of fixes cannot be told from a track.
    if len(single) > 1 and (epochs.times is not None or len(set(epochs.names[single])) == 1):
        monitor.find("receiver-moving", count=len(single))
    monitor.find("name-at-two-places", points=sorting.split_names)
    sorting.occupations += [Occupation(epochs.names[i], [np.array([i])]) for i in single]
    sorting.occupations.sort(key=lambda occupation: int(occupation.visits[0][0]))
    numbers, names, seen = columns.row_numbers(), Names(set(epochs.names)), set()
    # A stop has the first claim to its name.
    for each in sorted(sorting.occupations, key=lambda each: len(each.members) == 1):
        if not each.name or each.name in seen:
            each.name = names.unused(each.name or str(numbers[each.visits[0][0]]))
        seen.add(each.name)
    return sorting, reasons


def _means(
    averager: Averager,
    occupations: list[Occupation],
    reasons: Reasons,
    floor: float,
    monitor: Monitor,
) -> list[Mean]:
    """Each occupation's mean, without its poorer and outlying epochs, which go into `reasons`."""
    epochs, means, unsure, gaps = averager.epochs, [], [], {}
    poorer = tr("Its solution is float or otherwise poorer than the others'.")
    outlying = tr("It is an outlier, far from the other epochs.")
    for number, occupation in enumerate(occupations):
        monitor.step(number / len(occupations))
        name, best, dropped = occupation.name, epochs.quality[occupation.members].min(), 0
        visits: list[Ints] = []
        for visit in occupation.visits:
            good = np.isin(epochs.quality[visit], (best, UNKNOWN))
            reasons.update(dict.fromkeys(visit[~good].tolist(), (name, poorer)))
            if good.any():
                far = outliers(epochs, visit[good])
                reasons.update(dict.fromkeys(visit[good][far].tolist(), (name, outlying)))
                visits.append(visit[good][~far])
                dropped += int(far.sum())
        members = np.concatenate(visits)
        means.append(averager.mean(members))
        if dropped > _MOST_OUTLIERS * (dropped + len(members)):
            unsure.append(name)
        if gap := disagreement(averager, visits, floor):
            gaps[name] = gap
    monitor.find("many-outliers", points=unsure)
    if gaps:
        monitor.find(
            "visits-disagree", gap=1000 * max(gaps.values()), points=gaps, effects=gaps.values()
        )
    return means


def _report_removed(columns: Columns, reasons: Reasons) -> None:
    counts = Counter(reason for _, reason in reasons.values())
    if unplaced := len(columns.table) - len(columns):
        counts[tr("It has no position, or is not in use.")] = unplaced
    for reason, count in counts.items():
        columns.find("epochs-removed", count=count, reason=reason)
