#!/bin/sh
# Usage: functions.sh OUT HEADER... Lists the functions that the headers declare.
set -eu
out=$1
shift
sed -n 's/^[a-z].*[ *]\(lbcert_[a-z0-9_]*\)(.*/\1/p' "$@" >"$out"
