"""The GNSS positions and vectors of a controller's job, written beside its other points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Floats
from ...common.language import tr
from ...geodesy.crs import Grid
from ..field_tables import FieldTables, Row
from .fixes import Fix, Spread, write_fixes, write_rows
from .geocentric import local_axes
from .job_grid import AGREES, JobGrid, degrees_of, projections

_ANOTHER_GRID = 1000.0  # metres; neither a datum nor a fit to local control moves a grid so far
_SAME_SCALE = 20e-6  # a smaller difference is 2 mm in a sight of 100 m


@dataclass
class Baseline:
    """A geocentric vector in metres, between antennas `hi` and `ht` above two marks."""

    line: int
    base: Fix
    rover: Fix
    xyz: list[float]
    spread: Spread
    hi: float
    ht: float

    def geocentric_row(self) -> Row:
        return {
            "station": self.base.name,
            "target": self.rover.name,
            **dict(zip(("dx", "dy", "dz"), self.xyz)),
            **dict(zip(("sd_dx", "sd_dy", "sd_dz"), self.spread.sd)),
            **dict(zip(("rho_xy", "rho_xz", "rho_yz"), self.spread.rho)),
            "hi": self.hi,
            "ht": self.ht,
            "line": self.line,
        }

    def grid_row(self, difference: Floats, turn: float | None) -> Row:
        """As the controller applied it: from mark to mark, in the job's grid and heights."""
        axes = local_axes(degrees_of([self.rover]))[0]
        spread = self.spread.along(axes).turned(turn)
        return {
            "station": self.base.name,
            "target": self.rover.name,
            **dict(zip(("d_east", "d_north", "dh"), difference.tolist())),
            **dict(zip(("sd_d_east", "sd_d_north", "sd_dh"), spread.sd)),
            **dict(zip(("rho_en", "rho_eh", "rho_nh"), spread.rho)),
            "line": self.line,
        }


def write_gnss(
    fixes: list[Fix],
    baselines: list[Baseline],
    tables: FieldTables,
    localised: bool = False,
    keep_grid: bool = False,
) -> bool:
    """Add them to the tables, after any sights. True if they have the job's own heights.

    `localised` says that the file admits to coordinates that are not simply those of a CRS.
    `keep_grid` asks for the job's coordinates even where they have no CRS and no sights need them.
    """
    if not fixes:
        return False
    source = Grid(tables.options.source_crs)
    positions = fixes + [fix for baseline in baselines for fix in (baseline.base, baseline.rover)]
    job, is_another_grid = None, False
    if source.is_projected:
        job, is_another_grid = _likeliest_grid(source, positions, tables, localised)
        job = _usable(job, source, positions, tables)
    elif not source.is_on_earth and (keep_grid or localised or tables.observations):
        job = _grid_without_crs(source, positions, tables)
    has_own_coordinates = bool(job and job.stated)
    if localised and not has_own_coordinates and not is_another_grid:
        tables.monitor.find("job-grid-not-followed", "localised")
    if job is None:
        _write_geographic(fixes, baselines, source, tables)
        return False
    others, is_joined = list(tables.control), bool(tables.observations) and not has_own_coordinates
    tables.observations[:0] = _vector_rows(baselines, job, source)
    rows = _write_on_grid(fixes, job, source, tables)
    if is_joined:
        _join(rows, others, source, tables, is_reported=localised or is_another_grid)
    return has_own_coordinates


def _write_geographic(
    fixes: list[Fix], baselines: list[Baseline], source: Grid, tables: FieldTables
) -> None:
    if not source.definition and any(fix.on_grid for fix in fixes):
        tables.monitor.find("job-grid-unused", parameter="SOURCE_CRS")
    tables.observations[:0] = [baseline.geocentric_row() for baseline in baselines]
    write_fixes(fixes, tables)


def _turns(fixes: list[Fix], job: JobGrid, source: Grid) -> Sequence[float | None]:
    """`JobGrid.turns`, or None for each if neither a CRS nor the fixes show where north is."""
    shows_north = source.is_projected or job.factor is not None
    return list(job.turns(fixes)) if shows_north else [None] * len(fixes)


def _vector_rows(baselines: list[Baseline], job: JobGrid, source: Grid) -> list[Row]:
    """Vectors stay geocentric where the job's coordinates are simply those of the CRS."""
    is_the_crs = source.is_projected and job.gap <= AGREES and not job.projection.shift
    if not baselines or (is_the_crs and job.has_ellipsoidal_heights):
        return [baseline.geocentric_row() for baseline in baselines]
    bases, rovers = [each.base for each in baselines], [each.rover for each in baselines]
    differences = job.places(rovers) - job.places(bases)
    return list(map(Baseline.grid_row, baselines, differences, _turns(rovers, job, source)))


