"""Variance components: a factor for each group of observations, from its own residuals.

Förstner's iteration multiplies each group's variances by its weighted squares over its redundancy,
and adjusts again, until the two agree. The priors of auxiliary unknowns stay as they are.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import special

from ..common.language import listing
from ..findings.monitor import Monitor, Trial
from ..model.scaling import scaled
from ..model.survey import Survey
from .shares import Grouping, Whitened
from .solution import Share, Solution

# With this redundancy, an estimated standard deviation is itself uncertain by 22 %.
LEAST_REDUNDANCY = 10
MOST_ROUNDS = 40
_SETTLED = 0.005
# Variance factors beyond these, either way, are doubted, and are not applied.
_DOUBTED, _ABSURD = 5.0**2, 20.0**2
# An outlier matters to a factor if it gives this much of the group's squares.
_DOMINANT = 0.2
_SIGNIFICANCE = 0.001


def by_group(
    survey: Survey, adjust: Callable[[Survey, Monitor], Solution], monitor: Monitor
) -> Solution:
    """The solution with each group's estimated variance, where its redundancy allows one."""
    groups = Grouping.by_group(survey.observations)
    factors = _Factors(groups.names)
    first_trial = trial = Trial(monitor)
    with monitor.part(0, 0.2):
        first = solution = adjust(survey, trial)
    if first.sigma0 is None:
        monitor.adopt(trial.findings)
        return first
    for number in range(1, MOST_ROUNDS + 1):
        used, whitened = Grouping.by_group(solution.survey.observations), Whitened.of(solution)
        shares = whitened.shares(used)
        if absurd := factors.absurd(shares):
            monitor.adopt(first_trial.findings)
            values = {"groups": listing(absurd), "limit": _ABSURD**0.5}
            monitor.find("group-factor-doubtful", "refused", parameter="VARIANCE", **values)
            return first
        if not factors.advance(shares, is_last=number == MOST_ROUNDS):
            break
        each, trial = np.sqrt(list(factors.values.values()))[groups.label], Trial(monitor)
        with monitor.part(1 - 0.8**number, 1 - 0.8 ** (number + 1)):
            solution = adjust(scaled(survey, each, first.configuration), trial)
    monitor.adopt(trial.findings)
    estimated = factors.estimated(shares)
    _state(estimated, [name for name in used.names if name not in estimated], monitor)
    _doubt(estimated, factors.is_settled, monitor)
    _check_outliers(solution, whitened, used, estimated, monitor)
    squares = sum(shares[name].redundancy * shares[name].factor for name in estimated)
    return replace(solution, components=estimated, fitted_squares=squares)


class _Factors:
    """Each group's variance factor so far. A *weak* group has too little redundancy for one."""

    def __init__(self, names: Iterable[str]) -> None:
        self.values = dict.fromkeys(names, 1.0)
        self.is_settled = False
        self._free = set(self.values)  # the groups that are still estimated

    def _weak(self, shares: dict[str, Share]) -> set[str]:
        strong = {name for name, share in shares.items() if share.redundancy >= LEAST_REDUNDANCY}
        return self._free - strong

    def _steps(self, shares: dict[str, Share]) -> dict[str, float]:
        """A weak group gains redundancy as its variance grows, so it is followed only upwards."""
        weak = self._weak(shares)
        return {
            name: share.factor
            for name, share in shares.items()
            if name in self._free
            and share.redundancy > 1
            and (name not in weak or share.factor > 1)
        }

    def absurd(self, shares: dict[str, Share]) -> list[str]:
        steps = self._steps(shares).items()
        return [
            name for name, step in steps if not 1 / _ABSURD < self.values[name] * step < _ABSURD
        ]

    def advance(self, shares: dict[str, Share], is_last: bool) -> bool:
        """Take the next step, and say whether the survey must be adjusted again."""
        steps, weak = self._steps(shares), self._weak(shares)
        unchanged = {name for name in weak if self.values[name] == 1}
        self.is_settled = all(abs(step - 1) < _SETTLED for step in steps.values())
        if is_last:
            self._free -= unchanged
            return False
        if self.is_settled:  # groups that are still weak go back to their stated precision
            self._free -= weak
            self.values.update(dict.fromkeys(weak, 1.0))
            return weak != unchanged
        self.values.update({name: self.values[name] * step for name, step in steps.items()})
        return True

    def estimated(self, shares: dict[str, Share]) -> dict[str, Share]:
        free = [name for name in shares if name in self._free]
        return {name: Share(shares[name].redundancy, self.values[name]) for name in free}


def _state(estimated: dict[str, Share], kept: list[str], monitor: Monitor) -> None:
    if estimated:
        texts = [
            f"{n} × {s.factor**0.5:.2f} (r = {s.redundancy:.1f})" for n, s in estimated.items()
        ]
        monitor.find("variance-by-group", factors=listing(texts, len(texts)), parameter="VARIANCE")
    if kept:
        monitor.find(
            "group-kept" if estimated else "a-priori-used",
            "groups",
            limit=LEAST_REDUNDANCY,
            groups=listing(kept),
            parameter="VARIANCE",
        )


def _doubt(estimated: dict[str, Share], settled: bool, monitor: Monitor) -> None:
    if far := [n for n, share in estimated.items() if not 1 / _DOUBTED < share.factor < _DOUBTED]:
        monitor.find(
            "group-factor-doubtful",
            "applied",
            groups=listing(far),
            limit=_DOUBTED**0.5,
            parameter="VARIANCE",
        )
    if not settled:
        monitor.find("group-factors-unsettled", parameter="VARIANCE")


def _check_outliers(
    solution: Solution,
    whitened: Whitened,
    groups: Grouping,
    estimated: dict[str, Share],
    monitor: Monitor,
) -> None:
    """A blunder inflates its group's variance until it looks ordinary, so judge it by its share.

    Without one, w² over the group's redundancy r has the distribution Beta(½, (r − 1)/2) (Pope).
    """
    tested = whitened.redundancy > 1e-3
    squares = np.where(tested, whitened.squares / np.maximum(whitened.redundancy, 1e-3), 0)
    for number, name in enumerate(groups.names):
        if name not in estimated:
            continue
        members, redundancy = np.flatnonzero(groups.label == number), estimated[name].redundancy
        worst = members[np.argmax(squares[members])]
        share = min(squares[worst] / redundancy, 1.0)
        chance = special.betainc((redundancy - 1) / 2, 0.5, 1 - share) * tested.sum()
        if share > _DOMINANT and chance < _SIGNIFICANCE:
            observations = solution.survey.observations
            monitor.find(
                "group-factor-from-blunder",
                observation=solution.survey.describe(worst),
                percent=100 * share,
                group=name,
                keys=[observations.key[worst]],
                points=[solution.survey.points.names[observations.target[worst]]],
            )
