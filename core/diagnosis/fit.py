"""How well the observations fit: the global test, and the test of each residual."""

from __future__ import annotations

import numpy as np

from ..common.language import listing, tr
from ..common.settings import Variance
from ..engine.solution import GLOBAL_SIGNIFICANCE, Solution
from ..findings.monitor import Monitor
from ..findings.result import Result
from .limits import SIGNIFICANCE
from .reliability import Reliability


def check_variance(solution: Solution, monitor: Monitor) -> None:
    """The global test, and whether an a posteriori variance can be relied on."""
    sigma0 = solution.sigma0
    wanted = solution.survey.settings.variance is Variance.A_POSTERIORI
    if sigma0 is None:
        monitor.find("no-redundancy")
        if solution.survey.settings.variance is not Variance.A_PRIORI:
            monitor.find("a-priori-used", "variance", parameter="VARIANCE")
    else:
        _state_test(solution, monitor)
        small = sigma0 < solution.sigma0_limit(1 - GLOBAL_SIGNIFICANCE)
        if small and solution.test_passed is not False:
            monitor.find("variance-small" if wanted else "residuals-small")


def _state_test(solution: Solution, monitor: Monitor) -> None:
    test = solution.global_test
    if test is None or solution.test_passed is None:
        return
    sigma0, lower, upper = test
    remark = tr("This σ₀ is of what keeps its precision.") if solution.components else ""
    if solution.test_passed:
        remark = tr("Its lower limit is {limit:.3f}.", limit=lower) if lower else ""
        monitor.find("global-test-passed", remark=remark, sigma0=sigma0, limit=upper)
    elif sigma0 > upper:
        monitor.find("global-test-failed", remark=remark, sigma0=sigma0, limit=upper)
    else:
        monitor.find("global-test-low", remark=remark, sigma0=sigma0, limit=lower)


def check_residuals(reliability: Reliability, result: Result, monitor: Monitor) -> None:
    """State each kind's variance factor, and rank the observations that fail Baarda's w-test."""
    survey = reliability.solution.survey
    factors = [
        f"{kind} {factor:.2f} (r = {redundancy:.1f})"
        for kind, (redundancy, factor) in reliability.shares.items()
    ]
    if factors:
        result.state({tr("Variance factor by kind"): listing(factors, 20)}, monitor)
    suspects = reliability.suspects()
    result.numbers["SUSPECT_COUNT"] = len(suspects)
    if len(suspects):
        observations = survey.observations

        def described(index: int) -> str:
            return f"{survey.describe(index)}, w = {reliability.w[index]:.1f}"

        ranked = [f"{rank}. {described(index)}" for rank, index in enumerate(suspects[:10], 1)]
        heading = tr(
            "Suspect observations: {count}. One blunder also spoils its neighbours, so check the "
            "first:",
            count=len(suspects),
        )
        chance = SIGNIFICANCE * np.isfinite(reliability.w).sum()
        about = f"{chance:.1g}" if chance < 1 else round(chance)
        ranked.append(tr("Among so many, chance alone gives about {count}.", count=about))
        monitor.tell(
            "suspect-observations",
            "\n".join([heading, *ranked]),
            keys=observations.key[suspects],
            points=survey.points.names[observations.target[suspects]],
            messages=map(described, suspects),
        )
