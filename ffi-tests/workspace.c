// Every buffer from 0 bytes to the bound gives the right answer or LBCERT_WORKSPACE_TOO_SMALL,
// however it is aligned and filled, and no call strays outside its buffer or writes to its input.
#include <stdlib.h>
#include <string.h>

#include "fence.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

// A read-only copy that touches the guard page after it, or the one before.
static const uint32_t *fenced_copy(const uint32_t *values, size_t count, int at_end) {
    if (!values) return NULL;
    size_t bytes = count * sizeof *values;
    fence pages = fence_in(bytes);
    const uint32_t *copy = memcpy(pages.start + (at_end ? pages.size - bytes : 0), values, bytes);
    make_read_only(pages);
    return copy;
}

static lbcert_matrix fenced(lbcert_matrix matrix, int at_end) {
    matrix.entries = fenced_copy(matrix.entries, entry_count(&matrix), at_end);
    matrix.starts = fenced_copy(matrix.starts, matrix.rows + 1, at_end);
    return matrix;
}

// What the call under test works on.
static struct {
    const problem *problem;
    lbcert_matrix input;
    answer known;
    lbcert_pq_tree *tree;
    lbcert_explainer *explainer;
} given;

// Makes one call in the buffer, and if it works expects its answer to be right.
typedef lbcert_status attempt(void *buffer, size_t bytes);

static void expect_outcome(lbcert_status status, int is_enough) {
    if (is_enough || status != LBCERT_WORKSPACE_TOO_SMALL) EXPECT_EQ(status, LBCERT_OK);
}

// Tries each size in three places. The guard pages catch reads and the margins catch writes, while
// fresh heap memory lets Valgrind see a use of what was never written.
static void sweep(attempt *call, size_t bound, lbcert_matrix input) {
    enum { MARGIN = 16 };
    static const unsigned char dirt[] = {0x00, 0xFF, 0xA5, 0x01, 0x80};
    const lbcert_matrix low = fenced(input, 0), high = fenced(input, 1);
    fence pages = fence_in(bound + 2 * MARGIN);
    for (size_t step = 0; step < bound + MARGIN; step++) {
        // The last steps try the bound itself at each alignment.
        size_t bytes = step < bound ? step : bound, skew = step % MARGIN;
        unsigned char fill = dirt[step % COUNT(dirt)], margin[MARGIN];
        memset(margin, fill, MARGIN);

        given.input = high;
        unsigned char *buffer = pages.start + pages.size - bytes;
        memset(buffer - MARGIN, fill, MARGIN + bytes);
        expect_outcome(call(buffer, bytes), bytes == bound);
        EXPECT(!memcmp(buffer - MARGIN, margin, MARGIN));

        given.input = low;
        memset(pages.start, fill, skew + bytes + MARGIN);
        expect_outcome(call(pages.start + skew, bytes), bytes == bound);
        EXPECT(!memcmp(pages.start, margin, skew));
        EXPECT(!memcmp(pages.start + skew + bytes, margin, MARGIN));

        buffer = malloc(bytes);
        expect_outcome(call(buffer, bytes), bytes == bound);
        free(buffer);
    }
    take_down(pages);
}

static lbcert_status solve(void *buffer, size_t bytes) {
    const problem *p = given.problem;
    answer found;
    lbcert_status status = p->solve(&given.input, buffer, bytes, &found);
    reading got = p->read(&found, given.input.columns);
    reading known = p->read(&given.known, given.input.columns);
    EXPECT_EQ(got.fault, 0);
    if (status != LBCERT_OK) return EXPECT(got.is_blank), status;
    EXPECT_EQ(got.holds, known.holds);
    if (bytes == solver_bytes(p, &given.input)) EXPECT_EQ(got.digest, known.digest);
    else if (got.digest != known.digest) EXPECT_EQ(verify(p, &given.input, &found), LBCERT_OK);
    return status;
}

static lbcert_status check(void *buffer, size_t bytes) {
    return given.problem->check(&given.input, &given.known, buffer, bytes);
}

static void solvers_and_checkers_take_any_buffer(void) {
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        given.problem = p;
        for (const sample *s = samples(p->takes_graph); s->name; s++) {
            given.known = solved(p, &s->input);
            sweep(solve, solver_bytes(p, &s->input), s->input);
            sweep(check, checker_bytes(p, &s->input), s->input);
        }
    }
}

static void expect_rows(lbcert_matrix matrix, uint32_t rows, size_t entries) {
    EXPECT(matrix.rows == rows && entry_count(&matrix) == entries);
    solved(&problems[C1P], &matrix);
}

static lbcert_status from_pairs(void *buffer, size_t bytes) {
    lbcert_matrix_result built;
    lbcert_status status =
        lbcert_matrix_from_pairs(5, 5, given.input.entries, 4, buffer, bytes, &built);
    if (status == LBCERT_OK) expect_rows(built.matrix, 5, 4);
    return status;
}

