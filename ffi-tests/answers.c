// The answers are right, and arrive in the fields that the header names.
#include "brute.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

static uint32_t verdict(const problem *p, const lbcert_matrix *input) {
    answer found = solved(p, input);
    return p->read(&found, input->columns).holds;
}

static void small_matrices_agree_with_brute_force(void) {
    uint64_t seed = 1;
    uint32_t yeses = 0, trials = 1000;
    for (uint32_t trial = 0; trial < trials; trial++) {
        uint32_t columns = 3 + trial % 4, rows = random_below(&seed, 8), masks[8];
        for (uint32_t r = 0; r < rows; r++) masks[r] = random_below(&seed, 1u << columns);
        lbcert_matrix matrix = matrix_of_masks(rows, columns, masks);
        uint32_t holds = count_orders(columns, masks, rows, 0) > 0;
        yeses += holds;

        lbcert_c1p_result line = solved(&problems[C1P], &matrix).c1p;
        EXPECT_EQ(line.holds, holds);
        EXPECT(!line.holds || order_suits(line.order, columns, masks, rows, 0));
        lbcert_circular_result circle = solved(&problems[CIRCULAR], &matrix).circular;
        EXPECT_EQ(circle.holds, count_orders(columns, masks, rows, 1) > 0);
        EXPECT(!circle.holds || order_suits(circle.order, columns, masks, rows, 1));
        for (int p = TREE; p <= REPAIR; p++) EXPECT_EQ(verdict(&problems[p], &matrix), holds);
    }
    EXPECT(yeses > trials / 10 && trials - yeses > trials / 10);
}

static void all_graphs_on_five_vertices_agree_with_brute_force(void) {
    enum { VERTICES = 5, PAIRS = 10 };
    for (uint32_t edges = 0; edges < 1u << PAIRS; edges++) {
        uint32_t masks[VERTICES] = {0}, pair = 0;
        for (uint32_t v = 0; v < VERTICES; v++)
            for (uint32_t u = 0; u < v; u++)
                if (edges >> pair++ & 1) masks[u] |= 1u << v, masks[v] |= 1u << u;
        lbcert_matrix graph = matrix_of_masks(VERTICES, VERTICES, masks);
        unsigned classes = classes_of(VERTICES, masks);
        EXPECT_EQ(verdict(&problems[CHORDAL], &graph), !!(classes & CHORDAL_GRAPH));
        EXPECT_EQ(verdict(&problems[UNIT_INTERVAL], &graph), !!(classes & UNIT_INTERVAL_GRAPH));

        lbcert_interval_result model = solved(&problems[INTERVAL], &graph).interval;
        EXPECT_EQ(model.holds, !!(classes & INTERVAL_GRAPH));
        for (uint32_t v = 0; model.holds && v < VERTICES; v++)
            for (uint32_t u = 0; u < v; u++)
                EXPECT_EQ(model.left[u] <= model.right[v] && model.left[v] <= model.right[u],
                          masks[u] >> v & 1);
    }
}

static uint32_t has_entry(const lbcert_matrix *matrix, uint32_t row, uint32_t column) {
    for (uint32_t at = matrix->starts[row]; at < matrix->starts[row + 1]; at++)
        if (matrix->entries[at] == column) return 1;
    return 0;
}

static void each_tucker_matrix_comes_back_whole_with_an_odd_cycle(void) {
    static const uint32_t members[][2] = {
        {LBCERT_TUCKER_I, 3},   {LBCERT_TUCKER_I, 20},  {LBCERT_TUCKER_II, 4},
        {LBCERT_TUCKER_II, 21}, {LBCERT_TUCKER_III, 3}, {LBCERT_TUCKER_III, 22},
        {LBCERT_TUCKER_IV, 4},  {LBCERT_TUCKER_V, 4},
    };
    for (size_t m = 0; m < COUNT(members); m++) {
        uint32_t family = members[m][0], rows = members[m][1];
        in_case(lbcert_tucker_family_name(family));
        lbcert_matrix matrix = tucker_matrix(family, rows);
        lbcert_c1p_result result = solved(&problems[C1P], &matrix).c1p;
        lbcert_tucker found = result.tucker;
        EXPECT(!result.holds && !result.order && !result.fault);
        EXPECT(found.family == family && found.row_count == rows);
        EXPECT_EQ(found.column_count, matrix.columns);
        for (uint32_t i = 0; i < found.row_count; i++)
            for (uint32_t j = 0; j < found.column_count; j++)
                EXPECT_EQ(has_entry(&matrix, found.rows[i], found.columns[j]),
                          lbcert_tucker_has_one(family, rows, i, j));

        lbcert_odd_cycle_result cycle;
        EXPECT_EQ(lbcert_odd_cycle(&found, BUFFER(lbcert_odd_cycle_workspace(rows)), &cycle),
                  LBCERT_OK);
        EXPECT_EQ(cycle.step_count % 2, 1);
        size_t bytes = lbcert_odd_cycle_check_workspace(rows, matrix.columns, cycle.step_count);
        EXPECT_EQ(lbcert_odd_cycle_check(&matrix, &cycle, BUFFER(bytes)), LBCERT_OK);
    }
}

