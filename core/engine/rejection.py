"""Why a point could not be determined, and what would mend it."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..common.arrays import Bools, Groups, Objects, components, mask_of, number_rows
from ..common.errors import NetworkError
from ..common.language import listing, tr
from ..findings.monitor import Monitor
from ..model.survey import Role, Survey
from ..start.loci import Failure
from ..start.values import Start


def geometric_reason(survey: Survey, start: Start, point: int) -> str:
    """For a point whose lines of position give no single crossing."""
    failure = start.failures[point]
    if failure is Failure.AMBIGUOUS:
        digits = 8 if survey.grid.is_geographic else 3
        first, second = (f"({x:.{digits}f}, {y:.{digits}f})" for x, y in start.rivals[point])
        return tr(
            "There are two solutions: {first} and {second}. Fill in 'side' (left or right), give "
            "an approximate position, or add a third observation.",
            first=first,
            second=second,
        )
    return {
        Failure.PARALLEL: tr("The rays are parallel. Add a sight from a station off their line."),
        Failure.BEHIND: tr(
            "The rays do not meet in front of the stations. Check the angles, their signs and "
            "the backsights."
        ),
        Failure.APART: tr(
            "The circles do not meet, or only touch. Check the distances and their stations."
        ),
        Failure.DANGER_CIRCLE: tr(
            "The station lies on the danger circle through its targets. Add a distance, or a "
            "target off that circle."
        ),
        Failure.INCONSISTENT: tr(
            "No position fits these observations. Check the values and the names of the targets."
        ),
    }[failure]


def position_reasons(survey: Survey, lost: Bools, located: bool) -> dict[int, str]:
    """For points that lack observations or a datum. They are judged in connected groups.

    `located` says that they had start values, and the normal equations proved singular.
    """
    observations, names = survey.observations, survey.points.names
    count = len(names)
    index, station, far = observations.legs(observations.trait("horizontal"))
    inner = lost[station] & lost[far]
    group = components(count, station[inner], far[inner])
    touching = lost[station] | lost[far]
    index, station, far = index[touching], station[touching], far[touching]
    of_leg = group[np.where(lost[station], station, far)]
    anchor = np.where(lost[station], far, station)
    outer = ~lost[anchor]
    weighted = np.flatnonzero(lost & (survey.points.role[:, 0] == Role.WEIGHTED))
    owner = np.concatenate([of_leg[outer], group[weighted]])
    anchor = np.concatenate([anchor[outer], weighted])
    distinct = number_rows(owner, anchor)[1]
    anchors = Groups(owner[distinct], count)
    oriented, scaled = (
        mask_of(count, of_leg[observations.trait(trait)[index]]) for trait in ("orients", "scales")
    )
    slopes = observations.are("slope")[index]  # in space, they alone give no start values
    sloping = mask_of(count, of_leg[slopes]) & ~mask_of(count, of_leg[~slopes])
    sizes = np.bincount(group, minlength=count)
    spelled = {_plain(name): name for name in names[survey.points.role[:, 0] > Role.NEW]}

    def reason(label: int) -> str:
        ties = names[anchor[distinct][anchors[label]]]
        if not len(ties):
            return tr(
                "It is not in the control, and no observation ties it to a known position. Check "
                "the names, add control, or give some points the role 'datum'."
            )
        if len(ties) == 1 and not oriented[label] and scaled[label]:
            return tr(
                "It can turn about '{point}': the orientation is lacking. Add a direction to a "
                "second known point, or an azimuth.",
                point=ties[0],
            )
        if len(ties) == 1 and not scaled[label]:
            return tr(
                "It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a "
                "sight from a second known point.",
                point=ties[0],
            )
        if located or (sizes[label] == 1 and not sloping[label]):
            return tr(
                "Its observations to {points} are too few to fix it, or do not cross. Add "
                "another, and check that each station has a known backsight.",
                points=listing(ties, 4),
            )
        return tr(
            "No start position follows from its observations to {points}. Add observations, or "
            "give it an approximate position in the control.",
            points=listing(ties, 4),
        )

    by_group = {label: reason(label) for label in np.unique(group[lost]).tolist()}
    reasons = {}
    for point in np.flatnonzero(lost).tolist():
        reasons[point] = by_group[group[point]]
        if (twin := spelled.get(_plain(names[point]), names[point])) != names[point]:
            reasons[point] += " " + tr("The control has a point '{point}'.", point=twin)
    return reasons


def _plain(name: str) -> str:
    """A name without the differences that are usually mistakes."""
    return "".join(filter(str.isalnum, name.casefold())).lstrip("0")


def no_height_datum() -> str:
    return tr(
        "Its height is not tied to a known height. Give a connected point a height in the "
        "control, or give some points the role 'datum'."
    )


def loose_height() -> str:
    return tr("Its observations do not fix its height. Add a height difference or a zenith angle.")


def too_weak() -> str:
    return tr(
        "Its lines of position cross so flatly that its error would exceed its sights. Add an "
        "observation from another side."
    )


def unobserved() -> str:
    return tr("It has only an approximate position or height, and no observation.")


def _by_reason(points: Objects, reasons: Iterable[str], limit: int = 10) -> list[str]:
    """A sentence for each reason, with the points that it applies to."""
    groups: dict[str, list[str]] = {}
    for point, reason in zip(points, reasons):
        groups.setdefault(reason, []).append(point)
    lines = [
        tr("Rejected {points}: {reason}", points=listing(names), reason=reason)
        for reason, names in list(groups.items())[:limit]
    ]
    if len(groups) > limit:
        lines.append(tr("{count} points are rejected in all.", count=len(points)))
    return lines


def report_rejected(
    points: Objects, reasons: Iterable[str], monitor: Monitor, left_out: Iterable[str] = ()
) -> None:
    """One finding for all the rejected points, and the observations that go with them."""
    if not len(points):
        return
    reasons = list(reasons)
    lines = _by_reason(points, reasons)
    if labels := listing(left_out):
        lines.append(tr("Their observations go with them: {observations}.", observations=labels))
    messages = (
        tr("Rejected {points}: {reason}", points=point, reason=reason)
        for point, reason in zip(points, reasons)
    )
    monitor.tell("point-rejected", " ".join(lines), points=points, messages=messages)


def no_point_determined(
    points: Objects, reasons: Iterable[str], remarks: Iterable[str] = ()
) -> NetworkError:
    lines = [tr("No point can be determined."), *remarks, *_by_reason(points, reasons)]
    return NetworkError("\n".join(lines))
