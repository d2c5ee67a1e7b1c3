"""Writes docs/peers.md from the results of one gate for each peer, after replaying each defect.

Usage: peers.py NAME=LABEL... in a folder that holds NAME.json, with ellcheck on the PATH.
"""

import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

Record = dict[str, Any]

HANG_SECONDS = 3
SHOWN = 10

INTRODUCTION = """\
# How other libraries do

The [grades and defects](grades.md) that ellcheck finds in five libraries, each on the domain that
its settings in [`examples/`](../examples) claim. To see one library's for yourself:

```console
$ ellcheck gate --settings examples/scipy/ellcheck.toml
```

Each entry has the everyday grade, and in brackets the overall one if that is worse. The inputs are
chosen to be hard, so "wrong" overall may mean no more than a NaN at 1e300.
"""


def replayed(command: str) -> str:
    """The value that a replay command prints, or "" if it gives none."""
    try:
        run = subprocess.run(["timeout", str(HANG_SECONDS), "sh", "-c", "exec " + command +
                              " --format csv"], capture_output=True, text=True, check=False)
    except OSError as error:
        sys.exit(f"cannot replay: {error}")
    if run.returncode == 2:
        sys.exit(f"{command}: {run.stderr}")
    return run.stdout.strip().rsplit(",", 1)[-1] if run.returncode in (0, 1) else ""


def number(text: str) -> float:
    """NaN for anything that is no real number."""
    try:
        return float(text.replace("overflow", "inf").replace("underflow", "0"))
    except ValueError:
        return math.nan


def is_same(first: float, second: float) -> bool:
    return first == second or (math.isnan(first) and math.isnan(second))


def replays(defect: Record) -> bool:
    """Whether the example gives the stated value again, and the reference its other one."""
    got = number(replayed(defect["replay"]))
    right = number(replayed(defect["replay"].split(" --impl ")[0] + " --impl reference"))
    stated = number(defect["expected"])
    agrees = is_same(right, stated) or math.isclose(right, stated, rel_tol=1e-15)
    differs = not is_same(got, right) or defect["got"].startswith("no value")
    return is_same(got, number(defect["got"])) and agrees and differs


def row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def grade_text(grade: Record) -> str:
    everyday, overall = grade["everyday"], grade["grade"]
    return str(overall) if everyday == overall else f"{everyday} ({overall})"


def grade_table(peers: dict[str, Record]) -> list[str]:
    """The functions that at least two of the peers have."""
    grades = [{grade["function"]: grade_text(grade) for grade in results["grades"]}
              for results in peers.values()]
    order = [cell["grading"]["function"] for results in peers.values()
             for cell in results["cells"] if cell.get("grading")]
    lines = [row("Function", *peers), "|---" * (len(peers) + 1) + "|"]
    for function in dict.fromkeys(order):
        if sum(function in column for column in grades) >= 2:
            lines.append(row(function, *(column.get(function, "") for column in grades)))
    return lines + [row("Defects", *(str(len(peer["defects"])) for peer in peers.values()))]


def peer_section(label: str, results: Record) -> list[str]:
    lines = [f"## {label}", ""]
    sound = [f"{grade['function']} ({grade['grade']})" for grade in results["grades"]
             if grade["grade"] not in ("unstable", "wrong")]
    if sound:
        lines += ["No defect was found in " + ", ".join(sound) + ".", ""]
    lines += [row("", "Functions", "Where", "Faulty there", "What", "Example", "Gives", "Right"),
              "|---" * 8 + "|"]
    for rank, defect in enumerate(results["defects"], 1):
        if not replays(defect):
            sys.exit(f"this defect of {label} does not replay: {defect}")
        if rank > SHOWN:
            continue
        got = "no value" if defect["got"].startswith("no value") else defect["got"]
        inside = "{faulty} of {tried}".format(**defect["inside"]) if defect["inside"] else ""
        lines.append(row(str(rank), " ".join(defect["functions"]), defect["where"], inside,
                         defect["what"], f"`{defect['functions'][0]} {defect['input']}`", got,
                         defect["expected"]))
    return lines + [""]


def main(arguments: list[str]) -> None:
    peers = {label: json.loads(Path(name + ".json").read_text())
             for name, label in (argument.split("=", 1) for argument in arguments)}
    lines = [INTRODUCTION, "## Grades", "", *grade_table(peers), "",
             f"The {SHOWN} most harmful defects of each library follow. Every example was replayed",
             "before it was written here. The places are measured, not proved.", ""]
    for label, results in peers.items():
        lines += peer_section(label, results)
    print("\n".join(lines))


if __name__ == "__main__":
    main(sys.argv[1:])
