"""The OBSERVATIONS table: a row per sighting, a column per kind."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ...common.arrays import Bools, Floats, Ints, objects
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import AngleUnit, Settings
from ...common.table import Table
from ...findings.monitor import Monitor
from ...model.kinds import MEASURED, PLANE_VECTOR
from ...model.observations import Guess, Observations
from ...model.survey import Points
from ..columns.correlations import Pairs
from ..columns.found import is_imported
from ..columns.headers import fold, split_unit
from ..columns.synonyms import LEFT, RIGHT
from ..columns.synonyms.sightings import BARE_DISTANCES
from ..columns.typed import Columns, require_rows
from ..mending import Mending
from .computed_columns import leave_out_computed
from .layouts.choice import standard_rows
from .layouts.face_rows import index_signs, reversed_by_zenith, second_face
from .layouts.level_book import shared_backsights
from .layouts.rows import Rows
from .poles import check_poles, check_unused_poles
from .setups import numbered, stated_once

_CORRELATED = {
    "rho_en": PLANE_VECTOR,
    "rho_eh": ("d_east", "dh"),
    "rho_nh": ("d_north", "dh"),
    **{f"rho_{a}{b}": (f"d{a}", f"d{b}") for a, b in combinations("xyz", 2)},
}
OBSERVATION_COLUMNS = (
    *("station", "target", "backsight", "setup", "round"),
    *(kind.name for kind in MEASURED),
    *("hi", "ht", "length", "side", "use", "key", "len_unit", "ang_unit"),
    *("face", "omit", "sd_scale", "group", "sd_hi", "sd_ht"),
    *(f"sd_{kind.name}" for kind in MEASURED),
    *_CORRELATED,
    *(f"cov_{pair}" for pair in ("xx", "xy", "xz", "yy", "yz", "zz")),
)
_SHORTEST_ROUTE = 8.0
_LEVEL = re.compile("^h|hori|vandret")
_SIDES = {**dict.fromkeys(LEFT, -1), **dict.fromkeys(RIGHT, 1)}


@dataclass(frozen=True)
class Sightings:
    """The table as read: all points, the observations, and the keys of switched-off rows."""

    points: Points
    observations: Observations
    pairs: Pairs
    unused: set[str]
    unitless: set[str]


def read_observations(
    table: Table,
    control: Points,
    settings: Settings,
    monitor: Monitor,
    mending: Mending,
    planned: bool,
) -> Sightings:
    require_rows(table)
    known = set(control.names[control.role.any(axis=1)])
    rows, unused = standard_rows(
        mending.in_unit(table), OBSERVATION_COLUMNS, known, settings, monitor
    )
    columns = rows.columns
    _doubt_old_import(columns)
    zenith = rows.angles("zenith")  # it shows the face even where it is left out
    omitted = _read_values(rows)
    zenith = zenith[_keep_measured(rows)]
    _check_vectors(rows)
    rows.given.update(hi=columns.lengths("hi"), ht=columns.lengths("ht"))
    if not planned:  # before the mends, after which computed columns would no longer agree
        stations = numbered(np.zeros(len(rows), dtype=np.int64), rows.texts("station"))
        hi, ht = (np.nan_to_num(rows.lengths(name)) for name in ("hi", "ht"))
        omitted |= leave_out_computed(rows, numbered(stations, rows.texts("setup")), hi - ht)
    omitted |= mending.change_rows(rows)
    if "target" in columns:
        rows.note_codes(rows.texts("target"))
    zenith = zenith[_keep_measured(rows)]
    keys = rows.keys()
    points, station, target, backsight = _ends(rows, control)
    setup = numbered(station, rows.texts("setup"))
    rounds = numbered(setup, rows.texts("round")) if "round" in rows else setup
    hi, ht = (rows.lengths(name) for name in ("hi", "ht"))
    if not planned:
        check_unused_poles(rows, hi, ht, setup)
    values = {kind.name: rows.given[kind.name] for kind in MEASURED if kind.name in rows}
    check_poles(rows, hi, ht, has_heights=not np.isnan(control.height).all())
    scale = columns.numbers("sd_scale")
    columns.refuse("sd_scale", scale <= 0, tr("Give a positive factor, or leave the cell empty."))
    scale = np.nan_to_num(scale, nan=1.0)
    shared = {
        "round": rounds,
        "setup": setup,
        "sd_hi": stated_once(columns.deviations("sd_hi"), setup, np.nan_to_num(hi)),
        "sd_ht": stated_once(columns.deviations("sd_ht"), setup, target, np.nan_to_num(ht)),
        "face_two": reversed_by_zenith(zenith),
        "route": _routes(rows),
        "side": columns.choices("side", _SIDES, 0, "left, right"),
        "row": np.arange(len(rows)),
        "key": keys,
        "sd_scale": scale,
        "group": rows.texts("group"),
    }
    sd, rho = _precisions(columns, values)
    parts = []
    for kind in MEASURED:
        if kind.name in values:
            own = {**shared, "value": values[kind.name], "sd": sd[kind.name] * scale}
            if kind.bearing and not kind.has_backsight:
                faces = second_face(rows, kind.name, values[kind.name], zenith, setup, target)
                own.update(face_two=faces[0], guess=faces[1] * int(Guess.FACE))
            if kind.name == "distance":
                own["guess"], own["other"] = _other_distances(rows, zenith)
            if kind.name == "zenith":
                own["index_sign"] = index_signs(rows, zenith)
            if kind.has_backsight:
                own["backsight"] = backsight
            if kind.elevated:
                own.update(hi=np.nan_to_num(hi), ht=np.nan_to_num(ht))
            parts.append(Observations.of(kind.name, station, target, **own)[rows.has(kind.name)])
    observations = Observations.joined(parts)
    observations = observations[np.argsort(observations.row, kind="stable")]
    _doubt_routes(rows, observations)
    pairs = _pairs(observations, rho, rows)
    return Sightings(points, observations, pairs, unused | omitted, columns.unitless)


def _doubt_old_import(columns: Columns) -> None:
    """Releases before 0.3.0 imported angles as degrees, with no `ang_unit` to say so."""
    unit = columns.settings.angle_unit
    has_angles = any(kind.angular and kind.name in columns for kind in MEASURED)
    is_old = is_imported(columns.table) and "ang_unit" not in columns
    if is_old and has_angles and unit is not AngleUnit.DEGREES:
        columns.find("imported-angles", unit=unit.label, parameter="ANGLE_UNIT")


def _read_values(rows: Rows) -> set[str]:
    """Read them into `rows.given`, and return the labels of those that 'omit' leaves out."""
    monitor, keys, masks = rows.columns.monitor, rows.keys(), rows.omitted()
    written = np.zeros(len(rows), dtype=bool)
    labels: list[str] = []
    for kind in MEASURED:
        if kind.name in rows:
            values = rows.angles(kind.name) if kind.angular else rows.lengths(kind.name)
            omit = masks.get(kind.name, False) & ~np.isnan(values)
            labels += [f"{key}.{kind.name}" for key in keys[omit]]
            written |= ~np.isnan(values)
            rows.given[kind.name] = values = np.where(omit, np.nan, values)
            if kind.length:
                _require_positive(rows, kind.name, values)
    if labels:
        monitor.find(
            "values-omitted",
            values=listing(labels),
            keys=[label.rpartition(".")[0] for label in labels],
        )
    idle = ~written & (rows.texts("target") != "")
    monitor.find("rows-without-value", keys=keys[idle])
    return set(labels)


def _keep_measured(rows: Rows) -> Bools:
    """Go on with the rows that have a value, and return which those were."""
    measured = np.any([rows.has(kind.name) for kind in MEASURED], axis=0)
    if not measured.any():
        raise InputError(
            tr(
                "'{table}' has no observation to use. Check its values and its column 'use'.",
                table=rows.columns.table.name,
            )
        )
    rows.take(measured)
    return measured


def _require_positive(rows: Rows, name: str, values: Floats) -> None:
    remedy = tr("A distance must be positive. If none was measured, leave the cell empty.")
    rows.columns.refuse(name, values <= 0, remedy)


def _routes(rows: Rows) -> Floats:
    route = rows.lengths("length")
    _require_positive(rows, "length", route)
    return np.where(np.isnan(route), rows.given.get("distance", np.nan), route)


def _doubt_routes(rows: Rows, observations: Observations) -> None:
    """Lines of levels are tens of metres long at least. A good fit cannot clear this doubt."""
    route = observations.route[observations.are("dh") & np.isnan(observations.sd)]
    route = route[~np.isnan(route)] / rows.columns.settings.length_unit.metres
    if "length" in rows:
        bare = "length" in rows.columns.unitless
    else:  # a distance stands in, unless it serves to fix positions
        alone = not observations.trait("bearing").any() and (route != 1).any()
        bare = alone and "distance" in rows.columns.unitless
    if bare and len(route) and np.median(route) < _SHORTEST_ROUTE:
        rows.columns.find(
            "length-in-km",
            length=f"{np.median(route):.3g} {rows.columns.settings.length_unit.symbol}",
        )


def _other_distances(rows: Rows, zenith: Floats) -> tuple[Ints, Floats]:
    """What was guessed about each distance, and what it would be otherwise."""
    columns = rows.columns
    if "other_leg" in rows.given:
        other = rows.given["other_leg"]
        return ~np.isnan(other) * int(Guess.LEG), other
    name = "distance" if "distance" in columns else "distance_1"
    title = columns.header(name).title
    stem = fold(split_unit(title)[0])
    bare = any(fold(word) in stem for word in BARE_DISTANCES) and not _LEVEL.search(stem)
    # Covaria's own pair of names says what the manual says, and so does a chosen column.
    own = title.startswith("distance") and (
        "zenith" in columns and columns.header("zenith").title.startswith("zenith")
    )
    if not bare or own or "slope" in rows or "distance" in columns.settings.observation_fields:
        return np.zeros(len(rows), dtype=np.int64), rows.blank()
    other = rows.given["distance"] * np.abs(np.sin(zenith))
    return ~np.isnan(other) * int(Guess.SLOPE), other


def _check_vectors(rows: Rows) -> None:
    for names in dict.fromkeys(kind.components for kind in MEASURED if kind.in_vector):
        masks = [rows.has(name) for name in names]
        for name, mask in zip(names, masks):
            rows.columns.refuse(
                name,
                np.any(masks, axis=0) & ~mask,
                tr("A vector needs all of {names}. Fill in the missing one.", names=listing(names)),
            )


def _ends(rows: Rows, control: Points) -> tuple[Points, Ints, Ints, Ints]:
    """All points, control first, and each row's station, target and backsight."""
    columns, stations, targets = rows.columns, rows.texts("station"), rows.texts("target")
    angles = rows.has("angle")
    backsights = np.where(angles, rows.texts("backsight"), "")
    if angles.any() and "backsight" not in rows:
        columns.missing("backsight")
    for name, empty in (
        ("station", stations == ""),
        ("target", targets == ""),
        ("backsight", angles & (backsights == "")),
    ):
        columns.refuse(name, empty, tr("Give the point a name."))
    remedy = tr("A row cannot name the same point twice. Correct one of the names.")
    columns.refuse("target", stations == targets, remedy)
    columns.refuse("backsight", (backsights == stations) | (backsights == targets), remedy)
    names = np.column_stack([stations, backsights, targets]).ravel().tolist()
    distinct = dict.fromkeys(["", *control.names, *names])
    index = {name: number for number, name in enumerate(distinct, start=-1)}
    ends = np.fromiter(map(index.__getitem__, names), np.int64, len(names)).reshape(-1, 3)
    points = control.extended(objects(list(index)[1 + len(control) :]))
    if rows.codes:
        codes = [own or rows.codes.get(name, "") for name, own in zip(points.names, points.code)]
        points = replace(points, code=objects(codes))
    return points, ends[:, 0], ends[:, 2], ends[:, 1]


