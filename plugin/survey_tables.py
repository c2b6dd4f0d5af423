"""An empty GeoPackage with the input tables, ready for typing."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from osgeo import osr
from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsFields,
    QgsProject,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QFont, QFontMetrics

from ..core.common.errors import InputError
from ..core.common.language import tr
from ..core.common.settings import FOOT, US_FOOT
from ..processing.inputs.typed_tables import LAST_KEY, MARK, decimals
from ..processing.outputs.destinations import Place
from ..processing.outputs.field_types import new_field
from ..processing.outputs.gdal_writing import failures_seen
from ..processing.outputs.geopackage import table_sink
from ..processing.outputs.staging import Staging
from ..processing.styling.styles import as_qml

_TEXTS = (
    *("id", "role", "role_h", "station", "target", "backsight", "setup", "side", "a", "b"),
    *("code", "omit", "len_unit"),
)
# Text, so that 30°15'20" can be typed as well as 30.2556.
_ANGLES = ("direction", "angle", "azimuth", "zenith")


class _Columns(NamedTuple):
    """Headers by column. The `rare` ones are on the form's second tab, and not in the table."""

    usual: dict[str, str]
    rare: dict[str, str]


def _length_unit(project: QgsProject) -> str:
    """That of the project's CRS, or else of its measurements."""
    crs = project.crs()
    if crs.isValid() and not crs.isGeographic():
        metres = osr.SpatialReference(crs.toWkt()).GetLinearUnits()
        return {FOOT: "ft", round(US_FOOT, 9): "ftUS"}.get(round(metres, 9), "m")
    return "ft" if project.distanceUnits() == QgsUnitTypes.DistanceUnit.DistanceFeet else "m"


def _columns(unit: str, crs: QgsCoordinateReferenceSystem) -> dict[str, _Columns]:
    east, north, height = tr("East"), tr("North"), tr("Height")
    on_map = unit
    if crs.isGeographic() or (crs.isValid() and unit == "m"):
        on_map = "°" if crs.isGeographic() else QgsUnitTypes.toAbbreviatedString(crs.mapUnits())
    measured = {
        "direction": tr("Direction"),
        "distance": tr("Hor. dist."),
        "slope": tr("Slope dist."),
        "zenith": tr("Zenith"),
        "dh": "Δh",
        "angle": tr("Angle"),
        "azimuth": tr("Azimuth"),
    }
    values, deviations = {}, {}
    for name, label in measured.items():
        values[name] = f"{label} [{'°/gon' if name in _ANGLES else unit}]"
        deviations[f"sd_{name}"] = f"σ {label} [{'″/mgon' if name in _ANGLES else unit}]"
    return {
        "control": _Columns(
            {
                "id": tr("Point"),
                "east": f"{east} [{on_map}]",
                "north": f"{north} [{on_map}]",
                "height": f"{height} [{unit}]",
                "role": tr("Role"),
                "code": tr("Code"),
                "use": tr("Use"),
            },
            {
                "sd_east": f"σ {east} [{unit}]",
                "sd_north": f"σ {north} [{unit}]",
                "rho": tr("Correlation"),
                "sd_height": f"σ {height} [{unit}]",
                "role_h": tr("Role of the height"),
                "key": tr("Key"),
                "len_unit": tr("Length unit"),
            },
        ),
        "observations": _Columns(
            {
                "key": tr("Key"),
                "station": tr("Station"),
                "target": tr("Target"),
                **{name: values.pop(name) for name in ("direction", "distance", "slope", "zenith")},
                "hi": f"hi [{unit}]",
                "ht": f"ht [{unit}]",
                "dh": values.pop("dh"),
                "code": tr("Code"),
                "use": tr("Use"),
                "omit": tr("Omit"),
            },
            {
                "backsight": tr("Backsight"),
                **values,
                "setup": tr("Setup"),
                "length": f"{tr('Levelled length')} [{unit}]",
                "side": tr("Side"),
                **deviations,
                "len_unit": tr("Length unit"),
            },
        ),
        "correlations": _Columns(
            {"a": tr("First quantity"), "b": tr("Second quantity"), "rho": tr("Correlation")}, {}
        ),
    }


def _choices() -> dict[str, dict[str, object]]:
    roles: dict[str, object] = {
        tr("known"): "known",
        tr("approximate"): "approximate",
        tr("Datum point"): "datum",
    }
    return {
        "role": roles,
        "role_h": roles,
        "side": {tr("left"): "left", tr("right"): "right"},
        "use": {tr("yes"): 1, tr("no"): 0},
    }


