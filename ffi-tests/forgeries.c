// The checkers believe no field of a result.
#include <math.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

enum { PLENTY = 1 << 12 };

// Expects the genuine answer to fail once `change` has been made to `it`.
#define FORGE(change)                                                              \
    do {                                                                           \
        answer it = genuine;                                                       \
        change;                                                                    \
        in_case(#change);                                                          \
        EXPECT_EQ(verify(&problems[kind], &input, &it), LBCERT_BAD_CERTIFICATE);   \
    } while (0)

#define GIVEN(problem, matrix)            \
    const int kind = problem;             \
    const lbcert_matrix input = (matrix); \
    const answer genuine = solved(&problems[kind], &input)

#define LIST(...) (const uint32_t[]){__VA_ARGS__}

static void forged_orders(void) {
    GIVEN(C1P, chain_matrix(4, 0));
    FORGE(it.c1p.holds = 0);
    FORGE(it.c1p.holds = 2);
    FORGE(it.c1p.order = NULL);
    FORGE(it.c1p.order = LIST(0, 2, 1, 3));
    FORGE(it.c1p.order = LIST(0, 1, 2, 2));
    FORGE(it.c1p.order = LIST(0, 1, 2, UINT32_MAX));
}

static void forged_tucker_submatrices(void) {
    GIVEN(C1P, chain_matrix(4, 1));
    FORGE(it.c1p.holds = 1);
    FORGE(it.c1p.tucker.family = 0);
    FORGE(it.c1p.tucker.family = LBCERT_TUCKER_II);
    FORGE(it.c1p.tucker.family = UINT32_MAX);
    FORGE(it.c1p.tucker.row_count = 3);
    FORGE(it.c1p.tucker.row_count = it.c1p.tucker.column_count = 3);
    FORGE(it.c1p.tucker.row_count = it.c1p.tucker.column_count = 0);
    FORGE(it.c1p.tucker.rows = NULL);
    FORGE(it.c1p.tucker.columns = NULL);
    FORGE(it.c1p.tucker.rows = LIST(0, 0, 0, 0));
    FORGE(it.c1p.tucker.rows = LIST(0, 1, 2, 4));
    FORGE(it.c1p.tucker.columns = LIST(0, 1, 2, UINT32_MAX));
}

static void forged_circular_answers(void) {
    GIVEN(CIRCULAR, matrix_of(4, "01,02,03,"));
    FORGE(it.circular.pivot = 4);
    FORGE(it.circular.pivot = it.circular.tucker.columns[0]);
    FORGE((it.circular.holds = 1, it.circular.order = LIST(1, 0, 2, 3)));
}

static void forged_trees(void) {
    GIVEN(TREE, chain_matrix(3, 0));
    FORGE(it.tree.tree.kinds = LIST(LBCERT_P_NODE));
    FORGE(it.tree.tree.kinds = LIST(3));
    FORGE(it.tree.tree.kinds = NULL);
    FORGE(it.tree.tree.root = 0);
    FORGE(it.tree.tree.columns = UINT32_MAX);
    FORGE(it.tree.tree.node_count = 0);
    FORGE(it.tree.tree.node_count = UINT32_MAX);
    FORGE(it.tree.tree.starts = NULL);
    FORGE(it.tree.tree.starts = LIST(3, 0));
    FORGE(it.tree.tree.children = LIST(0, 1, 3));
    FORGE(it.tree.tree.children = LIST(1, 0, 2));
}

static void forged_conflicts(void) {
    GIVEN(CONFLICTS, matrix_of(6, "01,12,20,34,45,53,"));
    const lbcert_conflict *real = genuine.conflicts.conflicts;
    if (!EXPECT_EQ(genuine.conflicts.conflict_count, 2)) return;
    const lbcert_conflict twice[] = {real[0], real[0]};
    const lbcert_conflict swapped[] = {{3, real[0].rows, real[1].tucker}, real[1]};
    const lbcert_conflict rowless[] = {real[0], {3, NULL, real[1].tucker}};
    FORGE(it.conflicts.holds = 1);
    FORGE(it.conflicts.conflict_count = 1);
    FORGE((it.conflicts.holds = 1, it.conflicts.conflict_count = 0));
    FORGE(it.conflicts.conflicts = NULL);
    FORGE(it.conflicts.conflicts = twice);
    FORGE(it.conflicts.conflicts = swapped);
    FORGE(it.conflicts.conflicts = rowless);
    FORGE(it.conflicts.order = NULL);
}

static void forged_repairs(void) {
    GIVEN(REPAIR, chain_matrix(3, 1));
    FORGE((it.repair.dropped_count = 0, it.repair.dropped_weight = 0));
    FORGE(it.repair.dropped_weight = 0.5);
    FORGE(it.repair.dropped_weight = NAN);
    FORGE(it.repair.dropped = NULL);
    FORGE(it.repair.dropped = LIST(0));
    FORGE(it.repair.dropped = LIST(3));
    FORGE(it.repair.order = NULL);
}

static void forged_intervals(void) {
    GIVEN(INTERVAL, chain_graph(3, 0));
    FORGE(it.interval.holds = 0);
    FORGE(it.interval.left = NULL);
    FORGE(it.interval.right = NULL);
    FORGE(it.interval.left = it.interval.right = LIST(0, 0, 0));
    FORGE(it.interval.left = it.interval.right = LIST(0, 1, UINT32_MAX));
    FORGE((it.interval.left = genuine.interval.right, it.interval.right = genuine.interval.left));
}

static void forged_unit_intervals(void) {
    GIVEN(UNIT_INTERVAL, chain_graph(3, 0));
    static const uint64_t left[] = {0, 0, 1}, right[] = {0, 1, 1};
    FORGE((it.unit_interval.left = left, it.unit_interval.right = right));
    FORGE(it.unit_interval.right = NULL);
}

static void forged_obstructions(void) {
    GIVEN(INTERVAL, graph_of(6, "01,12,23,30,04,"));
    FORGE(it.interval.obstruction.family = 0);
    FORGE(it.interval.obstruction.family = LBCERT_NET);
    FORGE(it.interval.obstruction.vertex_count = 3);
    FORGE(it.interval.obstruction.vertex_count = 0);
    FORGE(it.interval.obstruction.vertices = NULL);
    FORGE(it.interval.obstruction.vertices = LIST(0, 1, 0, 1));
    FORGE(it.interval.obstruction.vertices = LIST(0, 1, 2, 6));
    // A claw is there, but rules out no intervals.
    FORGE((it.interval.obstruction = (lbcert_obstruction){LBCERT_CLAW, 4, LIST(0, 1, 3, 4)}));
}

static void forged_eliminations(void) {
    GIVEN(CHORDAL, chain_graph(3, 0));
    FORGE(it.chordal.elimination = LIST(1, 0, 2));
    FORGE(it.chordal.elimination = NULL);
    FORGE(it.chordal.cliques.rows = 1);
    FORGE(it.chordal.cliques.rows = UINT32_MAX);
    FORGE(it.chordal.cliques.columns = 2);
    FORGE(it.chordal.cliques.starts = LIST(0, UINT32_MAX, 4));
    FORGE(it.chordal.cliques.entries = LIST(0, 1, 0, 2));
}

static void forged_odd_cycles(void) {
    lbcert_matrix ring = chain_matrix(5, 1), path = chain_matrix(5, 0);
    lbcert_tucker tucker = solved(&problems[C1P], &ring).c1p.tucker;
    lbcert_odd_cycle_result cycle;
    EXPECT_EQ(lbcert_odd_cycle(&tucker, BUFFER(PLENTY), &cycle), LBCERT_OK);
    EXPECT_EQ(lbcert_odd_cycle_check(&path, &cycle, BUFFER(PLENTY)), LBCERT_BAD_CERTIFICATE);
    const lbcert_odd_cycle_step flip[] = {{{0, 0}, LBCERT_NONE}};
    const lbcert_odd_cycle_result forged[] = {{0, NULL}, {3, NULL}, {3, cycle.steps}, {1, flip}};
    for (size_t i = 0; i < COUNT(forged); i++)
        EXPECT_EQ(lbcert_odd_cycle_check(&ring, &forged[i], BUFFER(PLENTY)),
                  LBCERT_BAD_CERTIFICATE);
    tucker.column_count--;
    EXPECT_EQ(lbcert_odd_cycle(&tucker, BUFFER(PLENTY), &cycle), LBCERT_BAD_CERTIFICATE);
}

static void forged_triples(void) {
    lbcert_matrix net = obstruction_graph(LBCERT_NET, 6);
    lbcert_graph graph = as_graph(&net);
    lbcert_obstruction found = solved(&problems[INTERVAL], &net).interval.obstruction;
    lbcert_asteroidal_result genuine;
    EXPECT_EQ(lbcert_asteroidal(&found, BUFFER(PLENTY), &genuine), LBCERT_OK);
    lbcert_asteroidal_result forged[] = {genuine, genuine, genuine, genuine, genuine};
    forged[0].found = 2;
    forged[1].triple[0] = UINT32_MAX;
    forged[2].path_counts[1]--;
    forged[3].paths[2] = NULL;
    forged[4].path_counts[0] = 0;
    for (size_t i = 0; i < COUNT(forged); i++)
        EXPECT_EQ(lbcert_asteroidal_check(&graph, &forged[i], BUFFER(PLENTY)),
                  LBCERT_BAD_CERTIFICATE);
    found.vertex_count--;
    EXPECT_EQ(lbcert_asteroidal(&found, BUFFER(PLENTY), &genuine), LBCERT_BAD_CERTIFICATE);
}

int main(void) {
    RUN(forged_orders);
    RUN(forged_tucker_submatrices);
    RUN(forged_circular_answers);
    RUN(forged_trees);
    RUN(forged_conflicts);
    RUN(forged_repairs);
    RUN(forged_intervals);
    RUN(forged_unit_intervals);
    RUN(forged_obstructions);
    RUN(forged_eliminations);
    RUN(forged_odd_cycles);
    RUN(forged_triples);
    return summary();
}
