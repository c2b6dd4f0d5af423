"""The public Python API; import these names from `covaria.core`."""

from .errors import Cancelled, CovariaError, InputError, NetworkError
from .jobs.compute import compute
from .jobs.ellipses import ellipses
from .jobs.formula import formula
from .jobs.measure import measure
from .monitor import Monitor
from .settings import AngleUnit, LengthUnit, MeasuredOn, Rectangle, Settings, Variance
from .table import Layer, Result, Table

__all__ = [
    "AngleUnit",
    "Cancelled",
    "CovariaError",
    "InputError",
    "Layer",
    "LengthUnit",
    "MeasuredOn",
    "Monitor",
    "NetworkError",
    "Rectangle",
    "Result",
    "Settings",
    "Table",
    "Variance",
    "compute",
    "ellipses",
    "formula",
    "measure",
]
