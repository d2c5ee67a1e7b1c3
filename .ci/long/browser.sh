#!/usr/bin/env bash
# The report in headless Chromium. Screenshots and a PDF are left in build/browser/ to look at.
set -euo pipefail

out=build/browser
rm -rf "$out"
build/ellcheck report --level quick --out "$out/report" >/dev/null
# An earlier run that differs in one cell gives the page its chapter of changes.
sed '0,/"failures":0/s//"failures":1/' "$out/report/results.json" >"$out/earlier.json"
build/ellcheck report --from "$out/report/results.json" --against "$out/earlier.json" --out "$out/report"
/usr/bin/python3 reports/tests/browser/page_test.py "$out/report" "$out"
