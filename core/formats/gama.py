"""Reading GNU Gama's `gama-local` XML."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

from ..common.language import tr
from .field_tables import FieldTables, Row
from .gama_xml import Element, parse_xml

NAME = "GNU Gama"

_SIGHT = "from to val stdev from_dh to_dh extern"
_DEFAULT_SD = {
    "direction": "direction-stdev",
    "angle": "angle-stdev",
    "azimuth": "azimuth-stdev",
    "z-angle": "zenith-angle-stdev",
}
_COLUMNS = {"s-distance": "slope", "z-angle": "zenith"}
# Each element's attributes and children; None allows any attribute.
_SCHEMA: dict[str, tuple[str | None, str]] = {
    **dict.fromkeys(("gama-local", "gama-xml"), (None, "network")),
    "network": ("axes-xy angles epoch", "description parameters points-observations"),
    **dict.fromkeys(("description", "parameters"), (None, "")),
    "points-observations": (
        " ".join([*_DEFAULT_SD.values(), "distance-stdev"]),
        "point obs height-differences coordinates vectors",
    ),
    "point": ("id x y z fix adj", ""),
    "obs": (
        "from orientation from_dh",
        "direction distance angle azimuth s-distance z-angle dh cov-mat",
    ),
    **dict.fromkeys(("direction", "distance", "azimuth", "s-distance", "z-angle"), (_SIGHT, "")),
    "angle": (f"{_SIGHT} bs fs rs bs_dh fs_dh", ""),
    "height-differences": ("", "dh cov-mat"),
    "dh": ("from to val stdev dist extern", ""),
    "coordinates": ("extern", "point cov-mat"),
    "vectors": ("", "vec cov-mat"),
    "vec": ("from to dx dy dz from_dh to_dh extern", ""),
    "cov-mat": ("dim band", ""),
}
_AXES = {"n": ("north", 1), "s": ("north", -1), "e": ("east", 1), "w": ("east", -1)}
_SEXAGESIMAL = re.compile(r"([+-]?)(\d{1,4})-(\d{1,2})-(\d{1,2}(?:\.\d*)?)")
_ARCSECONDS_IN_CC = 0.324


def recognise(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(
        re.search(r"<(\w+:)?gama-(local|xml)[\s>/]", text)
    )


def read(text: str, tables: FieldTables) -> None:
    root = parse_xml(text, tables.monitor)
    _validate(root, "gama-local gama-xml")
    tables.true_axes = True
    if len(root.children) != 1:
        root.invalid("network")
    _Network(root.children[0], tables).read()
    if tables.options.source_crs:
        tables.monitor.find("gama-plane")


def _validate(element: Element, allowed: str) -> None:
    if element.tag not in allowed.split():
        element.fail(tr("This element does not belong here. Correct or remove it."))
    attributes, children = _SCHEMA[element.tag]
    for name in element.attributes:
        if attributes is not None and name not in attributes.split():
            element.invalid(name)
    for child in element.children:
        _validate(child, children)


@dataclass
class _Quantity:
    """One observed number. `unit` takes its stdev to ours, and is negative if its sense is."""

    element: Element
    row: Row
    column: str
    unit: float
    stdev: float | None = None


class _Network:
    def __init__(self, element: Element, tables: FieldTables) -> None:
        self.element, self.tables = element, tables
        axes = element.word("axes-xy", default="ne")
        if axes not in ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"):
            element.invalid("axes-xy")
        self.axes = {"x": _AXES[axes[0]], "y": _AXES[axes[1]], "z": ("height", 1)}
        sense = {"left-handed": 1, "right-handed": -1}.get(
            element.word("angles", default="left-handed")
        )
        self.sense = sense or element.invalid("angles")
        self.sigma_apr = 10.0
        self.points: dict[str, Row] = {}
        self.groups: list[list[_Quantity]] = []
        self.pairs: list[tuple[_Quantity, _Quantity, float]] = []

    def read(self) -> None:
        ellipsoid_line = None
        for part in self.element.children:
            if part.tag == "parameters":
                self.sigma_apr = part.optional("sigma-apr") or self.sigma_apr
                if {"latitude", "ellipsoid"} & part.attributes.keys():
                    ellipsoid_line = part.line
            for element in part.children:
                if element.tag == "point":
                    self._point(element)
                else:
                    self._group(element, part)
        self._write()
        if ellipsoid_line is not None:
            # It is the zenith angles that the Earth's curvature changes.
            matters = any("zenith" in row for row in self.tables.observations)
            self.tables.monitor.find(
                "gama-curvature-ignored" if matters else "gama-ellipsoid", lines=[ellipsoid_line]
            )

    def _coordinates(self, element: Element, prefix: str = "") -> dict[str, tuple[float, int]]:
        """The given coordinates by our name, in the order x, y, z, with the sign they took."""
        given = {axis: element.optional(prefix + axis) for axis in "xyz"}
        if (given["x"] is None) != (given["y"] is None):
            element.invalid(prefix + ("x" if given["x"] is None else "y"))
        return {
            name: (sign * value + 0.0, sign)
            for axis, (name, sign) in self.axes.items()
            if (value := given[axis]) is not None
        }

    def _point(self, element: Element) -> None:
        point = self.points.setdefault(element.word("id"), {})
        point.update({name: value for name, (value, _) in self._coordinates(element).items()})
        for attribute in ("adj", "fix"):
            word = element.word(attribute, default="")
            if not re.fullmatch("(xy|XY)?[zZ]?", word):
                element.invalid(attribute)
            for role, letter in (("role", "x"), ("role_h", "z")):
                if letter in word.lower():
                    adjusted = "approximate" if letter in word else "datum"
                    point[role] = "known" if attribute == "fix" else adjusted

    def _group(self, group: Element, defaults: Element) -> None:
        quantities: list[_Quantity] = []
        for element in group.children:
            self.tables.monitor.step()
            if element.tag == "point":
                self._point(element)
                row: Row = {"id": element.word("id")}
                for name, (value, sign) in self._coordinates(element).items():
                    row[name] = value
                    quantities.append(_Quantity(element, row, name, sign * 1e-3))
            elif element.tag == "vec":
                quantities += self._vector(element)
            elif element.tag != "cov-mat":
                quantities.append(self._sight(element, group, defaults))
            elif element is not group.children[-1]:
                element.fail(tr("This element does not belong here. Correct or remove it."))
            else:
                self._covariance(element, quantities)
        for quantity in quantities:
            if not (quantity.stdev or 0) > 0:
                quantity.element.invalid("stdev")
            quantity.row[f"sd_{quantity.column}"] = abs(quantity.unit * (quantity.stdev or 0))
        self.groups.append(quantities)

    def _vector(self, element: Element) -> list[_Quantity]:
        row: Row = {"station": element.word("from"), "target": element.word("to")}
        if element.optional("from_dh") or element.optional("to_dh"):
            self.tables.monitor.find("gama-antenna-heights", lines=[element.line])
        for name in ("dx", "dy", "dz"):
            element.number(name)
        quantities = []
        for name, (value, sign) in self._coordinates(element, "d").items():
            column = "dh" if name == "height" else f"d_{name}"
            row[column] = value
            quantities.append(_Quantity(element, row, column, sign * 1e-3))
        return quantities

    def _sight(self, element: Element, group: Element, defaults: Element) -> _Quantity:
        tag, column = element.tag, _COLUMNS.get(element.tag, element.tag)
        station = element.word("from", default="") or group.word("from", default="")
        row: Row = {"station": station or element.invalid("from")}
        if tag == "angle":
            row.update(backsight=element.word("bs", "to"), target=element.word("fs", "rs"))
        else:
            row["target"] = element.word("to")
        if tag in _COLUMNS:
            hi = element.optional("from_dh")
            row["hi"] = (group.optional("from_dh") or 0.0) if hi is None else hi
            row["ht"] = element.optional("to_dh") or 0.0
        stdev = element.optional("stdev")
        if tag in _DEFAULT_SD:
            sense = 1 if tag == "z-angle" else self.sense
            degrees, unit = _angle(element)
            row[column] = sense * degrees % 360
            stdev = defaults.optional(_DEFAULT_SD[tag]) if stdev is None else stdev
            return _Quantity(element, row, column, sense * unit, stdev)
        row[column] = value = element.number("val")
        if tag == "dh":
            if (kilometres := element.optional("dist") or 0) > 0:
                row["length"] = 1000 * kilometres
                stdev = stdev or self.sigma_apr * math.sqrt(kilometres)
        elif value <= 0:
            element.invalid("val")
        elif stdev is None and (terms := defaults.numbers("distance-stdev")):
            a, b, c = [*terms, *(0, 0, 1)[len(terms) :]][:3]
            stdev = (
                a + b * (value / 1000) ** c if abs(c) < 10 else defaults.invalid("distance-stdev")
            )
        return _Quantity(element, row, column, 1e-3, stdev)

    def _covariance(self, element: Element, quantities: list[_Quantity]) -> None:
        size, band, numbers = len(quantities), element.number("band"), element.numbers("")
        if element.number("dim") != size:
            element.invalid("dim")
        if not (band.is_integer() and 0 <= band < size) or len(numbers) != (band + 1) * (
            size - band / 2
        ):
            element.invalid("band")
        cells = [(i, j) for i in range(size) for j in range(i, min(i + int(band) + 1, size))]
        entries = dict(zip(cells, numbers))
        sd = [math.sqrt(max(entries[i, i], 0)) for i in range(size)]
        if not all(abs(v) < sd[i] * sd[j] or (i == j and v > 0) for (i, j), v in entries.items()):
            element.fail(tr("The covariance matrix is not positive definite."))
        for (i, j), value in entries.items():
            first, second = quantities[i], quantities[j]
            if i == j:
                first.stdev = sd[i]
            elif value:
                sign = math.copysign(1, first.unit * second.unit)
                self.pairs.append((first, second, sign * value / (sd[i] * sd[j])))

    def _takes_part(self, quantity: _Quantity) -> bool:
        row, tag = quantity.row, quantity.element.tag
        vertical = quantity.column in ("dh", "height", "slope", "zenith") or tag == "vec"
        horizontal = quantity.column not in ("dh", "height") or tag == "vec"
        names = [row[end] for end in ("id", "station", "target", "backsight") if end in row]
        points = [self.points.get(name, {}) for name in names]
        return all(
            ("role" in p or not horizontal) and ("role_h" in p or not vertical) for p in points
        )

    def _write(self) -> None:
        tables = self.tables
        for name, point in self.points.items():
            row: Row = {"id": name, "role": "approximate", "role_h": "approximate", **point}
            if "role_h" not in point:
                row.pop("height", None)
            if point.keys() & {"role", "role_h"} and (
                row.keys() & {"east", "height"} or "datum" in (row["role"], row["role_h"])
            ):
                tables.control.append(row)
        used: set[int] = set()
        for number, group in enumerate(self.groups, start=1):
            taking = [quantity for quantity in group if self._takes_part(quantity)]
            targets = [q.row["target"] for q in taking if q.column == "direction"]
            # Gama drops a set with one target; repeated, it would add to the redundancy.
            if len(targets) > len(set(targets)) == 1:
                taking = [quantity for quantity in taking if quantity.column != "direction"]
            used.update(map(id, taking))
            for quantity in group:
                if id(quantity) not in used:
                    for column in (quantity.column, f"sd_{quantity.column}"):
                        del quantity.row[column]
                    tables.skip(
                        quantity.element.line,
                        tr("a point is neither fixed nor adjusted, or a set has only one target"),
                    )
            self._add_rows(taking, str(number))
        tables.correlations += [
            {"a": f"{a.row['key']}.{a.column}", "b": f"{b.row['key']}.{b.column}", "rho": rho}
            for a, b, rho in self.pairs
            if id(a) in used and id(b) in used
        ]

    def _add_rows(self, quantities: list[_Quantity], setup: str) -> None:
        """Add the group's rows; successive values of one sighting share a row."""
        tables = self.tables
        last: Row = {}
        for quantity in quantities:
            row = quantity.row
            if "id" in row and "key" not in row:
                row["key"] = f"{row['id']}@{len(tables.control) + 1}"
                tables.control.append(row)
            elif "key" in row:
                continue
            elif quantity.element.tag != "vec" and _joins(last, row, quantity.column):
                last.update(row)
                quantity.row = last
            else:
                row.update(key=str(len(tables.observations) + 1), setup=setup)
                tables.observations.append(last := row)


def _joins(last: dict[str, Any], row: Row, column: str) -> bool:
    # A zenith angle in face two would turn its row's direction, which Gama does not do.
    if not last or column in last or max(last.get("zenith", 0), row.get("zenith", 0)) > 180:
        return False
    return all(last.get(name, value) == value for name, value in row.items())


def _angle(element: Element) -> tuple[float, float]:
    """Degrees, and the arcseconds in a unit of its stdev: the spelling decides both."""
    if match := _SEXAGESIMAL.fullmatch(element.word("val")):
        degrees = int(match[2]) + int(match[3]) / 60 + float(match[4]) / 3600
        return (-degrees if match[1] == "-" else degrees), 1.0
    return element.number("val") * 0.9, _ARCSECONDS_IN_CC
