"""The report's map of a survey: points, sights and ellipses, with grid north at the top."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..common.arrays import Floats, Ints, Objects, number_rows
from ..common.language import tr
from ..common.table import Layer
from ..results.blame import named_ranks, remaining_causes
from ..results.figures.classes import SizeClass, ellipse_classes
from ..results.figures.regions import round_down
from .blocks import Block, Paragraph
from .north import arrows
from .svg import HEIGHT, LOOKS, STRIP, WIDTH, bar, label, north_arrows, picture, with_halo

MARGIN, FOOT = 60, 44
MOST_DRAWN, MOST_NAMED, MOST_LINES = 2500, 80, 5000
_LETTER, _LINE = 8, 14  # the room that a name takes


def network_plot(points: Layer, residuals: Layer | None, causes: Layer | None) -> list[Block]:
    """With a bar for the ground's scale and, if there are ellipses, one for theirs."""
    plane, fields, unit = points.properties["plane"], points.fields, points.properties["unit"]
    placed = np.flatnonzero(np.isfinite(plane).all(axis=1))
    if not len(placed):
        return []
    exaggeration = points.properties["exaggeration"]
    major = np.nan_to_num(fields["a_conf"]) * unit.metres
    reach = (major[placed] * exaggeration)[:, None]
    low, high = (plane[placed] - reach).min(axis=0), (plane[placed] + reach).max(axis=0)
    if (high - low).max() < 1e-6:
        return []
    room = np.array([WIDTH - STRIP, HEIGHT]) - MARGIN
    scale = float((room / np.maximum(high - low, 1e-6)).min())
    height = max((high - low)[1] * scale + MARGIN, 160)
    xy = (plane - (low + high) / 2) * (scale, -scale) + ((WIDTH - STRIP) / 2, height / 2)
    worst_first = placed[np.argsort(-major[placed], kind="stable")]
    drawn, notes = worst_first, []
    if len(placed) > MOST_DRAWN:
        sample = np.random.default_rng(0).permutation(worst_first[100:])[: MOST_DRAWN - 100]
        drawn = np.concatenate([worst_first[:100], sample, placed[major[placed] == 0][:100]])
        notes.append(tr("The worst points and a sample of the others are drawn."))

    parts = []
    for style, lines in _sights(fields["id"], xy, residuals) if residuals else ():
        if len(lines) > MOST_LINES:
            notes.append(tr("There are too many sights to draw."))
        elif len(lines):
            path = "".join("M{:.0f} {:.0f}L{:.0f} {:.0f}".format(*line) for line in lines.tolist())
            parts.append(f'<path class="{style}" d="{path}" {LOOKS[style]}/>')
    classes = ellipse_classes(1000 * major[major > 0]) if major.any() else []
    parts += _ellipses(points, drawn[major[drawn] > 0], xy, scale * exaggeration, classes)
    parts += _marks(points, drawn, xy)
    blamed = remaining_causes(causes)
    wrong = set(blamed["point"][blamed["cause"] == "control"]) if blamed else set()
    ringed = [i for i in placed.tolist() if fields["id"][i] in wrong]
    parts += [
        f'<circle class="cause" cx="{xy[i, 0]:.1f}" cy="{xy[i, 1]:.1f}" r="14" {LOOKS["cause"]}/>'
        for i in ringed
    ]
    named = [*ringed, *_worth_naming(points, residuals, worst_first)]
    parts += map(with_halo, _names(fields["id"], xy, named))

    middle = placed[np.argmin(np.abs(plane[placed]).sum(axis=1))]
    position = np.array([fields["east"][middle], fields["north"][middle]])
    parts += north_arrows(arrows(points.crs, position))
    ground = round_down(180 / scale / unit.metres)
    parts.append(bar(20, height + 24, ground * unit.metres * scale, f"{ground:g} {unit.symbol}"))
    if classes:
        error = round_down(120_000 / (scale * exaggeration))
        text = tr(
            "{length:g} mm in the {percent:g} % ellipses",
            length=error,
            percent=points.properties["confidence"],
        )
        parts.append(bar(WIDTH / 2, height + 24, error / 1000 * exaggeration * scale, text))
    return [picture(parts, height + FOOT, classes), *map(Paragraph, dict.fromkeys(notes))]


