#!/usr/bin/env bash
# The Python module with Debian's NumPy: its tests, and the manual's example against its stubs.
set -euo pipefail

# With the main build's flags and depth of folders, the library comes from the compiler cache.
work=build-module
cmake --preset default -B $work --log-level=WARNING -DELLCHECK_TOOLS=OFF -DELLCHECK_PYTHON=ON \
  -DPython_EXECUTABLE=/usr/bin/python3 >/dev/null
cmake --build $work --parallel "$(nproc)" -- --quiet
export PYTHONPATH=$work/python MYPYPATH=$work/python
/usr/bin/python3 python/tests/module_test.py build/ellcheck
/usr/bin/python3 python/tests/mpmath_test.py
awk '/^```/ { inside = /python/; next } inside' docs/bindings.md >$work/example.py
/usr/bin/python3 $work/example.py
env -u PYTHONPATH /usr/bin/python3 -m mypy --strict $work/example.py
