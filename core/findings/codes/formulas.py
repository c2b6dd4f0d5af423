"""Formulas."""

from .entry import doubt, note, warning

CODES = {
    "all-exact": doubt(
        "No input has a standard deviation, so every result seems exact. Add a column such as "
        "'sd_{name}'."
    ),
    "exact-inputs": note("Exact, having no sd_ column: {names}."),
    "precision-missing": warning(
        "'{name}' has no standard deviation, and counts as exact, in rows {rows}."
    ),
    "results-in-radians": warning("In radians, as 'Angles' does not list them: {names}."),
    "correlations-limited": warning(
        "Correlations are written for the first {limit} results only. Start the names of "
        "intermediate results with _ to leave them out."
    ),
    "no-result": warning("'{name}' is NULL in rows {rows}: {reason}."),
}
