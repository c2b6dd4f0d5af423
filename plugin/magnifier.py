"""The control for the magnification of the ellipses on the map."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QSignalBlocker, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QHBoxLayout, QToolButton, QWidget

from ..core.common.language import tr
from ..processing.styling.magnification import (
    Magnification,
    has_map_scale,
    magnified_layers,
    refresh,
    stored_factor,
)

_ROUND = [step * 10.0**power for power in range(8) for step in (1, 2, 5)]


class _FactorBox(QDoubleSpinBox):
    """Takes any factor, and steps through 1, 2, 5, 10 …"""

    def __init__(self) -> None:
        super().__init__()
        self.setRange(0.01, _ROUND[-1])
        self.setPrefix("×")
        self.setKeyboardTracking(False)

    def textFromValue(self, value: float) -> str:
        text = f"{value:.0f}" if value >= 100 else f"{value:g}"
        return text.replace(".", self.locale().decimalPoint())

    def stepBy(self, steps: int) -> None:
        now = self.value()
        ahead = (
            [f for f in _ROUND if f > now] if steps > 0 else [f for f in _ROUND[::-1] if f < now]
        )
        if steps and ahead:
            self.setValue(ahead[: abs(steps)][-1])


class Magnifier(QWidget):
    """Acts on all of the project's ellipses, rectangles and scale bars."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.factor = _FactorBox()
        self.factor.setToolTip(tr("Magnification of the ellipses"))
        self.on_screen = QCheckBox(tr("Keep size on screen"))
        self.reset = QToolButton()
        self.reset.setText(tr("Reset"))
        row = self.row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.factor, self.on_screen, self.reset):
            row.addWidget(widget)
        row.addStretch()
        self.factor.valueChanged.connect(self._choose)
        self.on_screen.toggled.connect(self._choose)
        self.reset.clicked.connect(self._reset)
        # Layers get their style and their name after they are added.
        self.changed = QTimer(self)
        self.changed.setSingleShot(True)
        self.changed.timeout.connect(self._follow_project)
        for signal in ("layersAdded", "layersRemoved", "customVariablesChanged", "readProject"):
            getattr(self._project, signal).connect(self._soon)
        self._canvas.extentsChanged.connect(self.show_state)
        self.show_state()

    def _soon(self, *_: Any) -> None:
        self.changed.start(0)

    def _follow_project(self) -> None:
        refresh(self._project)
        self.show_state()

    def show_state(self) -> None:
        """Show the factor of the present view."""
        now, layers = Magnification.of(self._project), magnified_layers(self._project)
        self.setEnabled(bool(layers))
        shown = now.factor or (stored_factor(layers[0]) if layers else 1.0)
        if layers and now.scale and now.width:
            scale, width = self._view()
            shown *= scale / now.scale if has_map_scale(layers[0]) else width / now.width
        with QSignalBlocker(self.factor), QSignalBlocker(self.on_screen):
            self.factor.setValue(shown)
            self.on_screen.setChecked(bool(now.scale))
        self.reset.setEnabled(any(now))

    def _view(self) -> tuple[float, float]:
        view = self._canvas.scale(), self._canvas.extent().width()
        scale, width = (value if 0 < value < math.inf else 1.0 for value in view)
        return scale, width

    def _choose(self, *_: Any) -> None:
        value = self.factor.value()
        view = self._view() if self.on_screen.isChecked() else ()
        Magnification(float(round(value)) if value >= 100 else value, *view).apply(self._project)
        self.show_state()

    def _reset(self, *_: Any) -> None:
        Magnification().apply(self._project)
        self.show_state()


class MagnifierBar:
    """A toolbar with a `Magnifier`, which appears with the first ellipses of a project."""

    def __init__(self, iface: Any) -> None:
        self.bar = iface.addToolBar(tr("Magnification of the ellipses"))
        self.bar.setObjectName("CovariaMagnifier")
        self.magnifier = Magnifier(iface)
        self.bar.addWidget(self.magnifier)
        self.magnifier.changed.timeout.connect(self._offer)
        self._needed: bool | None = None
        self._offer()

    def _offer(self) -> None:
        """Show or hide it, but only at a change, so that it stays closed if the user closes it."""
        needed = bool(magnified_layers(QgsProject.instance()))
        if needed != self._needed:
            self._needed = needed
            self.bar.setVisible(needed)

    def remove(self) -> None:
        self.magnifier.changed.timeout.disconnect()
        self.bar.hide()
        self.bar.deleteLater()
