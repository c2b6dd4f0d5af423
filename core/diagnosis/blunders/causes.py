"""From what the search has found to causes, each with the mends that it offers."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

import numpy as np

from ...common.arrays import Ints
from ...findings.mends import Mend, Offer
from ...model.observations import Observations
from ...model.scaling import of_vectors
from ...model.survey import Survey
from .misfit import Misfit
from .removal import identities
from .search import Hypothesis
from .wording import Cause, worded

# Among more explanations than this that fit alike, a mend would be a mere guess.
MOST_RIVALS_MENDED = 8


def causes_of(misfit: Misfit, found: list[list[Hypothesis]]) -> list[list[Cause]]:
    """The rivals for each rank."""
    if not found:
        return []
    survey, equations = misfit.solution.survey, misfit.solution.equations
    errors = [misfit.errors(best.freed.explanation, best.freed.sizes) for best, *_ in found]
    taken = set(survey.points.names)
    ranks = []
    for rivals, step in zip(found, misfit.step(np.column_stack(errors)).T):
        effect = float(np.linalg.norm(equations.shifts(step), axis=1).max())
        causes = []
        for hypothesis in rivals:
            sights = misfit.observations[hypothesis.explanation.index]
            spoiled = _spoiled(hypothesis, sights)
            cause = replace(
                worded(hypothesis, survey),
                effect=effect,
                observations=sights[spoiled],
                w=np.zeros(len(spoiled)) if hypothesis.w is None else hypothesis.w[spoiled],
            )
            if len(rivals) <= MOST_RIVALS_MENDED:
                cause = replace(cause, offers=_offers(cause, sights, survey, taken))
            causes.append(cause)
        ranks.append(causes)
    return ranks


def _spoiled(hypothesis: Hypothesis, sights: Observations) -> Ints:
    """Which of its observations are affected: a wrong height leaves level distances as good."""
    if hypothesis.explanation.sort != "height":
        return np.arange(len(sights))
    errors = np.abs(hypothesis.explanation.columns @ hypothesis.freed.sizes) / sights.sd
    return np.flatnonzero(errors >= min(1, errors.max()))


def _offers(cause: Cause, sights: Observations, survey: Survey, taken: set[str]) -> list[Offer]:
    """The likeliest mend, then another if there is one.

    `sights` are all that share the error. A new name is none of those `taken`, and joins them.
    """
    if cause.cause in ("constant", "scale"):
        return [(Mend("estimate", new=cause.cause),)]
    if cause.cause == "control":
        keys = (cause.key,) if cause.key else ()
        return [(Mend("free", keys, column=cause.kind, point=cause.point),)]
    drop = _dropping(cause.observations or sights, survey)
    omit = replace(drop, action="omit", column=cause.kind)
    if cause.cause == "observation":  # the components of a vector fail together
        vectors = identities(survey.observations)[of_vectors(survey.observations)]
        return [(drop if np.isin(identities(sights), vectors).any() else omit,)]
    if cause.cause == "face":
        return [(replace(omit, action="turn"),), (omit,)]
    if cause.cause == "height":
        return [(_corrected_height(cause, sights, survey),), (drop,)]
    end = "station" if cause.cause == "station" else cause.kind or "target"
    wrong = survey.points.names[getattr(sights, end).max()]
    # Where no point fits, the end gets a name of its own.
    names = (f"{wrong}_{number}" for number in count(2))
    right = cause.point or next(name for name in names if name not in taken)
    taken.add(right)
    return [(replace(drop, action="rename", column=end, old=wrong, new=right),), (drop,)]


def _dropping(sights: Observations, survey: Survey) -> Mend:
    keys, names = tuple(dict.fromkeys(sights.key)), survey.points.names
    ends = names[sights.station[0]], names[sights.target[0]]
    has_one_target = len(keys) == 1 and (sights.target == sights.target[0]).all()
    return Mend("drop", keys, ends if has_one_target else ends[:1])


def _corrected_height(cause: Cause, sights: Observations, survey: Survey) -> Mend:
    unit = survey.settings.length_unit
    old = float(getattr(sights, cause.kind or "")[0]) / unit.metres
    return replace(
        _dropping(sights, survey),
        action="set",
        column=cause.kind,
        old=round(old, 4),
        new=round(old - cause.size, 3),
        unit=unit.name.lower(),
    )
