"""Map tips: a feature's main values when the pointer rests on it."""

from __future__ import annotations

from html import escape

from ...core.common.language import tr
from ...core.common.table import Layer


def millimetres(field: str, data: Layer) -> str:
    """An expression for a length field in millimetres."""
    return f'"{field}" * {data.properties["unit"].metres * 1000:.10g}'


def _text(field: str) -> str:
    """A user's text, which must not be taken for HTML."""
    return f"""[% replace(replace("{field}", '&', '&amp;'), '<', '&lt;') %]"""


def map_tip(data: Layer, names: dict[str, str]) -> str:
    """The template for the fields that the layer has; empty if there is nothing to say."""
    fields = data.fields
    if "cause" in fields:
        return f'<div style="max-width: 26em"><b>[% "rank" %].</b> {_text("message")}</div>'
    heading = " → ".join(_text(name) for name in ("id", "station", "target") if name in fields)
    lines = [f"<b>{heading}</b>"] if heading else []
    if "a_conf" in fields and "unit" in data.properties:
        lines += [
            f"{escape(names[name])}: [% format_number({millimetres(name, data)}, 1) %] mm"
            for name in ("a_conf", "b_conf", "sd_height", "sd_length")
            if name in fields
        ]
        lines.append(f"""{escape(names["confidence"])}: [% "confidence" %]""")
    if "residual" in fields:
        lines.append('[% "kind" %]: [% format_number("residual", 4) %] [% "unit" %]')
    lines += [
        f"""{escape(names[name])}: [% format_number("{name}", 2) %]"""
        for name in ("azimuth", "coverage", "redundancy", "w", "ratio", "gain")
        if name in fields
    ]
    if "checked" in fields:
        warning = escape(tr("Not checked"))  # also escapes the quote that would end the literal
        lines.append(f"""[% if("checked" = 0, '<i>{warning}</i>', '') %]""")
    return "<br>".join(lines)
