"""Which layout a table of observations has, and its standard rows."""

from __future__ import annotations

from collections.abc import Collection

from ....common.errors import InputError
from ....common.language import listing, tr
from ....common.settings import Settings
from ....common.table import Table
from ....findings.monitor import Monitor
from ....model.kinds import MEASURED
from ...columns.headers import fold, folded, match_headers, titles_for, words_of
from ...columns.split_angles import split_angles
from ...columns.synonyms.sightings import ARITHMETIC
from ...columns.typed import Columns
from .face_columns import take_means, with_faces
from .level_book import book_columns, read_level_book
from .rows import Rows
from .traverse_sheet import OTHER_ANGLES, SHEET_COLUMNS, read_traverse_sheet, station_column

# What a traverse sheet works out from its angles and distances.
_COMPUTED = ("d_east", "d_north", "dx", "dy", "east", "north")


def standard_rows(
    table: Table,
    names: Collection[str],
    known: Collection[str],
    settings: Settings,
    monitor: Monitor,
) -> tuple[Rows, set[str]]:
    """The rows in use, and the keys of the others. `known` names the control points."""
    chosen = settings.observation_fields
    free = [title for title in table.columns if title not in chosen.values()]
    splits = split_angles(table.columns, chosen.values())
    followers = {title for split in splits.values() for title in split.followers}
    titles = [title for title in free if title not in followers]
    stems = [splits[title].stem if title in splits else title for title in titles]
    names = with_faces(stems, names)
    if book := book_columns(table, chosen):
        rows = Rows(Columns(table, (), settings, monitor, book[0]))
        _report(rows.columns, book[1])
        read_level_book(rows, known)
        return rows, _switch_off(rows)
    if column := station_column([*stems, *chosen], names):
        wanted = with_faces(stems, (column, *SHEET_COLUMNS))
        turn, angles = _sheet_angles(titles, stems, wanted, chosen)
        chosen = {**chosen, **angles, **_sheet_distances(free, wanted, chosen)}
        rows = Rows(Columns(table, wanted, settings, monitor, chosen))
        _report(rows.columns, titles_for(free, _COMPUTED))
        take_means(rows, of_angles=True)
        if "direction" in rows:
            rows.columns.missing("target")
        read_traverse_sheet(rows, column, known, turn)
        return rows, _switch_off(rows)
    rows = Rows(Columns(table, names, settings, monitor, {**_from_at_to(free, chosen), **chosen}))
    if any(name.endswith("_2") for name in names):
        rows.columns.mark_used(*_worked_out(table))
    rows.columns.mark_used(*titles_for(table.columns, ("code",))[:1])
    _check_columns(rows.columns)
    rows.columns.fill_down("station", "setup", "round", "hi", "backsight")
    unused = _switch_off(rows)
    take_means(rows, of_angles="backsight" in rows)
    return rows, unused


def _sheet_angles(
    titles: list[str], stems: list[str], wanted: list[str], chosen: Collection[str]
) -> tuple[str, dict[str, str]]:
    """What a traverse sheet calls its angles, and their column if that is one of `OTHER_ANGLES`."""
    found = match_headers(stems, (*wanted, *OTHER_ANGLES))
    turn = next((name for name in OTHER_ANGLES if name in found), None)
    if turn is None or {"angle", "angle_1"} & {*found, *chosen}:
        return "angle", {}
    return turn, {"angle": titles[stems.index(found[turn][0].title)]}


def _sheet_distances(
    titles: list[str], wanted: list[str], chosen: Collection[str]
) -> dict[str, str]:
    """In a traverse sheet with no column of distances, 'length' holds them."""
    found = match_headers(titles, (*wanted, "length"))
    if "length" not in found or {"distance", "distance_1"} & {*found, *chosen}:
        return {}
    return {"distance": found["length"][0].title}


def _from_at_to(titles: Collection[str], chosen: Collection[str]) -> dict[str, str]:
    """Beside 'At', 'From' is the backsight of an angle."""
    found = match_headers(titles, ("station", "backsight", "angle"))
    both = {fold(header.title): header.title for header in found.get("station", ())}
    if both.keys() != {"at", "from"} or "angle" not in found or "backsight" in {*found, *chosen}:
        return {}
    return {"station": both["at"], "backsight": both["from"]}


def _worked_out(table: Table) -> list[str]:
    """The titles under which a book does its own arithmetic, such as the mean of two faces."""
    return [title for title in table.columns if folded(ARITHMETIC) & {*map(fold, words_of(title))}]


def _report(columns: Columns, worked_out: Collection[str]) -> None:
    columns.mark_used(*worked_out, *_worked_out(columns.table))
    columns.report(of_sightings=True)


def _check_columns(columns: Columns) -> None:
    columns.require("station")
    if "target" not in columns and "distance" in columns:
        raise InputError(
            tr(
                "'{table}' has no column 'target'. Its columns are: {columns}. Rename the right "
                "one, or choose it under the advanced parameters. A traverse sheet needs none, "
                "but then only 'station', 'distance', and 'angle' or 'bearing'.",
                table=columns.table.name,
                columns=listing(columns.table.columns, 30),
            )
        )
    columns.require("target")
    columns.report(of_sightings=True)
    kinds = [kind.name for kind in MEASURED]
    if not any(name in columns or f"{name}_1" in columns for name in (*kinds, "face_1")):
        columns.missing(" / ".join(kinds))
    if (
        "slope" in columns
        and not any(name in columns for name in ("zenith", "zenith_1"))
        and fold(columns.title("slope")) == "sd"
    ):
        raise InputError(
            tr(
                "In '{table}', the column 'sd' could be a slope distance or a standard deviation. "
                "Rename it 'slope', or 'sd_' and the name of its column.",
                table=columns.table.name,
            )
        )


def _switch_off(rows: Rows) -> set[str]:
    use = rows.columns.flags("use", default=True)
    if use.all():
        return set()
    keys = list(dict.fromkeys(rows.keys()[~use]))
    rows.columns.find("rows-switched-off", keys=keys)
    rows.take(use)
    return set(keys)
