"""Signs that a GSI file leaves out what its sights depend on."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from ...common.language import listing, tr
from ..field_tables import SAME_POINT, FieldTables
from .job import Job, Setup, Sight

_RIGID = 0.02  # metres by which a distance between two targets may change
_SHORTEST = 5.0  # metres; shorter distances agree by chance
_RECENT = 3  # a target is compared with so many of its earlier places, which bounds the work
_BACKSIGHTS = 4  # a setup looks back within so many sights
_TRIPOD = (0.9, 2.0)  # metres between which an instrument's height lies


def doubt_unrecorded_setups(job: Job, tables: FieldTables, has_unread_stations: bool) -> None:
    """Doubt the signs that the instrument was moved amid one station's sights.

    Targets that move together are the strong sign. The weaker ones need no doubt of their own
    beside it, nor where unread code blocks may be the missing stations.
    """
    if lines := [line for setup in job.setups for line in _moves(setup)]:
        tables.find_at("station-unrecorded", lines, "moved")
    elif not has_unread_stations:
        lines = [line for setup in job.setups for line in _unconfirmed_starts(setup.sights)]
        tables.find_at(
            "station-unrecorded",
            lines,
            "heights",
            example="110000+000000S2 16....+000000S2 88..10+00001500",
        )


def _moves(setup: Setup) -> list[int]:
    """The lines where two targets in a row lie elsewhere than before, but as far apart."""
    places: dict[str, list[complex]] = defaultdict(list)
    moved: list[tuple[int, complex, list[complex]]] = []
    for sight in setup.sights:
        earlier, vector = places[sight.target], sight.vector
        if vector is None or (earlier and abs(earlier[-1] - vector) < SAME_POINT):
            continue
        # A circle that was only turned leaves the distances as they were.
        if earlier and abs(abs(earlier[-1]) - abs(vector)) > SAME_POINT:
            moved.append((sight.line, vector, earlier[-_RECENT:]))
        earlier.append(vector)
    rigid = [
        abs(a - b) > _SHORTEST
        and any(abs(abs(a - b) - abs(p - q)) < _RIGID for p, q in product(before_a, before_b))
        for (_, a, before_a), (_, b, before_b) in zip(moved, moved[1:])
    ]
    # A single pair, or a small share of many, may agree by chance.
    if sum(rigid) < max(2, len(rigid) / 4):
        return []
    return [
        line for (line, *_), now, last in zip(moved, rigid, [False, *rigid]) if now and not last
    ]


def _fresh_starts(sights: list[Sight]) -> Iterator[int]:
    """The indices of sights with a new instrument height, or the circle's zero on a new target."""
    hi, zero = None, None
    for index, sight in enumerate(sights):
        is_new = bool(hi and sight.hi and sight.hi != hi)
        hi = sight.hi or hi
        if _is_zero(sight) and sight.horizontal_distance:
            # Zeros in a row are points on one line.
            if zero and zero.target != sight.target and zero is not sights[index - 1]:
                is_new |= abs(sight.horizontal_distance - (zero.horizontal_distance or 0)) > _RIGID
            zero = sight
        if is_new:
            yield index


def _unconfirmed_starts(sights: list[Sight]) -> Iterator[int]:
    """The lines of the fresh starts after which nothing shows the instrument to be where it was.

    It is if a target is seen again in the same place, or two are seen at the same distances, as in
    a further round.
    """
    starts = list(_fresh_starts(sights))
    seen: dict[str, complex] = {}
    for start, end in zip([0, *starts], [*starts, len(sights)]):
        places = {s.target: s.vector for s in sights[start:end] if s.vector is not None}
        again = [(seen[name], place) for name, place in places.items() if name in seen]
        in_place = any(abs(old - new) < _RIGID for old, new in again)
        as_far = sum(abs(abs(old) - abs(new)) < _RIGID for old, new in again)
        if start and not in_place and as_far < 2:
            yield sights[start].line
        seen.update(places)


def _is_zero(sight: Sight) -> bool:
    return sight.direction in (0, 360)


def skip_zero_pointings(job: Job, tables: FieldTables) -> None:
    """Leave out first sights that only set the circle to zero, where they share a name.

    The instrument records them under whichever name is next. From circles that are oriented, they
    all point north, and as one target they would be intersected.
    """
    zeroed: dict[str, list[Setup]] = defaultdict(list)
    real = {point.name for point in job.points} | {setup.station for setup in job.setups}
    for setup in job.setups:
        for index, sight in enumerate(setup.sights):
            is_zero = _is_zero(sight) and not sight.horizontal_distance
            if is_zero and not index and setup.orientation == 0:
                zeroed[sight.target].append(setup)
            else:
                real.add(sight.target)
    for name, setups in zeroed.items():
        if name not in real and len({setup.station for setup in setups}) > 1:
            for setup in setups:
                tables.pass_over(setup.sights.pop(0).line, tr("they only set the circle to zero"))


