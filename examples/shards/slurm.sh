#!/usr/bin/env bash
# Runs the gate as a Slurm job array, from a folder that all nodes share.
# Usage: slurm.sh SHARDS [OPTION...]; the options choose the candidate and the points.
set -euo pipefail

count=$1
shift
parts=$(mktemp -d shards.XXXXXX)
# A shard's own status does not matter: merge refuses to go on if one has left no results.
sbatch --wait --array="1-$count" --output="$parts/%a.log" /dev/stdin "$count" "$parts" "$@" <<'JOB' || true
#!/bin/bash
export OMP_NUM_THREADS=${SLURM_CPUS_PER_TASK:-1}
ellcheck gate --shard "$SLURM_ARRAY_TASK_ID/$1" --out "$2/$SLURM_ARRAY_TASK_ID.json" "${@:3}"
JOB
# Given the candidate, merge measures the places of its defects.
candidate=()
for ((i = 1; i < $#; i++)); do
  [[ ${!i} != --settings && ${!i} != --impl ]] || candidate+=("${@:i:2}")
done
ellcheck merge "$parts"/*.json "${candidate[@]}" --out results.json
