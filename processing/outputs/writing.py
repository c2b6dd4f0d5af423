"""A run's results written to where the user wants them: all of them, or none."""

from __future__ import annotations

import os
import traceback
from contextlib import nullcontext
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.common.errors import Cancelled, InputError
from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.findings.result import Result
from ..arguments import Arguments
from ..inputs.sources import Source
from ..styling.presentation import output_style, style_output
from ..styling.styles import as_qml
from .destinations import Place, place_of_sink, refuse_clashes
from .gdal_writing import failures_seen, through_memory, write_failure
from .geopackage import sized_for, table_sink
from .provenance import remember_import
from .rasters import styled_raster, write_raster
from .sinks import Output, opened
from .staging import Staging

# These formats keep every row, with or without a geometry. In others the saved rows are counted.
_KEEP_ALL_ROWS = ("", ".gpkg", ".sqlite", ".shp", ".dbf", ".csv", ".xlsx", ".ods", ".geojson")
_WITH_STYLES = (".gpkg", ".sqlite")  # other formats have their style in a file beside them


class Writer:
    """Made before anything is read, to refuse outputs that would replace the `inputs`.

    `appended` names the outputs that are added to a layer of the user's.
    """

    def __init__(
        self, arguments: Arguments, feedback: QgsProcessingFeedback, inputs: dict[str, list[Place]]
    ) -> None:
        self._arguments, self._feedback = arguments, feedback
        self._inputs = [place for places in inputs.values() for place in places if place.path]
        self._places: dict[str, Place] = {}
        self.paths: dict[str, str] = {}  # of the outputs that are files, not vector layers
        self._span = (0.0, 0.0)  # of the progress bar, for the layer that is being written
        self._may_cancel = True
        self.appended = {
            name
            for name in arguments.outputs
            if (given := self._given(name)) and given.useRemapping()
        }
        for name in arguments.outputs:
            kind = arguments.algorithm.parameterDefinition(name).type()
            if kind != "sink":
                reading = "FileOutput" if kind == "fileDestination" else "OutputLayer"
                self.paths[name] = arguments.value(reading, name)
                self._places[name] = Place(os.path.realpath(self.paths[name]))
            elif place := place_of_sink(str(arguments.plain(name))):
                self._places[name] = place
        refuse_clashes(
            {arguments.label(name): place for name, place in self._places.items()},
            {arguments.label(name): places for name, places in inputs.items()},
        )

    def _given(self, name: str) -> QgsProcessingOutputLayerDefinition | None:
        value = self._arguments.parameters.get(name)
        return value if isinstance(value, QgsProcessingOutputLayerDefinition) else None

    def _is_direct(self, name: str) -> bool:
        """Whether the layer cannot be written aside first."""
        place = self._places.get(name)
        return place is not None and (
            name in self.appended
            or place.path.startswith("/vsi")
            or (bool(place.table) and place.suffix != ".gpkg")
        )

    def write(
        self,
        result: Result,
        binary_files: dict[str, bytes],
        kept: Source | None,
        span: tuple[float, float],
    ) -> dict[str, str]:
        """Write what is wanted, with the attributes of the input `kept`; gives ids and paths."""
        layers = {
            name: layer for name, layer in result.layers.items() if name in self._arguments.outputs
        }
        order = sorted(layers, key=lambda name: (self._is_direct(name), -len(layers[name])))
        per_row = (span[1] - span[0]) / max(sum(map(len, layers.values())), 1)
        self._span = (span[0], span[0])
        try:
            with Staging() as staging:
                written = self._write_files(result, binary_files, staging)
                for name in order:
                    start = self._span[1]
                    self._span = (start, start + per_row * len(layers[name]))
                    written[name] = self._write_layer(name, layers[name], kept, staging)
                self._step(1)
                staging.commit()
        except OSError as error:
            raise write_failure(error) from None
        for name in order:
            if name in self._places and not self._is_direct(name):
                self._load_later(name, written[name])
        return written

    def _step(self, fraction: float) -> None:
        if self._may_cancel and self._feedback.isCanceled():
            raise Cancelled
        start, end = self._span
        self._feedback.setProgress(max(self._feedback.progress(), start + (end - start) * fraction))

    def _write_files(
        self, result: Result, binary: dict[str, bytes], staging: Staging
    ) -> dict[str, str]:
        names = {*result.files, *result.rasters, *binary} & self.paths.keys()
        for name in sorted(names):
            path = Path(self.paths[name])
            path.parent.mkdir(parents=True, exist_ok=True)
            is_stream = path.is_char_device() or path.is_fifo() or str(path).startswith("/vsi")
            aside = str(path) if is_stream else staging.file(self._places[name].path)
            if name in result.rasters and is_stream:
                write_raster(result.rasters[name], aside)
            elif name in result.rasters:
                with through_memory(aside) as draft:
                    write_raster(result.rasters[name], draft)
                    self._save_beside(path, styled_raster(draft, result.rasters[name]), staging)
            elif name in binary:
                Path(aside).write_bytes(binary[name])
            else:
                Path(aside).write_text(result.files[name], encoding="utf-8")
        return {name: self.paths[name] for name in names}

    def _write_layer(self, name: str, layer: Layer, kept: Source | None, staging: Staging) -> str:
        place = self._places.get(name)
        output = Output(layer, kept, place.suffix if place else "")
        if self._is_direct(name):
            return self._write_directly(name, output, staging)
        if place is not None:
            return self._write_aside(name, output, staging)
        temporary = self._fill(name, None, output)
        if name not in self.appended:
            remember_import(self._arguments, temporary, None)
        return temporary

    def _write_directly(self, name: str, output: Output, staging: Staging) -> str:
        self._step(0)
        self._may_cancel = False  # stopping would leave a part of the rows behind
        place, written = self._places[name], self._fill(name, None, output)
        if name in self.appended:
            _check_room(place)
        elif place.suffix in _WITH_STYLES and written.startswith(place.path):
            staging.style(place, output_style(name, output))
        return written

    def _write_aside(self, name: str, output: Output, staging: Staging) -> str:
        place = self._places[name]
        aside = staging.table(place) if place.table else Place(staging.file(place.path))
        if place.suffix == ".gpkg":  # SQLite notices a full disk, and keeps every row
            with sized_for(len(output.layer)):
                written = self._fill(name, aside, output)
            remember_import(self._arguments, written, aside)
        else:
            in_memory = _can_be_in_memory(aside)
            with through_memory(aside.path) if in_memory else nullcontext(aside.path) as draft:
                written = self._fill(name, Place(draft), output)
                self._look_over(name, output, written, staging)
        if place.suffix in _WITH_STYLES:
            staging.style(Place(aside.path, place.table), output_style(name, output))
        return self._final(name, written)

    def _final(self, name: str, written: str) -> str:
        """Where a layer that was written aside will be. QGIS may have added an extension."""
        place = self._places[name]
        if place.table:
            return f"{place.path}|layername={place.table}"
        return os.path.join(os.path.dirname(place.path), os.path.basename(written))

    def _fill(self, name: str, aside: Place | None, output: Output) -> str:
        """Write the rows and close the sink; gives QGIS's id or path of it."""
        sink, written = self._sink(name, aside, output)
        try:
            output.write(sink, self._step)
        except Exception as error:
            traceback.clear_frames(error.__traceback__)  # they would keep the file open
            raise
        finally:
            with failures_seen():
                del sink  # which closes it
        return written

    def _look_over(self, name: str, output: Output, written: str, staging: Staging) -> None:
        """Count and style what the format has kept, which may differ from what it was given."""
        layer, suffix = opened(written), self._places[name].suffix
        if suffix not in _KEEP_ALL_ROWS:
            self._count(name, output, layer)
        if layer is not None and layer.isSpatial() and suffix not in (*_WITH_STYLES, ".gdb"):
            style_output(layer, name, output.layer)
            self._save_beside(Path(self._final(name, written)), layer, staging)

    def _save_beside(self, file: Path, styled: QgsMapLayer, staging: Staging) -> None:
        """Files that differ only in their extension share a style file, and an input's is kept."""
        path = file.with_suffix(".qml")
        theirs = (Place(str(Path(each.path).with_suffix(".qml"))) for each in self._inputs)
        is_free = os.access(path, os.W_OK) and not any(map(Place(str(path)).overlaps, theirs))
        if is_free or not path.exists():
            Path(staging.file(str(path))).write_text(as_qml(styled), encoding="utf-8")

    def _sink(self, name: str, aside: Place | None, output: Output) -> tuple[QgsFeatureSink, str]:
        arguments, parameters = self._arguments, self._arguments.parameters
        if aside and aside.table:
            # Processing's own sink can fail to find its new table in a file that QGIS has open.
            column = QgsDataSourceUri(str(arguments.plain(name))[len("ogr:") :]).geometryColumn()
            return table_sink(aside, output.fields, output.wkb_type, output.crs, column), ""
        if aside:
            parameters = {name: QgsProcessingOutputLayerDefinition(aside.path)}
            if given := self._given(name):
                parameters[name].createOptions = given.createOptions
        try:
            sink, written = arguments.algorithm.parameterAsSink(
                parameters, name, arguments.context, output.fields, output.wkb_type, output.crs
            )
        except QgsProcessingException as error:
            reason = str(error)
            if aside:  # the user knows the file by its own name
                reason = reason.replace(aside.path, self._places[name].path)
            failure = write_failure if aside and aside.suffix == ".gpkg" else InputError
            raise failure(reason) from None
        if sink is None:
            raise QgsProcessingException(
                arguments.algorithm.invalidSinkError(arguments.parameters, name)
            )
        return sink, written

    def _count(self, name: str, output: Output, layer: QgsVectorLayer | None) -> None:
        """Some formats leave out rows that have no geometry, and say nothing."""
        rows = len(output.layer)
        saved = 0 if layer is None else sum(1 for _ in layer.getFeatures())
        if saved >= rows or (layer is None and not output.left_out):
            return
        message = tr(
            "'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot "
            "hold them. Save it as a GeoPackage to keep all rows.",
            output=self._arguments.label(name),
            lost=rows - saved,
            rows=rows,
            file=Path(self._places[name].path).name,
        )
        if not saved:
            raise InputError(message)
        self._feedback.pushWarning(message)

    def _load_later(self, name: str, destination: str) -> None:
        """As QGIS would have arranged, had it been given the real destination."""
        given = self._given(name)
        if given is None or given.destinationProject is None:
            return
        label = given.destinationName or self._arguments.label(name)
        details = QgsProcessingContext.LayerDetails(
            label, given.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
        )
        self._arguments.context.addLayerToLoadOnCompletion(destination, details)


def _check_room(place: Place) -> None:
    """GDAL may cut a text file short without a word. Then it has no room for one more byte."""
    if place.suffix in (".csv", ".geojson") and os.path.isfile(place.path):
        with open(place.path, "ab", buffering=0) as file:
            size = file.tell()
            file.write(b"\n")
            file.truncate(size)


def _can_be_in_memory(place: Place) -> bool:
    driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(place.suffix[1:]))
    return bool(driver and driver.GetMetadataItem("DCAP_VIRTUALIO"))
