#!/usr/bin/env bash
# SciPy's solve_ivp and Open Dynamics Engine against the exact motions: sound runs pass, and others
# fail with their cause. And closed forms against the equations that they claim to solve.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cc -O2 -Wall -Wextra -Werror examples/open-dynamics-engine/tumble.c -o "$scratch/tumble" -lode

# expect STATUS PATTERN ARGUMENT... runs `ellcheck grade ARGUMENT...`.
expect() {
  local status=0
  build/ellcheck grade "${@:3}" >"$scratch/log" || status=$?
  if ((status != $1)) || ! grep -Eq "$2" "$scratch/log"; then
    cat "$scratch/log"
    echo "expected the status $1 and '$2', and got the status $status"
    exit 1
  fi
}

pendulum=(- --system pendulum g=9.81 --tolerance 1e-6)
/usr/bin/python3 examples/solve_ivp/pendulum.py | expect 0 '^PASS' "${pendulum[@]}"
/usr/bin/python3 examples/solve_ivp/pendulum.py 1e-3 | expect 1 'first above' "${pendulum[@]}"

box=(--system rigid-body Ixx=2 Iyy=3 Izz=4 g=9.81 --until 4 --tolerance 0.5)
"$scratch/tumble" 0.002 >"$scratch/coarse.csv"
"$scratch/tumble" 0.001 >"$scratch/fine.csv"
expect 0 '^Observed order: (0\.9|1\.0)' "$scratch/coarse.csv" "$scratch/fine.csv" "${box[@]}" \
  --spin-frame space
expect 1 'give --spin-frame space' "$scratch/fine.csv" "${box[@]}"
"$scratch/tumble" 0.002 off |
  expect 1 'gyroscopic term .* is missing' - "${box[@]}" --spin-frame space

# Each file expects its closed form to hold, and its planted slip to be caught.
build/ellcheck audit examples/duffing/claims.toml examples/schwarzschild/claims.toml
