"""The causes, doubts and warnings, each on a card with the buttons that deal with it."""

from __future__ import annotations

from collections import Counter
from functools import partial
from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QPushButton, QScrollArea, QVBoxLayout, QWidget

from ...core.common.language import tr
from ...core.findings.finding import Severity
from ...core.findings.mends import parse_mends
from .changes import ABOUT_CAUSES, accepting, accepting_causes, mending
from .job import Job
from .store import Row
from .widgets import Wrapping, button, label, row, tool

RED, AMBER, GREEN, GREY = "#d1202f", "#d98e04", "#1b8a4b", "#7f93a6"
_MOST_CAUSES = 12
_MOST_RIVALS = 8


class Cards(QScrollArea):
    """Buttons are named `mend_1_1`, `show_1` and so on by card, and `accept_` with a code."""

    asked = pyqtSignal(object)
    chosen = pyqtSignal(dict)

    def __init__(self) -> None:
        super().__init__(objectName="doubts", widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._buttons: list[QPushButton] = []
        self._layout = QVBoxLayout()

    def fill(self, job: Job | None) -> None:
        body = QWidget()
        self._buttons, self._layout = [], QVBoxLayout(body)
        self._layout.setContentsMargins(4, 4, 4, 4)
        if job is not None:
            self._add_cards(job)
        self._layout.addStretch()
        if (old := self.takeWidget()) is not None:
            old.setParent(self)  # hidden, and kept while one of its buttons may be at work
            old.deleteLater()
        self.setWidget(body)

    def allow_changes(self, is_allowed: bool) -> None:
        for each in self._buttons:
            each.setEnabled(is_allowed)

    def _add_cards(self, job: Job) -> None:
        causes = [c for c in job.store.rows("CAUSES") if not c["removed"]] if job.result else []
        self._add_causes(causes)
        gravity = [Severity.DOUBT, Severity.WARNING, Severity.NOTE]
        told = set()
        for each in sorted(
            job.findings, key=lambda each: (each.accepted, gravity.index(each.severity))
        ):
            text, place = each.summary, {"key": each.key, "point": each.point}
            is_cause = bool(causes) and each.code in ABOUT_CAUSES
            if is_cause:  # they have their cards, and one code
                if each.code in told:
                    continue
                told.add(each.code)
                text, place = tr("The misfit has the causes that are named here."), {}
            elif causes and each.code == "suspect-observations":  # their list is in the next tab
                text = tr("Suspect observations") + f": {_suspects(job)}"
            if each.accepted:
                self._card(GREY, tr("Accepted [{code}]: {text}", code=each.code, text=text), place)
            elif each.is_doubt:
                change = (
                    accepting_causes(each.code, causes)
                    if is_cause
                    else accepting(job.settings, each.code, text)
                )
                offers = [change] if job.result else []
                self._card(RED, text, place, offers, f"accept_{each.code}")
            else:
                colour = AMBER if each.severity is Severity.WARNING else GREY
                offers = [mending(*each.mends)] if each.mends else []
                self._card(colour, text, place, offers, each.mends[0].action if offers else "")

    def _add_causes(self, causes: list[Row]) -> None:
        """Many rivals get one card between them."""
        counts, shown = Counter(cause["rank"] for cause in causes), []
        for rank, rivals in groupby(causes, lambda cause: cause["rank"]):
            shown += list(rivals)[: 1 if counts[rank] > _MOST_RIVALS else None]
        for cause in (shown := shown[:_MOST_CAUSES]):
            text, count = f"{cause['rank']}. {cause['message']}", counts[cause["rank"]]
            if count > 1:
                text = tr("One of {count} errors that fit alike:", count=count) + "\n" + text
            offers = (parse_mends(cause.get(name)) for name in ("mend", "other_mend"))
            self._card(RED, text, cause, [mending(*mends) for mends in offers if mends])
        if rest := len(causes) - len(shown):
            self._card(RED, tr("The layer 'Causes' has {count} more.", count=rest))

    def _card(
        self, colour: str, text: str, place: Row | None = None, changes: Any = (), name: str = ""
    ) -> None:
        number = self._layout.count() + 1
        card = QFrame(objectName="card")
        card.setStyleSheet(f"#card {{border-left: 4px solid {colour}; background: palette(base)}}")
        layout, message = QVBoxLayout(card), label(f"message_{number}", text)
        layout.setContentsMargins(10, 4, 4, 4)
        message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        top = row()
        top.addWidget(message, 1)
        if place and (place["key"] or place["point"]):
            show = partial(self.chosen.emit, place)
            zoom = tool(f"show_{number}", tr("Show on the map"), show, "mActionZoomToSelected.svg")
            top.addWidget(zoom, 0, Qt.AlignmentFlag.AlignTop)
        layout.addLayout(top)
        buttons = [
            button(name or f"mend_{number}_{n}", change.label, partial(self.asked.emit, change))
            for n, change in enumerate(changes, 1)
        ]
        if buttons:
            self._buttons += buttons
            layout.addWidget(Wrapping(*buttons, fills=False))
        self._layout.addWidget(card)


def _suspects(job: Job) -> int:
    return int((job.result or {})["numbers"].get("SUSPECT_COUNT", 0))
