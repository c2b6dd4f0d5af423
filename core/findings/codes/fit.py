"""The fit."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "no-redundancy": (NOTE, "Nothing checks the observations."),
    "a-priori-used": (
        WARNING,
        "An estimated variance was asked for, but there is too little redundancy.",
    ),
    "global-test-passed": (NOTE, "The residuals are no larger than the precisions allow."),
    "global-test-failed": (DOUBT, "There is a blunder, or the precisions are too optimistic."),
    "global-test-low": (DOUBT, "The two-sided test finds the residuals too small."),
    "gnss-scaled": (NOTE, "The factors on the standard deviations of GNSS."),
    "gnss-scale-unused": (WARNING, "There is a factor on GNSS precisions, but no GNSS."),
    "variance-by-group": (NOTE, "The factor on each group's standard deviations."),
    "group-kept": (NOTE, "Groups with too little redundancy for a factor of their own."),
    "group-factor-doubtful": (DOUBT, "A group's factor is so far from 1 that it may hide a fault."),
    "group-factor-from-blunder": (DOUBT, "One observation gives much of its group's factor."),
    "group-factors-unsettled": (DOUBT, "The iteration of the groups' factors does not converge."),
    "control-precision": (NOTE, "The standard deviation given to known points that state none."),
    "control-held": (NOTE, "Weighted control keeps its coordinates."),
    "nothing-to-hold": (NOTE, "*Hold weighted control* finds no weighted control."),
    "residuals-small": (NOTE, "The residuals are smaller than the precisions lead one to expect."),
    "variance-small": (WARNING, "The same, where they scale the ellipses."),
    "cause": (DOUBT, "An error that explains the misfit. `CAUSES` has them all."),
    "no-cause": (NOTE, "The global test fails, but no single error explains that."),
    "gross-left-out": (DOUBT, "The survey adjusts only without some grossly wrong input."),
    "suspect-observations": (WARNING, "Observations that fail the w-test, the worst first."),
    "blunders-removed": (WARNING, "Observations that *Remove blunders* took out."),
    "removal-stopped": (WARNING, "*Remove blunders* could not go on."),
    "removal-unconfirmed": (DOUBT, "The removals have left other observations unchecked."),
    "mended": (NOTE, "The mends of `MENDS` that are applied."),
    "mend-not-applied": (DOUBT, "A mend fits no row or point of the tables."),
    "no-misclosure": (WARNING, "A traverse does not close on a known point, or lacks an angle."),
    "traverse-misclosure": (DOUBT, "A traverse misses by over three times the prediction."),
}
