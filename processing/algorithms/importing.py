"""Survey files in."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFile

from ... import core
from ...core.language import tr
from .. import outputs, parameters
from ..parameters import ANY_TABLE, POINTS, advanced, described
from .base import Algorithm, Job

if TYPE_CHECKING:
    from ..run import Run


class ImportSurvey(Algorithm):
    identifier = "importsurvey"
    section = "files"

    def displayName(self) -> str:
        return tr("Import survey file")

    def explanation(self) -> list[str]:
        return [
            tr("Turns a survey file into the control, observation and correlation tables."),
            tr("The format is recognised from the content: GNU Gama XML."),
            tr(
                "The tables are in degrees and metres, ready for the other algorithms' defaults. "
                "The log lists every record that was skipped, by line."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            described(
                QgsProcessingParameterFile("INPUT", tr("Survey file")),
                tr(
                    "The file as the instrument or program wrote it. Its extension does not matter."
                ),
            ),
            parameters.crs(
                "SOURCE_CRS",
                tr("CRS of the file's coordinates"),
                tr("Leave it empty for a local system, or where the file states its own."),
            ),
            advanced(parameters.encoding()),
            outputs.sink(
                "CONTROL",
                tr("Control points"),
                POINTS,
                tr("The points that the file gives coordinates for."),
                ticked=True,
            ),
            outputs.sink(
                "OBSERVATIONS",
                tr("Observations"),
                ANY_TABLE,
                tr("A row for each sighting in the file."),
                ticked=True,
            ),
            outputs.sink(
                "CORRELATIONS",
                tr("Correlations"),
                ANY_TABLE,
                tr("The correlations that the file states. Often there are none."),
                ticked=True,
            ),
            QgsProcessingOutputNumber("SKIPPED_COUNT", tr("Number of skipped records")),
        ]

    def job(self, run: Run) -> Job:
        path, encoding = run.value("File", "INPUT"), run.value("String", "ENCODING")
        options = core.ImportOptions(run.crs_text("SOURCE_CRS"))
        return lambda monitor: core.import_survey(path, options, encoding=encoding, monitor=monitor)
