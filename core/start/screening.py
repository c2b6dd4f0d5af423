"""The observations and known points that the rest of a survey contradicts, found without adjusting.

A sum of differences around a loop is zero, so an edge on a loop that closes can be trusted.
Bearings and then positions are carried along trusted edges, and the others are judged by them. The
rigid bodies that result are laid on the known points that most agree with them.

This is a first sieve. It passes over what no loop checks, and it doubts whole lines.
"""

from __future__ import annotations

from itertools import combinations
from typing import Callable, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import splu

from ..common.arrays import Bools, Floats, Ints, components, graph, mask_of, number_rows, sums, wrap
from ..findings.monitor import Monitor
from ..geodesy.frames import Frame
from ..geodesy.similarity import fit_similarity
from ..model.survey import Role, Survey
from .chart import Chart
from .lines import Lines
from .spreading import spread
from .values import given_places

# What a sound edge may miss by, in radians and in metres, and what a path may gather per metre.
_ANGLE, _LENGTH, _DRIFT = 1e-3, 0.25, 5e-4
_BRACED = (0.1, 1e-5)  # `_LENGTH` and `_DRIFT` for a braced body, in which errors do not add up
# Bounds on the work: fresh starts, passes that merge clusters, and least-squares corrections.
_ATTEMPTS, _PASSES, _CORRECTIONS = 12, 6, 14
# Two parts that were placed wrongly against each other disagree along their border, which has about
# √n edges in a network of n nodes. Fewer misfits than this share of √n are single errors.
_BORDER = 0.25
_MOST_ANCHORS = 8  # all pairs of them are tried


class Screening(NamedTuple):
    """The `doubted` observations, and the known points that have `moved`.

    `places` are where the rest put the points, at their given heights; NaN where no body does.
    """

    doubted: Bools
    moved: Bools
    places: Floats


def screen(survey: Survey, frame: Frame, monitor: Monitor) -> Screening:
    given = given_places(survey, frame)
    chart = Chart(survey, frame, given)
    lines = _Screened(survey, chart)
    known = survey.points.role[:, 0] >= Role.WEIGHTED
    moved, at = lines.lay_on(np.where(known, chart.positions(given), np.nan), monitor)
    places = np.where((known & ~moved)[:, None], given, chart.places(at, given[:, 2]))
    doubted = lines.readings | np.append(lines.doubted, False)[lines.of_observation]
    return Screening(doubted, moved, places if known.any() else np.nan * places)


class _Screened(Lines):
    """Lines whose bearings and positions are carried only along the edges that agree.

    `readings` are the doubted angular observations, and `doubted` the doubted lines.
    """

    def _carry_bearings(
        self, count: int, tail: Ints, index: Ints, step: Floats
    ) -> tuple[Ints, Floats]:
        line = self.of_observation[index]
        group, bearing, wrong = agreed(count, tail, line + 1, step, _ANGLE, angular=True)
        self.readings = mask_of(len(self.of_observation), index[wrong])
        # Either end's reading may be the wrong one. A line that can be spared is doubted whole.
        spare = np.minimum(self.ends.sizes[self.tail], self.ends.sizes[self.head]) > 2
        self.doubted = mask_of(len(self), line[wrong]) & spare
        return group, bearing

    def _carry_positions(
        self, count: int, ends: Ints, lines: Ints, step: Floats
    ) -> tuple[Ints, Floats]:
        body, local, wrong = agreed(count, ends[0], ends[1], step, _LENGTH, angular=False)
        self.doubted[lines[wrong]] = True
        self._nodes, self._rigid = ends[:, ~wrong], lines[~wrong]
        return body, local

    def lay_on(self, known: Floats, monitor: Monitor) -> tuple[Bools, Floats]:
        """Lay the bodies, largest first, on the points placed so far, and doubt what misfits.

        Gives the known points that several lines contradict and none confirms, and all positions.
        """
        bodies, at = self.bodies, np.where(np.isnan(known), complex(np.nan, np.nan), known)
        off, confirmed = np.zeros(len(bodies.point), bool), np.zeros(len(at), bool)
        rival = at.copy()
        sizes = bodies.nodes_of_body.sizes
        for rank, body in enumerate(np.argsort(-sizes)[: int((sizes > 2).sum())].tolist()):
            monitor.step()
            nodes = bodies.nodes_of_body[body]
            points, local = bodies.point[nodes], bodies.local[nodes]
            if not rank and np.isnan(at).all():
                at[points] = local
            placed = ~np.isnan(at[points])
            if (laid := _laid(local, at[points])) is not None:
                positions, agree = laid
                off[nodes[placed & ~agree]] = True
                confirmed[points[agree]] |= agree.sum() > 2
                rival[points[~agree]] = positions[~agree]
                at[points[~placed]] = positions[~placed]
        against = np.bincount(bodies.point[self._nodes[off[self._nodes]]], minlength=len(at))
        moved: Bools = ~np.isnan(known) & (against > 1) & ~confirmed
        off &= ~moved[bodies.point]
        self.doubted[self._rigid[off[self._nodes].any(axis=0)]] = True
        return moved, np.where(moved, rival, at)


