"""One run of an algorithm: its parameters and its input tables."""

from __future__ import annotations

from dataclasses import fields, replace
from enum import IntEnum
from functools import partial
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ..core.common.errors import InputError
from ..core.common.language import excerpt, tr
from ..core.common.settings import Estimate, Settings
from ..core.common.table import Table
from ..core.findings.monitor import Monitor
from ..core.findings.result import Result
from ..core.reading.text.column_order import ColumnOrder
from ..core.reading.text.sheets import read_text_table
from ..core.results.findings import findings_layer
from .arguments import Arguments
from .inputs.geoid import GeoidRaster
from .inputs.operations import epoch_among, has_crs, operation_between
from .inputs.origins import Origin
from .inputs.sources import Source, crs_text, read_source
from .inputs.untidy import from_layer, from_text, numbers_in
from .inputs.workbooks import choose_sheet, open_sheet
from .outputs.destinations import Place
from .outputs.writing import Writer
from .worker import tell

T = TypeVar("T")


class Run(Arguments):
    """`monitor` collects what is said while reading, for the computation to continue.

    `binary_files` are written with the result's files, by output name.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        origins: dict[str, Origin],
        geoid: GeoidRaster | None = None,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.feedback, self.origins, self._geoid = feedback, origins, geoid
        self.monitor = Monitor()
        self.sources: dict[str, Source] = {}
        self.binary_files: dict[str, bytes] = {}

    def check_outputs(self, inputs: dict[str, list[Place]]) -> None:
        """Refuse outputs that would replace the `inputs` or each other. Comes before `write`."""
        # Not `self`: a cycle of references would keep the tables in memory after the run.
        arguments = Arguments(self.algorithm, self.parameters, self.context)
        self.writer = Writer(arguments, self.feedback, inputs)

    def write(self, result: Result, kept: str, span: tuple[float, float]) -> dict[str, str]:
        if "FINDINGS" in self.outputs:
            result.layers["FINDINGS"] = findings_layer(result.findings)
        for layer in result.layers.values():
            # Covaria applies no plate motion, so results have the coordinate epoch of the input.
            inputs = sorted(self.sources.values(), key=lambda each: each.table.crs != layer.crs)
            layer.properties["epoch"] = epoch_among(*(s.crs for s in inputs), self._target_crs())
        return self.writer.write(result, self.binary_files, self.sources.get(kept), span)

    def end_log(self) -> None:
        """The verdict and the doubts, after all that was said while writing."""
        tell(self.feedback, self.monitor.ending)

    def table(
        self, name: str, geometry: bool = False, keep_geometry: bool = False, towards: str = ""
    ) -> Table | None:
        """An input; None if it is optional and not given.

        With `geometry`, it takes `CONTROL_CRS` if it has no CRS of its own. `keep_geometry` is for
        outputs that repeat it. `towards` names the input into whose CRS it will be transformed.
        """
        if not self.given(name):
            return None
        with self.monitor.about(name):
            source = self._read(name, geometry, keep_geometry)
        table, crs = source.table, source.crs
        if geometry and (stated := self._crs("CONTROL_CRS")).isValid() and not has_crs(crs):
            crs = stated
            table = replace(table, crs=crs_text(crs))
        if towards in self.sources:
            table = replace(table, **self._way_into(self.sources[towards].crs, crs))
        self.sources[name] = replace(source, table=table, crs=crs)
        self.feedback.setProgress(min(2 * len(self.sources), 6))
        return table

    def _read(self, name: str, geometry: bool, keep_geometry: bool) -> Source:
        origin = self.origins.get(name, Origin(name, provider="unknown"))
        order = self._column_order(name)
        if len(origin.sheets) > 1:
            origin = self._with_sheet(name, origin, order is not None)
            sheet = open_sheet(origin, origin.sheet)
            whole = QgsProcessingFeatureSource(sheet, self.context)
            source = read_source(whole, None, geometry, keep_geometry, self.feedback)
            return from_layer(source, origin, self.monitor, order)

        def layer(numbers: dict[int, int] | None = origin.numbers) -> Source:
            features = self.value("Source", name)
            if features is None:
                raise QgsProcessingException(
                    self.algorithm.invalidSourceError(self.parameters, name)
                )
            return read_source(features, numbers, geometry, keep_geometry, self.feedback)

        if origin.text is None:
            return from_layer(layer(), origin, self.monitor, order)
        encoding = self.value("String", "ENCODING") if self.given("ENCODING") else origin.encoding
        reading = partial(
            read_text_table, origin.text, origin.name, encoding, skip=origin.skip, order=order
        )
        text = self.compute(reading, (0, 0))
        if origin.is_edited:  # the cells on the screen are not those of the file
            return from_layer(layer(numbers_in(text, origin)), origin, self.monitor, order)
        return from_text(text, origin, layer() if origin.provider else None)

    def _is_point_input(self, name: str) -> bool:
        return name == "CONTROL" or (name == "INPUT" and self.has("CONTROL_COLUMNS"))

    def _column_order(self, name: str) -> ColumnOrder | None:
        if not (self._is_point_input(name) and self.given("CONTROL_COLUMNS")):
            return None
        text = self.value("String", "CONTROL_COLUMNS")
        return ColumnOrder(text) if text.strip() else None

    def _with_sheet(self, name: str, origin: Origin, has_order: bool) -> Origin:
        wholes = [each.workbook for each in self.origins.values() if each.sheets]
        is_shared = wholes.count(origin.workbook) > 1
        picked = list(self._picked(name).values())
        is_points = self._is_point_input(name)
        sheet = choose_sheet(origin, name, is_points, picked, has_order, is_shared, self.monitor)
        return replace(origin, sheet=sheet)

    def _picked(self, table: str) -> dict[str, str]:
        """The titles that the user has chosen for an input's standard columns."""
        return {
            each.name().removeprefix("FIELD_").lower(): self.value("String", each.name())
            for each in self.algorithm.parameterDefinitions()
            if each.name().startswith("FIELD_")
            and self.given(each.name())
            and each.parentLayerParameterName() == table
        }

    def compute(self, computation: Callable[[Monitor], T], span: tuple[float, float]) -> T:
        """Run part of the work in the core's thread, filling this span of the progress bar."""
        self.monitor.progress = 0
        return self.algorithm.provider().workers.run(computation, self.feedback, self.monitor, span)

    def required(self, name: str, keep_geometry: bool = False, towards: str = "") -> Table:
        """An input that must be given, with its geometry."""
        table = self.table(name, True, keep_geometry, towards)
        if table is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return table

    def crs_text(self, name: str) -> str | None:
        return crs_text(self._crs(name))

    def _crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS parameter; not valid if it is left empty."""
        if not self.given(name):
            return QgsCoordinateReferenceSystem()
        crs, text = self.value("Crs", name), self.plain(name)
        if not crs.isValid() and isinstance(text, str) and text.strip() not in ("", "ProjectCrs"):
            raise InputError(
                tr(
                    "{parameter}: QGIS does not know the CRS '{crs}'. Choose one from the list, or "
                    "give its code, such as EPSG:25832.",
                    parameter=self.label(name),
                    crs=excerpt(text),
                )
            )
        return crs

    def extent(self, name: str) -> tuple[float, float, float, float] | None:
        """An extent in the output CRS."""
        if not self.given(name):
            return None
        source, target = self.sources["CONTROL"].crs, self._target_crs()
        crs = target if has_crs(source) and target.isValid() else source
        box = self.algorithm.parameterAsExtent(self.parameters, name, self.context, crs)
        return (
            None
            if box.isEmpty()
            else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        )

    def _way_into(
        self, control: QgsCoordinateReferenceSystem, own: QgsCoordinateReferenceSystem
    ) -> dict[str, Any]:
        """The operation from an input's CRS into the control's.

        From the output CRS it is the results' own operation reversed, so that lines drawn between
        result points meet those points again.
        """
        if own == self._target_crs():
            return operation_between(control, own, self.context.transformContext(), backwards=True)
        return operation_between(own, control, self.context.transformContext())

    def settings(self, points: str = "CONTROL") -> Settings:
        """The core's settings, once the input `points` has been read."""
        values: dict[str, Any] = {}
        for field in fields(Settings):
            name, default = field.name.upper(), field.default
            if not self.has(name):
                continue
            if isinstance(default, tuple):
                chosen = self.value("Enums", name) if self.given(name) else ()
                values[field.name] = tuple(map(Estimate, chosen))
            elif isinstance(default, IntEnum):
                values[field.name] = type(default)(self.value("Enum", name))
            elif isinstance(default, bool):
                values[field.name] = self.value("Bool", name)
            elif isinstance(default, (float, str)):
                values[field.name] = self.value(
                    "String" if isinstance(default, str) else "Double", name
                )
        if isinstance(codes := self.plain("ACCEPT"), (list, tuple)):
            values["accept"] = " ".join(map(str, codes))
        if self._geoid is not None:
            values["geoid"] = self._geoid.grid(crs_text(self._geoid.crs))
        elif self.given("GEOID"):
            raise QgsProcessingException(
                self.algorithm.invalidRasterError(self.parameters, "GEOID")
            )
        target = self._target_crs()
        if points in self.sources:
            context = self.context.transformContext()
            values.update(operation_between(self.sources[points].crs, target, context))
        return Settings(
            **values,
            target_crs=crs_text(target),
            control_fields=self._picked(points),
            observation_fields=self._picked("OBSERVATIONS"),
        )

    def _target_crs(self) -> QgsCoordinateReferenceSystem:
        if (crs := self._crs("TARGET_CRS")).isValid():
            return crs
        project = self.context.project()
        return project.crs() if project else QgsCoordinateReferenceSystem()
