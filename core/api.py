"""The names of the public Python API, which `covaria.core` hands out."""

# ruff: noqa: F401

from .algorithms.average import AverageOptions, average
from .algorithms.compute import compute
from .algorithms.design import DesignOptions, design
from .algorithms.ellipses import ellipses
from .algorithms.exporting import export_gama
from .algorithms.formula import formula
from .algorithms.importing import import_survey
from .algorithms.measure import measure
from .algorithms.precision_map import MapOptions, precision_map
from .algorithms.tolerance import Standard, tolerance
from .common.errors import Cancelled, CovariaError, InputError, NetworkError
from .common.geoid_grid import GeoidGrid
from .common.settings import (
    AccuracyIs,
    AngleUnit,
    CentringModel,
    Estimate,
    GlobalTest,
    LengthUnit,
    MapMethod,
    MeasuredOn,
    Operation,
    Rectangle,
    Settings,
    Variance,
)
from .common.table import Layer, Raster, Table
from .findings.finding import Finding, Severity
from .findings.monitor import Monitor
from .findings.result import Result
from .formats.field_tables import ImportOptions
from .reading.text.sheets import read_table
from .report.document import html_report