def _ellipses(
    points: Layer, drawn: Ints, xy: Floats, scale: float, classes: list[SizeClass]
) -> Iterator[str]:
    fields, metres = points.fields, points.properties["unit"].metres
    shades = np.searchsorted([limit for limit, _, _ in classes], 1000 * (metres * fields["a_conf"]))
    for i in drawn.tolist():
        a, b = (fields[name][i] * metres * scale for name in ("a_conf", "b_conf"))
        yield (
            f'<ellipse rx="{b:.2f}" ry="{a:.2f}" fill="{classes[shades[i]][1]}" '
            f'fill-opacity=".65" stroke="#7a2c14" stroke-width=".6" transform="'
            f'translate({xy[i, 0]:.1f} {xy[i, 1]:.1f}) rotate({fields["azimuth"][i]:.1f})"/>'
        )


def _status(points: Layer) -> Objects:
    return np.asarray(points.fields.get("status", ["new"] * len(points)), dtype=object)


def _marks(points: Layer, drawn: Ints, xy: Floats) -> Iterator[str]:
    """Triangles for control, and dots for the others while there is room."""
    status = _status(points)
    for i in drawn.tolist():
        x, y = xy[i]
        if status[i] in ("fixed", "weighted"):
            shape = f"M{x:.1f} {y - 7:.1f}l6 10h-12z"
            yield f'<path class="{status[i]}" d="{shape}" {LOOKS[status[i]]}/>'
        elif len(points) <= MOST_DRAWN:
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{2 if len(points) < 300 else 0.8}"/>'


def _worth_naming(points: Layer, residuals: Layer | None, worst_first: Ints) -> list[int]:
    """Control, stations and the worst point; in a small survey then all others."""
    names, status, every = points.fields["id"], _status(points), worst_first.tolist()
    stations = set(residuals.fields["station"]) if residuals else set()
    groups = (
        [i for i in every if status[i] in ("fixed", "weighted")],
        [i for i in every if names[i] in stations],
        every,
    )
    few = [i for group in groups if len(group) <= MOST_NAMED for i in group]
    return [*few, every[0]]


def _names(names: Objects, xy: Floats, chosen: Iterable[int]) -> Iterator[str]:
    """Each name at the first corner of its point where it covers no earlier one."""
    taken: list[tuple[float, float, float]] = []
    for i in dict.fromkeys(chosen):
        (x, y), width = xy[i], _LETTER * len(names[i])
        corners = [(left, y + dy) for dy in (-6, 17) for left in (x + 6, x - 6 - width)]
        inside = [(left, base) for left, base in corners if 0 <= left <= WIDTH - STRIP - width]
        for left, base in inside or [(0, y - 6)]:
            if not any(abs(base - b) < _LINE and -width < left - a < w for a, b, w in taken):
                taken.append((left, base, width))
                is_left = left < x and bool(inside)
                yield label(left + width * is_left, base, names[i], "end" if is_left else "start")
                break


def _sights(names: Objects, xy: Floats, residuals: Layer) -> Iterator[tuple[str, Floats]]:
    """The lines of each style, as rows of x₁, y₁, x₂ and y₂."""
    index = {name: number for number, name in enumerate(names)}
    xy = np.vstack([xy, np.full(2, np.nan)])  # for azimuth marks, which are not among the points
    named = (residuals.fields[end] for end in ("station", "target"))
    ends = np.array([[index.get(name, len(names)) for name in end] for end in named], dtype=int)
    drawable = (ends[0] != ends[1]) & np.isfinite(xy[ends]).all(axis=(0, 2))
    suspect, ranks = residuals.fields["suspect"], named_ranks(residuals)
    marked = {"suspect": suspect} if ranks is None else {"spoiled": suspect, "cause": ranks > 0}
    for style, chosen in {"sight": drawable, **marked}.items():
        pairs = np.sort(ends[:, drawable & chosen], axis=0)
        pairs = pairs[:, number_rows(*pairs)[1]]
        yield style, np.hstack([xy[pairs[0]], xy[pairs[1]]])
