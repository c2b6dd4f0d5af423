"""What can be wrong as one: a known point, a setup with or without its other rounds, or a row."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....common.arrays import Bools, Floats, Groups, Ints, any_in_row, sums
from ....model.survey import Role, Survey
from .aside import Aside, rows_of

# A setup of up to so many rows is tried with a wrong name from each of its rows on.
_SHORT = 12


def candidates(survey: Survey, aside: Aside, misfits: Floats) -> Iterator[Aside]:
    """Those that are not yet `aside`, those near large `misfits` first; no side shots."""
    observations, count = survey.observations, len(survey.points)
    station, target, row = observations.station, observations.target, rows_of(observations)
    known = survey.points.role >= Role.WEIGHTED
    first = np.unique(row, return_index=True)[1]
    ends = np.concatenate([station[first], target[first], observations.backsight[first]])
    tied = any_in_row(known) | (np.bincount(ends[ends >= 0], minlength=count) > 1)
    checked = observations.within(tied) & ~aside.observations & ~observations.trait("control")

    loss = np.log1p(np.nan_to_num(misfits, nan=1e3))
    ends = np.append(station[checked], target[checked])
    sights = np.bincount(ends, minlength=count)
    at_point = sums(ends, np.tile(loss[checked], 2), count) / np.maximum(sights, 1)
    near = loss + at_point[station] + at_point[target]

    points = np.flatnonzero(known[:, 0] & ~aside.freed[:, 0] & (sights > 0)).tolist()
    ranked: list[tuple[float, Ints | None, int]] = [(4 * at_point[p], None, p) for p in points]
    for index in _parts(row, checked):
        ranked.append((near[index].max(), index, -1))
    seen = set()
    for label in (observations.round, observations.setup):
        for whole in _parts(label, checked):
            for index in _pieces(whole, row[whole]):
                if (key := (index.min(), len(index))) not in seen:
                    seen.add(key)
                    ranked.append((near[index].mean(), index, -1))
    for _, members, point in sorted(ranked, key=lambda unit: -unit[0]):
        unit = Aside.of(survey, members)
        unit.freed[point, 0] = point >= 0
        yield unit


def _parts(label: Ints, chosen: Bools) -> Iterator[Ints]:
    """The chosen observations with each label."""
    groups = Groups(np.where(chosen, label + 1, 0), int(label.max()) + 2)
    return (groups[each] for each in (np.flatnonzero(groups.sizes[1:]) + 1).tolist())


def _pieces(index: Ints, row: Ints) -> Iterator[Ints]:
    """A setup of several rows, and the two that it may be made of if one has a wrong name.

    They meet at a gap in its rows, or, in a short one, anywhere.
    """
    rows = np.unique(row)
    if len(rows) > 1:
        yield index
    cuts, gaps = rows[2:-1], np.diff(rows)[1:-1]
    if len(cuts) and (gaps.max() > 1 or len(rows) > _SHORT):
        cuts = cuts[[np.argmax(gaps)]]
    for cut in cuts:
        yield index[row < cut]
        yield index[row >= cut]
