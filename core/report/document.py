"""What the report says, in order: title block, verdict, changes, map, settings and lists."""

from __future__ import annotations

import platform
from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import partial

import numpy as np
import pyproj
import scipy

from ..common.language import tr
from ..findings.finding import Severity, summaries
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..results.for_report import crs_label
from . import lists
from .blocks import Block, Bullets, Facts, Heading, Report, Signature
from .page import as_html
from .pictures import raster_picture
from .plot import network_plot
from .verdict import accepted, verdict

VERSION = "0.3.0"


def html_report(
    result: Result,
    title: str,
    monitor: Monitor,
    versions: Mapping[str, str] | None = None,
    *,
    job: str = "",
    client: str = "",
    surveyor: str = "",
    instrument: str = "",
    sources: Mapping[str, str] | None = None,
    changes: Sequence[str] = (),
) -> str:
    """The report of a result that was computed with "REPORT" among its outputs.

    The keywords fill the title block. `sources` names the input files by their labels, and
    `changes` lists what was done to them.
    """
    texts = {"job": job, "client": client, "surveyor": surveyor, "instrument": instrument}
    return as_html(describe(result, title, monitor, versions, sources, changes, **texts))


def describe(
    result: Result,
    title: str,
    monitor: Monitor,
    versions: Mapping[str, str] | None = None,
    sources: Mapping[str, str] | None = None,
    changes: Sequence[str] = (),
    job: str = "",
    client: str = "",
    surveyor: str = "",
    instrument: str = "",
) -> Report:
    """The one description from which both the HTML and the PDF are set."""
    heading = {
        tr("Job"): job,
        tr("Client"): client,
        tr("Surveyor"): surveyor,
        tr("Instrument"): instrument,
        tr("Date of computation"): f"{datetime.now():%Y-%m-%d %H:%M}",
        **_crs(result),
        **{label: text for label, text in (sources or {}).items() if text},
    }
    blocks: list[Block] = [
        Facts(heading),
        Signature([tr("Place and date"), tr("Signature")]),
        verdict(result),
    ]
    sections = [
        (tr("Changes and decisions"), _changes(result, changes)),
        (tr("Map"), _map(result)),
        (tr("Settings"), _settings(result, versions or {})),
    ]
    observations = partial(lists.observations, values=result.layers.get("REPORT_OBSERVATIONS"))
    for name, label, make in (
        ("OUTPUT", tr("Results"), lists.any_layer),
        ("REPORT_CONTROL", tr("Fit of the control"), lists.control),
        ("POINTS", tr("Points"), lists.points),
        ("REJECTED", tr("Rejected points"), lists.rejected),
        ("SUGGESTIONS", tr("Suggested sightings"), lists.any_layer),
        ("REPORT_ORIENTATIONS", tr("Orientations"), lists.orientations),
        ("RESIDUALS", tr("Observations"), observations),
        ("RELATIVE", tr("Relative precision"), lists.relative),
        ("REPORT_BUDGET", tr("Error budget"), lists.budget),
    ):
        monitor.step()
        if name in result.layers and len(result.layers[name]):
            sections.append((label, make(result.layers[name])))
    for label, content in sections:
        if content:
            blocks += [Heading(label), *content]
    page_label = tr("Page {page} of {pages}", page="{page}", pages="{pages}")
    return Report(title, " ".join(job.split()), page_label, blocks)


def _crs(result: Result) -> dict[str, str]:
    """The CRS of the coordinates that the report shows, if it shows any."""
    shown = [result.layers["POINTS"].crs] if "POINTS" in result.layers else []
    shown += [raster.crs for raster in result.rasters.values()]
    shown += [layer.crs for layer in result.layers.values() if layer.crs]
    return {tr("Output CRS"): crs_label(shown[0])} if shown else {}


def _changes(result: Result, changes: Sequence[str]) -> list[Block]:
    """All in which the result departs from the input as it was measured."""
    blocks: list[Block] = []
    mended = [each.message for each in result.findings if each.code == "mended"]
    # The panel's own list of changes has the mends already, each with its time.
    changes = [*changes, *(text for text in mended if not any(text in line for line in changes))]
    if changes:
        blocks += [Heading(tr("Changes to the input"), 3), Bullets(changes)]
    if removed := result.layers.get("REMOVED"):
        blocks += [Heading(tr("Removed blunders"), 3), *lists.removed(removed)]
    return [*blocks, *accepted(result)]


def _map(result: Result) -> list[Block]:
    layers = result.layers
    if "POINTS" not in layers:
        return [raster_picture(raster) for raster in result.rasters.values()]
    return network_plot(layers["POINTS"], layers.get("RESIDUALS"), layers.get("CAUSES"))


def _settings(result: Result, versions: Mapping[str, str]) -> list[Block]:
    used = {
        "Covaria": VERSION,
        **versions,
        "Python": platform.python_version(),
        "NumPy": np.__version__,
        "SciPy": scipy.__version__,
        "PROJ": pyproj.proj_version_str,
    }
    notes = [each.summary for each in summaries(result.findings) if each.severity is Severity.NOTE]
    facts = {**result.facts, tr("Versions"): ", ".join(map(" ".join, used.items()))}
    if "POINTS" in result.layers or result.rasters:
        facts.pop(tr("Output CRS"), None)  # the title block has it
    return [Facts(facts), Bullets(notes)]
