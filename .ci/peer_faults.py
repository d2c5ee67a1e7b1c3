"""Looks for each peer's known defects among the first ten of NAME.json.

Usage: peer_faults.py "NAME=LIBRARY VERSION"... A later release may mend a defect, so each is
expected only of the versions in which it was seen, and the others are named as not checked.
"""

import json
import re
import sys
from pathlib import Path
from typing import Any, NamedTuple


class Known(NamedTuple):
    peer: str
    first: tuple[int, ...]
    last: tuple[int, ...]
    function: str
    where: str  # a regular expression


KNOWN = [
    Known("boost", (1, 74), (1, 90), "dn", r"of an odd multiple of K"),
    Known("boost", (1, 74), (1, 74), "E-incomplete", r"^[mk] = 1 and \|phi\|"),
    Known("gsl", (2, 7), (2, 7), "F", r"(of|from) an odd multiple of pi/2"),
    Known("scipy", (1, 10), (1, 18), "cn", r"1 - m.* 1(\.\d)?e-(9|10)"),
    Known("libstdc++", (12,), (12,), "F", r"\|phi\| above [67](\.\d+)?e9"),
    Known("libstdc++", (12,), (12,), "E", r"^(1 - )?m between"),
    Known("geographiclib", (2, 1), (2, 1), "sn", r"\|u\|.*\de-1\d\d"),
]

# GSL 2.7 is up to 1e31 ulps off in these regions, and all of that is conditioning.
SOUND_IN_GSL = r"jacobi\.[scd]n\.(ordinary|m-near-1|m-next-to-1|u-to-1e6|u-to-1e15|zeros-and-poles)"


def problems_of(peer: str, version: tuple[int, ...], results: dict[str, Any]) -> list[str]:
    problems = []
    for known in (known for known in KNOWN if known.peer == peer):
        if not known.first <= version[:len(known.first)] <= known.last:
            print(f"not checked for this version of {peer}: {known.function}, {known.where}")
        elif not any(known.function in defect["functions"]
                     and re.search(known.where, defect["where"])
                     for defect in results["defects"][:10]):
            problems.append(f"no defect of {known.function} that matches {known.where}")
    if peer == "gsl" and version[:2] != (2, 7):
        print("not checked for this version of gsl: that sn, cn and dn are stable")
    elif peer == "gsl":
        grades = [cell["grading"]["grade"] for cell in results["cells"]
                  if re.fullmatch(SOUND_IN_GSL, cell["id"])]
        if set(grades) != {"stable"}:
            problems.append(f"sn, cn and dn are not all stable: {grades}")
    return problems


def main(peers: list[str]) -> int:
    status = 0
    for peer, label in (argument.split("=", 1) for argument in peers):
        version = tuple(int(part) for part in re.findall(r"\d+", label.split()[-1]))
        problems = problems_of(peer, version, json.loads(Path(peer + ".json").read_text()))
        print(f"{label}: {'; '.join(problems) or 'as expected'}")
        status = 1 if problems else status
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
