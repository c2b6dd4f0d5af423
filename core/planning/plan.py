"""A planned survey: sightings with the values that error-free instruments would give."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Floats, Ints, objects
from ..common.errors import InputError
from ..common.language import excerpt, listing, tr
from ..common.settings import Settings
from ..common.table import Table
from ..findings.monitor import Monitor
from ..geodesy.frames import Frame
from ..model.kinds import MEASURED, kind_named
from ..model.observations import Observations
from ..model.survey import Points
from ..reading.columns.headers import standard_name, titles_for
from ..reading.columns.typed import Columns, require_rows
from ..reading.points.paths import read_paths
from ..reading.sightings.observations import OBSERVATION_COLUMNS

MOST_SIGHTINGS = 1_000_000
_NAMES = tuple(kind.name for kind in MEASURED)


def kinds_in(text: str) -> list[str]:
    """The kinds that a text lists. One component of a vector stands for all."""
    kinds: list[str] = []
    for word in re.findall(r"[^\s,;+]+", text.lower().replace("gnss", "d_east")):
        if not (name := standard_name(word, _NAMES)):
            raise InputError(
                tr(
                    "'{word}' cannot be observed. Write some of: {words}.",
                    word=excerpt(word),
                    words=listing(("gnss", *_NAMES), 20),
                )
            )
        kinds += kind_named(name).together
    return list(dict.fromkeys(kinds))


def pairs_within(cartesian: Floats, reach: float) -> tuple[Ints, Ints]:
    """Both directions of every pair of points that are at most `reach` apart."""
    placed = np.flatnonzero(np.isfinite(cartesian).all(axis=1))
    tree = cKDTree(cartesian[placed])
    if tree.count_neighbors(tree, reach) - len(placed) > MOST_SIGHTINGS:
        raise InputError(
            tr("That range gives more than {limit} sightings. Shorten it.", limit=MOST_SIGHTINGS)
        )
    pairs = placed[tree.query_pairs(reach, output_type="ndarray").reshape(-1, 2)]
    pairs = np.concatenate([pairs, pairs[:, ::-1]])
    station, target = pairs[np.lexsort(pairs.T[::-1])].T
    return station, target


def drawn_sightings(
    lines: Table, points: Points, places: Floats, frame: Frame, settings: Settings, monitor: Monitor
) -> Table:
    """A row for each segment of each line, with the line's own attributes."""
    paths = read_paths(lines, points.names, places, points.has_position, frame, settings, monitor)
    station, target, path = paths.segments()
    if paths.problems and not len(path):
        raise InputError(paths.complaint(lines))
    taken = titles_for(lines.columns, ("station", "target", "key"))
    columns = {t: objects(c)[paths.row[path]] for t, c in lines.columns.items() if t not in taken}
    return Table(
        {**columns, "station": points.names[station], "target": points.names[target]}, lines.name
    )


def with_placeholders(
    plan: Table, observe: str, both_ways: bool, settings: Settings, monitor: Monitor
) -> Table:
    """The plan as a table of observations, with a 1 wherever something is to be measured."""
    require_rows(plan)
    columns = Columns(
        plan, (*OBSERVATION_COLUMNS, "observe"), settings, monitor, settings.observation_fields
    )
    columns.require("station", "target")
    columns.fill_down("station", "setup", "round", "hi", "backsight")
    texts = columns.texts("observe")
    default = kinds_in(observe)
    kinds = {text: kinds_in(text) or default for text in set(texts)}
    texts[columns.texts("target") == ""] = None
    values = {columns.title(name) for name in (*_NAMES, "observe") if name in columns}
    cells = {title: objects(c) for title, c in columns.table.columns.items() if title not in values}
    for name in dict.fromkeys(name for names in kinds.values() for name in names):
        cells[name] = objects([1.0 if name in kinds.get(text, ()) else None for text in texts])
    if not both_ways:
        return Table(cells, plan.name, rows=plan.rows)
    station, target = (columns.title(name) for name in ("station", "target"))
    back = {**cells, station: cells[target], target: cells[station]}
    if "angle" in back:  # its backsight belongs to the other station
        back["angle"] = objects([None] * len(texts))
    pairs = list(zip(columns.texts("station"), columns.texts("target")))
    listed = set(pairs)
    wanted = [
        pair[::-1] not in listed and bool({*kinds.get(text, ())} - {"angle"})
        for pair, text in zip(pairs, texts)
    ]
    return Table({t: np.concatenate([cells[t], back[t][wanted]]) for t in cells}, plan.name)


def error_free(observations: Observations, frame: Frame, places: Floats) -> Observations:
    """The observations with their true values; those of control stay as they are."""
    configuration, value = frame.configuration(places), observations.value.copy()
    for kind, index in observations.by_kind():
        if not kind.control:
            value[index] = kind.equation(observations[index].sights(configuration)).value
    return replace(observations, value=value)
