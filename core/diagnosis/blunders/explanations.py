"""The explanations that are worth a test: those around the observations that fit worst."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from scipy import sparse

from ...common.arrays import Floats, Ints, Sparse
from ...geodesy.frames import Configuration
from ...model.kinds import KINDS
from ...model.observations import Observations
from ...model.survey import Role
from ...model.unknowns import ENDS, at_end
from ..limits import ALIKE
from .misfit import INVISIBLE, Adapted, Explanation, Misfit

# Up to this many observations, a closer look at more of them costs no time worth the name.
SMALL = 6000
# In a traverse many observations have the same test value. So many of them are looked at.
MOST_RIVALS = 40


def computed(
    observations: Observations, configuration: Configuration, rise: Floats | float = 0.0
) -> tuple[Floats, Floats]:
    """What each observation should read, and its derivatives by the points at its three `ENDS`."""
    values, derivatives = np.empty(len(observations)), np.zeros((3, len(observations), 3))
    rises = np.broadcast_to(rise, len(observations))
    for kind, index in observations.by_kind():
        linear = kind.equation(observations[index].sights(configuration, rises[index]))
        values[index] = linear.value
        for number, end in enumerate(ENDS):
            if (by_point := at_end(linear, end)) is not None:
                depends = (kind.horizontal, kind.horizontal, kind.vertical)
                derivatives[number, index] = np.where(depends, by_point, 0)
    return values, derivatives


def _leaders(tests: Floats, count: int) -> Ints:
    """The `count` largest test values, and any more that fit alike with the first."""
    order = np.argpartition(-tests, min(MOST_RIVALS, len(tests)) - 1)[:MOST_RIVALS]
    order = order[np.lexsort((order, -tests[order]))]
    near = tests[order] > tests[order[0]] * (1 - 1e-6) - ALIKE
    return order[(near | (np.arange(len(order)) < count)) & (tests[order] > 0)]


class FixedPoints:
    """The test of every fixed point that checked observations reach."""

    def __init__(self, misfit: Misfit, rise: Floats) -> None:
        self._misfit, self._rise = misfit, rise
        solution, observations = misfit.solution, misfit.observations
        fixed = ((solution.survey.points.role == Role.FIXED) & solution.equations.involved)[
            :, [0, 0, 1]
        ]
        reached = ~observations.within(~fixed.any(axis=1))
        index = np.flatnonzero(reached & (misfit.visibility > 0))
        some = observations[index]
        _, derivatives = computed(some, solution.configuration, rise[index])
        ends = np.array([getattr(some, end) for end in ENDS])
        end, own, axis = np.nonzero(fixed[ends] & (ends >= 0)[..., None] & (derivatives != 0))
        self.points, number = np.unique(ends[end, own], return_inverse=True)
        shape = len(self.points), len(misfit.residuals)
        self._rows: list[Sparse] = [
            sparse.csr_matrix(
                (derivatives[end, own, axis][on], (number[on], index[own][on])), shape
            )
            for on in (axis == each for each in range(3))
        ]
        self._weight, self._visibility = np.zeros((2, len(self.points), 3, 3))
        if axes := np.unique(axis).tolist():
            whitened = [self._rows[each] @ misfit.whitening.T for each in axes]
            for i, first in zip(axes, whitened):
                for j, second in zip(axes, whitened):
                    self._weight[:, i, j] = np.ravel(first.multiply(second).sum(axis=1))
            moves = [(rows @ misfit.whitening @ solution.design).tocsr() for rows in whitened]
            block = np.ix_(np.arange(len(self.points)), axes, axes)
            self._visibility[block] = self._weight[block] - solution.covariance.blocks(*moves)

    def tests(self, adapted: Adapted) -> Floats:
        """The misfit that each point would remove if it were free."""
        rows = [each[:, : len(adapted.pull)] for each in self._rows]
        pull = np.column_stack([each @ adapted.pull for each in rows])
        hidden = np.stack([each @ adapted.hidden for each in rows], axis=1)
        strength, axes = np.linalg.eigh(self._visibility - hidden @ np.swapaxes(hidden, 1, 2))
        floor = 100 * INVISIBLE * np.trace(self._weight, axis1=1, axis2=2)[:, None]
        along = np.einsum("nij,ni->nj", axes, pull)
        return np.sum(along**2 / np.where(strength > floor, strength, np.inf), axis=1)

    def explanations(self, number: int) -> Iterator[Explanation]:
        """Its position is wrong, its height, or both."""
        point, observations = int(self.points[number]), self._misfit.observations
        ends = np.array([getattr(observations, end) == point for end in ENDS])
        index = np.flatnonzero(ends.any(axis=0) & ~observations.trait("control"))
        configuration = self._misfit.solution.configuration
        derivatives = computed(observations[index], configuration, self._rise[index])[1]
        pattern = np.sum(derivatives * ends[:, index, None], axis=0)
        is_checked = [rows[number].nnz > 0 for rows in self._rows]
        position, height = is_checked[0] or is_checked[1], is_checked[2]
        for axes, applies in (((0, 1), position), ((2,), height), ((0, 1, 2), position and height)):
            if applies:
                yield Explanation("control", index, pattern[:, axes], point=point, axes=axes)


class Proposer:
    """Proposes the explanations of what is left of a misfit."""

    def __init__(self, misfit: Misfit) -> None:
        self.misfit, self.observations = misfit, misfit.observations
        self.rise = misfit.solution.equations.rises(misfit.solution.values)
        self.fixed = FixedPoints(misfit, self.rise)
        lengths = np.flatnonzero(self.observations.trait("length") & (misfit.visibility > 0))
        # Computed lengths, since observed ones would explain their own errors in a free network.
        spans: Floats = self.observations.value[lengths] - misfit.agreed.misclosure[lengths]
        if misfit.solution is not misfit.agreed.answer:  # misclosures hold wrong control's offsets
            sights, at = self.observations[lengths], misfit.solution.configuration
            spans = computed(sights, at, self.rise[lengths])[0]
        patterns = np.ones(len(lengths)), spans
        self.common = [
            Explanation("constant", lengths, patterns[0][:, None]),
            Explanation("scale", lengths, patterns[1][:, None]),
        ] * (len(lengths) > 1)

    def propose(self, adapted: Adapted, least: float) -> list[Explanation]:
        """`least` is the misfit below which an observation or a point deserves no closer look."""
        count = 8 if len(self.observations) <= SMALL else 2
        found = list(self.common)
        singles = np.where(adapted.w**2 > least, adapted.w**2, 0)
        for place, index in enumerate(_leaders(singles, count).tolist()):
            found += self._around(adapted, index, closely=place < count)
        if len(self.fixed.points):
            tests = self.fixed.tests(adapted)
            tests[tests < max(least, singles.max() / 2 - 4 * ALIKE)] = 0
            for number in _leaders(tests, count // 2).tolist():
                found += self.fixed.explanations(number)
        return list({each.identity: each for each in found}.values())

    def namesake(self, explanation: Explanation) -> Explanation | None:
        """If two free stations have one name, and nothing else places it, either may be wrong."""
        observations, points = self.observations, self.misfit.solution.survey.points
        if explanation.sort != "station" or explanation.pattern is not None:
            return None
        station = observations.station[explanation.index[0]]
        others = ~observations.within(np.arange(len(points)) != station)
        others[explanation.index] = False
        if points.role[station, 0] >= Role.WEIGHTED or len(np.unique(self._run[others])) != 1:
            return None
        if (observations.station[others] != station).any():
            return None
        return Explanation("station", np.flatnonzero(others), end="station")

    @cached_property
    def _derivatives(self) -> Floats:
        return computed(self.observations, self.misfit.solution.configuration, self.rise)[1]

    @cached_property
    def _run(self) -> Ints:
        """A number for each unbroken run of rows from one setup of the instrument."""
        setup = np.where(self.observations.trait("control"), -1, self.observations.setup)
        order = np.lexsort((self.observations.row, setup < 0))
        run = np.empty(len(order), dtype=np.int64)
        run[order] = np.cumsum(np.diff(setup[order], prepend=-2) != 0)
        return run

    def _around(self, adapted: Adapted, index: int, closely: bool) -> Iterator[Explanation]:
        observations = self.observations
        kind, is_control = KINDS[observations.kind[index]], observations.trait("control")
        in_row = (observations.row == observations.row[index]) & (is_control == kind.control)
        if kind.control:
            axes = (0, 1) if kind.horizontal else (2,)
            own = np.flatnonzero(in_row & (observations.trait("horizontal") == kind.horizontal))
            if len(own) == len(axes):
                point = int(observations.target[index])
                yield Explanation("control", own, -np.eye(len(own)), point=point, axes=axes)
            return
        yield Explanation("observation", np.array([index]))
        if closely or in_row.sum() == 1:
            yield Explanation("name", np.flatnonzero(in_row))
        if not closely:
            return
        run = self._run == self._run[index]
        yield from self._of_setup(adapted, np.flatnonzero(run))
        if kind.elevated:
            setup = run & observations.trait("elevated")
            sight = observations.target == observations.target[index]
            for end, (height, among) in enumerate(
                ((observations.hi, setup), (observations.ht, sight))
            ):
                own = np.flatnonzero(setup & among & (height == height[index]))
                yield Explanation("height", own, -self._derivatives[end, own, 2:], ENDS[end])

    def _of_setup(self, adapted: Adapted, index: Ints) -> Iterator[Explanation]:
        """A setup stood elsewhere: nearby, so that its station has a shift, or so far off that
        each of its observations has an error of its own."""
        rows = self.observations.row[index]
        if len(np.unique(rows)) < 2:
            return
        axes = tuple(np.flatnonzero(self._derivatives[0, index].any(axis=0)).tolist())
        pattern = self._derivatives[0, index][:, axes]
        yield Explanation("station", index, pattern, "station", axes=axes)
        # A setup that is booked under the name of the one before or after it is only the last or
        # the first rows of the run. Try the cut at which a shift explains the most.
        for way in (1, -1):
            order = np.argsort(way * rows, kind="stable")
            pull = np.cumsum(adapted.pull[index, None][order] * pattern[order], axis=0)
            weight = np.cumsum(
                self.misfit.visibility[index, None][order] * pattern[order] ** 2, axis=0
            )
            last = rows[order[np.argmax(np.sum(pull**2 / np.maximum(weight, 1e-30), axis=1))]]
            own = way * rows <= way * last
            if np.ptp(rows[own]) and not own.all():
                yield Explanation("station", index[own], pattern[own], "station", axes=axes)
        gross = np.unique(rows[self.misfit.agreed.gross[index]])
        if len(gross) < 2:
            return
        within = (rows >= gross[0]) & (rows <= gross[-1])
        for own in (index, index[within]):
            if 3 * len(gross) >= 2 * len(np.unique(self.observations.row[own])):
                yield Explanation("station", own, end="station")
