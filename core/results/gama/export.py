"""Writing `gama-local` XML, with x north and y east and angles in gon."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape

import numpy as np
from scipy import sparse

from ...common.arrays import Groups, Ints, components, mask_of, number_rows
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import GON, Variance
from ...model.kinds import KINDS, PLANE_VECTOR
from ...model.survey import Role
from ..drawing import Drawing
from .reduction import reduce_to_grid
from .rounds import with_angles_for_rounds

_TAGS = {"slope": "s-distance", "zenith": "z-angle"}
_GROUPS = ("obs", "height-differences", "vectors", "coordinates")
_AXES = {"north": "x", "east": "y", "height": "z", "d_north": "dx", "d_east": "dy", "dh": "dz"}
# A smaller correlation is rounding, and ties no observations together.
_NEGLIGIBLE = 1e-7


def _tag(name: str, attributes: dict[str, object], end: str = "/>") -> str:
    """An XML tag, without the attributes that are None."""
    given = {key: str(value) for key, value in attributes.items() if value is not None}
    pairs = "".join(f' {key}="{escape(text)}"' for key, text in given.items())
    return f"<{name}{pairs}{end}"


def gama_xml(drawing: Drawing) -> str:
    """The adjusted survey's observations, reduced to the grid of the drawing's CRS."""
    writer, settings = _Writer(drawing), drawing.settings
    parameters: dict[str, object] = {
        "sigma-apr": 1,
        "conf-pr": f"{settings.confidence / 100:.6g}",
        "sigma-act": "aposteriori" if settings.variance == Variance.A_POSTERIORI else "apriori",
        "tol-abs": 100_000,  # or Gama would drop blunders that are kept here
    }
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        '<network axes-xy="ne" angles="left-handed">',
        f"<description>Covaria: {escape(drawing.projection.grid.name)}</description>",
        _tag("parameters", parameters),
        "<points-observations>",
        *writer.points(),
        *writer.groups(),
        "</points-observations>",
        "</network>",
        "</gama-local>",
    ]
    return "\n".join(lines) + "\n"


class _Writer:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.names = drawing, drawing.survey.points.names
        shown = self.names[drawing.shown]
        if bad := [name for name in shown if re.search(r"[\x00-\x1f]|\s\s", name)]:
            raise InputError(
                tr(
                    "Gama cannot hold the point names {points}. Rename them.",
                    points=listing(map(repr, bad)),
                )
            )
        reduced = with_angles_for_rounds(reduce_to_grid(drawing))
        given = reduced.observations
        # Gama's x is north, so that comes before east.
        order = np.arange(len(given))
        order += given.are("east", "d_east").astype(int) - given.are("north", "d_north")
        self.given, self.places = given[order], reduced.places
        to_gama = sparse.diags(np.where(self.given.trait("angular"), 1e4 / GON, 1e3))  # cc and mm
        self.covariance = (to_gama @ reduced.covariance[order][:, order] @ to_gama).tocsr()
        self.sd = np.sqrt(self.covariance.diagonal())
        self.kinds = self.given.kind_names()

    def points(self) -> Iterator[str]:
        points, determined = self.drawing.survey.points, self.drawing.solution.determined
        for point in self.drawing.shown.tolist():
            east, north, height = (f"{value:.6f}" for value in self.places[point])
            attributes: dict[str, object] = {"id": self.names[point]}
            status = {"fix": "", "adj": ""}
            for part, values in enumerate(({"x": north, "y": east}, {"z": height})):
                if determined[point, part]:
                    attributes.update(values)
                    letters = "".join(values)
                    if points.in_datum[point, part]:
                        letters = letters.upper()
                    status["fix" if points.role[point, part] == Role.FIXED else "adj"] += letters
            yield _tag("point", {**attributes, **{key: s or None for key, s in status.items()}})

    def groups(self) -> Iterator[str]:
        """Gama correlates only within a group, and orients each group of directions once."""
        given, count = self.given, len(self.given)
        control = given.trait("control")
        in_vector = mask_of(int(given.row.max(initial=0)) + 1, given.row[given.are(*PLANE_VECTOR)])
        vector = given.are(*PLANE_VECTOR, "dh") & in_vector[given.row]
        group = np.select([control, vector, given.are("dh")], [3, 2, 1], 0)
        links = self.covariance.tocoo()
        real = np.abs(links.data) > _NEGLIGIBLE * self.sd[links.row] * self.sd[links.col]
        key, first = number_rows(
            group, np.where(group == 0, given.round, np.where(group == 1, 0, given.row))
        )
        tail = np.append(links.row[real], np.arange(count))
        head = np.append(links.col[real], first[key])
        label = components(count, tail, head)
        members = Groups(label, int(label.max(initial=-1)) + 1)
        for number in range(len(members.sizes)):
            self.drawing.monitor.step(number / len(members.sizes))
            index = members[number]
            directions = index[self.kinds[index] == "direction"]
            if len(set(group[index])) > 1 or len(set(given.round[directions])) > 1:
                raise InputError(
                    tr(
                        "Gama cannot correlate {quantities}: they belong to different groups "
                        "there. Leave out those correlations, or CENTRING and HEIGHT_PRECISION, or "
                        "choose the independent CENTRING_MODEL.",
                        quantities=listing(given[index].labels()),
                    )
                )
            tag = _GROUPS[group[index[0]]]
            station = self.names[given.station[directions[0]]] if len(directions) else None
            yield _tag(tag, {"from": station}, ">")
            yield from self._members(tag, index)
            yield f"</{tag}>"

    def _members(self, tag: str, index: Ints) -> Iterator[str]:
        block = sparse.triu(self.covariance[index][:, index], format="coo")
        real = (
            np.abs(block.data) > _NEGLIGIBLE * self.sd[index[block.row]] * self.sd[index[block.col]]
        )
        band = int((block.col - block.row)[real].max())
        if tag in ("vectors", "coordinates"):
            for row in np.unique(self.given.row[index]):
                yield "  " + self._components(index[self.given.row[index] == row])
        else:
            yield from ("  " + self._sight(i) for i in index.tolist())
            if not band:
                return
        yield "  " + _tag("cov-mat", {"dim": len(index), "band": band}, ">")
        rows = block.tocsr()
        for i in range(len(index)):
            yield "    " + " ".join(f"{v:.12g}" for v in rows[i, i : i + band + 1].toarray()[0])
        yield "  </cov-mat>"

    def _components(self, index: Ints) -> str:
        values = {_AXES[self.kinds[i]]: f"{self.given.value[i]:.6f}" for i in index}
        station, target = self.names[[self.given.station[index[0]], self.given.target[index[0]]]]
        if "dx" in values:
            return _tag("vec", {"from": station, "to": target, **values})
        return _tag("point", {"id": target, **values})

    def _sight(self, i: int) -> str:
        given, kind = self.given, self.kinds[i]
        ends = {"from": given.station[i], "to": given.target[i]}
        if kind == "direction":
            del ends["from"]
        elif kind == "angle":
            ends.update(bs=given.backsight[i], fs=ends.pop("to"))
        attributes: dict[str, object] = {name: self.names[point] for name, point in ends.items()}
        angular = KINDS[given.kind[i]].angular
        attributes["val"] = f"{given.value[i] / GON:.9f}" if angular else f"{given.value[i]:.6f}"
        attributes["stdev"] = f"{self.sd[i]:.9g}"
        if kind in _TAGS:
            attributes.update(from_dh=f"{given.hi[i]:.6f}", to_dh=f"{given.ht[i]:.6f}")
        return _tag(_TAGS.get(kind, kind), attributes)
