"""A report's blocks on pages, and the pages in a PDF."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import QGuiApplication, QPageSize, QPainter, QPdfWriter, QRawFont
from qgis.PyQt.QtSvg import QSvgRenderer

from ....core.common.errors import Cancelled, InputError
from ....core.common.language import tr
from ....core.report.blocks import (
    GREY,
    INK,
    RED,
    RULE,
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
from .listings import set_listing
from .pages import BOTTOM, LEFT, MM, RESOLUTION, RIGHT, TOP, Page, Pages

_TONES = {"good": "#1b8a4b", "poor": "#d1202f"}
_SMALLEST = 0.75  # A picture shrinks this far, rather than begin a new page.


def as_pdf(report: Report, feedback: QgsProcessingFeedback, span: tuple[float, float]) -> bytes:
    """The file's content. It uses no widget, so any thread may call it."""

    def step(fraction: float = 0) -> None:
        if feedback.isCanceled():
            raise Cancelled
        feedback.setProgress(span[0] + (span[1] - span[0]) * fraction)

    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(RESOLUTION)
    name = " – ".join(filter(None, (report.job, report.title)))
    writer.setTitle(name)
    writer.setCreator("Covaria")
    pages = Pages(writer, step)
    has_application = isinstance(QGuiApplication.instance(), QGuiApplication)
    if not (has_application and QRawFont.fromFont(pages.type().font).supportsCharacter("A")):
        raise InputError(tr("Qt finds no font for a PDF. Install one, or save the report as HTML."))
    pages.text(report.title, pages.type(17, True))
    pages.y += 2 * MM
    _set(pages, report.blocks)
    painter = QPainter(writer)
    try:
        for number, page in enumerate(pages.all, 1):
            step(number / len(pages.all))
            if number > 1:
                writer.newPage()
            _foot(pages, page, name, report.page_label.format(page=number, pages=len(pages.all)))
            page.paint(painter)
    finally:
        painter.end()
    return bytes(buffer.data())


def _foot(pages: Pages, page: Page, name: str, number: str) -> None:
    kind, y = pages.type(8, colour=GREY), BOTTOM + 5 * MM
    room = RIGHT - LEFT - kind.width(number) - 8 * MM
    page.fill(LEFT, y - MM, RIGHT - LEFT, 4, RULE)
    page.write(LEFT, y, kind.metrics.elidedText(name, Qt.TextElideMode.ElideRight, room), kind)
    page.write(RIGHT - kind.width(number), y, number, kind)


def _set(pages: Pages, blocks: Sequence[Block]) -> None:
    for block, following in zip(blocks, [*blocks[1:], None]):
        if isinstance(block, Heading):
            _heading(pages, block, following)
        elif isinstance(block, Paragraph):
            pages.need(25 * MM if isinstance(following, Listing) else 0)
            pages.text(block.text, pages.type())
            pages.y += 1.5 * MM
        else:
            _SETTERS[type(block)](pages, block)


def _heading(pages: Pages, heading: Heading, following: Block | None) -> None:
    """It stays on one page with the beginning of what follows."""
    is_main = heading.level == 2
    room = 40 * MM
    if isinstance(following, Picture):
        room = _SMALLEST * _drawn(pages, following)[1] + 24 * MM
    if not pages.need(room if is_main else 20 * MM):
        pages.y += (5 if is_main else 1.5) * MM
    pages.text(heading.text, pages.type(12 if is_main else 9.5, True))
    if is_main:
        pages.rule(RULE, 6)
        pages.y += 1.5 * MM


def _facts(pages: Pages, facts: Facts) -> None:
    split = 58 * MM - (pages.left - LEFT)
    for label, text in facts.pairs.items():
        pages.side_by_side(
            (0, split - 3 * MM, label, pages.type(bold=True)),
            (split, pages.width - split, text, pages.type()),
        )
        pages.y += 0.4 * MM
        pages.rule(RULE, 2)
        pages.y += 0.4 * MM
    pages.y += 1.5 * MM


def _bullets(pages: Pages, bullets: Bullets) -> None:
    for text in bullets.texts:
        _item(pages, "•", text)


def _causes(pages: Pages, causes: Causes) -> None:
    for rank, message in causes.ranked:
        _item(pages, f"{rank}.", f"{message} [cause]", rank == causes.ranked[0][0])


def _item(pages: Pages, sign: str, text: str, stands_out: bool = False) -> None:
    kind = pages.type(10, True, RED) if stands_out else pages.type()
    indent = max(kind.width(sign) + 2 * MM, 4 * MM)
    pages.side_by_side((0, indent, sign, kind), (indent, pages.width - indent, text, kind))
    pages.y += 0.8 * MM


def _signature(pages: Pages, signature: Signature) -> None:
    pages.need(22 * MM)
    pages.y += 12 * MM
    pitch = (pages.width + 10 * MM) / len(signature.labels)
    for number, label in enumerate(signature.labels):
        x = pages.left + number * pitch
        pages.last.fill(x, pages.y, pitch - 10 * MM, 5, INK)
        pages.last.write(x, pages.y + 10, label, pages.type(8, colour=GREY))
    pages.y += 9 * MM


def _verdict(pages: Pages, verdict: VerdictBox) -> None:
    """Beside a coloured bar, which runs on over the pages."""
    pages.need(30 * MM)
    first, top = len(pages.all) - 1, pages.y
    pages.left += 5 * MM
    pages.text(verdict.heading, pages.type(13, True))
    pages.y += MM
    _set(pages, verdict.blocks)
    pages.left -= 5 * MM
    for page in pages.all[first:]:
        bottom = pages.y if page is pages.last else BOTTOM
        page.fill(pages.left, top, 2 * MM, bottom - top, _TONES.get(verdict.tone, GREY))
        top = TOP


def _drawn(pages: Pages, picture: Picture) -> tuple[QSvgRenderer, float]:
    """The picture, and its height at the width of the page."""
    renderer = QSvgRenderer(QByteArray(picture.svg.encode("utf-8", "replace")))
    box = renderer.viewBoxF()
    return renderer, pages.width * box.height() / box.width()


def _picture(pages: Pages, picture: Picture) -> None:
    renderer, height = _drawn(pages, picture)
    kind = pages.type(8)
    pages.need(_SMALLEST * height + 2 * kind.height)
    scale = min((BOTTOM - pages.y - 2 * kind.height) / height, 1)
    width, height = scale * pages.width, scale * height
    box = QRectF(pages.left + (pages.width - width) / 2, pages.y, width, height)
    pages.last.drawings.append(lambda painter: renderer.render(painter, box))
    pages.y += height + MM
    x = pages.left
    for colour, text in picture.legend:
        if x + 6 * MM + kind.width(text) > RIGHT:
            x, pages.y = pages.left, pages.y + kind.height
        pages.last.fill(x, pages.y + 20, 4.5 * MM, kind.height - 40, colour)
        pages.last.write(x + 6 * MM, pages.y, text, kind)
        x += 10 * MM + kind.width(text)
    pages.y += (kind.height if picture.legend else 0) + MM


_SETTERS: dict[type, Callable[[Pages, Any], None]] = {
    Facts: _facts,
    Bullets: _bullets,
    Causes: _causes,
    Listing: set_listing,
    Picture: _picture,
    Signature: _signature,
    VerdictBox: _verdict,
    Fold: lambda pages, fold: _set(pages, [Heading(fold.caption, 3), *fold.blocks]),
}
