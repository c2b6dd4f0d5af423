"""The daily loop without its widgets: start a job, adjust, mend, undo and report."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.common.errors import CovariaError, InputError
from ...core.common.language import tr
from ...core.findings.result import Result
from ...processing.styling.drawing import halt_drawing
from .changes import Change
from .hand_edits import edits_by_hand
from .job import Job
from .layers import RESULTS, JobLayers, job_path, styled
from .runs import Adjusting, Copying, Importing, Kept, Runner
from .store import INPUTS


def unused_path(folder: Path, stem: str) -> Path:
    names = (f"{stem}.gpkg" if n == 1 else f"{stem}_{n}.gpkg" for n in count(1))
    return next(folder / name for name in names if not os.path.lexists(folder / name))


class Review(QObject):
    """`changed` follows every step. `replaced` comes before it if the job or its result is new."""

    changed = pyqtSignal()
    replaced = pyqtSignal()
    started = pyqtSignal()
    reported = pyqtSignal(str)

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.job: Job | None = None
        self.error = ""
        self.runner = Runner()
        self._canvas, self._project = canvas, QgsProject.instance()
        self._watched: set[str] = set()
        self._by_hand: dict[str, Change | None] = {}
        self._later = QTimer(self, singleShot=True, interval=0, timeout=self.changed)
        self.runner.failed.connect(self._fail)
        self.runner.ended.connect(self.changed)
        self._project.readProject.connect(self.follow_project)
        self._project.cleared.connect(self.follow_project)
        self._project.layersWillBeRemoved["QStringList"].connect(self._losing)

    @property
    def layers(self) -> JobLayers:
        return JobLayers(self._job)

    @property
    def _job(self) -> Job:
        if self.job is None:
            raise InputError(tr("Open a survey file, or choose layers."))
        return self.job

    @property
    def is_stale(self) -> bool:
        if self.job is None or self.job.result is None:
            return False
        if self.job.lacks_offers or any(
            each.isModified() for each in self.layers.inputs().values()
        ):
            return True
        try:
            return bool(
                self.job.fingerprint(self.layers.filters()) != self.job.result["fingerprint"]
            )
        except InputError:  # the file has gone
            return True

    @property
    def is_current(self) -> bool:
        """Whether there is a result to mend or to report."""
        return bool(self.job and self.job.result and not (self.runner.is_busy or self.is_stale))

    @contextmanager
    def step(self) -> Iterator[None]:
        """What goes wrong in the block is shown in the panel."""
        self.error = ""
        try:
            yield
        except (CovariaError, QgsProcessingException, OSError) as error:
            self.error = str(error)
        self.changed.emit()

    def _fail(self, message: str) -> None:
        self.error = message

    def _run(self, algorithm: Kept, values: dict[str, Any], then: Callable[[Result], None]) -> None:
        def finish(result: Result) -> None:
            with self.step():
                halt_drawing(self._canvas)
                then(result)

        self.runner.abandon()
        self.runner.start(algorithm, values, finish)

    def follow_project(self, *_: Any) -> None:
        with self.step():
            self.runner.abandon()
            self.job, self._watched = None, set()
            try:
                if path := job_path(self._project):
                    self.job = Job(path)
                    self.layers.restore_crs()
                    self._watch()
            finally:
                self.replaced.emit()

    def open_job(self, path: Path) -> None:
        with self.step():
            self._switch_to(Job(path))

    def import_file(self, options: dict[str, Any], path: Path, settings: dict[str, Any]) -> None:
        job = Job.create(path, settings, [Path(options["INPUT"]).name])
        with self.step():
            self._run(Importing(INPUTS), options, lambda read: self._begin(job, read, options))

    def copy_layers(self, tables: dict[str, Any], path: Path, settings: dict[str, Any]) -> None:
        given = {name: self._resolved(value) for name, value in tables.items()}
        files = (given[name] for name in INPUTS if name in given)
        sources = (f.publicSource() if isinstance(f, QgsVectorLayer) else f for f in files)
        names = [Path(s.split("|")[0].split("?")[0]).name for s in sources if isinstance(s, str)]
        job = Job.create(path, settings, [name for name in dict.fromkeys(names) if "." in name])
        with self.step():
            if os.path.lexists(path):
                raise InputError(tr("'{file}' exists. Give the job a new name.", file=path.name))
            self._run(Copying(), given, lambda read: self._begin(job, read, {}))

    def _begin(self, job: Job, read: Result, options: dict[str, Any]) -> None:
        job.take_inputs(read, options)
        if job.own_crs:
            job.remember(settings={n: v for n, v in job.settings.items() if n != "CONTROL_CRS"})
        self._switch_to(job)

    def _switch_to(self, job: Job) -> None:
        self.runner.abandon()
        if self.job is not None:
            self.layers.save_edits()
            self.layers.remove()
        self.job = job
        self.layers.show_inputs()
        self.layers.show_results({})
        self._watch()
        self._project.setDirty(True)
        self.replaced.emit()
        self.started.emit()

    def import_again(self, options: dict[str, Any]) -> None:
        """The CRS and the options decide how a file is read, so they cannot be set afterwards."""

        def take(read: Result) -> None:
            self._job.take_inputs(read, options)
            self._job.remember(result=None)
            self.layers.reload_inputs(anew=True)
            self.layers.show_inputs()
            self.layers.show_results({})
            self.replaced.emit()
            self.started.emit()

        with self.step():
            self._settle()
            if not self._job.is_as_read:
                raise InputError(
                    tr(
                        "The file must be read again, which would lose your changes. Undo them "
                        "first, or open the file as a new job."
                    )
                )
            self._run(Importing(INPUTS), options, take)

    def remember(self, **entries: Any) -> None:
        with self.step():
            self._job.remember(**entries)

    def adjust(self) -> None:
        with self.step():
            self._settle()
            self._adjust()

    def apply(self, change: Change) -> None:
        with self.step():
            self._require_current()
            self._job.record(change)
            self._adjust_changed(change)

    def undo(self) -> None:
        with self.step():
            self._settle()
            if (number := self._job.undoable) is not None:
                change = self._job.changes[number]
                self._job.undo(number)
                self._adjust_changed(change)

    def report(self, path: str, title: dict[str, str]) -> None:
        with self.step():
            self._require_current()
            self.layers.show_inputs()
            job = self._job
            job.remember(title=title)
            lines = [f"{change.time}  {change.text}" for change in job.changes]
            for name, condition in self.layers.filters().items():
                table = self.layers.all()[name].name()
                lines.append(tr("'{table}' is filtered: {filter}", table=table, filter=condition))
            values = {
                **self._parameters(),
                **title,
                "CHANGES": "\n".join(lines),
                "SOURCE": "\n".join(job.state["sources"]),
                "REPORT": path,
            }
            algorithm = Adjusting(["CAUSES"], job.input_findings)
            self._run(algorithm, values, lambda _: self.reported.emit(path))

    def _require_current(self) -> None:
        self._canvas.stopRendering()
        self._job.forget_inputs()
        if not self.is_current:
            raise InputError(tr("The results are out of date. Adjust again."))

    def _settle(self) -> None:
        """Bring the file and the layers into step."""
        self.runner.abandon()
        self._canvas.stopRendering()
        self.layers.save_edits()
        self._job.forget_inputs()
        self._job.give_keys()
        self.layers.show_inputs()
        self.layers.reload_inputs()
        self._watch()

    def _adjust_changed(self, change: Change) -> None:
        self.layers.show_inputs()  # the user may have removed one from the project
        self._watch()
        self.layers.reload_inputs({cell[0] for cell in change.cells})
        self._adjust()

    def _resolved(self, value: Any) -> Any:
        return (self._project.mapLayer(value) if isinstance(value, str) else None) or value

    def _parameters(self) -> dict[str, Any]:
        settings = {name: self._resolved(value) for name, value in self._job.parameters().items()}
        settings.pop("RELATIVE", None)
        self.layers.restore_crs()
        return {**settings, **self.layers.inputs()}

    def _adjust(self) -> None:
        job = self._job
        has_pairs = job.settings.get("RELATIVE") or job.settings.get("PAIRS")
        wanted = [name for name in RESULTS if name != "RELATIVE" or has_pairs]
        algorithm = Adjusting(wanted, job.input_findings)
        fingerprint = job.fingerprint(self.layers.filters())
        if (layer := self.layers.inputs().get("OBSERVATIONS")) is not None:
            is_whole = layer.featureCount() > 0 and not layer.subsetString()
            if is_whole and layer.fields().names() == job.store.columns("OBSERVATIONS"):
                algorithm.observations = job.observations(layer.name())

        def take(result: Result) -> None:
            earlier, shown = job.result, self.layers.all()
            layers = {name: result.layers[name] for name in wanted if name in result.layers}
            labels = {
                name: algorithm.parameterDefinition(name).description()
                for name, layer in layers.items()
                if len(layer) or name in shown
            }
            styles, titles = styled(result, labels)
            made = job.take_result(result, layers, styles, titles, fingerprint)
            self.layers.show_results(styles, made)
            self._project.setDirty(True)
            self.replaced.emit()
            # With no CRS, the results lie elsewhere on the map in another length unit.
            if earlier is None or (not job.crs and earlier["unit"] != job.state["result"]["unit"]):
                self.started.emit()

        self._run(algorithm, self._parameters(), take)

    def _watch(self) -> None:
        for layer in self.layers.inputs().values():
            if layer.id() not in self._watched:
                self._watched.add(layer.id())
                for signal in (layer.layerModified, layer.afterRollBack, layer.subsetStringChanged):
                    signal.connect(self._touched)
                layer.beforeCommitChanges.connect(self._saving)
                layer.afterCommitChanges.connect(self._saved)

    def _touched(self) -> None:
        self._later.start()

    def _saving(self) -> None:
        layer: Any = self.sender()
        for name, own in self.layers.inputs().items() if self.job else ():
            if own is layer:
                self._by_hand[layer.id()] = edits_by_hand(self._job, name, layer)

    def _saved(self) -> None:
        layer: Any = self.sender()
        change = self._by_hand.pop(layer.id(), None)
        if self.job is not None:
            with self.step():
                self.job.forget_inputs()
                if change is not None:
                    self.job.record(change)

    def _losing(self, layers: list[str]) -> None:
        if self._watched.intersection(layers):
            self.runner.abandon()
        if self.job and any(each.id() in layers for each in self.layers.all().values()):
            halt_drawing(self._canvas)
        self._later.start()
