#!/bin/sh
# A long `tagcore verify` as a Slurm job array, one shard for each task:
#
#     sbatch --array=1-100 tools/verify.sbatch --frames 100000000 --seed 7
#
# The arguments go to `tagcore verify`. TAGCORE names the program, if it is not on the nodes' PATH. The array counts from
# 0 or from 1 without gaps; to play only some shards again, give their number in SHARDS. Each task leaves its report, its
# JUnit file and any failure in the folder from which the job was submitted.
#
#SBATCH --job-name=tagcore-verify
#SBATCH --array=1-16
#SBATCH --cpus-per-task=1
#SBATCH --mem=256M
#SBATCH --output=verify-%A-%a.txt
set -eu

shard=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch, as a job array}
shards=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
if [ -z "${SHARDS:-}" ]; then
    first=$SLURM_ARRAY_TASK_MIN
    if [ "$first" -gt 1 ] || [ $((SLURM_ARRAY_TASK_MAX - first + 1)) -ne "$shards" ]; then
        echo "The array must count from 0 or from 1 without gaps, unless SHARDS gives the number of shards." >&2
        exit 2
    fi
fi

exec "${TAGCORE:-tagcore}" verify "$@" --shard "$shard/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --junit "verify-$SLURM_ARRAY_JOB_ID-$shard.xml"
