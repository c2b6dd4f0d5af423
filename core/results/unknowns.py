"""What was estimated besides coordinates: the output UNKNOWNS, and its lines in the log."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ..common.arrays import Floats, objects
from ..common.language import listing, tr
from ..common.settings import AngleUnit, CentringModel, Settings
from ..common.table import Layer
from ..engine.equations import Block
from ..engine.solution import Solution
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..geodesy.confidence import Confidence
from ..model.systematic import SYSTEMATICS
from ..model.unknowns import ORIENTATION, Quantity


def _unit(quantity: Quantity, settings: Settings) -> tuple[float, str]:
    """The size and the symbol of the unit of a value and of its standard deviation."""
    angle, length = settings.angle_unit, settings.length_unit
    angle_symbol = {AngleUnit.GON: "gon", AngleUnit.RADIANS: "rad"}.get(angle, "°")
    return {
        "length": (length.metres, length.symbol),
        "bearing": (angle.radians, angle_symbol),
        "angle": (angle.small_radians, angle.small_symbol),
        "ratio": (1e-6, "ppm"),
        "number": (1.0, ""),
    }[quantity]


def _deviations(solution: Solution, block: Block) -> Floats:
    rows = sparse.identity(solution.equations.size, format="csr")[block.own]
    return np.sqrt(solution.covariance.blocks(rows)[:, 0, 0] * solution.variance_factor)


def _fields(solution: Solution, block: Block) -> dict[str, Any]:
    survey, auxiliary, count = solution.survey, block.auxiliary, len(block.owner)
    size, symbol = _unit(auxiliary.quantity, survey.settings)
    estimate, sd = solution.values[block.own], _deviations(solution, block)
    value = auxiliary.reported(estimate, block.owner, solution.configuration)
    nothing, is_common = objects([None] * count), auxiliary in solution.equations.systematic
    is_tested = not survey.planned and auxiliary.quantity != "bearing"
    confidence = Confidence(survey.settings.confidence / 100, solution.degrees_of_freedom)
    significant = objects((np.abs(estimate) > confidence.linear_factor * sd).tolist())
    return {
        "name": np.resize(objects(auxiliary.names), count),
        "owner": nothing if is_common else survey.points.names[block.owner],
        "value": np.full(count, np.nan) if survey.planned else value / size,
        "sd": sd / size,
        "unit": objects([symbol] * count),
        "significant": significant if is_tested else nothing,
        "key": nothing if is_common else survey.observations.key[block.leader],
    }


def _systematic(solution: Solution) -> list[Block]:
    equations = solution.equations
    return [block for block in equations.blocks if block.auxiliary in equations.systematic]


def unknowns(solution: Solution) -> Layer:
    """The systematic errors first. The unknown rise of a sight without heights is left out."""
    equations, none = solution.equations, objects([])
    others = [
        block
        for block in equations.blocks
        if block.auxiliary not in equations.systematic and not block.auxiliary.raises_target
    ]
    parts = [_fields(solution, block) for block in (*_systematic(solution), *others)]
    empty: dict[str, Any] = dict.fromkeys(
        ("name", "owner", "value", "sd", "unit", "significant", "key"), none
    )
    empty.update(value=np.zeros(0), sd=np.zeros(0))
    return Layer({name: np.concatenate([part[name] for part in (empty, *parts)]) for name in empty})


def orientations(solution: Solution) -> Layer:
    """Each round's station and first row, with its orientation in radians."""
    unit = solution.survey.settings.angle_unit
    for block in solution.equations.blocks:
        if block.auxiliary is ORIENTATION:
            found = _fields(solution, block)
            angles = {name: found[name] * unit.radians for name in ("value", "sd")}
            fields = {"station": found["owner"], "key": found["key"], **angles}
            return Layer(fields, properties={"angle_unit": unit})
    return Layer({"station": objects([])})


def state_unknowns(solution: Solution, result: Result, monitor: Monitor) -> None:
    """State the settings that act and the systematic errors, and doubt any that is absurd."""
    settings = solution.survey.settings
    facts = {
        tr("Centring of targets"): settings.target_centring.strip(),
        tr("Precision of instrument and target heights"): settings.height_precision.strip(),
    }
    if settings.centring_model == CentringModel.INDEPENDENT:
        facts[tr("Centring errors are")] = tr("added to each observation")
    limits = {each.auxiliary: each.limit for each in SYSTEMATICS}
    estimated, absurd = [], []
    for block in _systematic(solution):
        fields = _fields(solution, block)
        # Absurd is twice a large error of its sort, and four times its own standard deviation.
        limit = np.maximum(2 * limits[block.auxiliary], 4 * _deviations(solution, block))
        too_large = np.abs(solution.values[block.own]) > limit
        digits = {"length": 4, "number": 3}.get(block.auxiliary.quantity, 2)
        columns = (fields[name] for name in ("name", "value", "sd", "unit"))
        for is_absurd, name, value, sd, unit in zip(too_large, *columns):
            figure = "" if np.isnan(value) else f" {round(value, digits) + 0.0:+.{digits}f}"
            estimated.append(f"{name}{figure} ± {sd:.{digits}f} {unit}".rstrip())
            if is_absurd and figure:
                absurd.append(estimated[-1])
    facts[tr("Also estimated")] = "; ".join(estimated)
    result.state({label: text for label, text in facts.items() if text}, monitor)
    if absurd:
        monitor.find("unknown-too-large", estimates=listing(absurd), parameter="ESTIMATE")
