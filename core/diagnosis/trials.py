"""The test of a suspicion: change the survey, adjust it quietly, and compare the fit."""

from __future__ import annotations

from typing import Callable, TypeVar

from ..common.errors import InputError, NetworkError
from ..engine.adjustment import adjust
from ..engine.iteration import Diverged
from ..engine.solution import Solution
from ..findings.monitor import Monitor, Trial
from ..model.survey import Survey

Outcome = TypeVar("Outcome")


def quietly(work: Callable[[Monitor], Outcome], monitor: Monitor) -> Outcome | None:
    """The outcome of work that reports nothing but can be cancelled; None if it fails."""
    try:
        with monitor.part(0, 0):
            return work(Trial(monitor))
    except (Diverged, InputError, NetworkError):
        return None


def adjusted_quietly(survey: Survey, monitor: Monitor) -> Solution | None:
    """None if the changed survey does not adjust."""
    return quietly(lambda trial: adjust(survey, trial), monitor)