static lbcert_status transpose(void *buffer, size_t bytes) {
    lbcert_matrix_result built;
    lbcert_status status = lbcert_matrix_transpose(&given.input, buffer, bytes, &built);
    if (status == LBCERT_OK) expect_rows(built.matrix, 5, 8);
    return status;
}

static lbcert_status from_edges(void *buffer, size_t bytes) {
    lbcert_graph_result built;
    lbcert_status status =
        lbcert_graph_from_edges(5, given.input.entries, 4, buffer, bytes, &built);
    if (status == LBCERT_OK)
        expect_rows((lbcert_matrix){5, 5, built.graph.starts, built.graph.neighbors}, 5, 8);
    return status;
}

static void builders_take_any_buffer(void) {
    lbcert_matrix pairs = chain_matrix(5, 0);
    sweep(from_pairs, lbcert_matrix_workspace(5, 4), pairs);
    sweep(transpose, lbcert_matrix_workspace(5, 8), pairs);
    sweep(from_edges, lbcert_graph_workspace(5, 4), pairs);
}

static void expect_tree(lbcert_flat_tree tree) {
    answer claim = {.tree = {.holds = 1, .tree = tree}};
    EXPECT_EQ(verify(&problems[TREE], &given.input, &claim), LBCERT_OK);
}

static void expect_order(const uint32_t *order) {
    answer claim = {.c1p = {.holds = 1, .order = order}};
    EXPECT_EQ(verify(&problems[C1P], &given.input, &claim), LBCERT_OK);
}

static lbcert_status grow_tree(void *buffer, size_t bytes) {
    const lbcert_matrix *m = &given.input;
    uint32_t accepted, order[9];
    lbcert_status status = lbcert_pq_tree_new(m->columns, buffer, bytes, &given.tree);
    if (status != LBCERT_OK) return EXPECT(!given.tree), status;
    for (uint32_t r = 0; r < m->rows; r++) {
        size_t count = m->starts[r + 1] - m->starts[r];
        lbcert_pq_tree_add(given.tree, m->entries + m->starts[r], count, &accepted);
        EXPECT(accepted);
    }
    EXPECT_EQ(lbcert_pq_tree_order(given.tree, order), LBCERT_OK);
    expect_order(order);
    return status;
}

static lbcert_status snapshot(void *buffer, size_t bytes) {
    lbcert_flat_tree tree;
    lbcert_status status = lbcert_pq_tree_snapshot(given.tree, buffer, bytes, &tree);
    if (status == LBCERT_OK) expect_tree(tree);
    return status;
}

static lbcert_status count(void *buffer, size_t bytes) {
    const char *digits;
    lbcert_status status = lbcert_tree_count(&given.known.tree.tree, buffer, bytes, &digits);
    // Four blocks in any order, of which three may be reversed.
    EXPECT(status == LBCERT_OK ? !strcmp(digits, "192") : !digits);
    return status;
}

static lbcert_status arrange(void *buffer, size_t bytes) {
    lbcert_arrangement *it;
    lbcert_status status = lbcert_arrangement_new(&given.known.tree.tree, buffer, bytes, &it);
    if (status != LBCERT_OK) return EXPECT(!it), status;
    uint64_t seed = bytes;
    uint32_t moved;
    const uint32_t *order;
    EXPECT_EQ(lbcert_arrangement_shuffle(it, random_bits, &seed), LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_advance(it, &moved), LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_order(it, &order), LBCERT_OK);
    expect_order(order);
    return status;
}

static void trees_take_any_buffer(void) {
    lbcert_matrix matrix = matrix_of(9, "04,47,15,28,83,");
    given.known = solved(&problems[TREE], &matrix);
    sweep(grow_tree, lbcert_pq_tree_workspace(9), matrix);
    EXPECT_EQ(grow_tree(BUFFER(lbcert_pq_tree_workspace(9))), LBCERT_OK);
    sweep(snapshot, lbcert_pq_tree_snapshot_workspace(9), matrix);
    sweep(count, lbcert_tree_count_workspace(9), matrix);
    sweep(arrange, lbcert_arrangement_workspace(9), matrix);
}

static lbcert_status explain(void *buffer, size_t bytes) {
    answer why = {.c1p = {0}};
    uint32_t row = given.known.repair.dropped[0];
    lbcert_status status = lbcert_explain(given.explainer, row, buffer, bytes, &why.c1p.tucker);
    if (status == LBCERT_OK) EXPECT_EQ(verify(&problems[C1P], &given.input, &why), LBCERT_OK);
    return status;
}

static size_t explain_bytes(void) {
    const lbcert_matrix *m = &given.input;
    return lbcert_explain_workspace(m->rows, m->columns, entry_count(m));
}

static lbcert_status index_repair(void *buffer, size_t bytes) {
    lbcert_status status =
        lbcert_explainer_new(&given.input, &given.known.repair, buffer, bytes, &given.explainer);
    if (status == LBCERT_OK) EXPECT_EQ(explain(BUFFER(explain_bytes())), LBCERT_OK);
    return status;
}

