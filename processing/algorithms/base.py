"""What all algorithms share. Nothing heavy is imported until one of them runs."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ... import core
from ...core.common.errors import Cancelled, CovariaError
from ...core.common.language import listing, tr
from ..outputs.reporting import add_report, title_block
from ..parameters import outputs
from ..parameters.common import accept

if TYPE_CHECKING:
    from ...core.findings.monitor import Monitor
    from ...core.findings.result import Result
    from ..run import Run

Computation = Callable[["Monitor"], "Result"]


def groups() -> dict[str, str]:
    return {
        "setups": tr("Setups"),
        "networks": tr("Networks"),
        "propagation": tr("Propagation"),
        "planning": tr("Planning and tolerances"),
        "files": tr("Import and export"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters, and makes a computation of a run."""

    identifier = ""
    section = ""
    kept_input = "INPUT"

    def explanation(self) -> list[str]:
        """The paragraphs of the help, as plain text."""
        raise NotImplementedError

    def declare(self) -> list[Any]:
        """The parameters and the output numbers."""
        raise NotImplementedError

    def computation(self, run: Run) -> Computation:
        """Read the inputs. The computation runs in another thread, and must not touch QGIS."""
        raise NotImplementedError

    def name(self) -> str:
        return self.identifier

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return groups()[self.section]

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def shortDescription(self) -> str:
        return self.explanation()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.explanation())

    def helpUrl(self) -> str:
        from ..help.manual import link_to

        return link_to(self.identifier)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks for this just before it opens its own dialog, and never for a script."""
        if not self.provider().problem:
            from ..inputs.preselection import preselect

            preselect(self)

    def tags(self) -> list[str]:
        return tr("survey,error ellipse,covariance,precision,least squares").split(",")

    def initAlgorithm(self, configuration: Any = None) -> None:
        declared = self.declare()
        if any(item.name() == "REPORT" for item in declared):
            declared += title_block()
        for item in [*declared, accept(), *outputs.findings()]:
            is_output = isinstance(item, QgsProcessingOutputDefinition)
            (self.addOutput if is_output else self.addParameter)(item)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Let through the text files that QGIS cannot open as layers, since Covaria can."""
        ok, message = super().checkParameterValues(parameters, context)
        if ok:
            return ok, message
        from ..inputs.origins import text_file

        refused = [
            definition
            for definition in self.parameterDefinitions()
            if not definition.checkValueIsAcceptable(parameters.get(definition.name()), context)
        ]
        others = [each for each in refused if not text_file(parameters.get(each.name()))]
        if others and others[0] is not refused[0]:
            message = tr("The value of '{name}' is not valid.", name=others[0].description())
        return (False, message) if others or not refused else (True, "")

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, _: QgsProcessingFeedback
    ) -> bool:
        from ..inputs.geoid import find_geoid
        from ..inputs.origins import find_origins, input_places

        self._origins = find_origins(self, parameters, context)
        self._written: dict[str, str] = {}
        self._doubts: list[str] = []
        self._inputs = input_places(self, parameters, context, self._origins)
        self._geoid = find_geoid(self, parameters, context)
        if self._geoid is not None:
            self._inputs["GEOID"] = list(self._geoid.places)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        if self.provider().problem:
            raise QgsProcessingException(self.provider().problem)
        try:
            return self._process(parameters, context, feedback or QgsProcessingFeedback())
        except Cancelled:
            message = tr("Cancelled.")
        except MemoryError:
            message = tr(
                "There is not enough memory for this run. Close other programs, ask for fewer "
                "outputs, or split the survey."
            )
        except (CovariaError, QgsProcessingException) as error:
            message = str(error)
        # QGIS never frees the exception that reaches it, so this one must not lead to the data.
        self.__dict__.pop("_result", None)
        raise QgsProcessingException(message)

    def _process(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        from ...core.findings.finding import summaries
        from ...core.findings.monitor import Monitor

        workers = self.provider().workers
        workers.run(lambda _: core.Table, feedback, Monitor(), (0, 0))  # imports pyproj there
        from ..run import Run

        run = Run(self, parameters, context, feedback, self._origins, self._geoid)
        run.check_outputs(self._inputs)
        run.monitor.holds_ending = True
        try:
            self._result = run.compute(self.computation(run), (6, 80))
            if "REPORT" in run.outputs:
                add_report(run, self._result)
            self._written = run.write(self._result, self.kept_input, (80, 100))
        finally:
            run.end_log()
        self._appended = run.writer.appended
        self._doubts = [each.summary for each in summaries(self._result.findings) if each.is_doubt]
        return {**self._written, **self._result.numbers}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..styling.presentation import present

        if self._written:
            inputs = [place for places in self._inputs.values() for place in places]
            present(self._result, self._written, context, self._appended, inputs)
            del self._result
        names = {origin.name for origin in self._origins.values()} or {
            Path(place.path).name for places in self._inputs.values() for place in places
        }
        self.provider().doubted.emit(
            f"{self.displayName()} ({listing(sorted(names))})", self._doubts
        )
        return {}
