"""Reading tables."""

from .entry import doubt, note, warning

_ENCODING_GUESSED = (
    "'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding "
    "under the advanced parameters: {words}"
)
_COLUMNS_IGNORED = "Not read from '{table}': {columns}."

CODES = {
    "unknown-code": warning(
        "No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log."
    ),
    "encoding-guessed": warning(_ENCODING_GUESSED),
    "encoding-assumed": note(_ENCODING_GUESSED),
    "title-skipped": note("In '{table}', the rows above the header are skipped."),
    "sheet-chosen": note("{name} is the sheet '{sheet}' of '{file}'."),
    "sheets-not-read": warning(
        "In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you "
        "mean as a layer, or put all rows on one sheet."
    ),
    "totals-left-out": warning(
        "In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If "
        "one is a point or a sighting, give it another name and move it to the top."
    ),
    "angle-columns-guessed": doubt(
        "In '{table}', the column after '{column}' has no title, and is taken for its minutes. "
        "Name it 'min', or 'c' for gon, or whatever else it is."
    ),
    "columns-renamed": note("Columns of '{table}': {columns}."),
    "columns-ignored": note(_COLUMNS_IGNORED),
    "column-not-read": doubt(
        precisions=_COLUMNS_IGNORED,
        numbers="'{table}' has numbers that are not read, and the results are wrong if they belong "
        "to the survey: {columns}. Give such a column a standard name, or start its name "
        "with 'note' if it plays no part.",
        angles="In '{table}', '{column}' has only whole numbers, and the columns after it are not "
        "read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', "
        "or 'c' and 'cc' for gon. If not, start their names with 'note'.",
        formulas="These columns look like a part of the precision, but are not read: {columns}. If "
        "they are, the ellipses have the wrong shape: name them sd_east, sd_north, "
        "sd_height, rho or cov_en.",
    ),
    "position-columns-differ": doubt(
        "In '{table}', east and north differ from where these points are drawn: {points}. The "
        "drawn positions are used. Type the right coordinates again, or empty them."
    ),
    "empty-observations": warning("'{table}' has no rows. Check its selection and its filter."),
    "precision-source": note(),
    "precision-not-used": note(
        "Standard deviations of approximate and datum points are not used: {points}."
    ),
    "correlations-not-used": warning(
        absent="These points are not in the control, so their correlations are not used: {points}.",
        idle="{count} correlations have no effect: they name a coordinate without a standard "
        "deviation, or a row that is switched off.",
    ),
    "correlations-missing": doubt(
        "The points come from an earlier run but their correlations do not, so they count as "
        "independent. Give that run's point correlations, or its observations."
    ),
    "feature-not-usable": warning(),
}
