"""Formulas."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "all-exact": (DOUBT, "No input has a standard deviation. Its column may have an unknown name."),
    "exact-inputs": (NOTE, "Inputs with no standard deviation are taken as exact."),
    "precision-missing": (WARNING, "An input's standard deviation is empty in some rows."),
    "results-in-radians": (WARNING, "A result is an angle in radians."),
    "correlations-limited": (WARNING, "There are too many results to correlate them all."),
    "no-result": (WARNING, "A formula has no value in some rows."),
}
