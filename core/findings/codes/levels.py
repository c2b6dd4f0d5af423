"""Digital levels' files, and M5."""

from .entry import doubt, note, warning

CODES = {
    "level-misclosure": note(),
    "level-misclosure-large": doubt(),
    "level-rounds-differ": doubt(
        "At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean "
        "is used. Delete the wrong readings, or level the setup again."
    ),
    "level-start-carried": note(
        "Lines start on {names} with the height that an earlier line gave. These are adjusted too. "
        "If one is a benchmark, set its role to 'known'."
    ),
    "level-start-replaced": warning(
        "Lines start on {names} with a round height that the other lines contradict. It is taken "
        "as made up, and these lines get their heights from the others."
    ),
    "level-lines-apart": warning(
        "The lines from {names} start with a round height, and share no mark with the rest. "
        "Heights compare only within each part. Enter true heights in the control."
    ),
    "level-tie-unconfirmed": doubt(
        tied="Lines that start from different zeros are tied at {names}, and only the number says "
        "that it is the same mark. If it is not, give it another name in one line of the "
        "file.",
        apart="Lines that start from different zeros share the names {names}, but disagree on "
        "their heights, so each keeps its own zero. If one is the same mark in both, give it "
        "a benchmark's name in the file, such as BM7.",
    ),
    "level-length-assumed": warning(
        "Some setups have no distances, and are weighted as {length} m long. Correct the column "
        "'length' if that is far off."
    ),
    "benchmark-changed": doubt(
        "Different heights are typed for {names}. The last is used: check it in the control."
    ),
    "record-flagged": warning(
        "The instrument marked lines {lines} with its error flag, 'e'. They are used as they "
        "stand. Check them, and delete those that are wrong."
    ),
    "offsets-applied": warning(
        "The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out "
        "the errors of those."
    ),
    "axes-assumed": doubt(
        "Nothing in the file shows which way X points, and it is taken as north. If it is east, "
        "swap east and north in the control."
    ),
}
