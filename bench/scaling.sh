#!/usr/bin/env bash
# Times the gate and the report, and prints a Markdown table. Takes about two minutes, and needs
# build/ellcheck and GNU time. Arguments go to every run: `--only K` makes a short trial.
set -euo pipefail
ellcheck=$(dirname "${BASH_SOURCE[0]}")/../build/ellcheck
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# measure THREADS ARGUMENT...: prints the seconds, the peak in kB and the number of values judged.
measure() {
  OMP_NUM_THREADS=$1 /usr/bin/time --output "$scratch/time" --format '%e %M' \
    "$ellcheck" "${@:2}" --out "$scratch/out" >/dev/null 2>&1 || return
  echo "$(<"$scratch/time")" \
    "$(grep -o '"points":[0-9]*' "$scratch/out/results.json" | awk -F: '{ n += $2 } END { print n }')"
}

{
  measure 2 gate "$@"
  measure 1 gate "$@"
  measure 2 report --level quick "$@"
  measure 2 report --level standard "$@"
} | awk '
  { seconds[NR] = $1 > 0 ? $1 : 0.01; megabytes[NR] = $2 / 1024; values[NR] = $3 }
  END {
    if (NR != 4) exit 1
    print "| Work | Measured | Target |\n|---|---|---|"
    printf "| values that the gate judges | %.2f million | 1 million or more |\n", values[1] / 1e6
    printf "| the gate on two threads | %.1f s, %.0f MB | under 45 s and 500 MB |\n", seconds[1], megabytes[1]
    printf "| two threads against one | %.2f times as fast | 1.8 or more |\n", seconds[2] / seconds[1]
    printf "| the standard report | %.1f s, %.0f MB | under 60 s |\n", seconds[4], megabytes[4]
    printf "| the same, against the quick one | %.1f times the values, %.1f times the time, %.2f times the memory | at most in step; next to no more |\n",
      values[4] / values[3], seconds[4] / seconds[3], megabytes[4] / megabytes[3]
  }'