static void explanations_take_any_buffer(void) {
    lbcert_matrix matrix = tucker_matrix(LBCERT_TUCKER_III, 5);
    size_t bytes = lbcert_explainer_workspace(matrix.rows, matrix.columns, entry_count(&matrix));
    given.known = solved(&problems[REPAIR], &matrix);
    sweep(index_repair, bytes, matrix);
    EXPECT_EQ(index_repair(BUFFER(bytes)), LBCERT_OK);
    sweep(explain, explain_bytes(), matrix);
}

static lbcert_odd_cycle_result cycle;
static lbcert_asteroidal_result triple;

static lbcert_status check_cycle(void *buffer, size_t bytes) {
    return lbcert_odd_cycle_check(&given.input, &cycle, buffer, bytes);
}

static size_t cycle_scratch(void) {
    const lbcert_matrix *m = &given.input;
    return lbcert_odd_cycle_check_workspace(m->rows, m->columns, cycle.step_count);
}

static lbcert_status find_cycle(void *buffer, size_t bytes) {
    lbcert_status status = lbcert_odd_cycle(&given.known.c1p.tucker, buffer, bytes, &cycle);
    if (status == LBCERT_OK) EXPECT_EQ(check_cycle(BUFFER(cycle_scratch())), LBCERT_OK);
    return status;
}

static lbcert_status check_triple(void *buffer, size_t bytes) {
    lbcert_graph graph = as_graph(&given.input);
    return lbcert_asteroidal_check(&graph, &triple, buffer, bytes);
}

static size_t triple_scratch(void) {
    return lbcert_asteroidal_check_workspace(given.input.rows, entry_count(&given.input));
}

static lbcert_status find_triple(void *buffer, size_t bytes) {
    lbcert_status status =
        lbcert_asteroidal(&given.known.interval.obstruction, buffer, bytes, &triple);
    if (status == LBCERT_OK) EXPECT_EQ(check_triple(BUFFER(triple_scratch())), LBCERT_OK);
    return status;
}

static void second_proofs_take_any_buffer(void) {
    lbcert_matrix four = tucker_matrix(LBCERT_TUCKER_IV, 4), net = obstruction_graph(LBCERT_NET, 9);
    given.known = solved(&problems[C1P], &four);
    sweep(find_cycle, lbcert_odd_cycle_workspace(4), four);
    EXPECT_EQ(find_cycle(BUFFER(lbcert_odd_cycle_workspace(4))), LBCERT_OK);
    sweep(check_cycle, cycle_scratch(), four);

    given.known = solved(&problems[INTERVAL], &net);
    sweep(find_triple, lbcert_asteroidal_workspace(9), net);
    EXPECT_EQ(find_triple(BUFFER(lbcert_asteroidal_workspace(9))), LBCERT_OK);
    sweep(check_triple, triple_scratch(), net);
}

static lbcert_packing_result packing;

static lbcert_status check_packing(void *buffer, size_t bytes) {
    double bound;
    lbcert_status status = lbcert_fit_packing_check(&given.input, NULL, NULL, LBCERT_FLIPS, &packing,
                                                    buffer, bytes, &bound);
    EXPECT(bound == (status == LBCERT_OK ? given.known.fit.total : 0));
    return status;
}

static size_t packing_scratch(void) {
    const lbcert_matrix *m = &given.input;
    return lbcert_fit_packing_check_workspace(m->rows, m->columns, entry_count(m), packing.packed_rows);
}

static lbcert_status find_packing(void *buffer, size_t bytes) {
    lbcert_status status = lbcert_fit_packing(&given.input, NULL, NULL, LBCERT_FLIPS,
                                              given.known.fit.order, buffer, bytes, &packing);
    if (status == LBCERT_OK) EXPECT_EQ(check_packing(BUFFER(packing_scratch())), LBCERT_OK);
    return status;
}

static lbcert_status score(void *buffer, size_t bytes) {
    lbcert_fit_result found;
    lbcert_status status = lbcert_fit_score(&given.input, NULL, NULL, LBCERT_FLIPS,
                                            given.known.fit.order, buffer, bytes, &found);
    EXPECT(found.total == (status == LBCERT_OK ? given.known.fit.total : 0));
    return status;
}

static void scores_and_packings_take_any_buffer(void) {
    lbcert_matrix two = matrix_of(6, "01,34,12,45,20,53,");
    size_t bytes = lbcert_fit_packing_workspace(two.rows, two.columns, entry_count(&two));
    given.known = solved(&problems[FIT], &two);
    sweep(score, solver_bytes(&problems[FIT], &two), two);
    sweep(find_packing, bytes, two);
    EXPECT_EQ(find_packing(BUFFER(bytes)), LBCERT_OK);
    sweep(check_packing, packing_scratch(), two);
}

int main(void) {
    RUN(solvers_and_checkers_take_any_buffer);
    RUN(builders_take_any_buffer);
    RUN(trees_take_any_buffer);
    RUN(explanations_take_any_buffer);
    RUN(second_proofs_take_any_buffer);
    RUN(scores_and_packings_take_any_buffer);
    return summary();
}
