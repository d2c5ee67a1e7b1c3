#!/bin/bash
# The committed tables of K, E, C and RC must be what their generator writes.
set -euo pipefail

fresh=$(mktemp -d)
trap 'rm -r "$fresh"' EXIT
/usr/bin/python3 lib/tools/polynomial_tables.py "$fresh"
for table in "$fresh"/*; do
  cmp "$table" "lib/src/quick/${table##*/}"
done
