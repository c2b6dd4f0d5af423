"""The lines that a computation writes for its user to read. Nothing else reads them."""

from __future__ import annotations

from typing import NamedTuple


class Note(NamedTuple):
    """A line of the log."""

    text: str
    is_warning: bool


class Log:
    """Another thread may read the `notes`. The verdict and the doubts are the log's `ending`.

    With `holds_ending`, they stay out of `notes`, for a caller who has more to say first.
    """

    def __init__(self) -> None:
        self.notes: list[Note] = []
        self.ending: list[Note] = []
        self.holds_ending = False
        self._told = 0

    def log(self, text: str, is_warning: bool = False) -> None:
        """Add a line about the settings. What is found goes through `Monitor.find`."""
        self.notes.append(Note(text, is_warning))

    def end(self, ending: list[Note]) -> None:
        self.ending = ending
        if not self.holds_ending:
            self.notes += ending

    def news(self) -> list[Note]:
        """The notes since the last call."""
        notes = self.notes[self._told :]
        self._told += len(notes)
        return notes
