#!/usr/bin/env bash
# Runs a study's pieces side by side with GNU parallel, and merges them into FOLDER/study.
# Run it again to go on after a stop.
#
#   parallel.sh CASE FOLDER --block-days 31 [--all-scenarios] [other options of study]
#
# UPLIFT is the command to run, such as "java -jar uplift-explorer.jar". JOBS is how many pieces
# run at once. The default is one for every two cores, which a large day's search keeps busy.
set -euo pipefail
(($# >= 2)) || { sed -n '2,8s/^# \{0,1\}//p' "$0" >&2; exit 2; }
read -ra uplift <<<"${UPLIFT:-uplift-explorer-cli}"
case=$1
export STUDY_FOLDER=$2
shift 2

pieces=$("${uplift[@]}" study "$case" "$@" --list-pieces | wc -l)

# The command goes through the environment, where GNU parallel leaves any {} in a name alone.
STUDY_COMMAND=$(printf '%q ' "${uplift[@]}" study "$case" "$@")
run_piece() { eval "$STUDY_COMMAND" '--piece "$1" --out "$STUDY_FOLDER/piece-$1"'; }
export STUDY_COMMAND
export -f run_piece

# A piece that fails does not stop the others, and the merge names it.
seq "$pieces" | PARALLEL_SHELL=bash parallel --jobs "${JOBS:-50%}" --line-buffer run_piece {} || true
"${uplift[@]}" study --merge "$STUDY_FOLDER"/piece-* --out "$STUDY_FOLDER/study"
