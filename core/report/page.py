"""A report as one HTML page. Every text is escaped here."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from pathlib import Path

from .blocks import (
    Block,
    Bullets,
    Causes,
    Facts,
    Fold,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Report,
    Signature,
    VerdictBox,
)


def as_html(report: Report) -> str:
    style = Path(__file__).with_name("style.css").read_text(encoding="utf-8")
    title = " – ".join(filter(None, (report.job, report.title)))
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{escape(title)}</title>'
        f"<style>\n{style}{_margins(title, report.page_label)}</style></head>\n"
        f"<body><h1>{escape(report.title)}</h1>\n{_all(report.blocks)}\n</body></html>\n"
    )


def _margins(title: str, page_label: str) -> str:
    """The foot of each printed page, for browsers that know margin boxes."""
    counters = {"{page}": "counter(page)", "{pages}": "counter(pages)"}
    parts = re.split(r"(\{pages?\})", page_label)
    number = " ".join(counters.get(part) or _css_string(part) for part in parts)
    font = "font: 8pt sans-serif"
    return (
        f"@page {{ @bottom-left {{ content: {_css_string(title)}; {font}; }}"
        f" @bottom-right {{ content: {number}; {font}; white-space: nowrap; }} }}\n"
    )


def _css_string(text: str) -> str:
    return '"' + re.sub(r"[^\w ]", lambda found: f"\\{ord(found[0]):x} ", text) + '"'


def _all(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_one, blocks))


def _one(block: Block) -> str:
    if isinstance(block, Heading):
        return f"<h{block.level}>{escape(block.text)}</h{block.level}>"
    if isinstance(block, Paragraph):
        return f"<p>{escape(block.text)}</p>"
    if isinstance(block, Facts):
        rows = (f"<tr><th>{escape(label)}<td>{escape(text)}" for label, text in block.pairs.items())
        return f'<table class="facts">{"".join(rows)}</table>'
    if isinstance(block, Bullets):
        return "<ul>" + "".join(f"<li>{escape(text)}" for text in block.texts) + "</ul>"
    if isinstance(block, Causes):
        return _causes(block)
    if isinstance(block, Listing):
        return _table(block)
    if isinstance(block, Picture):
        return _picture(block)
    if isinstance(block, Signature):
        lines = "".join(f"<span>{escape(label)}</span>" for label in block.labels)
        return f'<p class="signature">{lines}</p>'
    if isinstance(block, VerdictBox):
        return (
            f'<section class="verdict {block.tone}"><h2>{escape(block.heading)}</h2>'
            f"{_all(block.blocks)}</section>"
        )
    return _fold(block)


def _fold(fold: Fold) -> str:
    """The content follows its `details`, since browsers do not print what is in a closed one."""
    return (
        f"<details><summary>{escape(fold.label)}</summary></details>"
        f'<article><p class="caption">{escape(fold.caption)}</p>{_all(fold.blocks)}</article>'
    )


def _causes(causes: Causes) -> str:
    items = "".join(
        f'<li value="{rank}" class="{"first" if rank == causes.ranked[0][0] else "further"}">'
        f"{escape(message)} <small>[cause]</small>"
        for rank, message in causes.ranked
    )
    return f'<ol class="causes">{items}</ol>'


def _picture(picture: Picture) -> str:
    items = " ".join(
        f'<span><i style="border-color:{colour}"></i>{escape(text)}</span>'
        for colour, text in picture.legend
    )
    return picture.svg + (f'<p class="legend">{items}</p>' if items else "")


def _table(listing: Listing) -> str:
    kinds = [' class="t"' if is_text else "" for is_text in listing.is_text]
    head = "".join(f"<th{kind}>{escape(title)}" for kind, title in zip(kinds, listing.titles))
    form = "".join(f"<td{kind}>{{}}" for kind in kinds)
    lines = []
    for number, row in enumerate(listing.rows):
        styles = ["bad"] * (number in listing.marked) + ["start"] * (number in listing.starts)
        start = f'<tr class="{" ".join(styles)}">' if styles else "<tr>"
        lines.append(start + form.format(*map(escape, row)))
    body = "\n".join(lines)
    return f'<div class="wide"><table><thead><tr>{head}</thead><tbody>{body}</tbody></table></div>'
