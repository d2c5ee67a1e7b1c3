#!/usr/bin/env bash
# What `ellcheck init` writes must pass its gate as the workflow runs it, and fail on a planted fault.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh
need_conda_environment "$PWD/build-actionlint" actionlint
PATH=$PWD/build:$PATH:$PWD/build-actionlint/bin
actionlint .github/workflows/*.yml

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for language in c c++ python fortran javascript octave; do
  ellcheck init "$language" --out "$scratch/$language" >/dev/null
  cd "$scratch/$language"
  actionlint .github/workflows/ellcheck.yml
  sed '1,/name: Gate/d' .github/workflows/ellcheck.yml | tail -n +2 >job.sh
  echo "An earlier step" >summary.md
  GITHUB_STEP_SUMMARY=summary.md bash -e job.sh 2>log | tail -n 1 || { cat log && exit 1; }
  grep -q 'An earlier step' summary.md
  grep -q PASS summary.md

  sed -i 's/sqrt(1 - m)/sqrt(1 - m * m)/' ellcheck/answer.*
  status=0
  GITHUB_STEP_SUMMARY=summary.md bash -e job.sh >log 2>&1 || status=$?
  ((status == 1)) || { cat log && echo "$language: a wrong K got the status $status" && exit 1; }
done
