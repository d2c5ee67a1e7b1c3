"""dK/dm by the textbook formula (DLMF 19.4.1), from SciPy's K and E."""

import sys

import numpy
from scipy import special

if sys.argv[1:] != ["dK/dm"] or sys.stdin.readline().strip() != "m":
    sys.exit("only dK/dm of m")
m = numpy.array([float(line) for line in sys.stdin])
with numpy.errstate(all="ignore"):
    slopes = (special.ellipe(m) - (1 - m) * special.ellipk(m)) / (2 * m * (1 - m))
print("dK/dm", *slopes.tolist(), sep="\n")
