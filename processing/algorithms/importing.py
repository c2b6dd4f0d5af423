"""Survey files in."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFile

from ... import core
from ...core.common.language import tr
from ..parameters import common, outputs
from ..parameters.common import ANY_TABLE, POINTS, advanced, described
from .base import Algorithm, Computation

if TYPE_CHECKING:
    from ..run import Run

_EXTENSIONS = "gsi rw5 raw sdr jxl m5 dat pos nmea log csv gkf xml txt"


def _file_filter() -> str:
    """QGIS's own filter for all files, *.*, refuses a file with no extension."""
    endings = f"{_EXTENSIONS} {_EXTENSIONS.upper()}".split()
    patterns = " ".join(f"*.{ending}" for ending in endings)
    return tr("All files") + " (*);;" + tr("Survey file") + f" ({patterns})"


class ImportSurvey(Algorithm):
    identifier = "importsurvey"
    section = "files"

    def displayName(self) -> str:
        return tr("Import survey file")

    def explanation(self) -> list[str]:
        return [
            tr("Turns a survey file into the control, observation and correlation tables."),
            tr(
                "The format is recognised from the content: Leica GSI (digital levels too), "
                "Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (DiNi levels too), RTKLIB, "
                "NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, "
                "ready for 'Ellipses from attributes'."
            ),
            tr(
                "The tables are in degrees and metres, ready for the other algorithms' defaults. "
                "The log lists every record that was skipped, by line."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            described(
                QgsProcessingParameterFile("INPUT", tr("Survey file"), fileFilter=_file_filter()),
                tr(
                    "The file as the instrument or program wrote it. Its extension does not matter."
                ),
            ),
            common.crs(
                "SOURCE_CRS",
                tr("CRS of the file's coordinates"),
                tr("Leave it empty for a local system, or where the file states its own."),
            ),
            common.text(
                "STATION",
                tr("Station"),
                "",
                tr("The station's name, for a file that begins without one."),
            ),
            common.switch(
                "ORIENTED",
                tr("Circle readings are azimuths"),
                tr(
                    "For setups with no backsight, where the file does not show that the circle "
                    "was oriented."
                ),
            ),
            advanced(
                common.text(
                    "STATION_CODES",
                    tr("GSI codes of a new station"),
                    "2, 21",
                    tr(
                        "Such a code block holds the station's name, the instrument height and "
                        "perhaps a target height. Write 42=20 for blocks with the code 20 in word "
                        "42 and the name in word 41."
                    ),
                )
            ),
            advanced(
                common.text(
                    "HEIGHT_CODES",
                    tr("GSI codes of a new target height"),
                    "3",
                    tr("Such a code block holds the target height for the sights after it."),
                )
            ),
            advanced(common.encoding()),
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

    def computation(self, run: Run) -> Computation:
        path, encoding = run.value("File", "INPUT"), run.value("String", "ENCODING")
        options = core.ImportOptions(
            run.crs_text("SOURCE_CRS"),
            run.value("String", "STATION"),
            run.value("Boolean", "ORIENTED"),
            run.value("String", "STATION_CODES"),
            run.value("String", "HEIGHT_CODES"),
        )
        settings = run.settings()
        return lambda monitor: core.import_survey(
            path, options, encoding=encoding, settings=settings, monitor=monitor
        )
