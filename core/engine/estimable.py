"""Which of the systematic errors that are asked for a survey can determine.

With the columns B beside A, their normal matrix is EᵀE, where E = W (B − A Q Aᵀ P B) is the part
of B that the other unknowns cannot imitate. Q is that of the adjustment without them, so an error
that a free network could follow, such as its scale, leaves nothing in E.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.language import listing
from ..findings.monitor import Monitor
from ..model.systematic import SYSTEMATICS
from ..model.unknowns import Auxiliary
from .equations import Equations
from .solution import Solution


def with_systematic(equations: Equations, systematic: list[Auxiliary]) -> Equations:
    return Equations(equations.survey, equations.on_height_datum, equations.held, systematic)


def estimable(plain: Solution, monitor: Monitor) -> list[Auxiliary]:
    """Each in turn is taken if it, and those taken before, then stay within their limits."""
    asked = [each for each in SYSTEMATICS if each.choice in plain.survey.settings.estimate]
    equations = with_systematic(plain.equations, [each.auxiliary for each in asked])
    values = equations.start(plain.configuration, monitor)
    design = equations.linearise(plain.configuration, values, monitor).design
    blocks = {block.auxiliary: block for block in equations.blocks}
    taken: list[Auxiliary] = []
    kept: Floats = np.zeros((equations.rows, 0))
    for _, auxiliary, limit in asked:
        if auxiliary not in blocks:
            continue
        columns = design[:, blocks[auxiliary].own].toarray() * limit
        for _pass in range(2 if plain.equations.size else 0):  # the second removes rounding
            right = plain.design.T @ plain.weights.weigh(columns)
            columns = columns - plain.design @ plain.covariance.times(right)
        trial = np.column_stack([kept, plain.weights.whitening @ columns])
        # In units of the limits, no combination may have a standard deviation above 1.
        if np.linalg.eigvalsh(trial.T @ trial)[0] > 1:
            taken.append(auxiliary)
            kept = trial
    return taken


def report_left_out(equations: Equations, monitor: Monitor) -> None:
    names = [
        name
        for choice, auxiliary, _ in SYSTEMATICS
        if choice in equations.survey.settings.estimate and auxiliary not in equations.systematic
        for name in auxiliary.names
    ]
    if names:
        monitor.find("unknown-left-out", names=listing(names, 20), parameter="ESTIMATE")
