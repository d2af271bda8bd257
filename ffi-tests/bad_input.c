// Each mistake of a caller's gets its status, and never an abort.
#include <math.h>
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

enum { PLENTY = 1 << 14 };

// The solver and the checker both refuse `input`, and the result names `fault` and nothing else.
static void expect_refusal(const problem *p, const lbcert_matrix *input, lbcert_status status,
                           uint32_t fault) {
    lbcert_matrix sound = chain_graph(4, 1);
    answer result = solved(p, &sound);
    in_case(p->name);
    EXPECT_EQ(p->check(input, &result, BUFFER(PLENTY)), status);
    EXPECT_EQ(p->solve(input, BUFFER(PLENTY), &result), status);
    reading got = p->read(&result, 0);
    EXPECT(got.is_blank);
    EXPECT_EQ(got.fault, fault);
}

static void all_refuse(lbcert_matrix input, lbcert_status status, uint32_t fault) {
    FOR_EACH_PROBLEM(p) expect_refusal(p, &input, status, fault);
    lbcert_matrix_result built;
    EXPECT_EQ(lbcert_matrix_transpose(&input, BUFFER(PLENTY), &built), status);
    EXPECT(built.fault == fault && !built.matrix.starts);
    lbcert_repair_result repair = {0};
    lbcert_explainer *explainer;
    EXPECT_EQ(lbcert_explainer_new(&input, &repair, BUFFER(PLENTY), &explainer), status);
    EXPECT(!explainer);
}

static void null_pointers(void) {
    lbcert_matrix path = chain_graph(3, 0);
    all_refuse((lbcert_matrix){3, 3, NULL, path.entries}, LBCERT_NULL_ARGUMENT, 0);
    all_refuse((lbcert_matrix){3, 3, path.starts, NULL}, LBCERT_NULL_ARGUMENT, 0);
    FOR_EACH_PROBLEM(p) {
        expect_refusal(p, NULL, LBCERT_NULL_ARGUMENT, 0);
        answer result = solved(p, &path);
        EXPECT_EQ(p->check(&path, NULL, BUFFER(PLENTY)), LBCERT_NULL_ARGUMENT);
        EXPECT_EQ(p->check(&path, &result, NULL, PLENTY), LBCERT_NULL_ARGUMENT);
        EXPECT_EQ(p->check(&path, &result, NULL, 0), LBCERT_WORKSPACE_TOO_SMALL);
        EXPECT_EQ(p->solve(&path, BUFFER(PLENTY), NULL), LBCERT_NULL_ARGUMENT);
        EXPECT_EQ(p->solve(&path, NULL, PLENTY, &result), LBCERT_NULL_ARGUMENT);
        EXPECT_EQ(p->solve(&path, NULL, 0, &result), LBCERT_WORKSPACE_TOO_SMALL);
    }
}

static void null_pointers_to_the_other_functions(void) {
    lbcert_matrix matrix = chain_matrix(3, 1), square = chain_graph(3, 1);
    lbcert_graph graph = as_graph(&square);
    lbcert_tucker tucker = solved(&problems[C1P], &matrix).c1p.tucker;
    lbcert_repair_result repair = solved(&problems[REPAIR], &matrix).repair;
    lbcert_pq_tree *tree;
    EXPECT_EQ(lbcert_pq_tree_new(3, BUFFER(PLENTY), &tree), LBCERT_OK);

    union {
        lbcert_matrix_result matrix;
        lbcert_graph_result graph;
        lbcert_odd_cycle_result cycle;
        lbcert_asteroidal_result triple;
        lbcert_flat_tree tree;
        lbcert_tucker tucker;
        lbcert_arrangement *arrangement;
        lbcert_explainer *explainer;
        const char *digits;
        const uint32_t *order;
        uint32_t words[3];
    } out;
    memset(&out, 0, sizeof out);
    void *buffer = borrow(PLENTY);
    const lbcert_status statuses[] = {
        lbcert_matrix_from_pairs(3, 3, NULL, 1, buffer, PLENTY, &out.matrix),
        lbcert_matrix_from_pairs(3, 3, matrix.entries, 1, buffer, PLENTY, NULL),
        lbcert_matrix_transpose(NULL, buffer, PLENTY, &out.matrix),
        lbcert_graph_from_edges(3, NULL, 1, buffer, PLENTY, &out.graph),
        lbcert_graph_from_edges(3, matrix.entries, 1, NULL, PLENTY, &out.graph),
        lbcert_odd_cycle(NULL, buffer, PLENTY, &out.cycle),
        lbcert_odd_cycle(&tucker, buffer, PLENTY, NULL),
        lbcert_odd_cycle_check(NULL, &out.cycle, buffer, PLENTY),
        lbcert_odd_cycle_check(&matrix, NULL, buffer, PLENTY),
        lbcert_asteroidal(NULL, buffer, PLENTY, &out.triple),
        lbcert_asteroidal_check(NULL, &out.triple, buffer, PLENTY),
        lbcert_asteroidal_check(&graph, NULL, buffer, PLENTY),
        lbcert_tree_count(NULL, buffer, PLENTY, &out.digits),
        lbcert_arrangement_new(NULL, buffer, PLENTY, &out.arrangement),
        lbcert_arrangement_order(NULL, &out.order),
        lbcert_arrangement_advance(NULL, out.words),
        lbcert_arrangement_shuffle(NULL, random_bits, NULL),
        lbcert_pq_tree_new(3, buffer, PLENTY, NULL),
        lbcert_pq_tree_add(NULL, matrix.entries, 2, out.words),
        lbcert_pq_tree_add(tree, NULL, 2, out.words),
        lbcert_pq_tree_add(tree, matrix.entries, 2, NULL),
        lbcert_pq_tree_reset(NULL),
        lbcert_pq_tree_copy(tree, NULL),
        lbcert_pq_tree_copy(NULL, tree),
        lbcert_pq_tree_copy(NULL, NULL),
        lbcert_pq_tree_order(NULL, out.words),
        lbcert_pq_tree_order(tree, NULL),
        lbcert_pq_tree_snapshot(NULL, buffer, PLENTY, &out.tree),
        lbcert_pq_tree_snapshot(tree, buffer, PLENTY, NULL),
        lbcert_explainer_new(NULL, &repair, buffer, PLENTY, &out.explainer),
        lbcert_explainer_new(&matrix, NULL, buffer, PLENTY, &out.explainer),
        lbcert_explain(NULL, 2, buffer, PLENTY, &out.tucker),
    };
    for (size_t i = 0; i < COUNT(statuses); i++) EXPECT_EQ(statuses[i], LBCERT_NULL_ARGUMENT);
}

