"""Names that are stored again in an RW5 job. In the controller, a name means its latest shot."""

from __future__ import annotations

from collections import defaultdict

from ..field_tables import FieldTables
from ..gnss.fixes import Fix
from .job import Job, Position

_SAME_PLACE = 0.05  # metres to which an RTK position repeats


def follow_renamed(job: Job, fixes: list[tuple[str, Fix]]) -> None:
    """Let the job's records mean the latest GNSS position of their name. `fixes` have that name."""
    versions: dict[str, list[Fix]] = defaultdict(list)
    for name, fix in fixes:
        versions[name].append(fix)

    def meant(name: str, line: int) -> str:
        return next((fix.name for fix in reversed(versions[name]) if fix.line < line), name)

    for point in job.points:
        point.name = meant(point.name, point.line)
    for setup in job.setups:
        setup.station = meant(setup.station, setup.line)
        for sight in setup.pointings:
            sight.target = meant(sight.target, sight.line)


def later_coordinates(job: Job) -> dict[str, tuple[int, Position]]:
    """For each GNSS point, the last coordinates that the job states after measuring it."""
    stated = [(point.line, point.name, point.position) for point in job.points]
    stated += [(setup.line, setup.station, setup.position) for setup in job.setups]
    return {
        name: (line, position)
        for line, name, position in sorted(stated, key=lambda each: each[0])
        if line > job.placed.get(name, line) and position.plane is not None
    }


def check_restated(later: dict[str, tuple[int, Position]], tables: FieldTables) -> None:
    """Doubt the `later_coordinates`, which are not used, where they differ from the control's."""
    gaps: dict[str, float] = {}
    for row in tables.control if not tables.crs else ():
        if row["id"] in later and row.get("east") is not None:
            own = later[row["id"]][1].plane or 0j
            gap = abs(own - complex(row["north"], row["east"]))
            gaps[row["id"]] = min(gap, gaps.get(row["id"], gap))
    if gaps := {name: gap for name, gap in gaps.items() if gap > _SAME_PLACE}:
        tables.monitor.find(
            "gnss-point-restated",
            gap=max(gaps.values()),
            points=gaps,
            lines=[later[name][0] for name in gaps],
            effects=gaps.values(),
        )
