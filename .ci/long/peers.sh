#!/usr/bin/env bash
# The gate must find the known defects of five libraries from its regions alone, and say them on one
# screen. Each defect's example must replay, and its place must be true by mpmath.
set -euo pipefail

root=$PWD
PATH=$root/build:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r examples "$scratch"
cd "$scratch"
examples/build.sh >versions
mapfile -t peers <versions

judge() {
  local name=$1 status=0
  ellcheck gate "${@:2}" --out "$name.json" >"$name.txt" 2>&1 || status=$?
  if ((status == 2)) || [[ ! -s $name.json ]] || (($(wc -l <"$name.txt") > 60)); then
    cat "$name.txt"
    echo "the gate gave $name no results, or over 60 lines"
    exit 1
  fi
}
judge boost --impl boost --only dn --only E --only Pi
judge gsl --settings examples/gsl/ellcheck.toml
judge scipy --settings examples/scipy/ellcheck.toml --level quick --only cn
judge libstdc++ --settings examples/libstdc++/ellcheck.toml --only F --only E
judge geographiclib --settings examples/geographiclib/ellcheck.toml --level quick --only sn

/usr/bin/python3 "$root/.ci/peer_faults.py" "${peers[@]}"
/usr/bin/python3 "$root/reports/peers.py" "${peers[@]}" >/dev/null
/usr/bin/python3 "$root/.ci/peer_places.py" boost= \
  {gsl=examples/gsl,scipy=examples/scipy,libstdc++=examples/libstdc++}/ellcheck.toml \
  geographiclib=examples/geographiclib/ellcheck.toml
