"""Physical constants (CODATA 2022), unit factors in SI, a shared limit, and the version."""

import math

C0 = 299_792_458.0
MU0 = 1.25663706127e-6
ETA0 = MU0 * C0
MIL = 25.4e-6
DB_PER_NEPER = 20 / math.log(10)

# The most harmonics in a full-wave solve: what keeps the hardest line under 2 s in a browser.
MOST_WAVE_TERMS = 1024

VERSION = "1.4.0"  # as in pyproject.toml, which a test checks
