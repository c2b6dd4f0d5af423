"""The histogram of residuals, and the picture of a precision map."""

from __future__ import annotations

import base64
import struct
import zlib

import numpy as np

from ..common.arrays import Floats
from ..common.table import Raster
from ..diagnosis.limits import CRITICAL_W
from ..results.figures.classes import raster_classes
from .blocks import Picture
from .north import arrows
from .svg import HEIGHT, LOOKS, STRIP, WIDTH, north_arrows, picture


def histogram(w: Floats) -> Picture:
    """Normalised residuals against the normal curve. The outer bars hold all that lie beyond."""
    edges = np.linspace(-5.25, 5.25, 22)
    counts = np.histogram(np.clip(w, -5, 5), edges)[0]
    grid = np.linspace(-5, 5, 101)
    curve = len(w) * 0.5 * np.exp(-(grid**2) / 2) / np.sqrt(2 * np.pi)
    per_count, base = 140 / max(counts.max(), curve.max()), 160
    parts = []
    for edge, count in zip(edges.tolist(), counts.tolist()):
        if count:
            x, top = 450 + 70 * edge, base - count * per_count
            colour = "#d1202f" if abs(edge + 0.25) > CRITICAL_W else "#8fb0cc"
            parts.append(f'<path d="M{x + 1} {base}V{top:.1f}h33V{base}z" fill="{colour}"/>')
            parts.append(
                f'<text x="{x + 17}" y="{top - 4:.1f}" text-anchor="middle">{count}</text>'
            )
    line = " ".join(f"{450 + 70 * x:.0f},{base - y * per_count:.1f}" for x, y in zip(grid, curve))
    parts.append(f'<g {LOOKS["bar"]}><polyline points="{line}"/><path d="M80 {base}h740"/></g>')
    parts += [
        f'<text x="{450 + 70 * x}" y="{base + 18}" text-anchor="middle">{x}</text>'
        for x in range(-5, 6)
    ]
    return picture(parts, base + 28)


def raster_picture(raster: Raster) -> Picture:
    classes = raster_classes(raster)
    step = 1 + max(raster.bands.shape[1:]) // 700
    values = raster.bands[0, ::step, ::step] * raster.unit.metres * 1000
    pixels = np.searchsorted([limit for limit, _, _ in classes], values)  # NaN sorts last
    palette = bytes.fromhex("".join(colour[1:] for _, colour, _ in classes) + "ffffff")
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", values.shape[1], values.shape[0], 8, 3, 0, 0, 0),
        b"PLTE": palette,
        b"IDAT": zlib.compress(np.pad(pixels, ((0, 0), (1, 0))).astype(np.uint8).tobytes()),
        b"IEND": b"",
    }
    png = b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + tag + data + struct.pack(">I", zlib.crc32(tag + data))
        for tag, data in chunks.items()
    )
    encoded = base64.b64encode(png).decode()
    scale = min((WIDTH - STRIP) / values.shape[1], HEIGHT / values.shape[0])
    height, width = (scale * size for size in values.shape)
    image = (
        f'<image x="{(WIDTH - STRIP - width) / 2:.1f}" width="{width:.1f}" height="{height:.1f}" '
        f'xlink:href="data:image/png;base64,{encoded}"/>'
    )
    half = np.array([raster.bands.shape[2], -raster.bands.shape[1]]) * raster.cell / 2
    north = north_arrows(arrows(raster.crs, raster.origin + half, as_stored=True))
    return picture([image, *north], max(height, 160), classes)
