"""Expressions for what a crowded map shows only when there is room."""

from __future__ import annotations

import math

from qgis.core import QgsExpression, QgsVectorLayer

from ...core.common.table import Layer
from .magnification import has_map_scale

# The millimetres between neighbours on the screen from which each is shown.
MARKERS, NAMES, SIGHTS, RECTANGLES, NUMBERS = 2.5, 5.0, 7.0, 10.0, 18.0
_VIEW = 0.3  # the width of a screen's map in metres
_MOST_LEADING = 150  # more would themselves crowd the map


def has_room(layer: QgsVectorLayer, data: Layer, gap: float, name: str = "") -> str:
    """An expression that is true once neighbouring points lie `gap` mm apart on the screen.

    Given the field `name` that names the points, it is always true for the `leading` ones. It is
    empty if there is always room.
    """
    crowd = data.properties.get("crowd")
    if crowd is None or math.isinf(crowd.spacing):
        return ""
    scale = crowd.spacing * 1000 / gap
    near = f"coalesce(@map_scale, 0) <= {scale:.4g}"
    if not has_map_scale(layer):
        near = f"coalesce(@map_extent_width, 0) <= {scale * _VIEW * crowd.per_metre[0]:.4g}"
    first = leading(data, name) if name else ""
    return f"({near} or {first})" if first else near


def sights_shown(layer: QgsVectorLayer, data: Layer) -> str:
    """In a crowd, the lines to leading points; with room, also those to the points in view."""
    near = has_room(layer, data, SIGHTS)
    if not near:
        return ""
    end = "end_point($geometry)"
    if layer.crs().authid():
        as_it_is = "coalesce(@map_crs, '') in ('', @layer_crs)"
        end = f"if({as_it_is}, {end}, transform({end}, @layer_crs, @map_crs))"
    in_view = (
        f"if({near}, if(@map_extent is null, true, intersects_bbox({end}, @map_extent)), false)"
    )
    return f"({in_view} or {leading(data, 'target') or 'false'})"


def leading(data: Layer, name: str = "id") -> str:
    """An expression for the points that a crowded map always shows: control and stations.

    If those are too many, the fixed control alone. Empty if even that is too many.
    """
    crowd = data.properties.get("crowd")
    if crowd is not None and 0 < len(crowd.leading) <= _MOST_LEADING:
        return f'"{name}" in ({", ".join(map(QgsExpression.quotedString, crowd.leading))})'
    if "status" in data.fields and (data.fields["status"] == "fixed").sum() <= _MOST_LEADING:
        return """"status" = 'fixed'"""
    return ""