def _precisions(
    columns: Columns, values: dict[str, Floats]
) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The standard deviations by kind, and the correlations within rows by column."""
    sd = {}
    for kind in MEASURED:
        if kind.name in values:
            sd[kind.name] = columns.deviations(f"sd_{kind.name}", kind.angular)
            columns.refuse(
                f"sd_{kind.name}",
                (sd[kind.name] == 0) & ~np.isnan(values[kind.name]),
                tr(
                    "An observation's standard deviation must be positive. Leave the cell empty "
                    "to use the data sheet's."
                ),
            )
    rho = {
        name: columns.correlations(name)
        for name, kinds in _CORRELATED.items()
        if all(kind in values for kind in kinds)
    }
    if "dx" in values and "dy" in values and "dz" in values:
        for axis in "xyz":
            variance = columns.areas(f"cov_{axis}{axis}")
            columns.refuse(
                f"cov_{axis}{axis}", variance <= 0, tr("A variance must be positive. Correct it.")
            )
            sd[f"d{axis}"] = np.where(np.isnan(variance), sd[f"d{axis}"], np.sqrt(variance))
        for a, b in combinations("xyz", 2):
            covariance = columns.areas(f"cov_{a}{b}")
            ratio = covariance / (sd[f"d{a}"] * sd[f"d{b}"])
            columns.refuse(
                f"cov_{a}{b}",
                ~np.isnan(covariance) & ~(np.abs(ratio) <= 1),
                tr(
                    "A covariance needs both its variances, and cannot exceed the product of "
                    "their roots. Check the values and their order."
                ),
            )
            rho[f"rho_{a}{b}"] = np.where(np.isnan(ratio), rho[f"rho_{a}{b}"], ratio)
    return sd, rho


def _pairs(observations: Observations, rho: dict[str, Floats], rows: Rows) -> Pairs:
    def in_row(name: str) -> Ints:
        index = np.full(len(rows), -1)
        chosen = np.flatnonzero(observations.are(name))
        index[observations.row[chosen]] = chosen
        return index

    return Pairs.joined(
        [
            Pairs.where_given(in_row(_CORRELATED[name][0]), in_row(_CORRELATED[name][1]), column)
            for name, column in rho.items()
        ]
        + [shared_backsights(rows, in_row("dh"))]
    )