def _write_on_grid(fixes: list[Fix], job: JobGrid, source: Grid, tables: FieldTables) -> list[Row]:
    for fix, turn in zip(fixes, _turns(fixes, job, source)):
        fix.spread = fix.spread and fix.spread.turned(turn)
    rows, ellipsoidal = write_rows(fixes, tables), job.has_ellipsoidal_heights
    for row, (east, north, height) in zip(rows, job.places(fixes).tolist()):
        row.update(east=east, north=north, height=None if math.isnan(height) else height)
    for row in tables.control if job.stated else rows:  # a job has one system of heights
        row["height_is"] = "ellipsoidal" if ellipsoidal and row.get("height") is not None else None
    return rows


def _grid_without_crs(source: Grid, fixes: list[Fix], tables: FieldTables) -> JobGrid | None:
    """The job's own plane, if the fixes have coordinates in it."""
    if not any(fix.on_grid for fix in fixes):
        return None
    job = JobGrid(projections(source, fixes)[0], fixes)
    tables.monitor.find("job-grid-followed")
    return _checked(job, tables) if math.isfinite(job.gap) else None


def _likeliest_grid(
    source: Grid, fixes: list[Fix], tables: FieldTables, localised: bool
) -> tuple[JobGrid, bool]:
    """The way to the chosen CRS that fits the job best, and whether the job is in another CRS."""
    ways = [JobGrid(projection, fixes) for projection in projections(source, fixes)]
    job = next((way for way in ways if way.is_the_crs), None) or min(ways, key=lambda w: w.gap)
    if job.gap > _ANOTHER_GRID:
        tables.monitor.find(
            "job-grid-not-followed", "unrelated", crs=source.name, parameter="SOURCE_CRS"
        )
        return JobGrid(ways[0].projection, []), True
    if job.gap > AGREES:
        _report_gap(job, source, tables, localised)
    return job, False


def _usable(job: JobGrid, source: Grid, fixes: list[Fix], tables: FieldTables) -> JobGrid | None:
    """The grid, or None if the fixes are better written as longitude and latitude."""
    if not np.isfinite(job.projection.turns(degrees_of(fixes))).all():
        return None
    if job.stated:
        return _checked(job, tables)
    if not job.projection.shift:
        tables.monitor.find("datum-assumed", crs=source.name.partition(" / ")[0])
    elif not tables.control and not tables.observations:
        return None  # nothing needs the grid, and a datum shift is best left to the last step
    return job


def _report_gap(job: JobGrid, source: Grid, tables: FieldTables, localised: bool) -> None:
    text = tr(
        "The GNSS positions have the job's own coordinates, which lie up to {gap:.2f} m from "
        "where '{crs}' puts their latitudes and longitudes.",
        gap=job.gap,
        crs=source.name,
    )
    if localised or job.is_the_crs:
        tables.monitor.tell("job-grid-followed", text)
    else:
        remedy = tr("The file names no localisation. Check that this is the job's CRS.")
        tables.monitor.tell(
            "job-grid-differs", f"{text} {remedy}", parameter="SOURCE_CRS", effect=job.gap
        )


def _checked(job: JobGrid, tables: FieldTables) -> JobGrid:
    if not job.is_one_system:
        tables.monitor.find("job-grid-changed", gap=job.misfit, effect=job.misfit)
    elif tables.observations and abs(job.stretch) > _SAME_SCALE:
        tables.monitor.find(
            "job-grid-scaled",
            ppm=job.stretch * 1e6,
            parameter="SOURCE_CRS",
            effect=abs(job.stretch) * job.extent,
        )
    return job


def _join(
    fixes: list[Row], others: list[Row], source: Grid, tables: FieldTables, is_reported: bool
) -> None:
    """Join projected fixes to typed points, though nothing shows that the two fit together.

    `is_reported` says that the user has been told already that the job's grid is not followed.
    """
    typed = [row for row in others if row["role"] == "known"]
    if any(row.get("height") is not None for row in typed):
        for row in fixes:
            row.update(role_h="approximate", sd_height=None)
    if typed and not is_reported:
        tables.monitor.find(
            "grid-joined-to-gnss",
            crs=source.name,
            points=[row["id"] for row in typed],
            lines=[row["line"] for row in typed],
        )
