"""Gauss–Newton iteration from start values to the least-squares estimate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..common.arrays import Bools, Floats, Ints, Sparse, apply
from ..findings.monitor import Monitor
from ..geodesy.frames import Configuration, Frame
from ..model.observations import Observations
from .covariance import Covariance
from .datum import Datum
from .equations import Equations, Linearised, structure
from .solution import Solution
from .sparse.cholesky import Factor
from .sparse.ordering import Ordering, dissect
from .weights import Weights

MOST_ITERATIONS = 50
# The iteration ends with a step below so many metres, or so many standard deviations.
_SETTLED_METRES = 1e-5
_SETTLED_SIGMAS = 1e-4
# A relative change of the design matrix that is too small to show in the covariance.
_SAME_GEOMETRY = 1e-7
_DOUBTFUL_PIVOT = 1e-7
# A start that misses a sight by this share of its length, or of a radian, is far off.
_FAR_OFF = 0.6


class Singular(Exception):
    """Some coordinates are not determined: `loose` has east, north and up per point."""

    def __init__(self, loose: Bools) -> None:
        self.loose = loose


class Diverged(Exception):
    """No convergence. `suspects` describes the observations that fit worst."""

    def __init__(self, suspects: list[str]) -> None:
        self.suspects = suspects


@dataclass(frozen=True)
class _State:
    configuration: Configuration
    values: Floats
    linear: Linearised
    cost: float


class Iteration:
    """One adjustment of a fixed set of equations, in at `most` so many steps.

    If it `needs_close_start`, it gives up at once on a start that `is_far_off`.
    """

    def __init__(
        self, equations: Equations, weights: Weights, datum: Datum, frame: Frame, monitor: Monitor
    ) -> None:
        self.equations, self.weights, self.datum = equations, weights, datum
        self.frame, self.monitor = frame, monitor
        self.most, self.needs_close_start = MOST_ITERATIONS, False

    def run(self, places: Floats, reference: Floats, plane: Floats) -> Solution:
        """Iterate from `places`, keeping a free network as near to `reference` as it can be.

        `plane` only guides the order of elimination.
        """
        equations, monitor = self.equations, self.monitor
        configuration = self.frame.configuration(places)
        state = self._state(configuration, equations.start(configuration, monitor))
        observations = equations.survey.observations
        if self.needs_close_start and is_far_off(observations, state.linear.misclosure):
            raise self._diverged(state)
        ordering = self._ordering(state.linear.design, plane)
        origin = self.frame.configuration(reference)
        factor, design = None, state.linear.design
        for number in range(1, self.most + 1):
            if factor is None or _differs(state.linear.design, design):
                factor, design = None, state.linear.design  # frees the last factor first
                with monitor.part(0.8 - 0.7 * 0.7 ** (number - 1), 0.8 - 0.7 * 0.7**number):
                    factor = self._factorised(design, ordering)
            right = state.linear.design.T @ self.weights.weigh(state.linear.misclosure)
            step, motions = self._solved(factor, right)
            in_sigmas = np.sqrt(abs(step @ right))
            projector = self.datum.projector(motions)
            drift = projector @ self._drift(state.configuration, origin)
            step = step - motions @ (projector @ step + drift)
            largest = np.abs(step[: equations.first_prior]).max(initial=0)
            if largest < _SETTLED_METRES or (
                in_sigmas < _SETTLED_SIGMAS and np.abs(drift).max(initial=0) < _SETTLED_METRES
            ):
                places = self.frame.moved(state.configuration.places, equations.shifts(step))
                with monitor.part(0.8, 1.0):
                    covariance = Covariance(factor, motions, projector)
                residuals = design @ step - state.linear.misclosure
                found, values = self.frame.configuration(places), state.values + step
                return self._solution(found, design, residuals, covariance, number, values)
            state = self._advance(state, step)
        raise self._diverged(state)

    def once(
        self, configuration: Configuration, values: Floats, linear: Linearised, plane: Floats
    ) -> Solution:
        """One step with these misclosures. The places and values stay those of its departure."""
        design = linear.design
        with self.monitor.part(0, 0.5):
            factor = self._factorised(design, self._ordering(design, plane))
        step, motions = self._solved(factor, design.T @ self.weights.weigh(linear.misclosure))
        with self.monitor.part(0.5, 1):
            covariance = Covariance(factor, motions, self.datum.projector(motions))
        residuals = design @ step - linear.misclosure
        return self._solution(configuration, design, residuals, covariance, 1, values)

    def _solved(self, factor: Factor, right: Floats) -> tuple[Floats, Floats]:
        """The step, and the motions that the datum's pins hold."""
        solved = factor.solve(np.column_stack([right, _units(self.datum.pins, len(right))]))
        return solved[:, 0], solved[:, 1:] / np.abs(solved[:, 1:]).max(0, initial=0)

    def _solution(
        self,
        found: Configuration,
        design: Sparse,
        residuals: Floats,
        covariance: Covariance,
        iterations: int,
        values: Floats,
    ) -> Solution:
        model, defect = (self.equations.survey, self.equations, self.weights), len(self.datum.pins)
        return Solution(*model, found, design, residuals, covariance, defect, iterations, values)

    def _ordering(self, design: Sparse, plane: Floats) -> Ordering:
        return dissect(self._pattern(design), plane[self.equations.owner, :2], self.monitor)

    def _factorised(self, design: Sparse, ordering: Ordering) -> Factor:
        whitened = self.datum.holding(self.weights.whitening @ design)
        self.monitor.step()
        factor = Factor(whitened.T.tocsr() @ whitened, ordering, self.monitor)
        self._check(factor, whitened)
        return factor

    def _state(self, configuration: Configuration, values: Floats) -> _State:
        linear = self.equations.linearise(configuration, values, self.monitor)
        cost = float(np.sum((self.weights.whitening @ linear.misclosure) ** 2))
        return _State(configuration, values, linear, cost)

    def _advance(self, state: _State, step: Floats) -> _State:
        """Take the step, or a part of it where the whole would make the fit much worse."""
        for _ in range(8):
            places = self.frame.moved(state.configuration.places, self.equations.shifts(step))
            trial = self._state(self.frame.configuration(places), state.values + step)
            if trial.cost <= 4 * state.cost + self.equations.rows:
                break
            step = step / 2
        if not np.isfinite(trial.cost):
            raise self._diverged(state)
        return trial

    def _diverged(self, state: _State) -> Diverged:
        survey = self.equations.survey
        misfit = (np.abs(state.linear.misclosure) / self.weights.sd)[: len(survey.observations)]
        return Diverged([survey.describe(index) for index in np.argsort(-misfit)[:5]])

    def _pattern(self, design: Sparse) -> Sparse:
        """Where N can have entries: correlated observations tie all their unknowns together."""
        block = self.weights.block
        ones = np.ones(len(block), dtype=np.float32)
        merged = sparse.csr_matrix((ones, (block, np.arange(len(block)))), shape=(len(block),) * 2)
        merged = structure(merged @ structure(design))
        self.monitor.step()
        return merged.T.tocsr() @ merged

    def _drift(self, configuration: Configuration, origin: Configuration) -> Floats:
        """How far each unknown coordinate has moved from its reference."""
        shifts = apply(configuration.axes, configuration.cartesian - origin.cartesian)
        shifts[:, 2] = configuration.places[:, 2] - origin.places[:, 2]
        drift = np.zeros(self.equations.size)
        drift[: self.equations.coordinate_count] = shifts[self.equations.coordinate >= 0]
        return np.nan_to_num(drift)

    def _check(self, factor: Factor, whitened: Sparse) -> None:
        """Raise `Singular` if some unknowns can move without any observation noticing."""
        random = np.random.default_rng(0)
        held = factor.singular
        if not len(held):
            # A small pivot is either a weak but real stiffness or only rounding error. For
            # z = N⁻¹e, ‖Az‖² equals z's own entry if it is real, and A has not been squared.
            doubtful = np.argsort(factor.pivots)[:16]
            doubtful = doubtful[factor.pivots[doubtful] < _DOUBTFUL_PIVOT]
            if not len(doubtful):
                return
            modes = factor.solve(_units(doubtful, whitened.shape[1]))
            energy = ((whitened @ modes) ** 2).sum(axis=0)
            false = np.abs(energy / modes[doubtful, np.arange(len(doubtful))] - 1) > 0.05
            if not false.any():
                return
            modes = modes[:, false]
        else:
            push = np.zeros((whitened.shape[1], 2))
            push[held] = random.normal(size=(len(held), 2)) / factor.scale[held, None]
            modes = factor.solve(push)
        size = np.abs(modes / factor.scale[:, None])
        moving = (size > 1e-6 * size.max(axis=0)).any(axis=1)
        raise Singular(self.equations.shifts(moving) > 0)


def is_far_off(observations: Observations, misclosure: Floats) -> bool:
    """Whether a sight is missed by so much that iteration would be slow at best."""
    limit = np.where(observations.trait("length"), observations.value, np.inf)
    limit[observations.trait("angular")] = 1
    return bool((np.abs(misclosure[: len(limit)]) > _FAR_OFF * limit).any())


def _differs(design: Sparse, earlier: Sparse) -> bool:
    """Whether A has changed enough to show in the covariance. If not, the factor is kept."""
    row = np.repeat(np.arange(design.shape[0]), np.diff(design.indptr))
    change = np.bincount(row, (design.data - earlier.data) ** 2)
    # An orientation's coefficient is −1 whatever the geometry, so it is no measure of the row.
    size = np.bincount(row, np.where(design.data == -1, 0, design.data**2))
    return bool((change > _SAME_GEOMETRY**2 * size).any())


def _units(indices: Ints, size: int) -> Floats:
    """The unit vectors with these indices, as columns."""
    units = np.zeros((size, len(indices)))
    units[indices, np.arange(len(indices))] = 1
    return units