def create_tables(path: Path) -> list[QgsVectorLayer]:
    """Write the file, with its forms as default styles, and add its tables to the project."""
    if path.exists():
        raise InputError(
            tr("'{file}' exists already and is left as it is. Choose a new name.", file=path.name)
        )
    project = QgsProject.instance()
    titles = {
        "control": tr("Control points"),
        "observations": tr("Observations"),
        "correlations": tr("Correlations"),
    }
    unit = _length_unit(project)
    with Staging() as staging:
        aside = staging.file(str(path))
        for table, columns in _columns(unit, project.crs()).items():
            with failures_seen():
                _write_empty(Place(aside, table), [*columns.usual, *columns.rare], project.crs())
            layer = QgsVectorLayer(f"{aside}|layername={table}", titles[table])
            _set_fields(layer, {**columns.usual, **columns.rare}, unit)
            _arrange(layer, columns)
            layer.setCustomProperty(MARK, table)
            staging.style(Place(aside, table), as_qml(layer))
            del layer  # closes the file
        staging.commit()
    layers = [QgsVectorLayer(f"{path}|layername={name}", title) for name, title in titles.items()]
    project.addMapLayers(layers)
    return layers


def _set_fields(layer: QgsVectorLayer, headers: dict[str, str], unit: str) -> None:
    fields = layer.fields()
    defaults = {
        "role": "'known'",
        "use": "1",
        "len_unit": f"'{unit}'",  # holds the rows to their headers, whatever a dialog says
        "east": f"round(x($geometry), {decimals(layer)})",
        "north": f"round(y($geometry), {decimals(layer)})",
    }
    if "station" in headers:  # a control point's key is its name
        defaults["key"] = (
            f'to_int(max(coalesce(maximum("key"), 0), coalesce(to_int(@{LAST_KEY}), 0)) + 1)'
        )
        # QGIS gives a duplicated or pasted row a new value where the old one must be unique.
        layer.setFieldConstraint(
            fields.indexOf("key"), QgsFieldConstraints.Constraint.ConstraintUnique
        )
    layer.setEditorWidgetSetup(fields.indexOf("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for name, alias in headers.items():
        index = fields.indexOf(name)
        layer.setFieldAlias(index, alias)
        options = [{label: value} for label, value in _choices().get(name, {}).items()]
        # QGIS's own choice for numbers is a spin box, which rounds them.
        widget = ("ValueMap", {"map": options}) if options else ("TextEdit", {})
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup(*widget))
        if name in defaults:
            layer.setDefaultValueDefinition(index, QgsDefaultValue(defaults[name]))


def _arrange(layer: QgsVectorLayer, columns: _Columns) -> None:
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    shown, metrics = table.columns(), QFontMetrics(QFont())
    for column in shown:
        column.hidden = column.name not in columns.usual
        header = layer.attributeDisplayName(layer.fields().indexOf(column.name))
        sample = "5,555,555.5555" if column.name in ("east", "north") else "55.555"
        if column.name in _TEXTS or column.name in _ANGLES:
            sample = "approximate" if column.name == "role" else "5555555"
        column.width = max(map(metrics.horizontalAdvance, (header, sample))) + 24
    table.setColumns(shown)
    layer.setAttributeTableConfig(table)
    if not columns.rare:
        return
    form = layer.editFormConfig()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    for title, names in ((layer.name(), columns.usual), (tr("More"), columns.rare)):
        tab = QgsAttributeEditorContainer(title, form.invisibleRootContainer())
        if hasattr(Qgis, "AttributeEditorContainerType"):  # from QGIS 3.32
            tab.setType(Qgis.AttributeEditorContainerType.Tab)
        else:
            tab.setIsGroupBox(False)
        for name in names:
            tab.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), tab))
        form.addTab(tab)
    for name in ("len_unit", *columns.usual.keys() & {"key"}):
        form.setReadOnly(layer.fields().indexOf(name), True)
    layer.setEditFormConfig(form)


def _write_empty(place: Place, names: list[str], crs: QgsCoordinateReferenceSystem) -> None:
    fields, is_control = QgsFields(), place.table == "control"
    for name in names:
        is_text = name in _TEXTS + _ANGLES or (name == "key" and is_control)
        fields.append(new_field(name, str if is_text else int if name in ("use", "key") else float))
    kind = QgsWkbTypes.Type.Point if is_control else QgsWkbTypes.Type.NoGeometry
    table_sink(place, fields, kind, crs)
