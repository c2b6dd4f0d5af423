"""Why a survey does not fit: Teunissen's detection, identification and adaptation.

A large residual is only a symptom. An *explanation* is a pattern of errors in the observations,
of unknown size, and is judged by the misfit that is left when that pattern is set free.

    examination   adjusts a survey, and runs all the rest
    consensus/    finds where the points lie despite gross errors, so that the tests are linear
    misfit        the test of an explanation, on the adjustment's own factor
    explanations  the patterns that are worth a test
    names         the point that a sighting or a setup fits, if not the one that it names
    search        the fewest explanations that account for the misfit, each with its rivals
    wording       an explanation as a `Cause`, in the surveyor's words
    causes        the causes by rank, with their mends
    wrong_units   another unit, as the cause of a hopeless fit
    removal       what *Remove blunders* takes out
"""