def doubt_stations_by_height(lines: set[int], job: Job, tables: FieldTables) -> None:
    """A name with an instrument height may only correct that height, under a running number.

    There is no doubt about the first station, nor where both the name and a target are met before.
    """
    stored = {point.name for point in job.points}
    met: set[str] = set()
    guessed = {}
    for setup in (setup for setup in job.setups if setup.sights):
        targets = {sight.target for sight in setup.sights}
        is_tied = all(names & met or names & stored for names in ({setup.station}, targets))
        if setup.line in lines and met and not is_tied and not any(setup.position):
            guessed[setup.line] = setup.station
        met |= {setup.station, *targets}
    tables.find_at("station-from-height", guessed)


def doubt_bare_blocks(codes: dict[int, str], job: Job, tables: FieldTables) -> None:
    """Doubt a station's block that could as well be a feature code. `codes` are by line.

    It has no instrument height, and neither its name nor any of its targets is met before.
    """
    met = {point.name for point in job.points}
    guessed = {}
    for index, setup in enumerate(job.setups):
        names = {setup.station, *(sight.target for sight in setup.sights)}
        is_bare = setup.line in codes and not setup.hi and not any(setup.position)
        if is_bare and index and setup.sights and (setup.station == "0" or not names & met):
            guessed[setup.line] = setup.station
        met |= names
    tables.find_at(
        "station-code-unconfirmed",
        guessed,
        codes=listing(dict.fromkeys(codes[line] for line in guessed), 20),
    )


def doubt_code_blocks(blocks: dict[str, list[Setup]], job: Job, tables: FieldTables) -> bool:
    """Doubt the codes whose unread blocks would make sense as stations; whether there are any.

    A block may do so with its name in word 41 or in 42. The code is then the value that more
    blocks share, or else the one that is a number.
    """

    def likelihood(code: str) -> tuple[int, bool, bool]:
        return len(blocks[code]), code.removeprefix("42=").isdigit(), "=" not in code

    suspects: dict[str, int] = {}
    explained: set[int] = set()
    for code in sorted(_like_stations(blocks, job), key=likelihood, reverse=True):
        lines = [block.line for block in blocks[code]]
        if explained.isdisjoint(lines):
            suspects[code] = lines[0]
            explained.update(lines)
    tables.find_at("station-code-unlisted", suspects.values(), codes=listing(suspects, 20))
    return bool(suspects)


def _like_stations(blocks: dict[str, list[Setup]], job: Job) -> Iterator[str]:
    """The codes of blocks that name new stations, and have their sights or a tripod's height."""
    setups, sights = [setup for setup in job.setups if setup.sights], job.sights
    lines = [sight.line for sight in sights]
    stations = {setup.station for setup in setups}
    names = {sight.target for sight in sights} | {point.name for point in job.points}
    for code, alike in blocks.items() if setups else ():
        named = [block for block in alike if block.station not in ("", "0")]
        tripods = [block for block in alike if _has_tripod_height(block)]
        starts = [bisect(lines, block.line) for block in named]
        if not stations.issuperset(block.station for block in tripods or named) and (
            _mostly_zeroed(starts, sights, len(alike))
            or _looks_back(named, starts, sights)
            or _mostly_on_tripods(tripods, len(alike), setups[0], names)
        ):
            yield code


def _has_tripod_height(block: Setup) -> bool:
    return bool(block.station) and _TRIPOD[0] < (block.hi or 0) < _TRIPOD[1]


def _mostly_zeroed(starts: list[int], sights: list[Sight], count: int) -> bool:
    """Whether the sight after most of `count` blocks has the circle's zero."""
    return 2 * sum(_is_zero(sights[i]) for i in starts if i < len(sights)) > max(2, count)


def _looks_back(blocks: list[Setup], starts: list[int], sights: list[Sight]) -> bool:
    """Whether two blocks in a row sight each other, as the stations of a traverse do."""
    return any(
        first.station != second.station
        and any(sight.target == second.station for sight in sights[start:end])
        and any(sight.target == first.station for sight in sights[end : end + _BACKSIGHTS])
        for first, second, start, end in zip(blocks, blocks[1:], starts, starts[1:])
    )


def _mostly_on_tripods(tripods: list[Setup], count: int, first: Setup, names: set[str]) -> bool:
    """Whether most of `count` blocks are `tripods`, which precede all setups or name points."""
    if 2 * len(tripods) <= count:
        return False
    comes_first = tripods[0].line < first.line and not any(first.position)
    return comes_first or 2 * sum(b.station in names for b in tripods) > max(2, len(tripods))
