"""Adjust a survey, name the causes of any misfit, and remove blunders if that is asked for."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from ...common.errors import NetworkError
from ...common.language import listing, tr
from ...common.settings import Settings
from ...engine.fitting import fit, with_control_held, with_gnss_scale, with_groups
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.survey import Survey
from ..reliability import Reliability
from . import removal, wrong_units
from .consensus import Consensus, consensus
from .misfit import Misfit
from .removal import Removal
from .search import Search
from .wording import Cause, causes_of

# Each round removes all the blunders that one search finds.
_ROUNDS = 3
# Up to this many observations, a wrong unit can pass for a few blunders, or for rival ones.
_FEW = 200
_MOST_TOLD = 10


@dataclass
class Examination:
    """`causes` begin with those that still stand; the last `mended` of them have been removed."""

    reliability: Reliability
    causes: list[Cause] = field(default_factory=list)
    removed: list[Removal] = field(default_factory=list)
    mended: int = 0

    @property
    def solution(self) -> Solution:
        return self.reliability.solution

    @property
    def standing(self) -> list[Cause]:
        return self.causes[: len(self.causes) - self.mended]


class _Diagnosis(NamedTuple):
    """The answer's reliability, the causes, the σ₀ that they leave, and the reliability `of_all`
    observations, the gross ones included."""

    agreed: Consensus
    reliability: Reliability
    causes: list[Cause]
    left: float
    of_all: Reliability


def examine(survey: Survey, reread: Callable[[Settings], Survey], monitor: Monitor) -> Examination:
    """`reread` gives the survey in other units."""
    given, survey = survey, with_gnss_scale(survey, monitor)
    removing = survey.settings.remove_blunders
    try:
        with monitor.part(0, 0.6 if removing else 1), monitor.holding() as notes:
            diagnosis = _diagnosed(survey, monitor)
    except NetworkError:
        if not (unit := wrong_units.better_unit(given, reread, math.inf, monitor)):
            raise
        return _in_other_unit(unit, monitor)
    if unit := _wrong_unit(diagnosis, given, reread, monitor):
        if diagnosis.agreed.plain is None:
            return _in_other_unit(unit, monitor)
        diagnosis = diagnosis._replace(causes=[Cause("unit", unit.text, unit.sigma0)])
    before = diagnosis.of_all if removing else None
    mended: list[list[Cause]] = []
    removed: list[Removal] = []
    for number in range(1, _ROUNDS + 1) if removing else ():
        removable = [
            each for each in removal.ranks(diagnosis.causes) if not removal.objection(each)
        ]
        # Where the causes leave a hopeless fit, they may be no more than its symptoms.
        if not removable or diagnosis.left > wrong_units.HOPELESS_SIGMA0:
            break
        survey, removals = removal.without(survey, [c for rivals in removable for c in rivals])
        try:
            with monitor.part(1 - 0.4**number, 1 - 0.4 ** (number + 1)), monitor.holding() as held:
                diagnosis = _diagnosed(survey, monitor)
        except NetworkError:
            break  # nothing is left to adjust without them
        notes, mended, removed = held, mended + removable, removed + removals
    standing = removal.ranks(diagnosis.causes)
    _report(standing, monitor)
    for rivals in standing if removing else ():
        removal.report_stop(rivals, monitor)
    removal.report_removals(removed, monitor)
    if before and len(mended) > 1:
        removal.check_rest(before, diagnosis.reliability, monitor)
    monitor.repeat(notes)
    reliability = diagnosis.reliability
    if (solution := with_control_held(reliability.solution, monitor)) is not reliability.solution:
        reliability = Reliability(solution)
    ranked = [replace(c, rank=n) for n, rivals in enumerate(standing + mended, 1) for c in rivals]
    return Examination(reliability, ranked, removed, sum(map(len, mended)))


def _diagnosed(survey: Survey, monitor: Monitor) -> _Diagnosis:
    with monitor.part(0, 0.8):
        with monitor.holding() as notes:
            agreed = consensus(survey, monitor)
        if agreed.plain and (grouped := with_groups(survey, monitor)):
            agreed = replace(agreed, answer=grouped)
            if grouped.components and not agreed.gross.any():
                agreed = replace(agreed, linear=grouped, misclosure=-grouped.residuals)
        else:
            monitor.repeat(notes)
    if agreed.plain is None:
        _report_left_out(agreed, monitor)
    reliability = Reliability(agreed.answer)
    if agreed.linear.sigma0 is None:
        return _Diagnosis(agreed, reliability, [], 0.0, reliability)
    with monitor.part(0.8, 1):
        own = reliability if agreed.linear is agreed.answer else Reliability(agreed.linear)
        misfit = Misfit(agreed, own, monitor)
        search = Search(misfit)
        left = math.sqrt(search.left.squares / max(search.left.freedom, 1))
        return _Diagnosis(agreed, reliability, causes_of(misfit, search.found), left, own)


def _wrong_unit(
    diagnosis: _Diagnosis,
    survey: Survey,
    reread: Callable[[Settings], Survey],
    monitor: Monitor,
) -> wrong_units.Unit | None:
    """Try other units where the fit is hopeless, unless a few blunders explain it."""
    agreed, _, causes, left, _ = diagnosis
    sigma0 = (agreed.plain.sigma0 or 0) if agreed.plain else math.inf
    count = len(survey.observations)
    spoiled = sum(len(rivals[0].w) for rivals in removal.ranks(causes))
    explained = (count > _FEW or len(causes) == 1) and left < 3 and spoiled < count / 4
    if sigma0 <= wrong_units.HOPELESS_SIGMA0 or explained:
        return None
    return wrong_units.better_unit(survey, reread, sigma0, monitor)


def _in_other_unit(unit: wrong_units.Unit, monitor: Monitor) -> Examination:
    text = (
        unit.text
        + " "
        + tr("As given they do not adjust, so the results are in the unit that fits.")
    )
    cause = Cause("unit", text, unit.sigma0)
    _report([[cause]], monitor)
    return Examination(Reliability(fit(unit.survey, monitor)), [cause])


def _report_left_out(agreed: Consensus, monitor: Monitor) -> None:
    survey, index = agreed.linear.survey, np.flatnonzero(agreed.gross)
    freed = survey.points.names[
        (survey.points.role != agreed.answer.survey.points.role).any(axis=1)
    ]
    # The observations of a point that is lost with them are in neither solution.
    left_out = [*freed, *map(survey.describe, index[:20])]
    monitor.find(
        "gross-left-out",
        tr(
            "The survey does not adjust as given, so the results do without: {input}.",
            input=listing(left_out or survey.points.names[list(agreed.answer.rejected)], 20),
        ),
        keys=survey.observations.key[index],
    )


def _report(standing: list[list[Cause]], monitor: Monitor) -> None:
    """A doubt for each rank. The first also heads what the log says of the adjustment."""
    for number, rivals in enumerate(standing[:_MOST_TOLD]):
        text = rivals[0].message
        if len(rivals) > 1:
            heading = tr("One of {count} errors that fit alike:", count=len(rivals))
            lines = [f"– {cause.message}" for cause in rivals[:5]] + ["– …"] * (len(rivals) > 5)
            text = "\n".join([heading, *lines])
        if not number:
            monitor.log(tr("Likeliest cause of the misfit: {cause}", cause=text), True)
        monitor.find(
            "wrong-unit" if rivals[0].cause == "unit" else "cause",
            text,
            keys=[rivals[0].key],
            points=[rivals[0].point],
            effect=rivals[0].effect,
        )
    if rest := standing[_MOST_TOLD:]:
        monitor.find(
            "cause",
            tr(
                "The output 'Causes' has {count} more. So many suggest that the precisions leave "
                "something out, such as centring or the measuring of heights.",
                count=len(rest),
            ),
            effect=max(rivals[0].effect or 0 for rivals in rest),
        )
