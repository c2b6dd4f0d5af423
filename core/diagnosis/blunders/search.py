"""The fewest explanations that account for a misfit, each with those that fit as well.

Explanations are compared by −2 ln of their likelihood, which is the vᵀPv that they leave, plus a
price for each size that they are free to choose (Occam's factor). Precisions that are simply too
optimistic are a rival to them all.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...common.arrays import Floats
from ..limits import ALIKE, FALSE_ALARM, SIGNIFICANCE
from .explanations import SMALL, Proposer
from .misfit import Adapted, Explanation, Freed, Misfit
from .names import renamings

MOST_CAUSES = 40
# Several errors hide each other, so the search goes on for so many steps that bring no gain.
_LOOK_AHEAD = 4
# A scale that is known no better rests only on instrument and target heights.
_VAGUE_SCALE = 500e-6
# The vᵀPv of an error of 1,000 standard deviations.
_GREAT = 1000.0**2
# Each cause keeps a number for each observation, so that large surveys get fewer causes.
_MOST_NUMBERS = 50_000_000


@dataclass(frozen=True)
class Hypothesis:
    """An explanation with all the others that were found set free.

    `right` is the point that a name should be, or −1. Such an explanation, like a wrong face,
    chooses no size: `freedom` is 0, and `squares` holds what that costs. `sigma0` is with it alone
    mended, and `w` has the normalised residuals of its observations.
    """

    freed: Freed
    explanation: Explanation
    freedom: int
    squares: float
    right: int = -1
    sigma0: float = math.nan
    w: Floats | None = None


class Search:
    """`found` has the rivals for each cause, the best first. `left` is the misfit without them."""

    def __init__(self, misfit: Misfit) -> None:
        self.misfit, self.proposer = misfit, Proposer(misfit)
        self._chance = min(FALSE_ALARM / max(int(np.sum(misfit.visibility > 0)), 1), SIGNIFICANCE)
        self._most = int(np.clip(_MOST_NUMBERS // len(misfit.residuals), 5, MOST_CAUSES))
        self.found: list[list[Hypothesis]] = []
        self.left = Adapted(misfit, self._settled([]))
        if len(self.found) > 1 and len(misfit.observations) <= SMALL and self.proposer.common:
            # Wrong control and a wrong constant can each hide the other, so start there too.
            found, other = self.found, Adapted(misfit, self._settled(self.proposer.common))
            if self._total(other) < self._total(self.left) - 1:
                self.left = other
            else:
                self.found = found
        whole = Adapted(misfit)
        self.found = [[self._alone(each, whole) for each in rivals] for rivals in self.found]
        self.found.sort(key=lambda rivals: rivals[0].sigma0)

    def _settled(self, start: list[Explanation]) -> list[Explanation]:
        """Add to these and revise them, until that changes nothing."""
        adopted: list[Explanation] = []
        for _ in range(3):
            longer = self._extended(adopted or start)
            if len(longer) == len(adopted):
                break
            adopted = self._revised(longer)
            if len(longer) > 1 and adopted != longer:  # some were judged beside a wrong one
                adopted = self._revised(adopted)
        return adopted

    def _total(self, adapted: Adapted) -> float:
        price = float(special.chdtri(1, self._chance))
        return self._cost(adapted.squares, adapted.freedom) + price * len(adapted.basis)

    def _cost(self, squares: float, freedom: int) -> float:
        """−2 ln likelihood: with the precisions as stated, or else all too small by one factor."""
        if freedom < 1 or squares <= freedom:
            return squares
        variance = squares / freedom
        unlikely = ALIKE + 2 * min(math.sqrt(variance), 15)
        return min(
            squares, self.misfit.solution.redundancy * math.log(variance) + freedom + unlikely
        )

    def _gain(self, adapted: Adapted, freed: Freed) -> float:
        """What it explains beyond what chance would, somewhere in a survey of this size."""
        after = self._cost(freed.squares, adapted.freedom - freed.rank)
        critical = float(special.chdtri(freed.rank, self._chance))
        return self._cost(adapted.squares, adapted.freedom) - after - critical

    def _tested(self, adapted: Adapted, *more: Explanation) -> list[Freed]:
        """The explanations that are significant with the precisions as stated."""
        proposed = self.proposer.propose(adapted, float(special.chdtri(1, self._chance)) - ALIKE)
        explanations = list({each.identity: each for each in (*proposed, *more)}.values())
        return adapted.test(explanations)

    def _extended(self, adopted: list[Explanation]) -> list[Explanation]:
        """Adopt the best explanation, again and again, and stop where the gain was greatest."""
        path, kept, gain = list(adopted), len(adopted), 0.0
        while len(path) < min(self._most, kept + _LOOK_AHEAD):
            self.misfit.monitor.step(len(path) / self._most / 2)
            adapted = Adapted(self.misfit, path)
            if not self._is_significant(adapted):
                break
            ranked = self._ranked(adapted, self._tested(adapted), with_names=False)
            if not ranked:
                break
            best = ranked[0].freed
            limit = special.chdtri(best.rank, self._chance)
            if adapted.squares - best.squares < limit or (path and best.rank == adapted.freedom):
                break
            path.append(best.explanation)
            if (gain := gain + self._gain(adapted, best)) > 0:
                kept, gain = len(path), 0.0
        return path[:kept]

    def _is_significant(self, adapted: Adapted) -> bool:
        """Whether anything deserves a closer look. Most surveys end here."""
        limit, proposer = special.chdtri(1, self._chance), self.proposer
        if adapted.squares < limit:
            return False
        if np.max(adapted.w**2) > limit or proposer.fixed.tests(adapted).max(initial=0) > limit:
            return True
        if adapted.squares > special.chdtri(max(adapted.freedom, 1), 0.05):
            return True
        return any(adapted.squares - f.squares > limit for f in adapted.test(proposer.common))

    def _revised(self, adopted: list[Explanation]) -> list[Explanation]:
        """Judge each again with all the others set free: it was chosen before they were known."""
        adopted, self.found, place = list(adopted), [], 0
        while place < len(adopted):
            self.misfit.monitor.step(0.5 + place / len(adopted) / 2)
            others = Adapted(self.misfit, adopted[:place] + adopted[place + 1 :])
            ranked = self._ranked(others, self._tested(others, adopted[place]), with_names=True)
            if not any(self._gain(others, each.freed) > 0 for each in ranked):
                del adopted[place]
                continue
            self.found.append([replace(h, w=others.w[h.explanation.index]) for h in ranked])
            if ranked[0].freed.explanation.identity != adopted[place].identity:
                adopted[place] = ranked[0].freed.explanation
            place += 1
        return adopted

    def _ranked(self, adapted: Adapted, tested: list[Freed], with_names: bool) -> list[Hypothesis]:
        """The best explanation and those that fit alike."""
        if not tested:
            return []
        leader = min(tested, key=lambda each: each.squares)
        variance = max(leader.squares / max(adapted.freedom - leader.rank, 1), 1)
        # A size could have been anything up to what was found, and is known to its own precision.
        per_size = 4 + math.log(max((adapted.squares - leader.squares) / variance, 1))
        per_name = 2 * math.log(len(self.misfit.solution.survey.points))

        def price(hypothesis: Hypothesis) -> float:
            cost = self._cost(hypothesis.squares, adapted.freedom - hypothesis.freedom)
            # An unknown point is rare, and must not rival one wrong value that explains as much.
            if hypothesis.explanation.sort in ("name", "station") and hypothesis.right < 0:
                cost += 1.5 * ALIKE
            return cost + per_size * hypothesis.freedom + per_name * (hypothesis.right >= 0)

        hypotheses = [each for freed in tested for each in self._hypotheses(adapted, freed)]
        if not hypotheses:
            return []
        best = min(map(price, hypotheses))
        for freed in tested if with_names else ():
            explanation = freed.explanation
            hopeful = price(Hypothesis(freed, explanation, 0, freed.squares, 0)) < best + ALIKE
            if hopeful and explanation.sort in ("name", "station"):
                for end, point, squares in renamings(adapted, freed):
                    renamed = replace(
                        explanation, sort="station" if end == "station" else "name", end=end
                    )
                    hypotheses.append(Hypothesis(freed, renamed, 0, squares, point))
        hypotheses.sort(key=price)
        alike = [each for each in hypotheses if price(each) < price(hypotheses[0]) + ALIKE]
        # A point that one sight checks may have moved just along it, unless that is a great way.
        if hypotheses[0].freedom and adapted.squares - hypotheses[0].squares < _GREAT:
            limit = hypotheses[0].squares + ALIKE
            alike += [
                h for h in hypotheses if h.explanation.sort == "control" and h.squares < limit
            ]
        return _without_repeats(alike)

    def _hypotheses(self, adapted: Adapted, freed: Freed) -> list[Hypothesis]:
        explanation = freed.explanation
        first = self.misfit.observations[explanation.index[:1]]
        gain = adapted.squares - freed.squares
        if explanation.sort == "scale" and freed.sizes[0] ** 2 > gain * _VAGUE_SCALE**2:
            return []
        if explanation.sort == "name" and freed.rank == 1:
            return []  # one value of it is wrong, unless it fits another point
        if explanation.sort == "name" and first.trait("in_vector")[0]:
            explanation = replace(explanation, sort="observation")
        hypotheses = [Hypothesis(freed, explanation, freed.rank, freed.squares)]
        is_bearing = explanation.sort == "observation" and first.trait("bearing")[0]
        if (namesake := self.proposer.namesake(explanation)) is not None:
            hypotheses.append(Hypothesis(freed, namesake, freed.rank, freed.squares))
        if is_bearing and abs(abs(freed.sizes[0]) - math.pi) < 0.1:
            squares = adapted.squares_with(explanation, np.sign(freed.sizes) * math.pi)
            hypotheses.append(Hypothesis(freed, replace(explanation, sort="face"), 0, squares))
        return hypotheses

    def _alone(self, hypothesis: Hypothesis, whole: Adapted) -> Hypothesis:
        alone = whole.test([hypothesis.freed.explanation])
        squares = (
            (alone[0] if alone else whole).squares + hypothesis.squares - hypothesis.freed.squares
        )
        return replace(
            hypothesis, sigma0=math.sqrt(squares / max(whole.freedom - hypothesis.freedom, 1))
        )


def _without_repeats(hypotheses: list[Hypothesis]) -> list[Hypothesis]:
    """Of those that say the same thing of the same first observation, the best."""
    seen: dict[tuple[object, ...], Hypothesis] = {}
    for each in hypotheses:
        said = each.explanation
        same = said.sort, int(said.index[0]), said.end, said.point
        if each.right >= 0 or not any(h.right >= 0 for key, h in seen.items() if key[:4] == same):
            seen.setdefault((*same, each.right), each)
    return list(seen.values())