// The entries are null, so that reading any before the offsets are known to be sound would crash.
static void offsets_that_do_not_rise_from_zero(void) {
    static const uint32_t late[] = {1, 1, 2, 2}, falling[] = {0, 2, 1, 4};
    static const uint32_t wrapping[] = {0, 0, UINT32_MAX, 0};
    all_refuse((lbcert_matrix){3, 3, late, NULL}, LBCERT_BAD_OFFSETS, 0);
    all_refuse((lbcert_matrix){3, 3, falling, NULL}, LBCERT_BAD_OFFSETS, 1);
    all_refuse((lbcert_matrix){3, 3, wrapping, NULL}, LBCERT_BAD_OFFSETS, 2);
}

static void entries_out_of_range_even_after_a_conflict(void) {
    static const uint32_t starts[] = {0, 1}, huge[] = {UINT32_MAX};
    all_refuse(matrix_of(2, "2,,"), LBCERT_INDEX_OUT_OF_RANGE, 0);
    all_refuse((lbcert_matrix){1, 1, starts, huge}, LBCERT_INDEX_OUT_OF_RANGE, 0);
    // As a matrix these begin with a conflict, and as a graph with a hole.
    all_refuse(matrix_of(7, "14,02,13,24,30,,7,"), LBCERT_INDEX_OUT_OF_RANGE, 6);
}

static void graphs_that_are_not_symmetric_even_after_a_hole(void) {
    lbcert_matrix one_way = matrix_of(3, "1,02,,"), late = matrix_of(6, "13,02,13,20,,4,");
    lbcert_matrix balanced = matrix_of(3, "1,2,0,");
    for (int p = INTERVAL; p <= CHORDAL; p++) {
        expect_refusal(&problems[p], &one_way, LBCERT_NOT_SYMMETRIC, 1);
        expect_refusal(&problems[p], &late, LBCERT_NOT_SYMMETRIC, 5);
        expect_refusal(&problems[p], &balanced, LBCERT_NOT_SYMMETRIC, 0);
    }
}

// The arrays are far shorter than the counts say, so the counts must be refused unread.
static void sizes_near_two_to_the_32(void) {
    static const uint32_t zero[] = {0};
    static const uint32_t sizes[] = {LBCERT_MAX_SIZE + 1, 1u << 30, 1u << 31, UINT32_MAX - 1,
                                     UINT32_MAX};
    lbcert_matrix_result matrix;
    lbcert_graph_result graph;
    lbcert_pq_tree *tree;
    void *buffer = borrow(PLENTY);
    for (const uint32_t *n = sizes; n < sizes + COUNT(sizes); n++) {
        all_refuse((lbcert_matrix){*n, *n, zero, NULL}, LBCERT_TOO_LARGE, 0);
        for (int p = C1P; p <= FIT; p++) {
            expect_refusal(&problems[p], &(lbcert_matrix){*n, 1, zero, NULL}, LBCERT_TOO_LARGE, 0);
            expect_refusal(&problems[p], &(lbcert_matrix){0, *n, zero, NULL}, LBCERT_TOO_LARGE, 0);
        }
        EXPECT_EQ(lbcert_matrix_from_pairs(*n, 1, NULL, 0, buffer, PLENTY, &matrix),
                  LBCERT_TOO_LARGE);
        EXPECT_EQ(lbcert_graph_from_edges(*n, NULL, 0, buffer, PLENTY, &graph), LBCERT_TOO_LARGE);
        EXPECT_EQ(lbcert_pq_tree_new(*n, buffer, PLENTY, &tree), LBCERT_TOO_LARGE);
    }
    EXPECT_EQ(lbcert_graph_from_edges(1, zero, 1u << 31, buffer, PLENTY, &graph), LBCERT_TOO_LARGE);
    EXPECT_EQ(lbcert_matrix_from_pairs(1, 1, zero, SIZE_MAX, buffer, PLENTY, &matrix),
              LBCERT_TOO_LARGE);
    if (sizeof(size_t) == 4) {
        static const uint32_t starts[] = {0, 1u << 30};
        all_refuse((lbcert_matrix){1, 1, starts, zero}, LBCERT_TOO_LARGE, 0);
    }
}

