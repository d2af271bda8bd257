#!/bin/sh
# Usage: examples.sh PROGRAM... Runs each example, after $RUNNER, and checks what it prints.
# $LBCERT is the command.
# Where several answers are right, such as an order and its mirror image, any of them passes.
set -eu
. ffi-tests/support/harness.sh

# Runs the example with the other arguments, and expects the exit status $1.
exits() {
    wanted=$1 status=0
    shift
    ${RUNNER:-} "$program" "$@" >"$work/raw" 2>&1 || status=$?
    tr -d '\r' <"$work/raw" | tee "$work/out"
    [ "$status" = "$wanted" ]
}

prints() { grep -Eqx -- "$1" "$work/out"; }

sorted_words() { tr ' ' '\n' | LC_ALL=C sort | xargs; }

# A line begins with $1 and goes on with the words $2, in any order.
prints_set() { [ "$(sed -n "s/^$1//p" "$work/out" | sorted_words)" = "$2" ]; }

gene_clusters() {
    exits 0 examples-c/clusters.txt
    prints 'order: transporter permease sensor kinase regulator' ||
        prints 'order: regulator kinase sensor permease transporter'
    printf 'ab: a b\r\n\nbc:b c b # twice\nfree: x y\nca: c a' | exits 1
    prints 'no order: 3 clusters form a Tucker submatrix of family I'
    prints_set '  ab: ' 'a b'
    prints_set '  bc: ' 'b c'
    prints_set '  ca: ' 'a c'
    exits 0 </dev/null
    prints 'order:'
    awk 'BEGIN { for (i = 0; i < 5000; i++) print "c" i ": g" i, "g" (i + 1) }' | exits 0
    prints 'order: (g0 g1 .* g5000|g5000 g4999 .* g0)'
    printf 'a: b\nno colon\n' | exits 2
    prints 'gene_clusters: standard input:2: expected .*'
    exits 2 "$work/absent"
    prints '.*absent: cannot be opened'
}

fit() {
    exits 0
    prints 'order: (3 0 5 1 4 2|2 4 1 5 0 3)'
    prints 'read 8 has a stray marker 4'
    prints 'flips: 1, and no order has fewer than 1'
}

intervals() {
    exits 0
    timetable=$(sed -n 's/^  //p' "$work/out" | xargs)
    [ "$timetable" = 'A # B # C ## D .## E ..#' ] || [ "$timetable" = 'A ..# B ..# C .## D ## E #' ]
    prints_set '6 meetings fit no timetable, because of a hole: ' 'A C D E'
}

pq_tree() {
    exits 0
    [ "$(head -n 4 "$work/out" | xargs)" = 'accepted 0 3 accepted 3 5 rejected 0 5 accepted 5 1 2' ]
    prints 'the copy allows 8 orders, such as (4 )?(0 3 5 (1 2|2 1)|(1 2|2 1) 5 3 0)( 4)?'
    prints 'the original allows 48 orders, such as .*(0 3 5|5 3 0).*'
    prints '  node0 Q: (0 3 5|5 3 0)'
}

branch_and_bound() {
    exits 0
    prints 'found a loss of 6'
    prints 'the least loss is 5, by dropping the rows 0'
    prints 'order: .*(0 1 2|2 1 0).*'
    prints 'order: .*(3 4 5|5 4 3).*'
}

repair() {
    exits 0
    prints 'conflict among rows 0 1 2'
    prints 'conflict among rows 3 4 5'
    prints_set 'dropped row 1 (weight 0.25): family I with rows ' '0 1 2'
    prints_set 'dropped row 5 (weight 0.5): family I with rows ' '3 4 5'
    prints 'for a loss of 0.75, the order is .*(1 0 2|2 0 1).*'
}

# The certificate for $1 says that the weight $2 is the least, and the command accepts it.
repairs_exactly() {
    exits 0 "$1" "$work/answer.json" "$work/answer.svg"
    least=$(sed 's/.*"dropped_weight":\(.*\),"lower_bound":\1,"optimal":true}$/\1/' "$work/answer.json")
    [ "$(awk -v least="$least" 'BEGIN { printf "%.6f", least }')" = "$2" ]
    grep '<title>A repair that drops' "$work/answer.svg"
    "$LBCERT" check "$1" "$work/answer.json"
}

repair_file() {
    repairs_exactly examples/data/genes.csv 1.000000
    if [ -n "${LBCERT_DATA:-}" ]; then
        repairs_exactly "$LBCERT_DATA/anges/amniote.acs" 6.365543
    fi
    exits 2 examples/data/net.edges "$work/none.json" "$work/none.svg"
    prints '.*net.edges: this is a graph .*'
    [ ! -e "$work/none.json" ]
    exits 2 "$work/absent" "$work/none.json" "$work/none.svg"
}

seriation() {
    exits 0
    prints '2 orders:'
    prints ' south north west east'
    prints ' east west north south'
    prints 'with glazed ware there is none, by family (I|II|III):( [a-z]+)* glazed( [a-z]+)*'
}

for program in "$@"; do run "$(basename "$program" .exe)"; done
summary
