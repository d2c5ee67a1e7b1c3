"""SciPy as a candidate: function names as arguments, a CSV table in, a CSV table out."""

import os
import sys
from typing import Any, Callable

import numpy
from scipy import special

Row = dict[str, Any]

# SciPy has these two types, and answers in that of the arguments.
NUMBER = {"double": numpy.float64, "float": numpy.float32}[os.getenv("ELLCHECK_TYPE", "double")]

FUNCTIONS: dict[str, Callable[[Row], Any]] = {
    "sn": lambda r: special.ellipj(r["u"], r["m"])[0],
    "cn": lambda r: special.ellipj(r["u"], r["m"])[1],
    "dn": lambda r: special.ellipj(r["u"], r["m"])[2],
    "am": lambda r: special.ellipj(r["u"], r["m"])[3],
    "K": lambda r: special.ellipkm1(r["m1"]) if "m1" in r else special.ellipk(r["m"]),
    "F": lambda r: special.ellipkinc(r["phi"], r["m"]),
    "E": lambda r: special.ellipeinc(r["phi"], r["m"]) if "phi" in r else special.ellipe(r["m"]),
    "RF": lambda r: special.elliprf(r["x"], r["y"], r["z"]),
    "RD": lambda r: special.elliprd(r["x"], r["y"], r["z"]),
    "RG": lambda r: special.elliprg(r["x"], r["y"], r["z"]),
    "RJ": lambda r: special.elliprj(r["x"], r["y"], r["z"], r["p"]),
    "RC": lambda r: special.elliprc(r["x"], r["y"]),
    "agm": lambda r: special.agm(r["x"], r["y"]),
}


def main(arguments: list[str]) -> None:
    print("# ellcheck: stays alive")
    while names := arguments or sys.stdin.readline().split():
        columns = sys.stdin.readline().strip().split(",")
        print(*names, sep=",")
        while (line := sys.stdin.readline()) and not line.startswith("end"):
            row = dict(zip(columns, map(NUMBER, line.split(","))))
            # A float prints with all the digits that it needs. An unknown name raises: a refusal.
            print(*(float(FUNCTIONS[name](row)) for name in names), sep=",")
        print(line, end="", flush=True)
        arguments = []


if __name__ == "__main__":
    main(sys.argv[1:])
