"""Runs a sample of each table's replay commands, and looks for the values that the page shows
beside them: replay_test.py REPORT_FOLDER... `ellcheck` must be on the PATH."""

import html
import os
import random
import re
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SAMPLE = int(os.environ.get("REPLAYS_PER_TABLE", "4"))
NUMBER = re.compile(r"[-+]?(?<![\w.])(?:\d+\.?\d*(?:e[-+]?\d+)?|inf|nan)", re.IGNORECASE)
POINT = re.compile(r'<dl class="point">(.*?)</dl>(<details><summary>Replay.*?</kbd>)?', re.DOTALL)
# These say where a value is from, or what follows from it.
NOT_VALUES = {"Input", "Fails at", "Condition", "Note", "Replay", "What", "Faulty", "Remarks",
              "On a cut", "Error", "Formula"}


def points_in(markup):
    """The facts of each point that has a command."""
    for facts, after in POINT.findall(markup):
        if command := re.search(r"<kbd[^>]*>(.*?)</kbd>", facts + after, re.DOTALL):
            pairs = re.findall(r"<dt>(.*?)<dd>(.*?)(?=<dt>|$)", facts, re.DOTALL)
            yield html.unescape(command[1]), {
                name: html.unescape(re.sub("<.*?>", "", value)) for name, value in pairs}


def samples_of(folder):
    page = (Path(folder) / "index.html").read_text()
    dialogs = dict(re.findall(r'<dialog id="(.*?)"(.*?)</dialog>', page, re.DOTALL))
    for table, body in re.findall(r'<section id="table-(.*?)">(.*?)</section>', page, re.DOTALL):
        linked = "".join(dialogs.get(link, "") for link in re.findall(r'href="#(.*?)"', body))
        points = list(points_in(body + linked))
        for point in random.Random(table).sample(points, min(SAMPLE, len(points))):
            yield table, *point


def is_among(shown, printed, name, size):
    """What was got comes back exactly, and any other value to 15 digits, or to all that it has."""
    if shown.lstrip("+-").lower() == "nan":
        return any(word.lstrip("+-").lower() == "nan" for word in printed)
    digits = len(re.sub(r"\D", "", shown.split("e")[0]).lstrip("0"))
    play = 0 if name == "Got" else size * 10.0 ** (1 - max(3, min(digits, 15)))
    return any(float(word) == float(shown) or abs(float(word) - float(shown)) <= play
               for word in printed)


def run(command):
    done = subprocess.run(command, shell=True, capture_output=True, text=True, timeout=120)
    return done.stdout + done.stderr, done.returncode in (0, 1, 3)


def faults_of(sample):
    table, command, facts = sample
    output, has_run = run(command)
    if command.startswith("ellcheck eval"):  # it prints one value, so the true one takes a second
        output += run(re.sub(r" --impl \S+", "", command) + " --impl reference --digits 25")[0]
    if table == "motions-the-trajectory-against-the-exact-motion":
        del facts["Got"]  # the user's own row
    printed = NUMBER.findall(output)
    missing = [] if has_run else ["a run"]
    for name, value in facts.items():
        numbers = [] if name in NOT_VALUES else NUMBER.findall(value)
        size = max([abs(float(n)) for n in numbers if abs(float(n)) < float("inf")], default=0)
        missing += [f"{name} {n}" for n in numbers if not is_among(n, printed, name, size)]
    if command.startswith("ellcheck replay") and facts["Error"].split()[0] not in output.split():
        missing.append("Error " + facts["Error"])
    return [f"{table}: {command}\nlacks {', '.join(missing)}:\n{output}"] if missing else []


class Replays(unittest.TestCase):
    def test_each_prints_the_values_shown(self):
        samples = [sample for folder in sys.argv[1:] for sample in samples_of(folder)]
        tables = {table for table, _, _ in samples}
        self.assertLessEqual({"defects", "errata", "motions-odeint-in-double-precision",
                              "motions-residual-of-the-kdv-equation"}, tables)
        self.assertLessEqual({"eval", "orbit", "lattice", "audit", "replay", "translate"},
                             {command.split()[1] for _, command, _ in samples})
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            faults = [fault for found in pool.map(faults_of, samples) for fault in found]
        print(f"{len(samples)} commands from {len(tables)} tables")
        self.assertFalse(faults, "\n".join(faults))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
