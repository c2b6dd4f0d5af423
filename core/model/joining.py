"""Making one point of several names, as a check shot under a new name needs."""

from __future__ import annotations

import re
from dataclasses import fields, replace

import numpy as np

from ..common.arrays import Ints, components, first_in_group
from ..common.errors import InputError
from ..common.language import excerpt, listing, tr
from ..findings.monitor import Monitor
from .survey import Points, Role, Survey

_NAME = r'\s*(?:"((?:[^"]|"")+)"|([^=,;"\s](?:[^=,;"\n]*[^=,;"\s])?))[ \t\r]*'
_PAIR = re.compile(rf"{_NAME}={_NAME}(?:[,;\n][,;\s]*|$)")


def written(name: str) -> str:
    """A name as `JOIN` takes it: in quotes if it holds a separator.

    >>> written("CHK 5"), written("1,5")
    ('CHK 5', '"1,5"')
    """
    return '"' + name.replace('"', '""') + '"' if re.search('[=,;"\n]', name) else name


def parse_join(text: str) -> list[tuple[str, str]]:
    """Each name that goes, with the name that stays.

    >>> parse_join('101=1, CHK 5 = "5,a"')
    [('101', '1'), ('CHK 5', '5,a')]
    """
    pairs, at, text = [], 0, text.strip()
    while at < len(text):
        if not (match := _PAIR.match(text, at)):
            raise InputError(
                tr(
                    "The points to join are not understood at '{text}'. Write pairs of names, "
                    "such as 101=1, CHK5=5.",
                    text=excerpt(text[at:]),
                )
            )
        goes, stays = (match[n + 1] or match[n].replace('""', '"') for n in (1, 3))
        pairs.append((goes, stays))
        at = match.end()
    return pairs


def join_points(survey: Survey, pairs: list[tuple[str, str]], monitor: Monitor) -> Survey:
    """The survey with each pair of names as one point, which has the second name."""
    if not pairs:
        return survey
    points, observations = survey.points, survey.observations
    index = {name: number for number, name in enumerate(points.names)}
    if unknown := [name for pair in pairs for name in pair if name not in index]:
        raise InputError(
            tr(
                "The points to join include {names}, which the tables do not have. Write the "
                "names as they are there.",
                names=listing(dict.fromkeys(unknown)),
            )
        )
    goes, stays = np.array([[index[name] for name in pair] for pair in pairs]).T
    group = components(len(points), goes, stays)
    keeper = first_in_group(group, np.isin(np.arange(len(points)), goes))
    kept, number = np.unique(keeper, return_inverse=True)
    station, target = number[observations.station], number[observations.target]
    backsight = np.where(observations.backsight < 0, -1, number[observations.backsight])
    folded = ((station == target) | (station == backsight)) & ~observations.trait("control")
    if folded.any():
        raise InputError(
            tr(
                "{observation} runs between two of the points to join, so they are not one mark. "
                "Take that pair out.",
                observation=survey.describe(np.argmax(folded)),
            )
        )
    gone = np.flatnonzero(keeper != np.arange(len(points)))
    monitor.find(
        "points-joined",
        pairs=listing(f"{points.names[p]} = {points.names[keeper[p]]}" for p in gone),
        parameter="JOIN",
        points=points.names[keeper[gone]],
    )
    return replace(
        survey,
        points=_merged(points, kept, number, gone),
        observations=replace(observations, station=station, target=target, backsight=backsight),
    )


def _merged(points: Points, kept: Ints, number: Ints, gone: Ints) -> Points:
    """Each joined point has the position, and the height, of its name with the strongest role."""
    merged = Points(*(getattr(points, field.name)[kept] for field in fields(Points)))
    parts = ((points.position, merged.position), (points.height, merged.height))
    for old, new in zip(gone, number[gone]):
        for part, (given, values) in enumerate(parts):
            role, other = points.role[old, part], merged.role[new, part]
            if role == other == Role.FIXED and np.any(given[old] != values[new]):
                raise InputError(
                    tr(
                        "{first} and {second} are fixed at different coordinates, and cannot be "
                        "joined. Give one of them the role 'approximate'.",
                        first=points.names[old],
                        second=merged.names[new],
                    )
                )
            if role > other:
                merged.origin[new, part] = points.origin[old, part]
                values[new], merged.role[new, part] = given[old], role
        merged.in_datum[new] |= points.in_datum[old]
        merged.given_above[new] |= points.given_above[old]
        merged.code[new] = merged.code[new] or points.code[old]
    return merged
