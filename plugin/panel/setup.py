"""The top of the panel: where a job comes from, its CRS, its instrument and its settings."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
    QgsProject,
    QgsSettings,
)
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QComboBox, QDialogButtonBox, QFileDialog, QFormLayout, QWidget

from ...core.common.language import tr
from .. import help_browser
from . import instruments
from .dialogs import ParameterDialog, crs_name
from .instruments import PRECISIONS
from .job import ACCEPTED_CAUSES, Job
from .review import Review, unused_path
from .store import INPUTS
from .widgets import Wrapping, button, row, tool

_TITLE = ("JOB", "CLIENT", "SURVEYOR", "INSTRUMENT")
_READING = (*INPUTS, "CONTROL_COLUMNS", "ENCODING")
_OF_THE_JOB = ("CHANGES", "MENDS", "SOURCE", "CONTROL_CRS", ACCEPTED_CAUSES)
_ELSEWHERE = (*_READING, *_TITLE, *PRECISIONS, *_OF_THE_JOB)


def _parameters(algorithm: str) -> dict[str, Any]:
    found = QgsApplication.processingRegistry().algorithmById(f"covaria:{algorithm}")
    return {each.name(): each for each in found.parameterDefinitions() if not each.isDestination()}


def _recalled(name: str) -> str:
    return str(QgsSettings().value(f"covaria/{name}", ""))


def _keep(name: str, value: object) -> None:
    QgsSettings().setValue(f"covaria/{name}", str(value))


class Setup(QWidget):
    def __init__(self, review: Review) -> None:
        super().__init__()
        self._review = review
        self.crs = QgsProjectionSelectionWidget(objectName="crs")
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("Local, or as the file states"))
        self.crs.setCrs(QgsCoordinateReferenceSystem())
        self.crs.crsChanged.connect(self._choose_crs)
        self.instrument = QComboBox(objectName="instrument")
        self.instrument.activated.connect(self._choose_instrument)
        for box in (self.instrument, *self.crs.findChildren(QComboBox)):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.setMinimumContentsLength(10)
        self._options = tool(
            "options", tr("Options of the import"), self._edit_options, "mActionOptions.svg"
        )
        edit = tool(
            "precisions", tr("Precisions"), self._edit_instrument, "mActionToggleEditing.svg"
        )
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(
            Wrapping(
                button("open", tr("Open…"), self._ask_for_file, "mActionFileOpen.svg"),
                button("layers", tr("From layers…"), self._ask_for_layers, "mActionAddTable.svg"),
                self._options,
                tool(
                    "help",
                    tr("Help"),
                    lambda: help_browser.show_help("panel.md"),
                    "mActionHelpContents.svg",
                ),
            )
        )
        form.addRow(tr("CRS"), self.crs)
        form.addRow(tr("Instrument"), row(self.instrument, edit))
        self._unused_options: dict[str, Any] = {}
        review.changed.connect(self._show)

    def _show(self) -> None:
        job = self._review.job
        self.setEnabled(not self._review.runner.is_busy)
        self._options.setEnabled(job is None or bool(job.options))
        self.crs.setEnabled(job is None or bool(job.options) or not job.own_crs)
        if job is not None and not self._review.runner.is_busy:
            self.crs.blockSignals(True)
            self.crs.setCrs(QgsCoordinateReferenceSystem(job.crs))
            self.crs.blockSignals(False)
        known, (name, precisions) = instruments.instruments(), self._instrument()
        self.instrument.clear()
        if known.get(name) != precisions:
            self.instrument.addItem(
                tr("This job's own") if precisions else tr("Default precisions")
            )
        for each in known:
            self.instrument.addItem(each, each)
        self.instrument.setCurrentIndex(
            self.instrument.findData(name) if known.get(name) == precisions else 0
        )

    def _instrument(self) -> tuple[str, dict[str, str]]:
        """A job keeps its precisions, whatever happens to the saved instrument."""
        if (job := self._review.job) is None:
            name = _recalled("instrument")
            return name, instruments.instruments().get(name, {})
        precisions = {name: value for name, value in job.settings.items() if name in PRECISIONS}
        known = instruments.instruments()
        names = (job.state.get("instrument", ""), _recalled("instrument"), *known)
        return next((name for name in names if known.get(name) == precisions), ""), precisions

    def _use_instrument(self, name: str, precisions: dict[str, str]) -> None:
        _keep("instrument", name)
        if (job := self._review.job) is None:
            self._show()
            return
        others = {name: value for name, value in job.settings.items() if name not in PRECISIONS}
        self._review.remember(settings={**others, **precisions}, instrument=name)

    def _choose_instrument(self) -> None:
        if name := self.instrument.currentData():
            self._use_instrument(name, instruments.instruments()[name])

    def _ask(
        self,
        title: str,
        definitions: list[Any],
        values: dict[str, Any],
        then: Callable[[dict[str, Any]], None],
    ) -> ParameterDialog:
        tables = self._review.layers.inputs() if self._review.job else {}
        dialog = ParameterDialog(self.window(), title, definitions, values, tables)
        dialog.accepted.connect(lambda: then(dialog.values()))
        dialog.open()
        return dialog

    def _edit_instrument(self) -> None:
        def take(values: dict[str, Any]) -> None:
            chosen = values.pop("NAME", "").strip()
            if chosen or self._review.job is None:
                instruments.save(chosen := chosen or tr("Instrument"), values)
            self._use_instrument(chosen, values)

        (name, precisions), network = self._instrument(), _parameters("network")
        named = QgsProcessingParameterString("NAME", tr("Save under the name"), optional=True)
        is_own = instruments.saved().get(name) == precisions
        values = {**precisions, "NAME": name if is_own else ""}
        dialog = self._ask(tr("Precisions"), [*map(network.get, PRECISIONS), named], values, take)
        if is_own:
            delete = button("delete", tr("Delete"), dialog.reject)
            delete.clicked.connect(lambda: instruments.save(name, None))
            delete.clicked.connect(self._show)
            dialog.buttons.addButton(delete, QDialogButtonBox.ButtonRole.ActionRole)

    def _choose_crs(self) -> None:
        job, crs = self._review.job, crs_name(self.crs.crs())
        if job is None or QgsCoordinateReferenceSystem(job.crs) == self.crs.crs():
            return
        if job.options:
            self._review.import_again({**job.options, "SOURCE_CRS": crs or None})
        else:
            self._review.remember(settings={**job.settings, "CONTROL_CRS": crs})

    def _edit_options(self) -> None:
        def take(values: dict[str, Any]) -> None:
            if job is None:
                self._unused_options = values
            else:
                self._review.import_again({**{n: job.options.get(n) for n in fixed}, **values})

        job, fixed = self._review.job, ("INPUT", "SOURCE_CRS")
        shown = [p for n, p in _parameters("importsurvey").items() if n not in (*fixed, "ACCEPT")]
        values = job.options if job else self._unused_options
        self._ask(tr("Options of the import"), shown, values, take)

    def edit_settings(self) -> None:
        def take(values: dict[str, Any]) -> None:
            kept = {name: value for name, value in settings.items() if name in _ELSEWHERE}
            self._review.remember(settings={**kept, **values})

        settings = self._review.job.settings if self._review.job else {}
        shown = [each for name, each in _parameters("network").items() if name not in _ELSEWHERE]
        shown.append(QgsProcessingParameterBoolean("RELATIVE", tr("Relative ellipses"), False))
        shown.sort(key=lambda p: (p.type() == "field", bool(p.flags() & p.Flag.FlagAdvanced)))
        for each in shown:
            if each.name() == "TARGET_CRS":  # a job's results do not follow the project
                shown[shown.index(each)] = own = each.clone()
                own.setDescription(tr("Output CRS (default: the job's)"))
        self._ask(tr("Settings"), shown, settings, take)

    def _ask_for_file(self) -> None:
        name = QFileDialog.getOpenFileName(self, tr("Survey file"), _recalled("folder"))[0]
        if name:
            self.open_file(Path(name))

    def open_file(self, file: Path) -> None:
        """A job, or an instrument's file, beside which a new job is made."""
        _keep("folder", file.parent)
        if file.suffix.lower() == ".gpkg":
            self._review.open_job(file)
            return
        path: Path | None = unused_path(file.parent, file.stem)
        if not os.access(file.parent, os.W_OK):
            path = self._ask_for_job(Path.home(), file.stem)
        if path is not None:
            crs = crs_name(self.crs.crs()) or None
            options = {**self._unused_options, "INPUT": str(file), "SOURCE_CRS": crs}
            self._review.import_file(options, path, dict(self._instrument()[1]))

    def _ask_for_job(self, folder: Path, stem: str) -> Path | None:
        proposed, option = str(unused_path(folder, stem)), QFileDialog.Option.DontConfirmOverwrite
        title, kind = tr("Save the job as"), "GeoPackage (*.gpkg)"
        name = QFileDialog.getSaveFileName(self, title, proposed, kind, options=option)[0]
        if not name:
            return None
        return Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")

    def _ask_for_layers(self) -> None:
        def take(tables: dict[str, Any]) -> None:
            folder = QgsProject.instance().homePath() or _recalled("folder") or Path.home()
            if path := self._ask_for_job(Path(folder), "job"):
                settings = dict(self._instrument()[1])
                if self._review.job is None and (crs := crs_name(self.crs.crs())):
                    settings["CONTROL_CRS"] = crs
                self._review.copy_layers(tables, path, settings)

        network = _parameters("network")
        self._ask(tr("From layers…"), [network[name] for name in _READING], {}, take)

    def ask_for_report(self) -> None:
        def take(values: dict[str, Any]) -> None:
            _keep("surveyor", values.get("SURVEYOR", ""))
            proposed = job.state.get("report") or f"{job.store.path.stem}.pdf"
            name, kind = QFileDialog.getSaveFileName(
                self,
                tr("Report"),
                str(job.store.path.with_name(proposed)),
                "PDF (*.pdf);;HTML (*.html)",
            )
            if name:
                if not name.lower().endswith((".pdf", ".html", ".htm")):
                    name += ".html" if "HTML" in kind else ".pdf"
                self._review.remember(report=Path(name).name)
                self._review.report(name, values)

        if self._review.job is None:
            return
        job: Job = self._review.job
        values = job.state["title"] or {
            "JOB": job.store.path.stem,
            "SURVEYOR": _recalled("surveyor"),
            "INSTRUMENT": self.instrument.currentData() or "",
        }
        self._ask(tr("Report"), [*map(_parameters("network").get, _TITLE)], values, take)
