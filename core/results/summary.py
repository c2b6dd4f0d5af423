"""What the log says of a solution: its frame, its datum and its variance."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common.language import tr
from ..common.settings import AngleUnit
from ..diagnosis.reductions.ground_to_grid import convergences, grid_scales, scale_range
from ..engine.solution import Solution
from ..geodesy.frames import Earth
from ..model.survey import Role
from .drawing import Drawing


def numbers(drawing: Drawing) -> dict[str, Any]:
    """The algorithm's numeric outputs."""
    solution = drawing.solution
    major = drawing.fields["a"]
    return {
        "REDUNDANCY": solution.redundancy,
        "SIGMA0": solution.sigma0,
        "TEST_PASSED": solution.test_passed,
        "WORST_A": None if np.isnan(major).all() else float(np.nanmax(major)),
        "REJECTED_COUNT": len(solution.rejected),
    }


def facts(drawing: Drawing) -> dict[str, str]:
    """The settings and the size of the adjustment, as label and text."""
    solution, survey = drawing.solution, drawing.survey
    return {
        tr("Control CRS"): survey.grid.name,
        **drawing.projection.facts(),
        tr("Computation"): _frame(solution),
        tr("Grid scale factor"): _scale(drawing),
        tr("Meridian convergence"): _convergence(solution),
        tr("Datum"): _datum(solution),
        tr("Adjustment"): tr(
            "{observations} observations, redundancy {redundancy}, {iterations} iterations",
            observations=len(survey.observations),
            redundancy=solution.redundancy,
            iterations=solution.iterations,
        ),
        tr("Variance"): _variance(solution),
        tr("Angle unit"): survey.settings.angle_unit.label,
        **drawing.regions.facts(drawing.exaggeration),
    }


def _variance(solution: Solution) -> str:
    if solution.components:
        return tr("by group")
    if solution.degrees_of_freedom:
        return tr("a posteriori, scaled by σ₀² = {factor:.4g}", factor=solution.variance_factor)
    return tr("a priori")


def _frame(solution: Solution) -> str:
    settings = solution.survey.settings
    if (geoid := solution.frame.geoid) is not None:
        return tr(
            "on the ground, with mean height {height:g}, the geoid model '{name}' ({verticals}) "
            "and refraction coefficient {refraction:g}",
            height=settings.mean_height,
            name=geoid.model.name,
            verticals=tr("with deflections") if settings.deflections else tr("without deflections"),
            refraction=settings.refraction,
        )
    if isinstance(solution.frame, Earth):
        return tr(
            "on the ground, with mean height {height:g}, geoid height {geoid:g} and refraction "
            "coefficient {refraction:g}",
            height=settings.mean_height,
            geoid=settings.geoid_height,
            refraction=settings.refraction,
        )
    if solution.survey.grid.is_on_earth:
        return tr("in the plane of the control's grid, with no reductions")
    if solution.survey.grid.definition:
        return tr("in a plane, as the control's CRS is not tied to the Earth")
    return tr(
        "in a plane, as the control has no CRS; its coordinates are taken to be in {unit}",
        unit=settings.length_unit.label,
    )


def _scale(drawing: Drawing) -> str:
    scales = grid_scales(drawing.solution)
    if scales is None:
        return tr("none")
    if isinstance(drawing.solution.frame, Earth):
        return tr("{scale}, applied (projection and height combined)", scale=scale_range(scales))
    return tr("{scale}, not applied", scale=scale_range(scales))


def _convergence(solution: Solution) -> str:
    angles = convergences(solution)
    if angles is None:
        return tr("none")
    in_gon = solution.survey.settings.angle_unit is AngleUnit.GON
    unit, symbol = (AngleUnit.GON, " gon") if in_gon else (AngleUnit.DEGREES, "°")
    ends = np.round(np.array([angles.min(), angles.max()]) / unit.radians, 4) + 0.0  # no −0
    return tr(
        "{angle}, from true north clockwise to grid north",
        angle=" … ".join(dict.fromkeys(f"{end:.4f}{symbol}" for end in ends)),
    )


def _datum(solution: Solution) -> str:
    points = solution.survey.points
    used = np.where(solution.equations.involved, points.role, Role.NEW)
    fixed, weighted = (
        int((used == role).any(axis=1).sum()) for role in (Role.FIXED, Role.WEIGHTED)
    )
    text = tr("{fixed} fixed and {weighted} weighted points", fixed=fixed, weighted=weighted)
    if solution.defect:
        text += "; " + tr(
            "free, with defect {defect} and minimum trace over {count} datum points",
            defect=solution.defect,
            count=int((points.in_datum & solution.equations.involved).any(axis=1).sum()),
        )
    return text
