"""Names that may be one point, written in two ways. The twin hides a misclosure."""

from __future__ import annotations

import re
from itertools import combinations

import numpy as np

from ...common.language import listing
from ...findings.monitor import Monitor
from ...model.survey import Role
from ..reliability import Reliability

# Points further apart than this, in position or else in height, are hardly one.
_APART, _APART_IN_HEIGHT = 10.0, 0.5


def plain_name(name: str) -> tuple[str, ...]:
    """A name's words and numbers, without case, separators or leading zeros.

    The letter O after a digit counts as a zero.

    >>> plain_name("p-01") == plain_name("P1"), plain_name("1.1") == plain_name("11")
    (True, False)
    """
    if name.isdecimal():
        return (name.lstrip("0"),)
    text = re.sub(r"(?<=\d)o(?![^\W\d])", "0", name.casefold())
    parts = re.findall(r"(?<=\d\.)\d+|\d+|[^\d\s_.-]+", text)
    return tuple(part if "." in name else part.lstrip("0") for part in parts)


def check_names(reliability: Reliability, monitor: Monitor) -> None:
    solution = reliability.solution
    points = solution.survey.points
    groups: dict[tuple[str, ...], list[int]] = {}
    for index, name in enumerate(points.names.tolist()):
        groups.setdefault(plain_name(name), []).append(index)
    listed = points.role.max(axis=1) > Role.NEW
    twins = [pair for g in groups.values() for pair in combinations(g, 2) if not listed[pair[1]]]
    if not twins:
        return
    a, b = np.array(twins).T
    placed, levelled = (solution.determined[a] & solution.determined[b]).T
    cartesian, height = solution.configuration.cartesian, solution.configuration.places[:, 2]
    gap = np.where(levelled, np.abs(height[a] - height[b]), np.nan)
    gap = np.where(placed, np.linalg.norm(cartesian[a] - cartesian[b], axis=1), gap)
    apart = gap > np.where(placed, _APART, _APART_IN_HEIGHT)
    # Twins that lie apart are meant, if that is the survey's habit or if both are checked.
    sure = (points.role >= Role.WEIGHTED).any(axis=1) | reliability.checked
    meant = apart & ((apart.sum() > 1) | (sure[a] & sure[b] & bool(solution.test_passed)))
    a, b, gap = a[~meant], b[~meant], gap[~meant]
    if len(a):
        monitor.find(
            "similar-names",
            names=listing(f"{x} / {y}" for x, y in zip(points.names[a], points.names[b])),
            parameter="OBSERVATIONS",
            points=points.names[b],
            effects=gap,
        )
