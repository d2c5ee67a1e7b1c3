#!/usr/bin/env bash
# Measures again what reports/accuracy.md and docs/peers.md show. Needs build/ellcheck, and for the
# peers what examples/build.sh does. `refresh.sh accuracy|peers [FOLDER]` writes one page, in FOLDER.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
folder=${2:+$(realpath "$2")}
PATH=$root/build:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r "$root/examples" "$scratch"
cd "$scratch"

# Ours do not depend on the machine. The peers call the C library, whose last bits do.
origin() {
  echo
  echo "Written by \`reports/refresh.sh\`. The peers' figures may differ a little between processors."
  echo "Processor vendor: $(sed -n 's/^vendor_id\s*: //p' /proc/cpuinfo | head -n 1)"
}

accuracy() {
  ellcheck report --out default
  {
    # Without the figures and the compiler's name.
    awk '/^## / { hidden = /Error plots|Gallery/ } !hidden && !/^!\[|^\*Figure|Compiler/' default/report.md
    origin
  } | cat -s >"${folder:-$root/reports}/accuracy.md"
}

peers() {
  examples/build.sh >versions
  mapfile -t peers <versions
  for peer in "${peers[@]%%=*}"; do
    candidate=(--settings "examples/$peer/ellcheck.toml")
    [[ $peer != boost ]] || candidate=(--impl boost)
    ellcheck gate "${candidate[@]}" --out "$peer.json" >/dev/null || [[ -s $peer.json ]]
  done
  /usr/bin/python3 "$root/reports/peers.py" "${peers[@]}" >peers.md
  /usr/bin/python3 "$root/reports/other_types.py" ellcheck >>peers.md
  {
    cat peers.md
    origin
  } >"${folder:-$root/docs}/peers.md"
}

case ${1:-} in
  accuracy) accuracy ;;
  peers) peers ;;
  "") accuracy; peers ;;
  *) echo "refresh.sh: the page '$1' is not accuracy or peers" >&2 && exit 2 ;;
esac
