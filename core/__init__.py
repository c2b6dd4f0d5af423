"""Covaria's surveying and statistics, usable without QGIS. See docs/python-api.md.

The names are imported when first used, so that loading the plugin does not load SciPy.
"""

from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import *  # noqa: F403


def __getattr__(name: str) -> Any:
    # `from . import figures` asks here first, and must go on to find the module.
    if name == "__all__" or not (name.startswith("_") or find_spec(f"{__name__}.{name}")):
        from . import api

        return getattr(api, name)
    raise AttributeError(name)
