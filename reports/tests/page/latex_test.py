"""Compiles every table of some reports with pdfLaTeX: latex_test.py REPORT_FOLDER..."""

import re
import subprocess
import sys
import tempfile
import unittest
from collections import defaultdict
from pathlib import Path

TABLES = [table for folder in sys.argv[1:]
          for table in sorted(Path(folder).resolve().glob("tables/*.tex"))]
FAULT = re.compile(r"^!|Overfull|Float too large|Missing character")


def faults_in(tables, packages):
    """Each table starts a page of a plain article, whose lines are narrower than most."""
    inputs = "".join(f"\\typeout{{TABLE {table}}}\\input{{{table}}}\\clearpage\n"
                     for table in tables)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "all.tex").write_text(
            f"\\documentclass{{article}}{packages}\\begin{{document}}\n{inputs}\\end{{document}}\n")
        run = subprocess.run(
            ["pdflatex", "-draftmode", "-no-shell-escape", "-interaction=nonstopmode",
             "-cnf-line=max_print_line=1000", "all.tex"],
            cwd=folder, capture_output=True, check=False)
        log = (Path(folder) / "all.log").read_text(errors="replace").splitlines()
    faults, seen = [], []
    for line in log:
        if line.startswith("TABLE "):
            seen.append(line)
        elif FAULT.search(line):
            faults.append(f"{seen[-1:]}: {line}")
    if run.returncode != 0 or len(seen) != len(tables):
        faults.append(f"status {run.returncode} after {len(seen)} of {len(tables)} tables")
    return faults


class Latex(unittest.TestCase):
    maxDiff = None

    def test_each_table_compiles_with_the_packages_that_it_names_and_fits(self):
        self.assertIn("errata.tex", [table.name for table in TABLES])
        by_packages = defaultdict(list)
        for table in TABLES:
            by_packages[re.match(r"% Needs (.*)\.\n", table.read_text())[1]].append(table)
        self.assertEqual([fault for packages, tables in by_packages.items()
                          for fault in faults_in(tables, packages)], [])

    def test_our_own_words_need_no_stand_in_for_a_character(self):
        ours = [table for table in TABLES if Path(sys.argv[1]).resolve() in table.parents]
        self.assertEqual([table.name for table in ours if "[U+" in table.read_text()], [])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
