#!/bin/sh
# Usage: check.sh TARBALL. Installs and tests it in lbcert.Rcheck beside it, and fails on any warning.
set -eu
work=$(dirname "$1")
cd "$work"

# R would ask its repositories whether any package there depends on this one.
mkdir -p none/src/contrib
touch none/src/contrib/PACKAGES
echo "options(repos = c(CRAN = 'file://$work/none'))" >profile
status=0
R_PROFILE_USER=$work/profile R CMD check --no-manual "$1" || status=$?
if [ "$status" != 0 ] || grep -Eq '^Status:.*(WARNING|ERROR)' lbcert.Rcheck/00check.log; then
    tail -n 60 lbcert.Rcheck/00install.out lbcert.Rcheck/tests/*.Rout* >&2
    exit 1
fi
grep 'FAIL 0' lbcert.Rcheck/tests/testthat.Rout | tail -n 1