// On 32 bits, the bytes for 2^28 columns wrap round to few.
static void wide_matrices_only_run_out_of_workspace(void) {
    static const uint32_t widths[] = {1u << 26, 1u << 27, 1u << 28, LBCERT_MAX_SIZE};
    answer result;
    lbcert_pq_tree *tree;
    for (size_t i = 0; i < COUNT(widths); i++) {
        lbcert_matrix wide = matrix_of(widths[i], "01,");
        for (int p = C1P; p <= FIT; p++)
            EXPECT_EQ(problems[p].solve(&wide, BUFFER(PLENTY), &result),
                      LBCERT_WORKSPACE_TOO_SMALL);
        EXPECT_EQ(lbcert_pq_tree_new(widths[i], BUFFER(PLENTY), &tree), LBCERT_WORKSPACE_TOO_SMALL);
    }
    lbcert_matrix path = chain_graph(3, 0);
    FOR_EACH_PROBLEM(p)
        EXPECT_EQ(p->solve(&path, borrow(1), SIZE_MAX, &result), LBCERT_TOO_LARGE);
}

static void weights_that_are_no_weights(void) {
    lbcert_matrix triangle = chain_matrix(3, 1);
    const double faulty[] = {-1, -1e-300, NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT(faulty); i++) {
        double weights[] = {1, 1, faulty[i]};
        lbcert_repair_result result = solved(&problems[REPAIR], &triangle).repair;
        EXPECT_EQ(lbcert_repair_check(&triangle, weights, &result, NULL, BUFFER(PLENTY)),
                  LBCERT_BAD_WEIGHT);
        EXPECT_EQ(lbcert_repair(&triangle, weights, BUFFER(PLENTY), &result), LBCERT_BAD_WEIGHT);
        EXPECT(result.fault == 2 && !result.order);
    }
    const double vast[] = {1e308, 1e308, 1e308};
    lbcert_repair_result result;
    EXPECT_EQ(lbcert_repair(&triangle, vast, BUFFER(PLENTY), &result), LBCERT_BAD_WEIGHT);
}

static void arguments_inside_the_buffer_that_the_call_writes_to(void) {
    lbcert_matrix path = chain_graph(3, 0), inside = path;
    unsigned char *buffer = borrow(PLENTY);
    size_t bytes = entry_count(&path) * sizeof(uint32_t);
    answer result;
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        inside.entries = memcpy(buffer + PLENTY - bytes, path.entries, bytes);
        EXPECT_EQ(p->solve(&inside, buffer, PLENTY - bytes + 1, &result), LBCERT_BAD_ARGUMENT);
        EXPECT_EQ(p->solve(&inside, buffer, PLENTY - bytes, &result), LBCERT_OK);
        EXPECT_EQ(p->check(&path, &result, buffer, PLENTY), LBCERT_BAD_ARGUMENT);
        EXPECT_EQ(verify(p, &path, &result), LBCERT_OK);
        EXPECT_EQ(p->solve(&path, buffer, PLENTY, (void *)buffer), LBCERT_BAD_ARGUMENT);
    }
}

static void misaligned_arrays(void) {
    lbcert_matrix path = chain_graph(3, 0);
    path.entries = (const uint32_t *)((uintptr_t)path.entries + 1);
    all_refuse(path, LBCERT_BAD_ARGUMENT, 0);
}

int main(void) {
    RUN(null_pointers);
    RUN(null_pointers_to_the_other_functions);
    RUN(offsets_that_do_not_rise_from_zero);
    RUN(entries_out_of_range_even_after_a_conflict);
    RUN(graphs_that_are_not_symmetric_even_after_a_hole);
    RUN(sizes_near_two_to_the_32);
    RUN(wide_matrices_only_run_out_of_workspace);
    RUN(weights_that_are_no_weights);
    RUN(arguments_inside_the_buffer_that_the_call_writes_to);
    RUN(misaligned_arrays);
    return summary();
}
