"""Points with their own precision."""

from ..finding import DOUBT, WARNING

CODES = {
    "dof-differs": (WARNING, "The rows state different degrees of freedom."),
    "precision-unknown": (WARNING, "Points whose accuracy is 0 or empty have no ellipse."),
    "precision-in-degrees": (
        DOUBT,
        "Standard deviations are so small that they seem to be degrees.",
    ),
    "input-confidence": (DOUBT, "The precisions seem to be at another confidence than was read."),
    "accuracy-overruled": (DOUBT, "`ACCURACY_IS` gives smaller ellipses than the header does."),
    "choice-not-applied": (
        WARNING,
        "`ACCURACY_IS` or `INPUT_CONFIDENCE` does not fit the columns.",
    ),
}