def _laid(local: Floats, at: Floats) -> tuple[Floats, Bools] | None:
    """A body's positions after a fit to its anchors, and the anchors that agree with the fit.

    Anchors are its points that have a position in `at`. The body is laid on each pair of them, and
    the pair wins that leaves the least misfit at the others. None if no majority agrees.
    """
    anchors = np.flatnonzero(~np.isnan(at))
    if len(anchors) < 2:
        return None
    sample = anchors[:: -(-len(anchors) // _MOST_ANCHORS)]
    first, second = np.array(list(combinations(sample, 2))).T
    turn = np.exp(1j * np.angle((at[second] - at[first]) * (local[second] - local[first]).conj()))
    arms = local[anchors] - local[first, None]
    misfit = np.abs(at[first, None] + turn[:, None] * arms - at[anchors])
    # The tighter limit comes first: a body that meets it shows smaller errors in its anchors.
    for metres, share in (_BRACED, (_LENGTH, _DRIFT)):
        ratio = misfit / (metres + share * np.abs(arms))
        best = np.argmin(np.minimum(ratio, 1).sum(axis=1))
        agree = mask_of(len(at), anchors[ratio[best] < 1])
        if 2 * agree.sum() > len(anchors):
            return fit_similarity(local[agree], at[agree], rigid=True)(local), agree
    return None


def agreed(
    count: int, tail: Ints, head: Ints, step: Floats, tolerance: float, angular: bool
) -> tuple[Ints, Floats, Bools]:
    """As `spread`, but by the edges that agree. Also gives the edges that do not.

    >>> tail, head = np.array([0, 0, 0, 1, 1, 2]), np.array([1, 2, 3, 2, 3, 3])
    >>> agreed(4, tail, head, np.array([50.0, 2, 3, 1, 2, 1]), 0.1, False)[2].nonzero()[0].tolist()
    [0]
    """

    def misfit(value: Floats) -> Floats:
        gap = step - value[head] + value[tail]
        return wrap(gap) if angular else gap

    part, value = spread(count, tail, head, step)
    if not len(step):
        return part, value, np.zeros(0, dtype=bool)
    loose = 4 * tolerance + (0 if angular else _DRIFT * np.abs(value).max())
    generator, suspect = np.random.default_rng(0), np.zeros(len(step), dtype=bool)
    wrong: list[int] = []
    # Two errors can cancel in a loop, as two half turns do. A whole part of the network is then
    # placed wrongly, and many edges along its border misfit. If so, start again, alternately from
    # another node and along only those edges that have fitted in every attempt.
    for attempt in range(_ATTEMPTS):
        trial = value
        if attempt % 2:
            label = generator.permutation(count)
            trial = spread(count, label[tail], label[head], step)[1][label]
        elif attempt:
            cluster = components(count, tail[~suspect], head[~suspect])
            trial = _joined(value, cluster, tail, head, misfit(value), generator.random(len(step)))
        trial = _by_closed_loops(trial, tail, head, misfit, loose, generator)
        missed = np.abs(misfit(trial)) >= loose
        suspect |= missed
        wrong.append(int(missed.sum()))
        if wrong[-1] == min(wrong):
            value = trial
        if min(wrong) < _BORDER * np.sqrt(count) or wrong.count(min(wrong)) > 3:
            break
    # Least squares shares out the errors that long paths have gathered, so that small blunders show
    # too. An edge that misses by over a shrinking limit counts as if it fitted exactly: unlike
    # leaving it out, that needs no new factorisation.
    used = np.abs(misfit(value)) < loose
    solve = _least_squares(part, tail, head, used)
    value = value + solve(misfit(value))
    limit = np.abs(misfit(value)[used]).max(initial=0)
    for _ in range(_CORRECTIONS):
        gap, limit = misfit(value), max(0.7 * limit, tolerance / 2)
        value = value + solve(gap * (np.abs(gap) < limit))
    return part, value, np.abs(misfit(value)) > tolerance


def _by_closed_loops(
    value: Floats,
    tail: Ints,
    head: Ints,
    misfit: Callable[[Floats], Floats],
    loose: float,
    generator: np.random.Generator,
) -> Floats:
    """The values, carried again so that they rest on loops that close.

    The nodes of such loops are merged into clusters. Values are then spread from cluster to
    cluster, in each pass along other edges, so that further loops close.
    """
    cluster = np.arange(len(value))
    distrust = generator.random(len(tail))
    for _ in range(_PASSES):
        fits = np.abs(misfit(value)) < loose
        across = cluster[tail] != cluster[head]
        if fits[across].all():
            break
        size, ends = int(cluster.max()) + 1, cluster[np.stack([tail, head])[:, across & fits]]
        merged = components(size, *ends[:, _on_loops(size, ends[0], ends[1], generator)])
        cluster = merged[cluster]
        # An edge that fits but lies on no loop is unchecked, so the next tree avoids it if it can.
        distrust += fits * (1 + generator.random(len(tail)))
        value = _joined(value, cluster, tail, head, misfit(value), distrust)
    return value


def _joined(
    value: Floats, cluster: Ints, tail: Ints, head: Ints, gap: Floats, weight: Floats
) -> Floats:
    """Shift whole clusters so as to close the gaps of the lightest edges that connect them."""
    edges = np.flatnonzero(cluster[tail] != cluster[head])
    if not len(edges):
        return value
    edges = edges[_lightest_forest(cluster[tail[edges]], cluster[head[edges]], weight[edges])]
    ends = cluster[tail[edges]], cluster[head[edges]]
    return value + spread(int(cluster.max()) + 1, *ends, gap[edges])[1][cluster]


def _lightest_forest(tail: Ints, head: Ints, weight: Floats) -> Ints:
    """The edges of the spanning forest with the least weight."""
    order = np.argsort(weight)
    low, high = np.minimum(tail, head)[order], np.maximum(tail, head)[order]
    first, size = number_rows(low, high)[1], int(high.max(initial=0)) + 1
    ranks = sparse.csr_matrix((first + 1.0, (low[first], high[first])), shape=(size, size))
    return order[csgraph.minimum_spanning_tree(ranks).data.astype(np.int64) - 1]


def _on_loops(count: int, tail: Ints, head: Ints, generator: np.random.Generator) -> Bools:
    """The edges that lie on a loop. The others are the bridges.

    Each edge outside a spanning forest carries a random flow, which returns through the forest.
    Only a bridge is left with none.
    """
    roots = np.unique(components(count, tail, head), return_index=True)[1]
    links = graph(count + 1, np.append(tail, 0 * roots + count), np.append(head, roots))
    order, parent = csgraph.breadth_first_order(links, count, directed=False)
    child = np.where(parent[head] == tail, head, np.where(parent[tail] == head, tail, count))
    children, forest = np.unique(child, return_index=True)
    forest = forest[children < count]
    flow = generator.integers(1, 2**30, len(tail)).astype(float)
    flow[forest] = 0
    excess = (sums(tail, flow, count + 1) - sums(head, flow, count + 1)).tolist()
    above = parent.tolist()
    for node in order[:0:-1].tolist():
        excess[above[node]] += excess[node]
    flow[forest] = np.array(excess)[child[forest]]
    return flow != 0


def _least_squares(part: Ints, tail: Ints, head: Ints, used: Bools) -> Callable[[Floats], Floats]:
    """From differences along the edges to least-squares values; each part's first stays zero."""
    edge = np.flatnonzero(used)
    cells = np.append(head[edge], tail[edge]), np.tile(edge, 2)
    signs = np.repeat([1.0, -1.0], len(edge))
    incidence = sparse.csr_matrix((signs, cells), shape=(len(part), len(used)))
    held = mask_of(len(part), np.unique(part, return_index=True)[1])
    normal = incidence @ incidence.T + sparse.diags(held + 1e-12)
    factor = splu(
        normal.tocsc(), "MMD_AT_PLUS_A", 0, relax=1, panel_size=1, options={"SymmetricMode": True}
    )

    def solve(step: Floats) -> Floats:
        right = incidence @ step
        values: Floats = factor.solve(right.real.copy())
        if np.iscomplexobj(step):
            values = np.add(values, 1j * factor.solve(right.imag.copy()))
        return values

    return solve
