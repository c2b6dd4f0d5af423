"""The manual, in a window of its own, which is loaded when it is first asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..processing.help.manual import Manual


def show_help(page: str) -> Manual:
    """Open a page such as `networks.md#datum`."""
    from ..processing.help import manual

    return manual.show(page)


def close_help() -> None:
    from ..processing.help import manual

    manual.close()
