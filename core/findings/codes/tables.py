"""Reading tables."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "unknown-code": (WARNING, "`ACCEPT` holds a word that is no code."),
    "encoding-guessed": (
        WARNING,
        "The file is not Unicode, so its code page was guessed. Check the names.",
    ),
    "encoding-assumed": (NOTE, "The file is not Unicode, but no name depends on its code page."),
    "title-skipped": (NOTE, "Lines above the header were passed over."),
    "sheet-chosen": (NOTE, "Which sheet of a workbook was read."),
    "sheets-not-read": (WARNING, "Further sheets of the workbook suit the same input."),
    "totals-left-out": (WARNING, "A row of totals or means is no point and no sighting."),
    "angle-columns-guessed": (
        DOUBT,
        "One column with no title was taken for the minutes of the angle before it.",
    ),
    "columns-renamed": (NOTE, "Which of your columns were taken for which standard ones."),
    "columns-ignored": (NOTE, "Columns that play no part."),
    "column-not-read": (
        DOUBT,
        "A column that could have changed the result was not read. Rename it.",
    ),
    "position-columns-differ": (
        DOUBT,
        "A point's east and north disagree with its geometry, which is used.",
    ),
    "empty-observations": (WARNING, "The observations have no rows."),
    "precision-source": (
        NOTE,
        "Whether each kind's standard deviations come from the table or the dialog.",
    ),
    "precision-not-used": (
        NOTE,
        "A precision of the dialog is not needed, since the table has its own.",
    ),
    "correlations-not-used": (
        WARNING,
        "Correlations name observations or points that take no part.",
    ),
    "correlations-missing": (DOUBT, "Control from an adjustment comes without its correlations."),
    "feature-not-usable": (
        WARNING,
        "A line, polygon or pair does not run through determined points.",
    ),
}
