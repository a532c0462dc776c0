#!/bin/sh
# Runs one line of a job list as one task of a Slurm job array.
#
# usage: vitality bench --profile full --jobs 8 > jobs
#        sbatch --wait --array=1-8 --exclusive bench/slurm.sh jobs
set -eu

job=$(sed -n "${SLURM_ARRAY_TASK_ID:?this script is for sbatch --array}p" "${1:?name the job list}")
exec sh -c "${job:?the job list has no line $SLURM_ARRAY_TASK_ID}"
