"""Correlations between observations and control coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...common.arrays import Floats, Ints, Sparse, number_rows
from ...common.errors import InputError
from ...common.language import tr
from ...common.settings import Settings
from ...common.table import Table
from ...findings.monitor import Monitor
from ...model.kinds import KINDS
from ...model.observations import Observations
from ...model.survey import Points
from .headers import standard_name
from .typed import Columns

_AMBIGUOUS, _UNKNOWN, _EXACT = -3, -2, -1


class Pairs(NamedTuple):
    """Correlation coefficients between observations, by index."""

    first: Ints
    second: Ints
    rho: Floats

    @classmethod
    def where_given(cls, first: Ints, second: Ints, rho: Floats) -> Pairs:
        given = ~np.isnan(rho) & (first >= 0) & (second >= 0)
        return cls(first[given], second[given], rho[given])

    @classmethod
    def joined(cls, parts: list[Pairs]) -> Pairs:
        none = np.zeros(0, dtype=np.int64)
        columns = zip(cls(none, none, np.zeros(0)), *parts)
        return cls(*(np.concatenate(column) for column in columns))

    def shifted(self, offset: int) -> Pairs:
        return Pairs(self.first + offset, self.second + offset, self.rho)


def read_correlations(
    table: Table,
    observations: Observations,
    points: Points,
    unused: set[str],
    settings: Settings,
    monitor: Monitor,
) -> Pairs:
    """The CORRELATIONS table. `unused` holds switched-off rows' keys and omitted values' labels."""
    if not len(table):
        return Pairs.joined([])
    columns = Columns(table, ("a", "b", "rho"), settings, monitor)
    columns.require("a", "b", "rho")
    index: dict[str, int] = {}
    for number, label in enumerate(observations.labels().tolist()):
        index[label] = _AMBIGUOUS if label in index else number
    control = set(points.names[points.role.any(axis=1)])

    def find(label: str) -> int:
        if label in index:
            return index[label]
        key, _, column = (part.strip() for part in label.rpartition("."))
        name = standard_name(column, (kind.name for kind in KINDS))
        exact = key in control and name in ("east", "north", "height")
        idle = exact or key in unused or f"{key}.{name}" in unused
        return index.get(f"{key}.{name}", _EXACT if idle else _UNKNOWN)

    rho = columns.correlations("rho")
    columns.keep((columns.texts("a") != "") | (columns.texts("b") != "") | ~np.isnan(rho))
    rho = rho[columns.rows]
    columns.refuse("rho", np.isnan(rho), tr("Fill in the correlation, or remove the row."))
    a, b = columns.texts("a"), columns.texts("b")
    named = {*a, *b}
    # An unknown name with both .east and .north is taken for a point left out of the control,
    # and not for a misspelling.
    absent = {n[:-5] for n in named if n.endswith(".east") and f"{n[:-5]}.north" in named}
    absent -= control.union(observations.key)
    if absent:
        monitor.find("correlations-not-used", "absent", points=sorted(absent))
        kept = [not {label.rpartition(".")[0] for label in pair} & absent for pair in zip(a, b)]
        rho = rho[kept]
        columns.keep(np.array(kept))
    ends = []
    for name in "ab":
        labels = columns.texts(name).tolist()
        found = {label: find(label) for label in set(labels)}
        ends.append(np.array([found[label] for label in labels], dtype=np.int64))
        columns.refuse(
            name,
            ends[-1] == _UNKNOWN,
            tr("There is no such quantity. Write <key>.<column>, as in 17.distance or A.east."),
        )
        columns.refuse(
            name,
            ends[-1] == _AMBIGUOUS,
            tr("Several rows have this key. Give each its own in a column 'key'."),
        )
    same = (ends[0] == ends[1]) & (ends[0] >= 0)
    columns.refuse("rho", same & (rho != 1), tr("A quantity's correlation with itself is 1."))
    if idle := int((np.minimum(*ends) == _EXACT).sum()):
        monitor.find("correlations-not-used", "idle", count=idle)
    return Pairs.where_given(ends[0], ends[1], np.where(same, np.nan, rho))


def correlation_matrix(pairs: Pairs, observations: Observations) -> Sparse:
    """The symmetric matrix. A pair may be given twice, but only with one value."""
    low, high = np.minimum(pairs.first, pairs.second), np.maximum(pairs.first, pairs.second)
    pair, first = number_rows(low, high)
    conflict = np.flatnonzero(np.abs(pairs.rho - pairs.rho[first][pair]) > 1e-4)
    if len(conflict):
        a, b = observations[[low[conflict[0]], high[conflict[0]]]].labels()
        raise InputError(
            tr("{a} and {b} are given two different correlations. Remove one of them.", a=a, b=b)
        )
    first = first[pairs.rho[first] != 0]
    shape = (len(observations),) * 2
    upper = sparse.csr_matrix((pairs.rho[first], (low[first], high[first])), shape=shape)
    return (upper + upper.T).tocsr()
