// The builders of matrices and graphs, and the patterns of the families.
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"

static void expect_same(lbcert_matrix actual, lbcert_matrix wanted) {
    if (!EXPECT(actual.rows == wanted.rows && actual.columns == wanted.columns)) return;
    size_t offset_bytes = (wanted.rows + 1) * sizeof(uint32_t);
    if (!EXPECT(!memcmp(actual.starts, wanted.starts, offset_bytes))) return;
    EXPECT(!memcmp(actual.entries, wanted.entries, entry_count(&wanted) * sizeof(uint32_t)));
}

static void pairs_become_rows(void) {
    static const uint32_t pairs[] = {2, 1, 0, 4, 2, 0, 0, 4};
    size_t bytes = lbcert_matrix_workspace(4, 4);
    lbcert_matrix_result built;
    EXPECT_EQ(lbcert_matrix_from_pairs(4, 5, pairs, 4, BUFFER(bytes), &built), LBCERT_OK);
    expect_same(built.matrix, matrix_of(5, "44,,10,,"));
    EXPECT_EQ(lbcert_matrix_from_pairs(2, 0, NULL, 0, BUFFER(bytes), &built), LBCERT_OK);
    expect_same(built.matrix, matrix_of(0, ",,"));
    EXPECT_EQ(lbcert_matrix_from_pairs(4, 4, pairs, 4, BUFFER(bytes), &built),
              LBCERT_INDEX_OUT_OF_RANGE);
    EXPECT_EQ(built.fault, 1);
}

static void edges_are_listed_from_both_ends(void) {
    static const uint32_t edges[] = {0, 2, 3, 2};
    size_t bytes = lbcert_graph_workspace(4, 2);
    lbcert_graph_result built;
    EXPECT_EQ(lbcert_graph_from_edges(4, edges, 2, BUFFER(bytes), &built), LBCERT_OK);
    lbcert_graph graph = built.graph;
    expect_same((lbcert_matrix){graph.vertices, graph.vertices, graph.starts, graph.neighbors},
                matrix_of(4, "2,,03,2,"));
    EXPECT_EQ(lbcert_graph_from_edges(3, edges, 2, BUFFER(bytes), &built),
              LBCERT_INDEX_OUT_OF_RANGE);
    EXPECT_EQ(built.fault, 1);
}

static void the_transpose_may_replace_the_struct_that_it_reads(void) {
    size_t bytes = lbcert_matrix_workspace(4, 4);
    lbcert_matrix_result it = {0, matrix_of(4, "30,,10,")};
    EXPECT_EQ(lbcert_matrix_transpose(&it.matrix, BUFFER(bytes), &it), LBCERT_OK);
    expect_same(it.matrix, matrix_of(3, "02,2,,0,"));
    EXPECT_EQ(lbcert_matrix_transpose(&it.matrix, BUFFER(bytes), &it), LBCERT_OK);
    expect_same(it.matrix, matrix_of(4, "03,,01,"));
}

static void the_patterns_are_those_of_the_header(void) {
    expect_same(tucker_matrix(LBCERT_TUCKER_I, 4), matrix_of(4, "01,12,23,03,"));
    expect_same(tucker_matrix(LBCERT_TUCKER_II, 5), matrix_of(5, "01,12,23,0124,1234,"));
    expect_same(tucker_matrix(LBCERT_TUCKER_III, 4), matrix_of(5, "01,12,23,124,"));
    expect_same(tucker_matrix(LBCERT_TUCKER_IV, 4), matrix_of(6, "01,23,45,135,"));
    expect_same(tucker_matrix(LBCERT_TUCKER_V, 4), matrix_of(5, "01,0123,23,034,"));
    // With the edges in dictionary order, each list of neighbours rises.
    expect_same(obstruction_graph(LBCERT_LONG_CLAW, 7), graph_of(7, "03,04,13,15,23,26,"));
    expect_same(obstruction_graph(LBCERT_UMBRELLA, 7),
                graph_of(7, "01,03,04,12,13,14,15,23,25,36,"));
    expect_same(obstruction_graph(LBCERT_HOLE, 4), graph_of(4, "01,03,12,23,"));
    expect_same(obstruction_graph(LBCERT_NET, 7), graph_of(7, "01,03,04,12,13,23,25,36,"));
    expect_same(obstruction_graph(LBCERT_TENT, 7),
                graph_of(7, "01,02,03,04,12,13,15,23,24,26,35,36,"));
    expect_same(obstruction_graph(LBCERT_CLAW, 4), graph_of(4, "01,02,03,"));
}

static void a_pattern_is_zero_outside_itself(void) {
    static const uint32_t numbers[] = {0, 1, 2, 3, 4, 6, 7, 64, UINT32_MAX - 1, UINT32_MAX};
    const uint32_t *end = numbers + COUNT(numbers);
    for (uint32_t family = 0; family < 8; family++)
        for (const uint32_t *size = numbers; size < end; size++)
            for (const uint32_t *i = numbers; i < end; i++)
                for (const uint32_t *j = numbers; j < end; j++) {
                    uint32_t inside = family > 0 && family < 7 && *size >= 3 && *i < *size;
                    EXPECT(lbcert_tucker_has_one(family, *size, *i, *j) <=
                           (inside && *j < *size + 2ULL));
                    EXPECT(lbcert_obstruction_has_edge(family, *size, *i, *j) <=
                           (inside && *j < *size));
                }
}

int main(void) {
    RUN(pairs_become_rows);
    RUN(edges_are_listed_from_both_ends);
    RUN(the_transpose_may_replace_the_struct_that_it_reads);
    RUN(the_patterns_are_those_of_the_header);
    RUN(a_pattern_is_zero_outside_itself);
    return summary();
}
