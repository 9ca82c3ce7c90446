"""Physical constants (CODATA 2022) and unit factors, in SI."""

import math

C0 = 299_792_458.0
MU0 = 1.25663706127e-6
ETA0 = MU0 * C0
MIL = 25.4e-6
DB_PER_NEPER = 20 / math.log(10)
