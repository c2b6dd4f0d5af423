"""Tables on pages, under a header that is repeated on each. No cell is ever cut short."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.report.blocks import GREY, INK, RED, Listing
from .pages import BOTTOM, MM, Pages, Type

_SIZES = (8, 7.5, 7, 6.5)
_GAP = 2 * MM
_NARROWEST, _WIDEST = 24 * MM, 80 * MM  # of a text that has to be broken into lines
_STRIPE = "#f1f4f7"


def set_listing(pages: Pages, listing: Listing) -> None:
    """In the largest type that fits. Failing that, texts are broken, then the table is split."""
    for size in _SIZES:
        wanted = _widths(pages, listing, size)
        widths = [min(w, _WIDEST) if text else w for w, text in zip(wanted, listing.is_text)]
        if _fits(pages, widths):
            break
    else:
        widths = [min(w, _NARROWEST) if text else w for w, text in zip(wanted, listing.is_text)]
    titles = map(pages.type(size, True).width, listing.titles)
    unbroken = list(map(max, wanted, titles))
    if _fits(pages, [width + _GAP for width in unbroken]):
        widths = wanted = unbroken
    for part in _parts(pages, widths):
        lacking = [wanted[index] - widths[index] for index in part]
        spare = pages.width - sum(widths[index] + _GAP for index in part)
        share = min(max(spare, 0) / max(sum(lacking), 1), 1)
        final = [widths[index] + share * lack for index, lack in zip(part, lacking)]
        _Table(pages, listing, size, dict(zip(part, final))).set()


def _widths(pages: Pages, listing: Listing, size: float) -> list[float]:
    """What each column needs: its longest cell, or the longest word of its title."""
    plain, bold = pages.type(size), pages.type(size, True)
    widths = []
    for index, title in enumerate(listing.titles):
        cells = {row[index] for row in listing.rows}
        if not listing.is_text[index]:
            cells = set(sorted(cells, key=len)[-20:])
        heavy = [*title.split(), *(listing.rows[row][index] for row in listing.marked)]
        widths.append(
            max([*map(plain.width, cells), *(min(bold.width(t), _WIDEST) for t in heavy)])
        )
    return widths


def _fits(pages: Pages, widths: Sequence[float]) -> bool:
    return sum(widths) + _GAP * len(widths) <= pages.width


def _parts(pages: Pages, widths: list[float]) -> list[list[int]]:
    """The columns that go side by side. Each part begins with the first, which names the rows."""
    parts = [[0]] if widths else []
    for index in range(1, len(widths)):
        if len(parts[-1]) > 1 and not _fits(pages, [widths[i] for i in (*parts[-1], index)]):
            parts.append([0])
        parts[-1].append(index)
    return parts


class _Table:
    def __init__(self, pages: Pages, listing: Listing, size: float, widths: dict[int, float]):
        self._pages, self._listing, self._widths = pages, listing, widths
        self._plain, self._bold = pages.type(size), pages.type(size, True)
        self._red = pages.type(size, True, RED)
        gap = (pages.width - sum(widths.values()) - _GAP) / max(len(widths) - 1, 1)
        self._lefts, x = {}, pages.left + _GAP / 2
        for index, width in widths.items():
            self._lefts[index] = x
            x += width + gap
        titles = self._broken(listing.titles, self._bold)
        depth = max(map(len, titles.values()))
        self._titles = {i: [""] * (depth - len(lines)) + lines for i, lines in titles.items()}
        self._depth = depth

    def set(self) -> None:
        pages, listing, height = self._pages, self._listing, self._plain.height
        pages.need((self._depth + min(len(listing.rows), 3) + 1) * height)
        self._header()
        for number, row in enumerate(listing.rows):
            kind = self._red if number in listing.marked else self._plain
            cells = self._broken(row, kind)
            depth = max(map(len, cells.values()))
            for line in range(depth):
                # A row stays whole unless it is taller than half a page.
                if pages.need(
                    height * depth if not line and height * depth < BOTTOM / 2 else height
                ):
                    self._header()
                if number % 2:
                    pages.last.fill(pages.left, pages.y, pages.width, height, _STRIPE)
                if not line and number in listing.starts:
                    pages.rule(GREY)
                self._line(cells, line, kind)
        pages.y += 2.5 * MM

    def _broken(self, row: Sequence[str], kind: Type) -> dict[int, list[str]]:
        return {index: kind.lines(row[index], width) for index, width in self._widths.items()}

    def _header(self) -> None:
        for line in range(self._depth):
            self._line(self._titles, line, self._bold)
        self._pages.y += 10
        self._pages.rule(INK, 6)
        self._pages.y += 10

    def _line(self, cells: dict[int, list[str]], line: int, kind: Type) -> None:
        page, y = self._pages.last, self._pages.y
        for index, lines in cells.items():
            if line < len(lines):
                x = self._lefts[index]
                if not self._listing.is_text[index]:
                    x += self._widths[index] - kind.width(lines[line])
                page.write(x, y, lines[line], kind)
        self._pages.y += kind.height
