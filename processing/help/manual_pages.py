"""The manual's Markdown pages as documents that can be read, and a search through them."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QImage,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextTable,
)

from ...core.common.language import tr

DOCS = Path(__file__).resolve().parents[2] / "docs"
_PICTURE_WIDTH = 760
_LINES, _SHADE = QColor(160, 160, 160), QColor(128, 128, 128, 40)


def anchor_of(heading: str) -> str:
    """As Markdown viewers make it: "`polar`: Polar points" gives polar-polar-points."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def typeset(document: QTextDocument, path: Path) -> None:
    """Fill the document with a page. Qt alone gives it no anchors, spacing or table lines."""
    text = path.read_text(encoding="utf-8", errors="replace")
    if path.suffix != ".md" or not hasattr(document, "setMarkdown"):  # from Qt 5.14
        document.setPlainText(text)
        return
    # Qt takes a heading with code in it for plain text.
    document.setMarkdown(re.sub(r"(?m)^#+ .*", lambda line: line[0].replace("`", ""), text))
    editing = QTextCursor(document)
    editing.beginEditBlock()  # one layout for all changes
    for block in blocks(document):
        _space(block)
        for span in block.textFormats():
            cursor, style = QTextCursor(block), span.format
            cursor.setPosition(block.position() + span.start)
            cursor.setPosition(cursor.position() + span.length, QTextCursor.MoveMode.KeepAnchor)
            if style.isImageFormat():
                _add_picture(document, path.parent, style.toImageFormat().name())
            elif block.blockFormat().headingLevel() and not span.start:
                style.setAnchor(True)
                style.setAnchorNames([anchor_of(block.text())])
                cursor.setCharFormat(style)
            elif style.fontFamilies() is not None or _is_code(block):  # only code names a font
                style.setFontFamily("monospace")  # first, since in Qt 6 it replaces the list
                style.setFontFamilies(["Consolas", "Menlo", "DejaVu Sans Mono", "monospace"])
                cursor.setCharFormat(style)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _rule(frame)
    editing.endEditBlock()


def _is_code(block: QTextBlock) -> bool:
    return bool(block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage))


def _space(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if _is_code(block):
        style.setBackground(_SHADE)
        style.setTopMargin(0)
        style.setBottomMargin(0)
    elif cursor.currentTable() is None:
        style.setTopMargin(18 if style.headingLevel() > 1 else 4)
        style.setBottomMargin(6)
    cursor.setBlockFormat(style)


def _add_picture(document: QTextDocument, folder: Path, name: str) -> None:
    picture = QImage(str(folder / name))
    if picture.width() > _PICTURE_WIDTH:
        picture = picture.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)


def _rule(table: QTextTable) -> None:
    style = table.format()
    style.setBorder(1)
    style.setBorderBrush(_LINES)
    style.setBorderCollapse(True)
    style.setCellSpacing(0)
    style.setCellPadding(5)
    style.setTopMargin(6)
    style.setBottomMargin(10)
    table.setFormat(style)
    for column in range(table.columns()):
        cell = table.cellAt(0, column)
        shaded = cell.format()
        shaded.setBackground(_SHADE)
        cell.setFormat(shaded)


def web_pages(folder: Path) -> Path:
    """The folder, with the manual in it as HTML."""
    if not (folder / "pictures").exists():
        folder.mkdir(parents=True, exist_ok=True)
        for path in DOCS.glob("*.md"):
            typeset(document := QTextDocument(), path)
            html = re.sub(r'(href="[\w-]+)\.md', r"\1.html", document.toHtml())
            head = '<head><meta charset="utf-8"><style>body{max-width:60em;margin:auto}</style>'
            (folder / f"{path.stem}.html").write_text(html.replace("<head>", head, 1), "utf-8")
        shutil.copytree(DOCS / "pictures", folder / "pictures")
    return folder


def _sections() -> Iterator[tuple[str, str, str]]:
    """The link, the title and the plain text of each section of each page."""
    for path in sorted(DOCS.glob("*.md")):
        text = re.sub(r"!?\[([^\]]*)\]\([^)]*\)", r"\1", path.read_text(encoding="utf-8"))
        text = re.sub(r"(?ms)^```.*?^```", lambda code: code[0].replace("\n", " "), text)
        parts = re.split(
            r"(?m)^#+ (.*)$", re.sub(r"[`\\]|(?<!\\)\*|\|[-:| ]*", "", text.replace("|", " |"))
        )
        for heading, body in zip(parts[1::2], parts[2::2]):
            title = heading if heading == parts[1] else f"{parts[1]} › {heading}"
            yield f"{path.name}#{anchor_of(heading)}", title, " ".join(body.split())


def search(query: str) -> str:
    """The sections that hold all the words, the best first, as HTML."""
    words, hits = query.lower().split(), []
    for link, title, text in _sections():
        if words and all(word in f"{title} {text}".lower() for word in words):
            score = sum(10 * (word in title.lower()) + text.lower().count(word) for word in words)
            start = max(text.lower().find(words[0]) - 70, 0)
            hits.append((-score, link, title, text[start : start + 220]))
    entries = [
        f'<p><a href="{escape(link)}"><b>{escape(title)}</b></a><br>…{escape(excerpt)}…</p>'
        for _, link, title, excerpt in sorted(hits)
    ]
    return f"<h2>{escape(query)}</h2>" + ("".join(entries) or escape(tr("Nothing was found.")))
