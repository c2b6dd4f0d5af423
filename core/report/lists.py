"""The report's lists, each made from the result's layers. Names are in natural order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..common.arrays import objects
from ..common.language import listing, tr
from ..common.table import Layer
from ..results.blame import named_ranks
from ..results.fields import aliases
from . import pictures
from .blocks import Block, Bullets, Paragraph
from .tables import Column, angle_texts, long_table, natural_order, number_texts

_MOST_NAMED_SHARES = 3


def _texts(fields: Mapping[str, Any], *names: str) -> list[Column]:
    return [Column(aliases()[name], fields[name]) for name in names if name in fields]


def _millimetres(layer: Layer, titles: Mapping[str, str]) -> list[Column]:
    scale = 1000 * layer.properties["unit"].metres
    return [
        Column(f"{title} (mm)", scale * layer.fields[name], ".1f") for name, title in titles.items()
    ]


def _ellipse(layer: Layer) -> list[Column]:
    axes = _millimetres(layer, {"a_conf": "a", "b_conf": "b"})
    azimuth = np.where(layer.fields["a_conf"] > 0, layer.fields["azimuth"], np.nan)
    return [*axes, Column("θ (°)", azimuth, ".1f")]


def _ellipse_key(layer: Layer) -> list[Block]:
    text = tr(
        "σ: standard deviation. a, b: semi-axes of the {percent:g} % ellipse. θ: azimuth of a.",
        percent=layer.properties["confidence"],
    )
    return [Paragraph(text)] if np.nan_to_num(layer.fields["a_conf"]).any() else []


def control(layer: Layer) -> list[Block]:
    """The fit of the control points."""
    fields = layer.fields
    notes = [Paragraph(note) for note in layer.properties["notes"]]
    misfit = np.fmax.reduce([np.abs(fields[f"d_{name}"]) for name in ("east", "north", "height")])
    if np.isnan(misfit).all():
        unchecked = Paragraph(f"{tr('Not checked')}: {listing(fields['id'])}.")
        return [*dict.fromkeys([*notes, unchecked])]
    titles = {
        f"{prefix}_{name}": f"{sign}{letter}"
        for sign, prefix in (("Δ", "d"), ("σ", "sd"))
        for letter, name in zip("ENH", ("east", "north", "height"))
    }
    columns = [
        *_texts(fields, "id"),
        *_millimetres(layer, titles),
        Column(tr("Fits"), fields["fits"]),
    ]
    key = tr(
        "Δ is a free adjustment of the observations less the given coordinates. A point does not "
        "fit if a cause names it."
    )
    order, failed = natural_order(fields["id"]), np.equal(fields["fits"], False)
    return [Paragraph(key), *long_table(columns, order, misfit, failed), *notes]


def points(layer: Layer) -> list[Block]:
    """The coordinates with their precisions."""
    fields, unit, names = layer.fields, layer.properties["unit"], aliases()
    digits = ".9f" if layer.properties["geographic"] else ".4f"
    # A benchmark's rough position is no result, and nobody should sign for it.
    is_rough = fields["role"] == "approximate" if "status" in fields and "role" in fields else False
    columns = [
        *_texts(fields, "id", "code"),
        *(
            Column(names[n], np.where(is_rough, np.nan, fields[n]), digits)
            for n in ("east", "north")
        ),
        Column(f"{names['height']} ({unit.symbol})", fields["height"], ".4f"),
        *_millimetres(layer, {"sd_east": "σE", "sd_north": "σN", "sd_height": "σH"}),
        *_ellipse(layer),
    ]
    if "status" in fields:
        words = {
            "fixed": tr("Fixed control"),
            "weighted": tr("Weighted control"),
            "datum": tr("Datum point"),
        }
        status = objects([words.get(word, "") for word in fields["status"]])
        columns += [Column(tr("Checked"), fields["checked"]), Column(names["status"], status)]
    size = np.where(np.isnan(fields["a_conf"]), fields["sd_height"], fields["a_conf"])
    return [*_ellipse_key(layer), *long_table(columns, natural_order(fields["id"]), size)]


def orientations(layer: Layer) -> list[Block]:
    fields, unit = layer.fields, layer.properties["angle_unit"]
    symbol = ("°", "gon", "° ′ ″", "rad")[unit]
    columns = [
        *_texts(fields, "station", "key"),
        Column(f"{tr('Orientation')} ({symbol})", angle_texts(fields["value"], unit), ">"),
        Column(f"σ ({unit.small_symbol})", fields["sd"] / unit.small_radians, ".2f"),
    ]
    key = tr("The bearing of the circle's zero in the control's grid, and the setup's first row.")
    return [Paragraph(key), *long_table(columns, natural_order(fields["station"], fields["key"]))]


def _values(values: Layer, name: str) -> Column:
    fields, title = values.fields, {"observed": tr("Observed"), "adjusted": tr("Adjusted")}[name]
    angular, in_degrees = fields["angular"], fields["in_degrees"]
    texts = np.empty(len(values), dtype=object)
    texts[angular] = angle_texts(fields[name][angular], values.properties["angle_unit"])
    for rows, form in ((in_degrees, ".9f"), (~angular & ~in_degrees, ".5f")):
        texts[rows] = number_texts(fields[name][rows], form)
    return Column(title, texts, ">")


def observations(layer: Layer, values: Layer | None) -> list[Block]:
    """RESIDUALS by station and target, with the `values` before and after the adjustment."""
    fields, names, unit = layer.fields, aliases(), layer.properties["unit"]
    lengths = fields["unit"] == unit.symbol
    scale = np.where(lengths, 1000 * unit.metres, 1)
    backsight, measured = [], [Column(names["observed"], fields["observed"], ".5f")]
    if values is not None:
        backsight = [Column(tr("Backsight"), values.fields["backsight"])]
        measured = [_values(values, name) for name in ("observed", "adjusted")]
    columns = [
        *_texts(fields, "station"),
        *backsight,
        *_texts(fields, "target", "key", "kind"),
        *measured,
        *(
            Column(title, fields[n] * scale, ".2f")
            for n, title in (("residual", names["residual"]), ("sd", "σ"), ("mdb", "MDB"))
        ),
        Column(names["unit"], np.where(lengths, "mm", fields["unit"])),
        *(Column(title, fields[name], ".2f") for name, title in (("redundancy", "r"), ("w", "w"))),
    ]
    key = f"MDB: {names['mdb']}. r: {names['redundancy']}. w: {names['w']}."
    if values is not None:
        angles = [values.properties["angle_unit"].label] * bool(values.fields["angular"].any())
        key = f"{names['observed']}: {', '.join([*angles, unit.label])}. {key}"
    w = fields["w"][~np.isnan(fields["w"])]
    picture: list[Block] = []
    if len(w):
        picture = [
            pictures.histogram(w),
            Paragraph(tr("Normalised residuals, with the normal curve.")),
        ]
    badness = np.abs(fields["w"]) if len(w) else -fields["redundancy"]
    marked = fields["suspect"]
    if (ranks := named_ranks(layer)) is not None:
        marked = ranks > 0
        badness = np.nan_to_num(badness)
        badness = badness + marked * (1 + np.ptp(badness))
    order = natural_order(fields["station"], fields["target"], fields["key"])
    rows = long_table(columns, order, badness, marked, fields["station"])
    return [*picture, Paragraph(key), *rows]


def relative(layer: Layer) -> list[Block]:
    """Lengths, relative ellipses and height differences between pairs of points."""
    fields, symbol, names = layer.fields, layer.properties["unit"].symbol, aliases()
    columns = [
        *_texts(fields, "station", "target"),
        Column(f"{names['length']} ({symbol})", fields["length"], ".4f"),
        *_millimetres(layer, {"sd_length": "σ"}),
        *_ellipse(layer),
        Column(f"ΔH ({symbol})", fields["dh"], ".4f"),
        *_millimetres(layer, {"sd_dh": "σΔH"}),
        Column(tr("Checked"), fields["checked"]),
    ]
    size = np.where(np.isnan(fields["a_conf"]), fields["sd_dh"], fields["a_conf"])
    order = natural_order(fields["station"], fields["target"])
    return [*_ellipse_key(layer), *long_table(columns, order, size, None, fields["station"])]


def removed(layer: Layer) -> list[Block]:
    fields = layer.fields
    columns = [*_texts(fields, "station", "target", "key", "kind"), Column("w", fields["w"], ".2f")]
    return long_table(columns, natural_order(fields["station"], fields["target"], fields["key"]))


def rejected(layer: Layer) -> list[Block]:
    return long_table(_texts(layer.fields, "id", "reason"), natural_order(layer.fields["id"]))


def budget(layer: Layer) -> list[Block]:
    """A line for each result, with its inputs' shares; their mean, if it has several rows."""
    totals: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for result, source, share in zip(*(layer.fields[n] for n in ("result", "input", "share"))):
        totals[result][source] += share
    lines = []
    for result, sums in totals.items():
        whole = sum(sums.values())
        largest = sorted(sums.items(), key=lambda item: -item[1])[:_MOST_NAMED_SHARES]
        shares = [
            f"{name} {100 * part / whole:.0f} %" for name, part in largest if part > whole / 200
        ]
        lines.append(f"{result}: {', '.join(shares)}.")
        if single := layer.properties.get("largest", {}).get(result):
            lines[-1] += " " + tr(
                "Most from {input}: {share:.0f} %.", input=single[0], share=single[1]
            )
    text = tr("The inputs with the largest shares are those to measure better.")
    return [Paragraph(text), Bullets(lines)]


def any_layer(layer: Layer) -> list[Block]:
    """All fields. `labels` name the rows of a layer whose names are in the input's attributes."""
    names = {**aliases(), **layer.properties.get("aliases", {})}
    forms = {"gain": ".1f", "rho": ".3f", "ratio": ".2f", "sd": ".4g"}
    columns = [Column("", layer.properties["labels"])] if "labels" in layer.properties else []
    for name, cells in layer.properties.get("millimetres", {}).items():
        columns.append(Column(f"{names[name]} (mm)", cells, ".1f"))
    for name in ("ratio", "passed") if "verdict" in layer.properties else layer.fields:
        cells, title = layer.fields[name], names.get(name) or name
        numeric = {"f": forms.get(name, ".5f") if title != name else ".10g", "i": "d"}
        columns.append(Column(title, cells, numeric.get(cells.dtype.kind, "")))
    ratio = layer.fields["ratio"] if "verdict" in layer.properties else None
    order = natural_order(columns[0].cells) if "labels" in layer.properties else None
    return long_table(columns, order, ratio, None if ratio is None else ratio > 1)