static void each_forbidden_graph_comes_back_whole_with_its_triple(void) {
    static const uint32_t members[][2] = {
        {LBCERT_LONG_CLAW, 7}, {LBCERT_UMBRELLA, 7}, {LBCERT_HOLE, 4}, {LBCERT_HOLE, 20},
        {LBCERT_NET, 6},       {LBCERT_NET, 21},     {LBCERT_TENT, 6}, {LBCERT_TENT, 22},
    };
    for (size_t m = 0; m < COUNT(members); m++) {
        uint32_t family = members[m][0], size = members[m][1];
        in_case(lbcert_obstruction_family_name(family));
        lbcert_matrix square = obstruction_graph(family, size);
        lbcert_interval_result result = solved(&problems[INTERVAL], &square).interval;
        lbcert_obstruction found = result.obstruction;
        EXPECT(!result.holds && !result.left && !result.right);
        EXPECT(found.family == family && found.vertex_count == size);
        for (uint32_t i = 0; i < found.vertex_count; i++)
            for (uint32_t j = 0; j < found.vertex_count; j++)
                EXPECT_EQ(has_entry(&square, found.vertices[i], found.vertices[j]),
                          lbcert_obstruction_has_edge(family, size, i, j));

        lbcert_asteroidal_result triple;
        EXPECT_EQ(lbcert_asteroidal(&found, BUFFER(lbcert_asteroidal_workspace(size)), &triple),
                  LBCERT_OK);
        EXPECT_EQ(triple.found, family != LBCERT_HOLE);
        lbcert_graph graph = as_graph(&square);
        size_t bytes = lbcert_asteroidal_check_workspace(size, entry_count(&square));
        EXPECT_EQ(lbcert_asteroidal_check(&graph, &triple, BUFFER(bytes)),
                  triple.found ? LBCERT_OK : LBCERT_BAD_CERTIFICATE);
    }
}

static void a_claw_has_intervals_but_not_of_one_length(void) {
    lbcert_matrix claw = graph_of(4, "20,21,23,");
    EXPECT(verdict(&problems[INTERVAL], &claw));
    lbcert_obstruction found = solved(&problems[UNIT_INTERVAL], &claw).unit_interval.obstruction;
    if (EXPECT_EQ(found.family, LBCERT_CLAW)) EXPECT_EQ(found.vertices[0], 2);
}

static void the_cliques_of_a_chordal_graph_are_a_matrix(void) {
    lbcert_matrix paw = graph_of(5, "01,12,20,23,");
    lbcert_matrix cliques = solved(&problems[CHORDAL], &paw).chordal.cliques;
    EXPECT(cliques.rows == 3 && cliques.columns == 5 && entry_count(&cliques) == 3 + 2 + 1);
    EXPECT(verdict(&problems[C1P], &cliques));
}

static void empty_inputs_hold_and_need_no_arrays(void) {
    static const uint32_t zeros[3];
    const lbcert_matrix empties[] = {{0, 0, NULL, NULL}, {0, 0, zeros, NULL}, {2, 2, zeros, NULL}};
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        for (size_t i = 0; i < COUNT(empties); i++) EXPECT(verdict(p, &empties[i]));
    }
}

int main(void) {
    RUN(small_matrices_agree_with_brute_force);
    RUN(all_graphs_on_five_vertices_agree_with_brute_force);
    RUN(each_tucker_matrix_comes_back_whole_with_an_odd_cycle);
    RUN(each_forbidden_graph_comes_back_whole_with_its_triple);
    RUN(a_claw_has_intervals_but_not_of_one_length);
    RUN(the_cliques_of_a_chordal_graph_are_a_matrix);
    RUN(empty_inputs_hold_and_need_no_arrays);
    return summary();
}
