"""The public Python API; import these names from `covaria.core`."""

from .errors import Cancelled, CovariaError, InputError, NetworkError
from .formats.book import ImportOptions
from .jobs.compute import compute
from .jobs.design import DesignOptions, design
from .jobs.ellipses import ellipses
from .jobs.exporting import export_gama
from .jobs.formula import formula
from .jobs.importing import import_survey
from .jobs.measure import measure
from .jobs.precision_map import MapOptions, precision_map
from .jobs.tolerance import Standard, tolerance
from .monitor import Monitor
from .planning.field import MapMethod
from .reading.sheets import read_table
from .settings import AngleUnit, LengthUnit, MeasuredOn, Rectangle, Settings, Variance
from .table import Layer, Raster, Result, Table

__all__ = [
    "AngleUnit",
    "Cancelled",
    "CovariaError",
    "DesignOptions",
    "ImportOptions",
    "InputError",
    "Layer",
    "LengthUnit",
    "MapMethod",
    "MapOptions",
    "MeasuredOn",
    "Monitor",
    "NetworkError",
    "Raster",
    "Rectangle",
    "Result",
    "Settings",
    "Standard",
    "Table",
    "Variance",
    "compute",
    "design",
    "ellipses",
    "export_gama",
    "formula",
    "import_survey",
    "measure",
    "precision_map",
    "read_table",
    "tolerance",
]
