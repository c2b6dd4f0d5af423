"""Stopping the map before one of its layers is restyled or removed."""

from __future__ import annotations

import time
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

# Seconds to wait at most. Less while tasks run: they share the map's threads, and keep them busy.
_PATIENCE, _BESIDE_TASKS = 3.0, 0.3


def halt_drawing(canvas: Any) -> None:
    """Wait for the map's threads, which `stopRendering` leaves running. It is drawn again later.

    Such a thread lets go of a style's expression before it has copied it (`QgsExpression::detach`),
    so QGIS crashes if the style is destroyed at that moment.
    """
    was_drawing = canvas.isDrawing()
    canvas.stopRendering()
    has_tasks = QgsApplication.taskManager().countActiveTasks()
    end = time.monotonic() + (_BESIDE_TASKS if has_tasks else _PATIENCE)
    while QThreadPool.globalInstance().activeThreadCount() and time.monotonic() < end:
        time.sleep(0.002)
    if was_drawing:
        canvas.refresh()
