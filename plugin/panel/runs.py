"""The Processing algorithms, run in the background for a job, which stores their results itself."""

from __future__ import annotations

import traceback
from collections.abc import Iterable
from threading import Thread
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageLog,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ...core.common.errors import InputError
from ...core.common.table import Table
from ...core.findings.finding import Finding
from ...core.findings.result import Result
from ...processing.algorithms.base import Algorithm, Computation
from ...processing.algorithms.importing import ImportSurvey
from ...processing.algorithms.networks import Network
from ...processing.run import Run
from .store import INPUTS
from .tables import as_layer


class Kept(Algorithm):
    """Computes the outputs `wanted` without writing them.

    The findings of `earlier` steps count as its own, in the verdict and in the report.
    """

    def __init__(self, wanted: Iterable[str] = (), earlier: Iterable[Finding] = ()) -> None:
        super().__init__()
        self._wanted, self._earlier = dict.fromkeys(wanted, "memory:"), list(earlier)
        self.result = Result()
        self.setProvider(QgsApplication.processingRegistry().providerById("covaria"))
        self.initAlgorithm()

    def computation(self, run: Run) -> Computation:
        given, run.parameters = run.parameters, {**run.parameters, **self._wanted}
        compute = self._computation(run)
        run.parameters = given
        run.monitor.adopt(self._earlier)

        def kept(monitor: Any) -> Result:
            self.result = compute(monitor)
            return self.result

        return kept

    def _computation(self, run: Run) -> Computation:
        return super().computation(run)


class Importing(Kept, ImportSurvey):
    """`covaria:importsurvey`."""


class Adjusting(Kept, Network):
    """`covaria:network`. `observations` are the rows of OBSERVATIONS, if they are at hand."""

    observations: Table | None = None

    def read(self, run: Run) -> tuple[Table | None, Table | None, Table | None]:
        if self.observations is None:
            return super().read(run)
        return run.table("CONTROL", geometry=True), self.observations, run.table("CORRELATIONS")


class Copying(Kept, Network):
    """Reads the tables as `covaria:network` does, and stops there."""

    def _computation(self, run: Run) -> Computation:
        layers = dict(zip(INPUTS, map(as_layer, self.read(run))))
        return lambda monitor: Result(layers, findings=monitor.take_findings())


class Runner(QObject):
    """One run at a time. `failed` has the reason; `ended` comes last, whatever has happened.

    The thread is Python's own, since pyproj crashes in Qt's.
    """

    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)
    ended = pyqtSignal()
    _returned = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._thread: Thread | None = None
        self._feedback = QgsProcessingFeedback(False)
        self._returned.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return self._thread is not None

    def start(
        self, algorithm: Kept, parameters: dict[str, Any], then: Callable[[Result], None]
    ) -> None:
        # With no project in the context, the results stay in the CRS of the control.
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
        context.setTransformContext(QgsProject.instance().transformContext())
        try:
            is_valid, message = algorithm.checkParameterValues(parameters, context)
            if not is_valid:
                raise InputError(message)
            algorithm.prepareAlgorithm(parameters, context, feedback)
        except Exception:
            sip.delete(context)
            raise
        feedback.progressChanged.connect(self.progressed)

        def work() -> None:
            error = None
            try:
                algorithm.processAlgorithm(parameters, context, feedback)
            except QgsProcessingException as refusal:
                error = str(refusal)
            except Exception as fault:  # the panel must not stay busy for ever
                error = repr(fault)
                log = traceback.format_exc()
                QgsMessageLog.logMessage(log, "Covaria", Qgis.MessageLevel.Critical)
            self._returned.emit(thread, error)

        self._feedback, self._pending = feedback, (algorithm, then, context)
        thread = self._thread = Thread(target=work, name="covaria-panel")
        thread.start()

    def cancel(self) -> None:
        self._feedback.cancel()

    def abandon(self) -> None:
        """Stop and wait, since the run's layers are about to go."""
        if self._thread is not None:
            self.cancel()
            self._release(self._thread)
            self.ended.emit()

    def _release(self, thread: Thread) -> tuple[Kept, Callable[[Result], None]]:
        """The context owns the layers that the run has opened, so it must end in this thread.

        The garbage collector would destroy them in whichever thread it next runs.
        """
        thread.join()
        algorithm, then, context = self._pending
        self._thread = None
        del self._pending
        sip.delete(context)
        return algorithm, then

    @pyqtSlot(object, object)
    def _finish(self, thread: Thread, error: str | None) -> None:
        if thread is not self._thread:
            return
        algorithm, then = self._release(thread)
        try:
            if error is None:
                then(algorithm.result)
            else:
                self.failed.emit(error)
        finally:
            self.ended.emit()
