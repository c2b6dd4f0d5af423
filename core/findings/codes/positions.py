"""Points with their own precision, and averaging GNSS epochs."""

from ..finding import DOUBT, NOTE, WARNING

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
    # Averaging GNSS epochs
    "epochs-averaged": (NOTE, "How many epochs went into how many points."),
    "epoch-times": (NOTE, "Where the times of the epochs come from."),
    "epoch-times-missing": (WARNING, "Some epochs have no time, and take that of a neighbour."),
    "epoch-precision-missing": (WARNING, "Some epochs state no precision, and take the others'."),
    "epochs-removed": (WARNING, "Float, outlying or moving epochs are left out of the means."),
    "receiver-moving": (WARNING, "Epochs of a moving receiver are points of their own."),
    "precision-from-scatter": (WARNING, "No precision is stated, so the scatter stands in for it."),
    "receiver-optimistic": (NOTE, "The epochs scatter more than stated, and the scatter is used."),
    "correlation-time-raised": (NOTE, "The log shows a longer correlation time, which is used."),
    "vectors-adjusted": (NOTE, "The points come from GNSS vectors, and nothing is averaged."),
    "log-too-short": (DOUBT, "The precision rests on the scatter of a log too short to show it."),
    "epochs-not-fixed": (DOUBT, "Float or code solutions drift more slowly than was allowed for."),
    "scatter-unexplained": (DOUBT, "The epochs scatter far beyond their stated precision."),
    "many-outliers": (DOUBT, "So many epochs lie apart that the wrong ones may have been kept."),
    "visits-disagree": (DOUBT, "The visits to one point differ by more than their precisions."),
    "name-at-two-places": (DOUBT, "The epochs of one name lie at different places."),
}
