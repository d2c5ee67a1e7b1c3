#!/bin/sh
# K by the arithmetic-geometric mean. It uses only operations that IEEE 754 rounds exactly, so its
# errors are the same on every machine.
exec awk -F, 'NR == 1 { if ($0 != "m") exit 1; print "K"; next } {
  a = 1; b = sqrt(1 - $1)
  for (i = 0; i < 12; i++) { mean = (a + b) / 2; b = sqrt(a * b); a = mean }
  printf "%.17g\n", 3.141592653589793 / (2 * a)
}'
