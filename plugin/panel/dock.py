"""The panel: the verdict, the lists, and the buttons of the daily loop."""

from __future__ import annotations

import json
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QLocale, Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QApplication,
    QListWidget,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.common.language import tr
from ...core.common.settings import LengthUnit
from ...core.findings.mends import Mend
from ..magnifier import Magnifier
from .cards import AMBER, GREEN, GREY, RED, Cards
from .changes import Change, mending
from .lists import List, point_columns, residual_columns
from .map_link import CONTROL_KINDS, MapLink
from .review import Review
from .setup import Setup
from .store import Row
from .widgets import Wrapping, button, label, row, set_caption, tool

_OFFERS = ("leave_out", "leave_row", "free")


def _banner(colour: str) -> str:
    return f"QLabel {{background: {colour}; color: white; padding: 6px; font-weight: bold}}"


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Covaria")
        self.setObjectName("covaria_panel")
        self.setAcceptDrops(True)
        self._iface = iface
        review = self.review = Review(iface.mapCanvas())
        review.setParent(self)
        self.map = MapLink(iface.mapCanvas(), review, self)
        self.setup, self.cards = Setup(review), Cards()
        self.points = List("points", 0, Qt.SortOrder.AscendingOrder)
        self.residuals = List("residuals", 4, Qt.SortOrder.DescendingOrder)
        self._offers: dict[str, Change] = {}
        self._build()
        review.replaced.connect(self._fill)
        review.changed.connect(self._show)
        review.started.connect(self.map.show_all)
        review.reported.connect(self._tell_of_report)
        review.runner.progressed.connect(self._progress)
        self.cards.asked.connect(review.apply)
        self.cards.chosen.connect(self._show_place)
        self.points.chosen.connect(lambda point: self.map.show_point(point["id"]))
        self.residuals.chosen.connect(self.map.show_residual)
        self.points.moved.connect(self._offer)
        self.residuals.moved.connect(self._offer)
        self.map.point_clicked.connect(self._choose_point)
        self.map.sight_clicked.connect(self._choose_sight)
        review.follow_project()

    def _build(self) -> None:
        review = self.review
        self._buttons = buttons = {
            each.objectName(): each
            for each in (
                button("adjust", tr("Adjust"), review.adjust, "mActionStart.svg"),
                button("settings", tr("Settings…"), self.setup.edit_settings),
                button("report", tr("Report…"), self.setup.ask_for_report),
                tool("undo", tr("Undo"), review.undo, "mActionUndo.svg"),
                button("copy_mends", tr("Copy the mends"), self._copy_mends),
                button("cancel", tr("Cancel"), review.runner.cancel),
                *(button(name, "", partial(self._take_offer, name)) for name in _OFFERS),
            )
        }
        self.residuals.layout().addWidget(Wrapping(buttons["leave_out"], buttons["leave_row"]))
        self.points.layout().addWidget(Wrapping(buttons["free"]))
        self._verdict, self._numbers, self._error = map(label, ("verdict", "numbers", "error"))
        self._error.setStyleSheet(f"QLabel {{border: 2px solid {RED}; padding: 4px}}")
        self._error.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._bar = QProgressBar(objectName="progress")
        self._changes = QListWidget(objectName="changes", wordWrap=True, alternatingRowColors=True)
        self._changes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.tabs = QTabWidget(objectName="tabs", elideMode=Qt.TextElideMode.ElideRight)
        self.tabs.tabBar().setStyleSheet("QTabBar::tab {padding: 4px 6px}")
        self.tabs.addTab(self.cards, tr("Findings"))
        self.tabs.addTab(self.residuals, tr("Residuals"))
        self.tabs.addTab(self.points, tr("Points"))
        history = QWidget()
        listed = QVBoxLayout(history)
        listed.setContentsMargins(0, 0, 0, 0)
        listed.addWidget(self._changes)
        listed.addWidget(Wrapping(buttons["copy_mends"]))
        self.tabs.addTab(history, tr("Changes"))
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(self.setup)
        layout.addWidget(Wrapping(*(buttons[n] for n in ("adjust", "settings", "report", "undo"))))
        layout.addLayout(row(self._verdict, self._bar, buttons["cancel"]))
        layout.addWidget(self._numbers)
        layout.addWidget(self._error)
        layout.addWidget(self.tabs, 1)
        magnifier = Magnifier(self._iface)
        magnifier.factor.setMaximumWidth(11 * self.fontMetrics().horizontalAdvance("0"))
        parts = Wrapping(magnifier.factor, magnifier.on_screen, magnifier.reset)
        magnifier.row.insertWidget(0, parts, 1)  # or its texts would set the dock's width
        review.replaced.connect(magnifier.show_state)  # a run may choose another factor
        layout.addWidget(magnifier)
        self.setWidget(body)

    def _fill(self) -> None:
        job = self.review.job
        self.cards.fill(job)
        store = job.store if job and job.result else None
        layer = self.review.layers.all().get("POINTS") if store else None
        unit = LengthUnit(job.result["unit"] if job and job.result else 0).symbol
        [level] = next(iter(store.select("POINTS", ["confidence"]) if store else ()), [None])
        points = point_columns(unit, layer is not None and layer.crs().isGeographic(), level)
        for table, listed, columns, others in (
            ("POINTS", self.points, points, ()),
            ("RESIDUALS", self.residuals, residual_columns(), ("fid", "unit", "suspect")),
        ):
            fields = [*(column.field for column in columns), *others]
            listed.fill(columns, fields, store.select(table, fields) if store else [])

    def _show(self) -> None:
        review, job, buttons = self.review, self.review.job, self._buttons
        is_busy, result = review.runner.is_busy, job.result if job else None
        self.setWindowTitle(f"Covaria – {job.store.path.name}" if job else "Covaria")
        if job is None:
            colour, text = GREY, tr("Drop a survey file here.")
        elif result is None:
            colour, text = GREY, tr("Choose the CRS and the instrument, then adjust.")
        elif review.is_stale:
            colour, text = AMBER, tr("The results are out of date. Adjust again.")
        else:
            colour = {"good": GREEN, "plain": "#4f6b85", "poor": RED}[result["tone"]]
            text = result["verdict"]
        self._verdict.setText(text)
        self._verdict.setStyleSheet(_banner(colour))
        self._verdict.setVisible(not is_busy)
        self._numbers.setText(_figures(result["numbers"]) if result else "")
        self._numbers.setVisible(bool(result))
        self._error.setText(review.error)
        self._error.setVisible(bool(review.error))
        self._bar.setVisible(is_busy)
        if not is_busy:
            self._bar.setValue(0)
        buttons["cancel"].setVisible(is_busy)
        for name in ("adjust", "settings"):
            buttons[name].setEnabled(job is not None and not is_busy)
        buttons["report"].setEnabled(is_current := review.is_current)
        self.cards.allow_changes(is_current)
        self._show_changes()
        self._offer()

    def _show_changes(self) -> None:
        job, buttons, is_busy = self.review.job, self._buttons, self.review.runner.is_busy
        changes, last = (job.changes, job.undoable) if job else ([], None)
        buttons["copy_mends"].setEnabled(any(change.mends for change in changes))
        buttons["undo"].setEnabled(last is not None and not is_busy)
        undone = "" if last is None else changes[last].text
        buttons["undo"].setToolTip(f"<b>{escape(tr('Undo'))}</b><br>{escape(undone)}")
        self._changes.clear()
        self._changes.addItems([f"{change.time}\n{change.text}" for change in reversed(changes)])
        self.tabs.setTabText(3, tr("Changes") + (f" ({len(changes)})" if changes else ""))

    def _progress(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _offer(self) -> None:
        """What can be done about the chosen residual and the chosen point."""
        residual, point, mends = self.residuals.current(), self.points.current(), {}
        if (residual or point) and self.review.is_current:
            mends = _mends_of(residual) if residual else {}
            if point and point["status"] != "new":
                mends["free"] = Mend("free", point=point["id"])
        offers = self._offers = {name: mending(mend) for name, mend in mends.items()}
        idle = (tr("Leave out the value"), tr("Leave out the row"), tr("Free the point"))
        for name, text in zip(_OFFERS, idle):
            offer = offers.get(name)
            set_caption(self._buttons[name], offer.label if offer else text)
            self._buttons[name].setEnabled(offer is not None)

    def _copy_mends(self) -> None:
        if self.review.job and (clipboard := QApplication.clipboard()):
            clipboard.setText(self.review.job.parameters()["MENDS"])

    def _take_offer(self, name: str) -> None:
        if offer := self._offers.get(name):
            self.review.apply(offer)

    def _show_place(self, place: Row) -> None:
        job, keys = self.review.job, json.loads(place.get("keys") or "[]") or [place["key"]]
        if job and place.get("cause") != "control" and job.features("OBSERVATIONS", "key", keys):
            self.map.show_rows(keys)
        else:
            self.map.show_point(place["point"] or place["key"])

    def _choose_point(self, name: str) -> None:
        self.tabs.setCurrentWidget(self.points)
        self.points.select("id", name)
        self.map.show_point(name, zoom=False)

    def _choose_sight(self, feature: int) -> None:
        self.tabs.setCurrentWidget(self.residuals)
        if residual := self.residuals.select("fid", feature):
            self.map.show_residual(residual, zoom=False)

    def _tell_of_report(self, path: str) -> None:
        address = escape(QUrl.fromLocalFile(path).toString())
        link = f'<a href="{address}">{escape(Path(path).name)}</a>'
        self._iface.messageBar().pushMessage(tr("Report"), link, Qgis.MessageLevel.Success, 15)

    def dragEnterEvent(self, event: Any) -> None:
        if _dropped(event) and not self.review.runner.is_busy:
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would delete the file
            event.accept()

    def dropEvent(self, event: Any) -> None:
        if file := _dropped(event):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.setup.open_file(file)


def _mends_of(residual: Row) -> dict[str, Mend]:
    """By the name of their button."""
    keys, kind = (residual["key"],), residual["kind"]
    if kind in CONTROL_KINDS:
        part = "height" if kind == "height" else "position"
        return {"leave_out": Mend("free", keys, column=part, point=residual["target"])}
    ends = residual["station"], residual["target"]
    return {"leave_out": Mend("omit", keys, ends, kind), "leave_row": Mend("drop", keys, ends)}


def _dropped(event: Any) -> Path | None:
    urls = event.mimeData().urls()
    return Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None


def _figures(numbers: dict[str, Any]) -> str:
    sigma0 = numbers.get("SIGMA0")
    return tr(
        "σ₀ {sigma0} · redundancy {redundancy} · suspects {suspects}",
        sigma0="–" if sigma0 is None else QLocale().toString(float(sigma0), "f", 2),
        redundancy=numbers.get("REDUNDANCY", 0),
        suspects=numbers.get("SUSPECT_COUNT", 0),
    )
