"""Lets ellcheck ask your functions.

It names some functions, sends a CSV table of inputs, and reads a column for each function. The
program says that it stays alive, so that one process answers many tables.

Replace the two samples by calls of your library, in FUNCTIONS, and list the same functions in
ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments.
"""

import math
import sys
from typing import Callable


def sample_k(m: float) -> float:
    """K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5."""
    if m == 1:
        return math.inf
    a, b = 1.0, math.sqrt(1 - m)
    for _ in range(16):
        a, b = (a + b) / 2, math.sqrt(a) * math.sqrt(b)
    return math.pi / (2 * a)


def sample_rc(x: float, y: float) -> float:
    """RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25)."""
    if y == 0 and x >= 0:
        return math.inf
    if y < 0:  # the principal value, DLMF 19.2.20
        return math.sqrt(x) / math.sqrt(x - y) * sample_rc(x - y, -y)
    for _ in range(40):
        shift = 2 * math.sqrt(x) * math.sqrt(y) + y
        x, y = (x + shift) / 4, (y + shift) / 4
    return 1 / math.sqrt(y)


# By name and columns. Pass each number on unchanged.
FUNCTIONS: dict[str, Callable[..., float]] = {
    "K(m)": sample_k,
    "RC(x,y)": sample_rc,
}


def answer(call: str, row: str) -> float:
    if call not in FUNCTIONS:
        sys.exit(f"no {call}")
    try:
        return float(FUNCTIONS[call](*map(float, row.split(","))))
    except Exception:  # an error at one input must not cost the others their values
        return math.nan


def main(arguments: list[str]) -> None:
    print("# ellcheck: stays alive")
    while names := arguments or sys.stdin.readline().split():
        columns = sys.stdin.readline().strip()
        print(*names, sep=",")
        while (row := sys.stdin.readline()) and not row.startswith("end"):
            print(*(answer(f"{name}({columns})", row) for name in names), sep=",")
        print(row, end="", flush=True)
        arguments = []


if __name__ == "__main__":
    main(sys.argv[1:])
