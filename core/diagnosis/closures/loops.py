"""The misclosures of levelling loops and of lines between benchmarks, and their predictions.

Adjusted heights close every loop, so a misclosure is the sum of the residuals around it, reversed.
The known heights hang on one common zero, which makes a line between two of them a loop as well.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy import sparse, special

from ...common.arrays import Floats, Objects, Sparse, mask_of
from ...common.language import tr
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...findings.result import Result
from ...model.survey import Role
from ..limits import SIGNIFICANCE

MOST_STATED = 20
MOST_STEPS = 1_000_000  # of the search for loops: about a second
_ZERO = -1

# For two points, the observations between them, and whether each runs from the first (1) or to it.
Sections = dict[tuple[int, int], list[tuple[int, int]]]


def check_loops(solution: Solution, result: Result, monitor: Monitor) -> None:
    """State the worst misclosures, and record them all as findings."""
    survey = solution.survey
    if survey.planned or not solution.redundancy or not survey.observations.are("dh").any():
        return
    sections = _sections(solution)
    routes, total = short_loops([pair for pair in sections if pair[0] < pair[1]], monitor)
    # A section counts with the mean of its runs, and each further run closes on the first.
    terms = [
        [
            (row, sign / len(sections[pair]))
            for pair in zip(route, route[1:])
            for row, sign in sections[pair]
        ]
        for route in routes
    ]
    for (start, end), runs in sections.items():
        for row, sign in runs[1:] if _ZERO < start < end else ():
            routes.append([start, end, start])
            terms.append([runs[0], (row, -sign)])
            total += 1
    if not routes:
        return
    observations = survey.observations
    rows, factors = zip(*(term for loop in terms for term in loop))
    entries = (factors, rows, np.cumsum([0, *map(len, terms)]))
    loops = sparse.csr_matrix(entries, shape=(len(terms), len(observations)), dtype=float)
    gap, sd = _misclosures(solution, loops)
    length = abs(loops) @ np.where(observations.are("dh"), observations.route, 0)
    ratio = np.abs(gap) / sd
    worst = np.argsort(-ratio, kind="stable")[:1000].tolist()
    # Among many loops some miss widely by chance, so they share the significance level.
    limit = -special.ndtri(SIGNIFICANCE / 2 / len(routes))

    def described(loop: int) -> str:
        text = tr(
            "misclosure {gap:+.2f} mm (predicted {sd:.2f})", gap=1e3 * gap[loop], sd=1e3 * sd[loop]
        )
        if np.isfinite(length[loop]):
            unit = survey.settings.length_unit
            text += f", {length[loop] / unit.metres:.0f} {unit.symbol}"
        return text + (". " + tr("Look for a blunder.") if ratio[loop] > limit else "")

    told = {
        tr(
            "Levelling {number}, {route}", number=n, route=_named(routes[loop], survey.points.names)
        ): (described(loop))
        for n, loop in enumerate(worst, start=1)
    }
    monitor.find(
        "loop-misclosure",
        tr(
            "Levelling loops and lines between benchmarks: {count} of {total} are summed. The "
            "worst misses by {ratio:.1f} times its predicted standard deviation.",
            count=len(routes),
            total=total,
            ratio=ratio.max(),
        ),
        messages=[f"{label}: {text}" for label, text in told.items()],
        effects=np.abs(gap[worst]),
    )
    result.state(dict(list(told.items())[:MOST_STATED]), monitor)


def _sections(solution: Solution) -> Sections:
    """Levelled sections, and those from the zero to the known heights. A fixed one has no run."""
    observations, points = solution.survey.observations, solution.survey.points
    vectors = observations.row[observations.trait("in_vector")]
    levelled = observations.are("dh") & ~solution.equations.without_heights
    levelled &= ~mask_of(int(observations.row.max()) + 1, vectors)[observations.row]
    reached = observations.touched(len(points), levelled)
    known = observations.are("height") & reached[observations.target]
    sections: Sections = defaultdict(list)
    for point in np.flatnonzero(reached & (points.role[:, 1] == Role.FIXED)).tolist():
        sections[_ZERO, point], sections[point, _ZERO] = [], []
    index = np.flatnonzero(levelled | known)
    starts, ends = np.where(known, _ZERO, observations.station)[index], observations.target[index]
    for row, start, end in zip(index.tolist(), starts.tolist(), ends.tolist()):
        sections[start, end].append((row, 1))
        sections[end, start].append((row, -1))
    return sections


def _misclosures(solution: Solution, loops: Sparse) -> tuple[Floats, Floats]:
    """These sums of observations, and their standard deviations a priori.

    What the adjustment put down to unknowns with a prior, such as a target's height, counts too.
    """
    survey, equations, count = solution.survey, solution.equations, loops.shape[1]
    shared = loops @ solution.design[:count, equations.first_prior :]
    gap = shared @ solution.residuals[count:] - loops @ solution.residuals[:count]
    scaled = loops @ sparse.diags(survey.observations.sd)
    spread = scaled + scaled @ survey.correlation
    variance = np.asarray(scaled.multiply(spread).sum(axis=1)).ravel()
    return gap, np.sqrt(variance + shared.power(2) @ equations.prior_sd**2)


def short_loops(edges: list[tuple[int, int]], monitor: Monitor) -> tuple[list[list[int]], int]:
    """Independent loops as closed lists of nodes, and how many there are, found or not.

    The network is rebuilt outwards from its lowest node. An edge whose ends are both there already
    closes a loop by the shortest way back. No earlier loop has that edge, so all are independent.

    >>> short_loops([(0, 1), (1, 2), (0, 2), (2, 3)], Monitor())
    ([[0, 1, 2, 0]], 1)
    """
    built: dict[int, list[int]] = defaultdict(list)
    loops, total, steps = [], 0, 0
    for start, end in _outwards(edges):
        total += bool(built[end])
        if built[end] and steps < MOST_STEPS:
            monitor.step()
            came, queue = {start: start}, [start]
            for node in queue:
                steps += len(built[node])
                for other in built[node]:
                    if other not in came:
                        came[other] = node
                        queue.append(other)
                if end in came:
                    break
            ring = [end]
            while ring[-1] != start:
                ring.append(came[ring[-1]])
            loops.append(_from_lowest(ring))
        built[start].append(end)
        built[end].append(start)
    return loops, total


def _outwards(edges: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """Each edge once, breadth first, from an end that has been reached."""
    neighbours: dict[int, list[int]] = defaultdict(list)
    for start, end in edges:
        neighbours[start].append(end)
        neighbours[end].append(start)
    rank: dict[int, int] = {}
    for root in sorted(neighbours):
        queue = [] if root in rank else [root]
        rank.setdefault(root, len(rank))
        for node in queue:
            for other in neighbours[node]:
                if other not in rank:
                    rank[other] = len(rank)
                    queue.append(other)
                    yield node, other
            # The first of these is the one that it was reached from.
            earlier = sorted((rank[o], o) for o in neighbours[node] if rank[o] < rank[node])
            yield from ((node, other) for _, other in earlier[1:])


def _from_lowest(ring: list[int]) -> list[int]:
    """The ring closed, from its lowest node towards the lower of that one's neighbours."""
    first = ring.index(min(ring))
    closed = ring[first:] + ring[: first + 1]
    return closed if closed[1] < closed[-2] else closed[::-1]


def _named(route: list[int], names: Objects) -> str:
    shown = [str(names[point]) for point in route if point != _ZERO]
    return " – ".join(shown if len(shown) < 10 else [*shown[:4], "…", *shown[-4:]])
