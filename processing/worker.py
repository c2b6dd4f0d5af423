"""Running the core in a thread that Python made.

pyproj 3.7 crashes QGIS when it is used from one of Qt's threads, as Processing tasks are (pyproj
issue 1509). So it is imported and used only here, and its objects never leave.
"""

from __future__ import annotations

import traceback
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TYPE_CHECKING, Callable, TypeVar

from qgis.core import QgsProcessingFeedback

if TYPE_CHECKING:
    from ..core.findings.log import Note
    from ..core.findings.monitor import Monitor

T = TypeVar("T")
_POLL_SECONDS = 0.1


def tell(feedback: QgsProcessingFeedback, notes: list[Note]) -> None:
    for note in notes:
        (feedback.pushWarning if note.is_warning else feedback.pushInfo)(note.text)


class Workers:
    """The threads outlive a run, because each has to open PROJ's database once."""

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(max_workers=4, thread_name_prefix="covaria")

    def stop(self) -> None:
        self._pool.shutdown(wait=False)

    def run(
        self,
        computation: Callable[[Monitor], T],
        feedback: QgsProcessingFeedback,
        monitor: Monitor,
        span: tuple[float, float],
    ) -> T:
        """Wait for it, passing on its notes, its progress within `span`, and Cancel."""
        monitor.cancelled = feedback.isCanceled()
        future = self._pool.submit(_guarded, computation, monitor)
        while True:
            monitor.cancelled = feedback.isCanceled()
            done = bool(wait([future], _POLL_SECONDS).done)
            tell(feedback, monitor.news())
            feedback.setProgress(
                max(feedback.progress(), span[0] + (span[1] - span[0]) * monitor.progress)
            )
            if done:
                return future.result()


def _guarded(computation: Callable[[Monitor], T], monitor: Monitor) -> T:
    try:
        return computation(monitor)
    except Exception as error:
        # A traceback would carry its variables, pyproj's among them, to the other thread.
        traceback.clear_frames(error.__traceback__)
        raise
