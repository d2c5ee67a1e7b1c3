#!/usr/bin/env bash
# The gate must find what docs/derivatives.md says of a textbook formula and of JAX's gradients.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh
need_conda_environment "$PWD/build-jax" jax 'jaxlib=*=cpu*'
PATH=$PWD/build:$PWD/build-jax/bin:$PATH

expect_found() {
  local said status=0
  said=$(cd "examples/$1" && ellcheck gate 2>&1) || status=$?
  for words in "${@:2}"; do
    if ((status != 1)) || ! grep -qE "$words" <<<"$said"; then
      echo "$said"
      echo "the gate did not say of $1: $words"
      exit 1
    fi
  done
}
expect_found textbook-derivative 'dK/dm: gives NaN for m = 0' 'dK/dm: loses up to all its digits'
expect_found jax 'stable +stable +dK/dm' 'dsn/dm .* exactly 0 at u=[^ ]* m=0,'
