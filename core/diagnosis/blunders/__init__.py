"""Why a survey does not fit: Teunissen's detection, identification and adaptation.

A large residual is only a symptom. An *explanation* is a pattern of errors in the observations,
of unknown size, and is judged by the misfit that is left when that pattern is set free.

    explanations  the patterns that are worth a test
    misfit        the linear algebra of the tests, on the adjustment's own factor
    names         the point that a sighting or a setup fits, if not the one that it names
    search        the fewest explanations that account for the misfit, each with its rivals
    wording       an explanation as a `Cause`, in the surveyor's words
"""
