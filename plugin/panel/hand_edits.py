"""What the user types into a job's tables joins its changes, with the values that it replaces."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...core.common.language import tr
from ...core.reading.columns.cells import as_text
from ...processing.inputs.sources import plain_cells
from .changes import Change
from .job import Job


def edits_by_hand(job: Job, table: str, layer: QgsVectorLayer) -> Change | None:
    """The edits that are about to be saved. Only those of cells can be undone."""
    buffer, fields = layer.editBuffer(), layer.fields()
    values, moved = buffer.changedAttributeValues(), buffer.changedGeometries()
    deleted = set(buffer.deletedFeatureIds())
    name = job.title(table, {"CONTROL": "id", "OBSERVATIONS": "key"}.get(table, "fid"))
    request = QgsFeatureRequest().setFilterFids([*{*values, *moved, *deleted}])
    parts, cells = [], []
    for saved in layer.dataProvider().getFeatures(request):
        row, feature = _cells(saved), saved.id()
        key = as_text(row.get(name))
        if feature in deleted:
            parts.append(tr("deleted: {row}", row=_listed(row)))
            continue
        for index, value in values.get(feature, {}).items():
            column, [new] = fields[index].name(), plain_cells([value])
            cells.append([table, feature, column, row.get(column), new])
            old = as_text(row.get(column))
            parts.append(f"{key}.{column} {old or '–'} → {as_text(new) or '–'}")
        if feature in moved:
            parts.append(f"{key} {saved.geometry().asWkt(9)} → {moved[feature].asWkt(9)}")
    for added in buffer.addedFeatures().values():
        parts.append(tr("added: {row}", row=_listed(_cells(added))))
    if not parts:
        return None
    text = tr("Edited in '{table}': {edits}", table=layer.name(), edits="; ".join(parts))
    change = Change("", " ".join(text.split()), cells)
    change.is_final = bool(deleted or moved or buffer.addedFeatures())
    return change


def _cells(feature: Any) -> dict[str, Any]:
    return dict(zip(feature.fields().names(), plain_cells(feature.attributes())))


def _listed(row: dict[str, Any]) -> str:
    texts = {name: as_text(cell) for name, cell in row.items() if name != "fid"}
    return ", ".join(f"{name} {text}" for name, text in texts.items() if text)
