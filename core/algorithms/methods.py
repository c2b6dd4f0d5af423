"""The named setups: what their tables must hold, and the checks that each adds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.arrays import number_rows
from ..common.errors import InputError
from ..common.language import listing, tr
from ..diagnosis.closures.loops import check_loops
from ..diagnosis.closures.traverses import check_traverses, traverse_lack
from ..diagnosis.cuts import check_intersections, check_resections
from ..findings.result import Result
from ..model.kinds import MEASURED
from ..model.survey import Role, Survey
from ..results.drawing import Drawing

_TERRESTRIAL = tuple(kind.name for kind in MEASURED if not kind.in_vector)
_WITHOUT_SIGHT = tuple(kind.name for kind in MEASURED if not kind.line_of_sight)


@dataclass(frozen=True)
class Method:
    """`kinds` may be in the table; `lack` says what it misses; `own_checks` add to the result."""

    kinds: tuple[str, ...]
    lack: Callable[[Survey], str | None] = lambda _: None
    own_checks: Callable[[Drawing, Result], None] = lambda *_: None
    may_be_free: bool = False

    def check(self, survey: Survey) -> None:
        observations = survey.observations
        if not (self.may_be_free or survey.points.has_position.any()):
            raise InputError(
                tr(
                    "The control has no point with a position. Check the layer, its selection "
                    "and its filter, or use 'Network adjustment' for a free network."
                )
            )
        foreign = ~observations.are(*self.kinds) & ~observations.trait("control")
        if foreign.any():
            raise InputError(
                tr(
                    "This algorithm does not take {kinds}. Use 'Network adjustment' for any mix "
                    "of observations.",
                    kinds=listing(dict.fromkeys(observations[foreign].kind_names())),
                )
            )
        if lack := self.lack(survey):
            raise InputError(lack)

    def judge(self, drawing: Drawing, result: Result) -> None:
        self.own_checks(drawing, result)
        check_loops(drawing.solution, result, drawing.monitor)


def _polar_lack(survey: Survey) -> str | None:
    observations = survey.observations
    if observations.trait("bearing").any() and observations.trait("length").any():
        return None
    return tr(
        "Polar points need a column direction, angle or azimuth, and a column distance or slope. "
        "Check the column names, or use 'Intersection' or 'Resection'."
    )


def _intersection_lack(survey: Survey) -> str | None:
    observations, role = survey.observations, survey.points.role[:, 0]
    _, station, far = observations.legs(observations.trait("horizontal"))
    point, other = np.concatenate([station, far]), np.concatenate([far, station])
    neighbours = np.bincount(point[number_rows(point, other)[1]], minlength=len(role))
    if ((neighbours > 1) & (role < Role.FIXED)).any():
        return None
    return tr(
        "No new point is observed from two stations. Check the point names, or use 'Polar points'."
    )


def _resection_lack(survey: Survey) -> str | None:
    observations = survey.observations
    stations = observations.station[observations.trait("bearing")]
    if (survey.points.role[stations, 0] < Role.FIXED).any():
        return None
    return tr(
        "A resection needs directions or angles at a station that is not fixed in the control. "
        "Check the names, give the station the role 'approximate', or use 'Polar points'."
    )


def _intersection(drawing: Drawing, _: Result) -> None:
    drawing.extra["cut"] = check_intersections(
        drawing.solution, drawing.position_lines, drawing.monitor
    )


def _resection(drawing: Drawing, _: Result) -> None:
    drawing.extra["cut"] = check_resections(
        drawing.solution, drawing.position_lines, drawing.monitor
    )


def _traverse(drawing: Drawing, result: Result) -> None:
    check_traverses(drawing.solution, result, drawing.monitor)


METHODS = {
    "polar": Method(_TERRESTRIAL, _polar_lack),
    "intersection": Method(_TERRESTRIAL, _intersection_lack, _intersection),
    "resection": Method(_TERRESTRIAL, _resection_lack, _resection),
    "gnss": Method(_WITHOUT_SIGHT),
    "traverse": Method(_TERRESTRIAL, traverse_lack, _traverse),
    "network": Method(tuple(kind.name for kind in MEASURED), may_be_free=True),
}
