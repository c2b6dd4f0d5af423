"""Adjust a survey, name the causes of any misfit, and remove blunders if that is asked for."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...common.errors import NetworkError
from ...common.language import listing, tr
from ...engine.fitting import fit, with_control_held, with_gnss_scale, with_groups
from ...engine.solution import Solution
from ...findings.finding import Finding
from ...findings.mends import acceptance, parse_mends
from ...findings.monitor import Monitor, Trial
from ...model.survey import Survey
from ..limits import FAIR_SIGMA0, HOPELESS_SIGMA0
from ..reliability import Reliability
from . import removal
from .causes import causes_of
from .consensus import Consensus, consensus
from .misfit import Misfit
from .removal import Removal
from .search import Search
from .wording import Cause
from .wrong_units import Reader, WrongUnit, better_unit

# Each pass removes all the blunders that one search finds.
_PASSES = 3
# Up to this many observations, a wrong unit can pass for a few blunders, or for rival ones.
_FEW = 200
_MOST_TOLD = 10
# An accepted error that has grown by more than this factor is another error.
_GROWTH = 2

# For each error, the rival causes that explain it alike.
Ranks = list[list[Cause]]


@dataclass
class Examination:
    """The `remaining` causes, and those that are `resolved`, with the observations `removed`.

    `left` is the σ₀ that the survey would have without the remaining errors.
    """

    reliability: Reliability
    remaining: list[Cause]
    left: float
    resolved: list[Cause] = field(default_factory=list)
    removed: list[Removal] = field(default_factory=list)

    @property
    def solution(self) -> Solution:
        return self.reliability.solution


class _Diagnosis(NamedTuple):
    """The answer's reliability, the causes, the σ₀ that they leave, the reliability `of_all`
    observations, the gross ones included, and the findings of the adjustment."""

    agreed: Consensus
    reliability: Reliability
    ranks: Ranks
    left: float
    of_all: Reliability
    findings: list[Finding]


def examine(survey: Survey, reread: Reader, monitor: Monitor) -> Examination:
    """`reread` gives the survey in other units."""
    given, survey = survey, with_gnss_scale(survey, monitor)
    removing = survey.settings.remove_blunders
    try:
        with monitor.part(0, 0.6 if removing else 1):
            first = _diagnosed(survey, Trial(monitor))
    except NetworkError:
        if not (unit := better_unit(given, reread, math.inf, monitor)):
            raise
        return _in_other_unit(unit, given, monitor)
    if unit := _wrong_unit(first, given, reread, monitor):
        if first.agreed.plain is None:
            return _in_other_unit(unit, given, monitor)
        first = first._replace(ranks=[[unit.cause]])
    last, resolved, removed = _purged(first, survey, monitor) if removing else (first, [], [])
    _report(last.ranks, survey, monitor)
    for rivals in last.ranks if removing else ():
        removal.report_stop(rivals, monitor)
    removal.report_removals(removed, monitor)
    if len(resolved) > 1:
        removal.check_rest(first.of_all, last.reliability, monitor)
    monitor.adopt(last.findings)
    reliability = last.reliability
    if (solution := with_control_held(reliability.solution, monitor)) is not reliability.solution:
        reliability = Reliability(solution)
    remaining, gone = _numbered(last.ranks, 1), _numbered(resolved, 1 + len(last.ranks))
    return Examination(reliability, remaining, last.left, gone, removed)


def _numbered(ranks: Ranks, first: int) -> list[Cause]:
    return [replace(c, rank=rank) for rank, rivals in enumerate(ranks, first) for c in rivals]


def _purged(
    diagnosis: _Diagnosis, survey: Survey, monitor: Monitor
) -> tuple[_Diagnosis, Ranks, list[Removal]]:
    """The diagnosis once the blunders are removed, their causes, and their observations."""
    resolved: Ranks = []
    removed: list[Removal] = []
    for number in range(1, _PASSES + 1):
        removable = [rivals for rivals in diagnosis.ranks if not removal.objection(rivals)]
        if not removable or diagnosis.left > HOPELESS_SIGMA0:
            break
        survey, removals = removal.without(survey, [c for rivals in removable for c in rivals])
        try:
            with monitor.part(1 - 0.4**number, 1 - 0.4 ** (number + 1)):
                diagnosis = _diagnosed(survey, Trial(monitor))
        except NetworkError:
            break  # nothing is left to adjust without them
        resolved += removable
        removed += removals
    return diagnosis, resolved, removed


def _diagnosed(survey: Survey, monitor: Trial) -> _Diagnosis:
    with monitor.part(0, 0.8):
        agreed = consensus(survey, trial := Trial(monitor))
        if agreed.plain and (grouped := with_groups(survey, monitor)):
            agreed = replace(agreed, answer=grouped)
            if grouped.components and not agreed.gross.any():
                agreed = replace(agreed, linear=grouped, misclosure=-grouped.residuals)
        else:
            monitor.adopt(trial.findings)
    if agreed.plain is None:
        _report_left_out(agreed, monitor)
    reliability = Reliability(agreed.answer)
    if agreed.linear.sigma0 is None:
        return _Diagnosis(agreed, reliability, [], 0.0, reliability, monitor.findings)
    with monitor.part(0.8, 1):
        own = reliability if agreed.linear is agreed.answer else Reliability(agreed.linear)
        misfit = Misfit(agreed, own, monitor)
        search = Search(misfit)
        left = math.sqrt(search.left.squares / max(search.left.freedom, 1))
        ranks = causes_of(misfit, search.found)
        return _Diagnosis(agreed, reliability, ranks, left, own, monitor.findings)


def _wrong_unit(
    diagnosis: _Diagnosis, survey: Survey, reread: Reader, monitor: Monitor
) -> WrongUnit | None:
    """Try other units where the fit is hopeless, unless a few blunders explain it."""
    plain, ranks, count = diagnosis.agreed.plain, diagnosis.ranks, len(survey.observations)
    sigma0 = (plain.sigma0 or 0) if plain else math.inf
    spoiled = sum(len(rivals[0].w) for rivals in ranks)
    is_clear = count > _FEW or sum(map(len, ranks)) == 1
    explained = is_clear and diagnosis.left < FAIR_SIGMA0 and spoiled < count / 4
    if sigma0 <= HOPELESS_SIGMA0 or explained:
        return None
    return better_unit(survey, reread, sigma0, monitor)


def _in_other_unit(unit: WrongUnit, given: Survey, monitor: Monitor) -> Examination:
    remark = tr("As given they do not adjust, so the results are in the unit that fits.")
    cause = replace(unit.cause, message=f"{unit.cause.message} {remark}")
    _report([[cause]], given, monitor)
    return Examination(Reliability(fit(unit.survey, monitor)), [cause], cause.sigma0)


def _report_left_out(agreed: Consensus, monitor: Monitor) -> None:
    survey, index = agreed.linear.survey, np.flatnonzero(agreed.gross)
    freed = survey.points.names[
        (survey.points.role != agreed.answer.survey.points.role).any(axis=1)
    ]
    # The observations of a point that is lost with them are in neither solution.
    left_out = [*freed, *map(survey.describe, index[:20])]
    monitor.find(
        "gross-left-out",
        input=listing(left_out or survey.points.names[list(agreed.answer.rejected)], 20),
        keys=survey.observations.key[index],
    )


def _are_accepted(ranks: Ranks, survey: Survey) -> bool:
    """Whether the mends accept a cause of every rank. A new error brings all the doubts back."""
    mends = parse_mends(survey.settings.mends)
    sizes = {replace(mend, old=0): mend.old for mend in mends if mend.action == "accept"}

    def is_accepted(cause: Cause) -> bool:
        own = acceptance(cause.cause, cause.key, cause.kind, cause.point, cause.size)
        return bool(own.old <= _GROWTH * sizes.get(replace(own, old=0), -1))

    return all(any(map(is_accepted, rivals)) for rivals in ranks)


def _report(ranks: Ranks, survey: Survey, monitor: Monitor) -> None:
    """A doubt for each rank. The first also heads what the log says of the adjustment."""
    accepted = _are_accepted(ranks, survey)
    for number, rivals in enumerate(ranks[:_MOST_TOLD]):
        text = rivals[0].message
        if len(rivals) > 1:
            heading = tr("One of {count} errors that fit alike:", count=len(rivals))
            lines = [f"– {cause.message}" for cause in rivals[:5]] + ["– …"] * (len(rivals) > 5)
            text = "\n".join([heading, *lines])
        if not number:
            monitor.log(tr("Likeliest cause of the misfit: {cause}", cause=text), True)
        monitor.tell(
            "wrong-unit" if rivals[0].cause == "unit" else "cause",
            text,
            keys=[rivals[0].key],
            points=[rivals[0].point],
            effect=rivals[0].effect,
            mends=rivals[0].offers[0] if len(rivals) == 1 and rivals[0].offers else (),
            accepted=accepted,
        )
    if rest := ranks[_MOST_TOLD:]:
        monitor.find(
            "cause",
            count=len(rest),
            effect=max(rivals[0].effect or 0 for rivals in rest),
            accepted=accepted,
        )
