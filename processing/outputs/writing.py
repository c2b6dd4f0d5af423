"""A run's results written to where the user wants them: all of them, or none."""

from __future__ import annotations

import os
import traceback
import weakref
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.common.errors import Cancelled, InputError
from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.findings.result import Result
from ..inputs.sources import Source
from ..styling.presentation import style_output
from ..styling.styles import as_qml
from .destinations import Place, place_of_sink, refuse_clashes
from .gdal_writing import failures_seen, through_memory, write_failure
from .geopackage import PlainRows
from .provenance import remember_import
from .rasters import styled_raster, write_raster
from .sinks import Output, opened
from .staging import Staging

if TYPE_CHECKING:
    from ..run import Run

# These keep every row, with or without a geometry. What others have kept is counted.
_FAITHFUL = ("", ".gpkg", ".sqlite", ".shp", ".dbf", ".csv", ".xlsx", ".ods", ".geojson")
_WITH_STYLES = (".gpkg", ".sqlite")  # other formats have their style in a file beside them


class Writer:
    """Made before anything is read, to refuse outputs that would replace the `inputs`.

    `appended` names the outputs that are added to a layer of the user's.
    """

    def __init__(self, run: Run, inputs: dict[str, list[Place]]) -> None:
        self._run: Run = weakref.proxy(run)  # a cycle would keep the tables after the run
        self._inputs = [place for places in inputs.values() for place in places if place.path]
        self._places: dict[str, Place] = {}
        self._paths: dict[str, str] = {}
        self._asides: dict[str, Place | None] = {}
        self._share = (0.0, 0.0)
        self._may_cancel = True
        self.appended = {
            name for name in run.outputs if (given := self._given(name)) and given.useRemapping()
        }
        definition = run.algorithm.parameterDefinition
        for name in run.outputs:
            if definition(name).type() != "sink":
                kind = (
                    "FileOutput" if definition(name).type() == "fileDestination" else "OutputLayer"
                )
                self._paths[name] = run.value(kind, name)
                self._places[name] = Place(os.path.realpath(self._paths[name]))
            elif place := place_of_sink(str(run.plain(name))):
                self._places[name] = place
        refuse_clashes(
            {definition(name).description(): place for name, place in self._places.items()},
            {definition(name).description(): places for name, places in inputs.items()},
        )

    def path(self, name: str) -> str:
        """Where a file output goes."""
        return self._paths[name]

    def _given(self, name: str) -> QgsProcessingOutputLayerDefinition | None:
        value = self._run.parameters.get(name)
        return value if isinstance(value, QgsProcessingOutputLayerDefinition) else None

    def _is_direct(self, name: str) -> bool:
        """Whether the layer cannot be written aside first."""
        place = self._places.get(name)
        return place is not None and (
            name in self.appended
            or place.path.startswith("/vsi")
            or (bool(place.table) and place.suffix != ".gpkg")
        )

    def write(self, result: Result, kept: str, span: tuple[float, float]) -> dict[str, str]:
        """Write what is wanted, with the attributes of the input `kept`; gives ids and paths."""
        layers = {name: layer for name, layer in result.layers.items() if name in self._run.outputs}
        order = sorted(layers, key=lambda name: (self._is_direct(name), -len(layers[name])))
        per_row = (span[1] - span[0]) / max(sum(map(len, layers.values())), 1)
        self._share = (span[0], span[0])
        try:
            with Staging() as staging:
                written = self._write_files(result, staging)
                with _Closer() as closer:
                    for name in order:
                        start = self._share[1]
                        self._share = (start, start + per_row * len(layers[name]))
                        source = self._run.sources.get(kept)
                        written[name] = self._write(name, layers[name], source, staging, closer)
                    closer.wait()
                for name, aside in self._asides.items():
                    remember_import(self._run, written[name], aside)
                self._step(1)
                staging.commit()
        except OSError as error:
            raise write_failure(error) from None
        for name in order:
            if name in self._places and not self._is_direct(name):
                self._load_later(name, written[name])
        return written

    def _step(self, fraction: float) -> None:
        if self._may_cancel and self._run.feedback.isCanceled():
            raise Cancelled
        start, end = self._share
        feedback = self._run.feedback
        feedback.setProgress(max(feedback.progress(), start + (end - start) * fraction))

    def _write_files(self, result: Result, staging: Staging) -> dict[str, str]:
        binary = self._run.binary_files
        names = {*result.files, *result.rasters, *binary} & self._paths.keys()
        for name in sorted(names):
            path = Path(self._paths[name])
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
        return {name: self._paths[name] for name in names}

    def _write(
        self, name: str, layer: Layer, source: Source | None, staging: Staging, closer: _Closer
    ) -> str:
        place = self._places.get(name)
        output = Output(layer, source, place.suffix if place else "")
        aside = None
        if self._is_direct(name):
            self._step(0)
            self._may_cancel = False  # stopping would leave a part of the rows behind
        elif place:
            aside = staging.table(place) if place.table else Place(staging.file(place.path))
        if not (self._is_direct(name) or name in self.appended):
            self._asides[name] = aside
        if not _is_whole_geopackage(aside):
            closer.wait()
        if aside and _goes_through_memory(aside):
            with through_memory(aside.path) as draft:
                written = self._fill(name, Place(draft), output, closer)
                self._look_over(name, output, written, staging)
        else:
            written = self._fill(name, aside, output, closer)
            if aside and aside.suffix != ".gpkg":
                self._look_over(name, output, written, staging)
        if place is None:
            return written
        if name in self.appended and place.suffix in (".csv", ".geojson"):
            _check_room(place.path)
        is_database = place.suffix in _WITH_STYLES and (aside or written.startswith(place.path))
        if is_database and name not in self.appended:
            style_output(styled := output.empty_layer(), name, layer)
            staging.style(Place((aside or place).path, place.table), as_qml(styled))
        return self._final(name, written) if aside else written

    def _final(self, name: str, written: str) -> str:
        """Where a layer that was written aside will be. QGIS may have added an extension."""
        place = self._places[name]
        if place.table:
            return f"{place.path}|layername={place.table}"
        return os.path.join(os.path.dirname(place.path), os.path.basename(written))

    def _fill(self, name: str, aside: Place | None, output: Output, closer: _Closer) -> str:
        """Write the rows and close the sink; gives QGIS's id or path of it."""
        rows = self._plain_rows(name, aside, output)
        if aside and aside.table:
            sink, written = self._table_sink(name, aside, output), ""
        else:
            sink, written = self._sink(name, aside, output)
        try:
            if rows is None:
                output.write(sink, self._step)
        except Exception as error:
            traceback.clear_frames(error.__traceback__)  # they would keep the file open
            raise
        finally:
            held = [sink]
            del sink
            closer.close(held, aside if rows is None else None)
        if rows is not None and aside is not None:
            rows.write(aside.path, self._step)
        return written

    def _look_over(self, name: str, output: Output, written: str, staging: Staging) -> None:
        """Count and style what the format has kept, which may differ from what it was given."""
        layer, suffix = opened(written), self._places[name].suffix
        if suffix not in _FAITHFUL:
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

    def _plain_rows(self, name: str, aside: Place | None, output: Output) -> PlainRows | None:
        """The rows, if they can go all at once into a GeoPackage that is made in the usual way."""
        options = given.createOptions if (given := self._given(name)) else {}
        is_usual = _is_whole_geopackage(aside) and options.keys() <= {"fileEncoding"}
        return PlainRows.of(output) if is_usual else None

    def _sink(self, name: str, aside: Place | None, output: Output) -> tuple[QgsFeatureSink, str]:
        run, parameters = self._run, self._run.parameters
        if aside:
            parameters = {name: QgsProcessingOutputLayerDefinition(aside.path)}
            if given := self._given(name):
                parameters[name].createOptions = given.createOptions
        try:
            sink, written = run.algorithm.parameterAsSink(
                parameters, name, run.context, output.fields, output.wkb_type, output.crs
            )
        except QgsProcessingException as error:
            reason = str(error)
            if aside:  # the user knows the file by its own name
                reason = reason.replace(aside.path, self._places[name].path)
            raise (write_failure if _is_whole_geopackage(aside) else InputError)(reason) from None
        if sink is None:
            raise QgsProcessingException(run.algorithm.invalidSinkError(run.parameters, name))
        return sink, written

    def _table_sink(self, name: str, aside: Place, output: Output) -> QgsFeatureSink:
        """Processing's own sink can fail to find its new table in a file that QGIS has open."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", aside.table, "UTF-8"
        if column := QgsDataSourceUri(str(self._run.plain(name))[len("ogr:") :]).geometryColumn():
            options.layerOptions = [f"GEOMETRY_NAME={column}"]
        if os.path.exists(aside.path):
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.CreateOrOverwriteLayer
        transforms = self._run.context.transformContext()
        sink = QgsVectorFileWriter.create(
            aside.path, output.fields, output.wkb_type, output.crs, transforms, options
        )
        if sink.hasError():
            raise write_failure(sink.errorMessage())
        return sink

    def _count(self, name: str, output: Output, layer: QgsVectorLayer | None) -> None:
        """Some formats leave out rows that have no geometry, and say nothing."""
        rows = len(output.layer)
        saved = 0 if layer is None else sum(1 for _ in layer.getFeatures())
        if saved >= rows or (layer is None and not output.left_out):
            return
        message = tr(
            "'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot "
            "hold them. Save it as a GeoPackage to keep all rows.",
            output=self._run.algorithm.parameterDefinition(name).description(),
            lost=rows - saved,
            rows=rows,
            file=Path(self._places[name].path).name,
        )
        if not saved:
            raise InputError(message)
        self._run.feedback.pushWarning(message)

    def _load_later(self, name: str, destination: str) -> None:
        """As QGIS would have arranged, had it been given the real destination."""
        given = self._given(name)
        if given is None or given.destinationProject is None:
            return
        label = given.destinationName or self._run.algorithm.parameterDefinition(name).description()
        details = QgsProcessingContext.LayerDetails(
            label, given.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
        )
        self._run.context.addLayerToLoadOnCompletion(destination, details)


class _Closer(ThreadPoolExecutor):
    """Closing a GeoPackage builds its spatial index, so the next file is written meanwhile."""

    def __init__(self) -> None:
        super().__init__(max_workers=1)
        self._closing: list[Future[None]] = []

    def close(self, held: list[QgsFeatureSink], place: Place | None) -> None:
        """`held` has the last reference to the sink, which closes when that goes."""
        if _is_whole_geopackage(place):
            self._closing.append(self.submit(_close, held))
        else:
            _close(held)

    def wait(self) -> None:
        """Until all are closed. Raises the first failure."""
        while self._closing:
            self._closing.pop(0).result()


def _close(held: list[QgsFeatureSink]) -> None:
    with failures_seen():
        held.clear()


def _check_room(path: str) -> None:
    """GDAL may cut a text file short without a word. Then it has no room for one more byte."""
    if os.path.isfile(path):
        with open(path, "ab", buffering=0) as file:
            size = file.tell()
            file.write(b"\n")
            file.truncate(size)


def _is_whole_geopackage(place: Place | None) -> bool:
    return place is not None and place.suffix == ".gpkg" and not place.table


def _goes_through_memory(place: Place) -> bool:
    """All formats that can, but a GeoPackage, whose SQLite notices a full disk."""
    driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(place.suffix[1:]))
    return place.suffix != ".gpkg" and bool(driver and driver.GetMetadataItem("DCAP_VIRTUALIO"))
