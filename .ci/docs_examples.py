"""Runs the examples in Markdown pages as a reader would, and checks the pages' links.

A page's ```sh blocks run in order in one empty folder, beside a copy of examples/, with the
installed program on the PATH. Its ```cpp blocks that have a main are built against the installed
package and run. Other blocks are not run.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\(([^):#]*)(?:#([^)]*))?\)")
HEADING = re.compile(r"^#+ (.*)$", re.MULTILINE)
PROJECT = """cmake_minimum_required(VERSION 3.25)
project(example CXX)
find_package(ellcheck REQUIRED {components})
add_executable(example example.cpp)
target_link_libraries(example ellcheck::{target})
"""
BUILD_AND_RUN = "cmake -B build -G Ninja && cmake --build build && build/example"


def succeeds(script: str, folder: Path, prefix: Path) -> bool:
    environment = dict(os.environ, CMAKE_PREFIX_PATH=str(prefix),
                       PKG_CONFIG_PATH=str(prefix / "lib" / "pkgconfig"),
                       PATH=f"{prefix / 'bin'}:{os.environ['PATH']}")
    run = subprocess.run(["bash", "-exc", script], cwd=folder, env=environment, text=True,
                         stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                         stderr=subprocess.STDOUT, errors="replace", check=False)
    if run.returncode != 0:
        print("\n".join([f"In {folder}:", *run.stdout.splitlines()[-40:]]))
    return run.returncode == 0


def program_succeeds(source: str, folder: Path, prefix: Path) -> bool:
    uses_checks = "<ellcheck/" in source
    folder.mkdir()
    (folder / "example.cpp").write_text(source)
    (folder / "CMakeLists.txt").write_text(PROJECT.format(
        components="COMPONENTS checks" if uses_checks else "",
        target="checks" if uses_checks else "elliptic"))
    return succeeds(BUILD_AND_RUN, folder, prefix)


def link_holds(page: Path, target: str, anchor: str) -> bool:
    file = page.parent / target if target else page
    if not anchor or not file.exists():
        return file.exists()
    headings = HEADING.findall(BLOCK.sub("", file.read_text()))
    return anchor in (re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings)


def problems_of(page: Path, folder: Path, prefix: Path) -> list[str]:
    text = page.read_text()
    problems = [f"the link to {target}#{anchor} is broken"
                for target, anchor in LINK.findall(BLOCK.sub("", text))
                if not link_holds(page, target, anchor)]
    blocks = BLOCK.findall(text)
    shutil.copytree(ROOT / "examples", folder / "examples")
    if not succeeds("".join(code for kind, code in blocks if kind == "sh"), folder, prefix):
        problems.append("a shell example fails")
    for number, (kind, code) in enumerate(blocks, 1):
        if kind == "cpp" and "int main(" in code:
            if not program_succeeds(code, folder / f"block-{number}", prefix):
                problems.append(f"the program in block {number} fails")
    return problems


def main(pages: list[str]) -> int:
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        prefix = Path(scratch, "prefix")
        subprocess.run(["cmake", "--install", str(ROOT / "build"), "--prefix", str(prefix)],
                       stdout=subprocess.DEVNULL, check=True)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            found = pool.map(lambda page: problems_of(page, Path(scratch, page.stem), prefix),
                             map(Path, pages))
            for name, problems in zip(pages, found):
                print(f"{name}: {'; '.join(problems) or 'ok'}", flush=True)
                failed = failed or bool(problems)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
