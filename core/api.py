"""The public Python API; import these names from `covaria.core`."""

from .errors import Cancelled, CovariaError, InputError, NetworkError
from .formats.book import ImportOptions
from .jobs.compute import compute
from .jobs.ellipses import ellipses
from .jobs.exporting import export_gama
from .jobs.formula import formula
from .jobs.importing import import_survey
from .jobs.measure import measure
from .monitor import Monitor
from .reading.sheets import read_table
from .settings import AngleUnit, LengthUnit, MeasuredOn, Rectangle, Settings, Variance
from .table import Layer, Result, Table

__all__ = [
    "AngleUnit",
    "Cancelled",
    "CovariaError",
    "ImportOptions",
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
    "export_gama",
    "formula",
    "import_survey",
    "measure",
    "read_table",
]
