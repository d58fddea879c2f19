#!/usr/bin/env bash
#SBATCH --job-name=uplift-study
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
#SBATCH --time=2:00:00
#
# Submits a study's pieces as a Slurm job array, and then a job that merges them into FOLDER/study.
# Run it yourself, and not through sbatch. Run it again to go on after a stop.
#
#   slurm.sh CASE FOLDER --block-days 31 [--all-scenarios] [other options of study]
#
# UPLIFT is the command to run, such as "java -jar uplift-explorer.jar". Every node must see it,
# CASE and FOLDER. The totals, or the pieces that are missing, are in FOLDER/logs/merge.log.
set -euo pipefail
(($# >= 2)) || { sed -n '7,13s/^# \{0,1\}//p' "$0" >&2; exit 2; }
read -ra uplift <<<"${UPLIFT:-uplift-explorer-cli}"
case=$1
folder=$2

case ${STUDY_STEP:-submit} in
  submit)
    pieces=$("${uplift[@]}" study "$case" "${@:3}" --list-pieces | wc -l)
    mkdir -p "$folder/logs"
    logs=${folder//%/%%}/logs
    array=$(STUDY_STEP=piece sbatch --parsable --export=ALL --array="1-$pieces" --output="$logs/piece-%a.log" "$0" "$@")
    # The merge runs however the pieces end, so that it can name those that failed.
    STUDY_STEP=merge sbatch --export=ALL --dependency="afterany:${array%%;*}" --output="$logs/merge.log" "$0" "$@"
    ;;
  piece)
    "${uplift[@]}" study "$case" "${@:3}" --piece "$SLURM_ARRAY_TASK_ID" --out "$folder/piece-$SLURM_ARRAY_TASK_ID"
    ;;
  merge)
    "${uplift[@]}" study --merge "$folder"/piece-* --out "$folder/study"
    ;;
esac
