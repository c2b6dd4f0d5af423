"""The limits by which the diagnosis judges a fit. Those of one check's geometry stand beside it.

σ₀ is the ratio of the residuals to the stated precisions. vᵀPv is the weighted sum of their
squares: an error of k standard deviations adds k² to it.
"""

# Baarda's test of one residual: its significance, the limit of the normalised residual w that
# follows, and the shift of w that is found with a power of 80 %.
SIGNIFICANCE = 0.001
CRITICAL_W = 3.2905
NON_CENTRALITY = 4.1321
# Below this redundancy number, a blunder must exceed 130 standard deviations to be noticed.
UNCONTROLLED = 1e-3
# The chance that a cause is named anywhere in a clean survey, however many observations it has.
FALSE_ALARM = 0.005

# Two explanations fit alike if their vᵀPv differ by less than 2 ln 20: neither is 20 times as
# likely as the other.
ALIKE = 6.0
# So many standard deviations, or their square in vᵀPv, come by chance once in 16,000 times. That
# settles between two readings of a survey.
CLEAR_SIGMAS = 4.0
CLEAR_SQUARES = CLEAR_SIGMAS**2

# Up to this σ₀ a fit is fair: close enough to confirm how the survey was read, and to be compared
# with the control.
FAIR_SIGMA0 = 3.0
# Beyond this σ₀, optimistic precisions are not to blame. The survey is tried in other units, its
# causes may be mere symptoms, and its residuals would explain any difference from the instrument.
HOPELESS_SIGMA0 = 20.0
# A unit is right, or wrong, if it makes the misfit so many times smaller, or larger.
DECISIVE_RATIO = 10.0
