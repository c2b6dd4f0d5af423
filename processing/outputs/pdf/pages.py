"""A4 pages that are filled from the top, and painted once it is known how many there are.

Lengths are in tenths of a typographic point.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QPaintDevice,
    QPainter,
    QTextLayout,
    QTextOption,
)

from ....core.report.blocks import INK

RESOLUTION = 720
MM = RESOLUTION / 25.4
LEFT, RIGHT, TOP, BOTTOM = 20 * MM, 196 * MM, 16 * MM, 277 * MM


class Type:
    """A font and its colour."""

    def __init__(self, device: QPaintDevice, size: float, bold: bool, colour: str) -> None:
        font = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)
        # In these all digits are equally wide, so that columns of figures line up.
        font.setFamilies(["Arial", "Liberation Sans", "Noto Sans", "DejaVu Sans", font.family()])
        font.setFamily(font.families()[0])
        font.setPixelSize(round(10 * size))
        font.setBold(bold)
        font.setKerning(False)
        font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # ligatures spoil a search
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.font, self.colour, self._device = font, QColor(colour), device
        self.height, self.baseline = 14 * size, 10.4 * size
        self.metrics = QFontMetricsF(self.font, device)
        self._widths: dict[str, float] = {}

    def width(self, text: str) -> float:
        if text not in self._widths:
            self._widths[text] = self.metrics.horizontalAdvance(text)
        return self._widths[text]

    def lines(self, text: str, width: float) -> list[str]:
        """The text, broken between words where it can be."""
        if text.isprintable() and self.width(text) <= width + 1:
            return [text]
        parts = text.expandtabs(1).splitlines() or [""]
        return [line for part in parts for line in self._broken(part, width)]

    def _broken(self, text: str, width: float) -> list[str]:
        layout, option = QTextLayout(text, self.font, self._device), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        units, lines = text.encode("utf-16-le", "replace"), []  # Qt counts in these
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width + 1)
            start, end = 2 * line.textStart(), 2 * (line.textStart() + line.textLength())
            lines.append(units[start:end].decode("utf-16-le", "replace").rstrip())
        layout.endLayout()
        return lines or [""]


class Page(NamedTuple):
    """Texts by their type, each with the left end of its baseline, and everything else."""

    texts: dict[Type, list[tuple[float, float, str]]]
    drawings: list[Callable[[QPainter], None]]

    def write(self, x: float, top: float, text: str, kind: Type) -> None:
        if text:
            self.texts.setdefault(kind, []).append((x, top + kind.baseline, text))

    def fill(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        box = QRectF(x, y, width, height)
        self.drawings.append(lambda painter: painter.fillRect(box, QColor(colour)))

    def paint(self, painter: QPainter) -> None:
        for drawing in self.drawings:
            drawing(painter)
        for kind, texts in self.texts.items():
            painter.setFont(kind.font)
            painter.setPen(kind.colour)
            for x, y, text in texts:
                painter.drawText(QPointF(x, y), text)


class Pages:
    """`y` is how far the last page is filled. `on_page` is called for each new one."""

    def __init__(self, device: QPaintDevice, on_page: Callable[[], None]) -> None:
        self._device, self._on_page = device, on_page
        self._types: dict[tuple[float, bool, str], Type] = {}
        self.all = [Page({}, [])]
        self.left, self.y = LEFT, TOP

    @property
    def last(self) -> Page:
        return self.all[-1]

    @property
    def width(self) -> float:
        return RIGHT - self.left

    def type(self, size: float = 9, bold: bool = False, colour: str = INK) -> Type:
        if (size, bold, colour) not in self._types:
            self._types[size, bold, colour] = Type(self._device, size, bold, colour)
        return self._types[size, bold, colour]

    def need(self, height: float) -> bool:
        """Begin a new page unless this height still fits; says whether it did."""
        if self.y + height <= BOTTOM or self.y == TOP:
            return False
        self._on_page()
        self.all.append(Page({}, []))
        self.y = TOP
        return True

    def rule(self, colour: str, thickness: float = 4) -> None:
        self.last.fill(self.left, self.y - thickness / 2, self.width, thickness, colour)

    def side_by_side(self, *columns: tuple[float, float, str, Type]) -> None:
        """Texts that begin on one line, each with its indent and width. They may span pages."""
        broken = [kind.lines(text, width) for _, width, text, kind in columns]
        height, count = max(kind.height for *_, kind in columns), max(map(len, broken))
        self.need(height * min(count, 3))
        for number in range(count):
            self.need(height)
            for (indent, _, _, kind), lines in zip(columns, broken):
                if number < len(lines):
                    self.last.write(self.left + indent, self.y, lines[number], kind)
            self.y += height

    def text(self, text: str, kind: Type) -> None:
        self.side_by_side((0, self.width, text, kind))
