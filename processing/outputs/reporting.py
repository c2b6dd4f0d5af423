"""The report of a run, and the parameters of its title block."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsProcessingParameterString

from ...core.common.language import tr
from ..parameters.common import Parameter, advanced, described

if TYPE_CHECKING:
    from ...core.findings.result import Result
    from ..run import Run

_LISTS = ("CHANGES", "SOURCE")  # one entry on each line


def title_block() -> list[Parameter]:
    labels = {
        "JOB": tr("Job"),
        "CLIENT": tr("Client"),
        "SURVEYOR": tr("Surveyor"),
        "INSTRUMENT": tr("Instrument"),
        "CHANGES": tr("Changes to the input"),
        "SOURCE": tr("Source files"),
    }
    texts = (
        QgsProcessingParameterString(name, label, multiLine=name in _LISTS, optional=True)
        for name, label in labels.items()
    )
    return [advanced(described(text, tr("Printed in the report."))) for text in texts]


def add_report(run: Run, result: Result) -> None:
    """Describe the report, and set it as its path asks: as PDF or as HTML."""
    from ...core.report.document import describe
    from ...core.report.page import as_html

    texts = {
        name.lower(): run.value("String", name).strip()
        for name in ("JOB", "CLIENT", "SURVEYOR", "INSTRUMENT")
        if run.given(name)
    }
    description = partial(
        describe,
        result,
        run.algorithm.displayName(),
        versions={"QGIS": Qgis.version()},
        sources=_sources(run),
        changes=_lines(run, "CHANGES"),
        **texts,
    )
    report = run.compute(description, (80, 80))
    if run.writer.paths["REPORT"].lower().endswith(".pdf"):
        from .pdf.printing import as_pdf

        run.binary_files["REPORT"] = as_pdf(report, run.feedback, (80, 90))
    else:
        result.files["REPORT"] = as_html(report)


def _lines(run: Run, name: str) -> list[str]:
    value = run.plain(name) if run.given(name) else ""
    text = "\n".join(map(str, value)) if isinstance(value, (list, tuple)) else str(value)
    return [line.strip() for line in text.splitlines() if line.strip()]


def _sources(run: Run) -> dict[str, str]:
    """The files behind the inputs, by the inputs' labels."""
    read = [name for name, source in run.sources.items() if len(source.table)]
    stated = {tr("Source files"): "\n".join(_lines(run, "SOURCE"))}
    return {**stated, **{run.label(name): _source_of(run, name) for name in read}}


def _source_of(run: Run, name: str) -> str:
    """An input's file and table, without the folder. A layer that has no file gives its name."""
    from .provenance import imported_from

    origin, text = run.origins.get(name), run.sources[name].table.name
    if origin is None:
        return text
    if origin.places and (place := origin.places[0]).path:
        part = place.table or (origin.sheet if len(origin.sheets) < 2 else "")
        text = Path(place.path).name + (f" ({part})" if part else "")
    if origin.is_edited:
        text = tr("{source}, with unsaved edits", source=text)
    if imported := imported_from(run, name, origin):
        text = tr("{source}, imported from {file}", source=text, file=imported)
    return text
