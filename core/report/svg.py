"""The parts of the report's pictures, in the SVG that both browsers and Qt draw."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from html import escape

from ..results.figures.classes import SizeClass
from .blocks import GREY, INK, Picture

# A map is drawn left of the strip that holds its north arrows.
WIDTH, HEIGHT, STRIP = 900, 640, 100
# Qt's SVG has no style sheet of the page, so each element carries its look.
LOOKS = {
    "sight": 'stroke="#b4c0cb" stroke-width=".7"',
    "suspect": 'stroke="#d1202f" stroke-width="2.5"',
    "spoiled": 'stroke="#f2bba6"',
    "cause": 'fill="none" stroke="#d1202f" stroke-width="3.5"',
    "bar": f'fill="none" stroke="{INK}" stroke-width="1.3"',
    "weighted": f'fill="#fff" stroke="{INK}"',
    "fixed": "",
}


def picture(parts: list[str], height: float, classes: Sequence[SizeClass] = ()) -> Picture:
    return Picture(
        f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'viewBox="0 0 {WIDTH} {height:.0f}" role="img">'
        f'<g font-family="sans-serif" font-size="13" font-weight="normal" fill="{INK}">'
        f"{''.join(parts)}</g></svg>",
        [(colour, text) for _, colour, text in classes],
    )


def bar(x: float, y: float, length: float, text: str) -> str:
    return f'<path class="bar" d="M{x} {y - 6}v6h{length:.1f}v-6" {LOOKS["bar"]}/>' + label(
        x + length + 8, y, text
    )


def label(x: float, y: float, text: str, anchor: str = "start") -> str:
    """XML cannot hold control characters, so they become spaces."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(shown)}</text>'


def with_halo(text: str) -> str:
    """A `label` that can be read over lines. Qt knows no `paint-order`, so it is drawn twice."""
    return f'<g stroke="#fff" stroke-width="3" stroke-linejoin="round">{text}</g>{text}'


def north_arrows(arrows: Mapping[str, float]) -> list[str]:
    """One below the other in the strip, each turned clockwise by its degrees."""
    parts = []
    for number, (text, degrees) in enumerate(arrows.items()):
        x, y = WIDTH - STRIP / 2, 30 + 80 * number
        parts += [
            f'<path class="north" d="M0 -24l8 46l-8 -10l-8 10z" fill="{GREY if number else INK}" '
            f'transform="translate({x} {y}) rotate({math.fmod(degrees, 360):.1f})"/>',
            label(x, y + 40, text, "middle"),
        ]
    return parts
