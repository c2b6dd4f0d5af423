"""The window of the manual, which the menu and each dialog's Help button open."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QColor, QDesktopServices, QKeySequence, QTextDocument
from qgis.PyQt.QtWidgets import (
    QApplication,
    QLineEdit,
    QStyle,
    QTextBrowser,
    QTextEdit,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from ...core.common.language import tr
from .manual_pages import DOCS, anchor_of, search, typeset, web_pages

SCHEME = "covaria-help"


@dataclass
class _Visit:
    """A page, or with no `path` the results of a search. `words` are highlighted."""

    path: Path | None
    anchor: str = ""
    words: str = ""
    scroll: int | None = None


class Manual(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(f"Covaria: {tr('Help')}")
        self.resize(900, 760)
        self._visits: list[_Visit] = []
        self._place = -1
        self.text = QTextBrowser()
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(self.follow)
        self.query = QLineEdit()
        self.query.setPlaceholderText(tr("Search the manual"))
        self.query.setClearButtonEnabled(True)
        self.query.returnPressed.connect(self._search)
        bar, icons, keys = QToolBar(), QStyle.StandardPixmap, QKeySequence.StandardKey
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        icon = self.style().standardIcon
        self.back = bar.addAction(icon(icons.SP_ArrowBack), tr("Back"), lambda: self._step(-1))
        self.forward = bar.addAction(
            icon(icons.SP_ArrowForward), tr("Forward"), lambda: self._step(1)
        )
        self.contents = bar.addAction(
            icon(icons.SP_DirHomeIcon), tr("Contents"), lambda: self.open("index.md")
        )
        self.back.setShortcut(QKeySequence(keys.Back))
        self.forward.setShortcut(QKeySequence(keys.Forward))
        bar.addWidget(self.query)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(bar)
        layout.addWidget(self.text)

    def open(self, page: str) -> None:
        """A page such as `networks.md#datum`."""
        name, _, anchor = page.partition("#")
        self._visit(_Visit(DOCS / name, anchor))

    def follow(self, link: QUrl) -> None:
        if not link.isRelative():
            QDesktopServices.openUrl(link)
            return
        here = self._visits[self._place]
        path = here.path or DOCS / "index.md"
        path = (path.parent / link.path()).resolve() if link.path() else path
        if path.is_dir():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
        else:
            self._visit(_Visit(path, link.fragment(), "" if here.path else here.words))

    def _search(self) -> None:
        if words := self.query.text().strip():
            self._visit(_Visit(None, words=words))

    def _visit(self, visit: _Visit) -> None:
        self._visits[self._place + 1 :] = [visit]
        self._step(1)

    def _step(self, by: int) -> None:
        bar = self.text.verticalScrollBar()
        if self._place >= 0:
            self._visits[self._place].scroll = bar.value()
        self._place += by
        visit = self._visits[self._place]
        self.back.setEnabled(self._place > 0)
        self.forward.setEnabled(self._place < len(self._visits) - 1)
        self.text.setExtraSelections([])
        old, document = self.text.document(), QTextDocument(self.text)
        is_ours = old.parent() is self.text
        document.setDefaultFont(self.text.font())
        if visit.path is None:
            document.setHtml(search(visit.words))
        elif visit.path.is_file():
            typeset(document, visit.path)
        else:
            document.setPlainText(f"{visit.path.name}: {tr('Nothing was found.')}")
        document.setDocumentMargin(24)
        self.text.setDocument(document)
        if is_ours:
            old.deleteLater()
        self._highlight(visit.words)
        document.documentLayout().blockBoundingRect(document.lastBlock())  # lays out all of it
        bar.setValue(visit.scroll or 0)
        if visit.scroll is None and visit.anchor:
            self.text.scrollToAnchor(visit.anchor)

    def _highlight(self, words: str) -> None:
        marks: list[QTextEdit.ExtraSelection] = []
        document = self.text.document()
        for word in words.split():
            cursor = document.find(word)
            while not cursor.isNull() and len(marks) < 500:
                marks.append(mark := QTextEdit.ExtraSelection())
                mark.cursor = cursor
                mark.format.setBackground(QColor(255, 200, 0, 110))
                cursor = document.find(word, cursor)
        self.text.setExtraSelections(marks)


class _Opener(QObject):
    @pyqtSlot(QUrl)
    def open(self, link: QUrl) -> None:
        show(f"{link.path()}#{link.fragment()}")


_windows: list[Manual] = []
_openers: list[_Opener] = []


def show(page: str) -> Manual:
    if not _windows:
        _windows.append(Manual())
    window = _windows[0]
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.open(page)
    window.raise_()
    window.activateWindow()
    return window


def link_to(algorithm: str) -> str:
    """An address that QGIS's Help button opens here, at the algorithm's part of the reference."""
    if not _openers:
        _openers.append(_Opener())
        QDesktopServices.setUrlHandler(SCHEME, _openers[0], "open")
    lines = (DOCS / "reference.md").read_text(encoding="utf-8").splitlines()
    heading = next((line[3:] for line in lines if line.startswith(f"## `{algorithm}`")), "")
    if QApplication.activeModalWidget():
        # A modal dialog would block the window, and the modeler's asks the web browser directly.
        page = web_pages(Path(QgsProcessingUtils.tempFolder(), "covaria-manual")) / "reference.html"
        return f"{page.as_uri()}#{anchor_of(heading)}"
    return f"{SCHEME}:reference.md#{anchor_of(heading)}"


def close() -> None:
    if _openers:
        QDesktopServices.unsetUrlHandler(SCHEME)
        _openers.clear()
    while _windows:
        _windows[-1].close()
        _windows.pop().deleteLater()
