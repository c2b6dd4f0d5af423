"""A cause in the surveyor's words: what is wrong, by how much, and what to do."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...common.arrays import Floats
from ...common.language import tr
from ...common.settings import GON, AngleUnit, LengthUnit, Settings
from ...findings.mends import Offer
from ...model.kinds import KINDS
from ...model.observations import Observations
from ...model.survey import Survey
from .search import Hypothesis


@dataclass(frozen=True)
class Cause:
    """A row of CAUSES. `size` is in `unit`, and `effect`, the largest shift of a point, in metres.

    `observations` are those that it spoils, with their normalised residuals `w`. `where` are the
    points between which it belongs on the map. Its `offers` are ways to mend it, the best first.
    """

    cause: str
    message: str
    sigma0: float
    rank: int = 1
    key: str | None = None
    kind: str | None = None
    point: str | None = None
    size: float = math.nan
    unit: str | None = None
    effect: float | None = None
    where: tuple[int, ...] = ()
    observations: Observations | None = None
    w: Floats = field(default_factory=lambda: np.zeros(0))
    offers: Sequence[Offer] = ()


def _length(metres: float, settings: Settings, sign: str = "+") -> str:
    unit = settings.length_unit
    if unit is LengthUnit.METRES and abs(metres) < 1:
        return f"{1000 * metres:{sign}.{int(abs(metres) < 0.01)}f} mm"
    return f"{metres / unit.metres:{sign}.3f} {unit.symbol}"


def _angle(radians: float, settings: Settings) -> str:
    unit, in_gon = settings.angle_unit, settings.angle_unit is AngleUnit.GON
    if abs(small := radians / unit.small_radians) < 1000:
        return f"{small:+.1f} mgon" if in_gon else f"{small:+.0f}″"
    return f"{radians / GON:+.4f} gon" if in_gon else f"{math.degrees(radians):+.4f}°"


def worded(hypothesis: Hypothesis, survey: Survey) -> Cause:
    explanation, sizes, settings = hypothesis.explanation, hypothesis.freed.sizes, survey.settings
    sights, names = survey.observations[explanation.index], survey.points.names
    first = int(np.argmin(sights.row))
    ends = int(sights.station[first]), int(sights.target[first])
    key, sort, unit = sights.key[first], explanation.sort, settings.length_unit
    row = tr(
        "Row {key} ({station} → {target})", key=key, station=names[ends[0]], target=names[ends[1]]
    )
    cause = Cause(sort, "", hypothesis.sigma0, key=key, where=ends)
    largest = int(np.argmax(np.abs(sizes)))
    size = float(sizes[largest])
    as_length = replace(cause, size=size / unit.metres, unit=unit.symbol)
    if sort == "control":
        return _of_control(hypothesis, survey, as_length)
    if sort in ("name", "station"):
        return _of_name(hypothesis, survey, cause, names[getattr(sights, explanation.end)[first]])
    if sort == "face":
        text = tr("{row}: the direction is half a turn off. Check its face.", row=row)
        return replace(cause, message=text, kind=KINDS[sights.kind[0]].name)
    if sort == "constant":
        text = tr(
            "All distances are off by {size}. Check the prism constant, or estimate the additive "
            "constant.",
            size=_length(size, settings),
        )
        return replace(as_length, message=text, key=None, where=())
    if sort == "scale":
        text = tr(
            "All distances are off by {size:+.0f} ppm. Check the CRS, the mean height and the "
            "atmospheric correction, or estimate the distance scale.",
            size=1e6 * size,
        )
        return Cause(sort, text, hypothesis.sigma0, size=1e6 * size, unit="ppm")
    name, shown = "hi" if explanation.end == "station" else "ht", _length(size, settings)
    if sort == "observation":
        kind, angles = KINDS[sights.kind[largest]], settings.angle_unit
        name = kind.name
        if kind.angular:
            as_length = replace(cause, size=size / angles.small_radians, unit=angles.small_symbol)
            shown = _angle(size, settings)
    if name == "hi":
        row, as_length = _setup(key, names[ends[0]]), replace(as_length, where=ends[:1])
    text = tr(
        "{row}: '{kind}' is off by {size}. Check it in the field book, or leave it out.",
        row=row,
        kind=name,
        size=shown,
    )
    return replace(as_length, message=text, kind=name)


def _setup(key: str, station: str) -> str:
    return tr("The setup on {station} from row {key}", station=station, key=key)


def _of_name(hypothesis: Hypothesis, survey: Survey, cause: Cause, wrong: str) -> Cause:
    explanation, key, settings = hypothesis.explanation, cause.key or "", survey.settings
    right = survey.points.names[hypothesis.right] if hypothesis.right >= 0 else None
    cause = replace(
        cause, point=right, kind="backsight" if explanation.end == "backsight" else None
    )
    if explanation.sort == "station":
        cause = replace(cause, where=(hypothesis.right,) if right else cause.where[:1])
    if explanation.sort == "name":
        text = (
            tr(
                "Row {key} went to {right}, not {wrong}. Correct the name.",
                key=key,
                right=right,
                wrong=wrong,
            )
            if right
            else tr(
                "Row {key} did not go to {wrong}, and fits no other point. Give its target a name "
                "of its own, or leave it out.",
                key=key,
                wrong=wrong,
            )
        )
    elif right:
        text = tr(
            "The setup from row {key} stood on {right}, not {wrong}. Correct the name.",
            key=key,
            right=right,
            wrong=wrong,
        )
    elif explanation.pattern is None:
        text = tr(
            "{setup} stood elsewhere, and fits no other point. Give its station a name of its own.",
            setup=_setup(key, wrong),
        )
    else:
        size, unit = float(np.linalg.norm(hypothesis.freed.sizes)), settings.length_unit
        cause = replace(cause, size=size / unit.metres, unit=unit.symbol)
        text = tr(
            "{setup} stood {size} off that point. Check its name and its centring.",
            setup=_setup(key, wrong),
            size=_length(size, settings, ""),
        )
    return replace(cause, message=text)


def _of_control(hypothesis: Hypothesis, survey: Survey, cause: Cause) -> Cause:
    """Sizes lead from the given place to the one that the observations give."""
    explanation, sizes, settings = hypothesis.explanation, hypothesis.freed.sizes, survey.settings
    name = survey.points.names[explanation.point]
    is_weighted = survey.observations.trait("control")[explanation.index[0]]
    ways = (tr("east"), tr("north"), tr("up"))
    parts = [f"{_length(s, settings)} {ways[axis]}" for axis, s in zip(explanation.axes, sizes)]
    size = float(np.linalg.norm(sizes))
    text = tr(
        "{point} has moved {size} ({parts}), or its coordinates are wrong. Check them, or give it "
        "the role 'approximate'.",
        point=cause.key if is_weighted else name,
        size=_length(size, settings, ""),
        parts=", ".join(parts),
    )
    return replace(
        cause,
        message=text,
        key=cause.key if is_weighted else None,
        kind={(2,): "height", (0, 1): "position"}.get(explanation.axes),
        point=name,
        size=size / settings.length_unit.metres,
        where=(explanation.point,),
    )
