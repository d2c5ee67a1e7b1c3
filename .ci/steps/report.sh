#!/usr/bin/env bash
# The report as its readers meet it: its LaTeX tables compiled, its replay commands run, and its
# page used and printed in Chromium. Screenshots and a PDF are left in build/report/ to look at.
set -euo pipefail
# shellcheck source=cmake/packages.sh
source cmake/packages.sh
need_packages "${report_packages[@]}" "${page_packages[@]}"

PATH=$PWD/build:$PATH
tests=$PWD/reports/tests/page
rm -rf build/report
mkdir build/report
cd build/report

ellcheck report --level quick --out full >/dev/null
# An earlier run that differs in one cell gives the page its chapter of changes.
sed '0,/"failures":0/s//"failures":1/' full/results.json >earlier.json
ellcheck report --from full/results.json --against earlier.json --out full >/dev/null

# Euler's method, at two steps. The second name has what LaTeX reserves, lacks, or cannot break.
euler() {
  awk -v h="$1" 'BEGIN {
    print "t,theta,omega"
    for (x = 1; n * h <= 4; n++) {
      printf "%.17g,%.17g,%.17g\n", n * h, x, v
      a = -9.81 * sin(x); x += h * v; v += h * a
    }
  }'
}
fine='50%_{finer}_振り子_WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW.csv'
euler 0.002 >coarse.csv
euler 0.001 >"$fine"
ellcheck grade coarse.csv "$fine" --system pendulum g=9.81 --tolerance 1 --out runs >/dev/null

status=0
/usr/bin/python3 "$tests/latex_test.py" full runs || status=1
/usr/bin/python3 "$tests/replay_test.py" full runs || status=1
/usr/bin/python3 "$tests/page_test.py" full runs . || status=1
exit "$status"
