// Arguments that lie inside each other. A call that refuses them has changed no byte of them, and
// the overlaps that are harmless work.
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

// The watched buffers hold structs, and Valgrind would object to a comparison of their padding.
#if defined __has_include
#if __has_include(<valgrind/memcheck.h>)
#include <valgrind/memcheck.h>
#endif
#endif
#ifndef VALGRIND_MAKE_MEM_DEFINED
#define VALGRIND_MAKE_MEM_DEFINED(start, bytes) 0
#endif

enum { BYTES = 8192, COLUMNS = 6 };

static unsigned char *dirty_buffer(void) { return memset(borrow(BYTES), 0xA5, BYTES); }

// Expects `call` to be refused, and the buffer `watched` to stay as it is.
#define EXPECT_REFUSED(watched, call)                    \
    do {                                                 \
        static unsigned char before[BYTES];              \
        (void)VALGRIND_MAKE_MEM_DEFINED(watched, BYTES); \
        memcpy(before, watched, BYTES);                  \
        EXPECT_EQ(call, LBCERT_BAD_ARGUMENT);            \
        EXPECT(!memcmp(before, watched, BYTES));         \
    } while (0)

// Each aligned place from the start of an object's buffer up to its handle, which points into it.
#define FOR_EACH_PLACE(place, home, handle)                            \
    for (void *place = (home); (char *)place <= (char *)(handle);      \
         place = (char *)place + sizeof(void *))

static void a_result_in_the_workspace_is_not_written(void) {
    lbcert_matrix path = chain_graph(3, 0);
    unsigned char *buffer = dirty_buffer();
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        EXPECT_REFUSED(buffer, p->solve(&path, buffer, BYTES, (void *)buffer));
        // Only the result's first byte is in the workspace.
        EXPECT_REFUSED(buffer, p->solve(&path, buffer, 4097, (void *)(buffer + 4096)));
        EXPECT_REFUSED(buffer, p->solve(NULL, buffer, BYTES, (void *)buffer));
    }
    in_case("pq_tree");
    EXPECT_REFUSED(buffer, lbcert_pq_tree_new(COLUMNS, buffer, BYTES, (void *)buffer));
}

static void a_struct_in_the_workspace_or_scratch_is_refused(void) {
    lbcert_matrix path = chain_graph(3, 0), ring = chain_matrix(3, 1);
    lbcert_matrix net = obstruction_graph(LBCERT_NET, 6);
    lbcert_graph graph = as_graph(&path), net_graph = as_graph(&net);
    void *buffer = dirty_buffer();
#define INSIDE(value) memcpy(buffer, &(value), sizeof(value))
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        answer claim = solved(p, &path);
        INSIDE(claim);
        EXPECT_REFUSED(buffer, p->check(&path, buffer, buffer, BYTES));
    }
    in_case("inputs");
    answer out, no = solved(&problems[C1P], &ring), yes = solved(&problems[TREE], &path);
    answer repair = solved(&problems[REPAIR], &ring), subgraph = solved(&problems[INTERVAL], &net);
    INSIDE(ring);
    EXPECT_REFUSED(buffer, lbcert_c1p(buffer, buffer, BYTES, &out.c1p));
    EXPECT_REFUSED(buffer, lbcert_c1p_check(buffer, &no.c1p, buffer, BYTES));
    INSIDE(graph);
    EXPECT_REFUSED(buffer, lbcert_interval(buffer, buffer, BYTES, &out.interval));

    const char *digits;
    lbcert_arrangement *arrangement;
    lbcert_explainer *explainer;
    INSIDE(yes.tree.tree);
    EXPECT_REFUSED(buffer, lbcert_tree_count(buffer, buffer, BYTES, &digits));
    EXPECT_REFUSED(buffer, lbcert_arrangement_new(buffer, buffer, BYTES, &arrangement));
    INSIDE(repair.repair);
    EXPECT_REFUSED(buffer, lbcert_explainer_new(&ring, buffer, buffer, BYTES, &explainer));

    lbcert_odd_cycle_result cycle;
    INSIDE(no.c1p.tucker);
    EXPECT_REFUSED(buffer, lbcert_odd_cycle(buffer, buffer, BYTES, &cycle));
    EXPECT_EQ(lbcert_odd_cycle(&no.c1p.tucker, BUFFER(BYTES), &cycle), LBCERT_OK);
    INSIDE(cycle);
    EXPECT_REFUSED(buffer, lbcert_odd_cycle_check(&ring, buffer, buffer, BYTES));

    lbcert_asteroidal_result triple;
    INSIDE(subgraph.interval.obstruction);
    EXPECT_REFUSED(buffer, lbcert_asteroidal(buffer, buffer, BYTES, &triple));
    EXPECT_EQ(lbcert_asteroidal(&subgraph.interval.obstruction, BUFFER(BYTES), &triple), LBCERT_OK);
    INSIDE(triple);
    EXPECT_REFUSED(buffer, lbcert_asteroidal_check(&net_graph, buffer, buffer, BYTES));
#undef INSIDE
}

static lbcert_pq_tree *tree_in(void *home, size_t bytes) {
    lbcert_pq_tree *tree;
    EXPECT_EQ(lbcert_pq_tree_new(COLUMNS, home, bytes, &tree), LBCERT_OK);
    return tree;
}

static void a_result_in_a_pq_tree_is_not_written(void) {
    static const uint32_t row[] = {0, 1}, stray[] = {COLUMNS};
    unsigned char *home = dirty_buffer(), *workspace = borrow(BYTES);
    lbcert_pq_tree *tree = tree_in(home, BYTES);
    FOR_EACH_PLACE(place, home, tree) {
        EXPECT_REFUSED(home, lbcert_pq_tree_add(tree, row, 2, place));
        EXPECT_REFUSED(home, lbcert_pq_tree_order(tree, place));
        EXPECT_REFUSED(home, lbcert_pq_tree_snapshot(tree, workspace, BYTES, place));
        // A second fault must not lead to the zeros that follow an error.
        EXPECT_REFUSED(home, lbcert_pq_tree_add(tree, stray, 1, place));
        EXPECT_REFUSED(home, lbcert_pq_tree_snapshot(tree, NULL, BYTES, place));
    }
}

static void a_journal_is_guarded_like_its_tree(void) {
    static const uint32_t row[] = {0, 1};
    unsigned char *home = dirty_buffer(), *other_home = dirty_buffer(), *workspace = borrow(BYTES);
    void *journal = dirty_buffer();
    lbcert_pq_tree *tree = tree_in(home, BYTES), *other = tree_in(other_home, BYTES);
    lbcert_flat_tree flat;
    uint32_t fits;
    uint64_t mark;
    EXPECT_REFUSED(home, lbcert_pq_tree_set_journal(tree, home, BYTES));
    EXPECT(!lbcert_pq_tree_set_journal(tree, journal, BYTES) && !lbcert_pq_tree_mark(tree, &mark));

    void *const parts[] = {home, journal};
    for (size_t i = 0; i < COUNT(parts); i++) {
        void *part = parts[i];
        EXPECT_REFUSED(part, lbcert_pq_tree_set_journal(tree, part, BYTES));
        EXPECT_REFUSED(part, lbcert_pq_tree_mark(tree, part));
        EXPECT_REFUSED(part, lbcert_pq_tree_add(tree, part, 2, &fits));
        EXPECT_REFUSED(part, lbcert_pq_tree_add(tree, row, 2, part));
        EXPECT_REFUSED(part, lbcert_pq_tree_test(tree, part, 2, &fits));
        EXPECT_REFUSED(part, lbcert_pq_tree_test(tree, row, 2, part));
        EXPECT_REFUSED(part, lbcert_pq_tree_order(tree, part));
        EXPECT_REFUSED(part, lbcert_pq_tree_snapshot(tree, part, BYTES, &flat));
        EXPECT_REFUSED(part, lbcert_pq_tree_intersect(tree, other, part, BYTES, &fits));
        EXPECT_REFUSED(part, lbcert_pq_tree_intersect(other, tree, part, BYTES, &fits));
        EXPECT_REFUSED(part, lbcert_pq_tree_intersect(tree, other, workspace, BYTES, part));
        EXPECT_REFUSED(part, lbcert_pq_tree_intersect(other, tree, workspace, BYTES, part));
    }

    // Once the journal is given up, its bytes are the caller's again.
    EXPECT(!lbcert_pq_tree_undo(tree, mark) && !lbcert_pq_tree_set_journal(tree, NULL, 0));
    EXPECT_EQ(lbcert_pq_tree_order(tree, journal), LBCERT_OK);
}

static void trees_that_share_bytes_are_not_copied(void) {
    // The second tree starts in the first one's last byte. Alignment makes it skip that byte, so
    // both are intact.
    unsigned char *home = dirty_buffer();
    lbcert_pq_tree *first;
    size_t bytes = 0;
    while (lbcert_pq_tree_new(COLUMNS, home, bytes, &first) != LBCERT_OK) bytes++;
    lbcert_pq_tree *second = tree_in(home + bytes - 1, BYTES - bytes);
    EXPECT_REFUSED(home, lbcert_pq_tree_copy(first, second));
    EXPECT_REFUSED(home, lbcert_pq_tree_copy(second, first));
    uint32_t accepted;
    EXPECT_REFUSED(home, lbcert_pq_tree_intersect(first, second, BUFFER(BYTES), &accepted));
    EXPECT_EQ(lbcert_pq_tree_copy(tree_in(home + bytes, BYTES - bytes), first), LBCERT_OK);
}

// One P-node over three columns. Its arrays start at the words 0, 4 and 8 of `words`.
static lbcert_flat_tree flat_tree_in(uint32_t *words) {
    static const uint32_t arrays[] = {LBCERT_P_NODE, 0, 0, 0, 0, 3, 0, 0, 0, 1, 2};
    memcpy(words, arrays, sizeof arrays);
    return (lbcert_flat_tree){3, 1, 3, words, words + 4, words + 8};
}

static void a_result_in_an_arrangement_or_its_tree_is_not_written(void) {
    unsigned char *home = dirty_buffer();
    uint32_t *words = (void *)dirty_buffer();
    lbcert_flat_tree flat = flat_tree_in(words);
    lbcert_arrangement *it;
    EXPECT_EQ(lbcert_arrangement_new(&flat, home, BYTES, &it), LBCERT_OK);
    for (size_t at = 0; at <= 8; at += 4) {
        void *place = words + at;
        EXPECT_REFUSED(words, lbcert_arrangement_advance(it, place));
        EXPECT_REFUSED(words, lbcert_arrangement_order(it, place));
        EXPECT_REFUSED(words, lbcert_arrangement_new(&flat, BUFFER(BYTES), place));
        EXPECT_REFUSED(words, lbcert_arrangement_new(&flat, BUFFER(1), place));
    }
    FOR_EACH_PLACE(place, home, it) {
        EXPECT_REFUSED(home, lbcert_arrangement_advance(it, place));
        EXPECT_REFUSED(home, lbcert_arrangement_order(it, place));
    }
}

static void a_result_in_an_explainer_or_its_matrix_is_not_written(void) {
    unsigned char *home = dirty_buffer(), *arrays = dirty_buffer(), *workspace = borrow(BYTES);
    lbcert_matrix ring = chain_matrix(3, 1);
    ring.starts = memcpy(arrays, ring.starts, 4 * sizeof(uint32_t));
    ring.entries = memcpy(arrays + 256, ring.entries, 6 * sizeof(uint32_t));
    lbcert_repair_result repair = solved(&problems[REPAIR], &ring).repair;
    lbcert_explainer *it;
    EXPECT_EQ(lbcert_explainer_new(&ring, &repair, home, BYTES, &it), LBCERT_OK);
    for (size_t at = 0; at <= 256; at += 256) {
        void *place = arrays + at;
        EXPECT_REFUSED(arrays, lbcert_explain(it, repair.dropped[0], workspace, BYTES, place));
        EXPECT_REFUSED(arrays, lbcert_explainer_new(&ring, &repair, workspace, BYTES, place));
    }
    FOR_EACH_PLACE(place, home, it)
        EXPECT_REFUSED(home, lbcert_explain(it, repair.dropped[0], workspace, BYTES, place));
}

static uint64_t use_the_arrangement(void *arrangement) {
    uint32_t moved;
    uint64_t seed = 0;
    const uint32_t *order;
    EXPECT_EQ(lbcert_arrangement_advance(arrangement, &moved), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_arrangement_order(arrangement, &order), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_arrangement_shuffle(arrangement, random_bits, &seed), LBCERT_BAD_ARGUMENT);
    return 0;
}

static void a_callback_cannot_use_the_arrangement_that_calls_it(void) {
    lbcert_flat_tree flat = flat_tree_in(borrow(BYTES));
    lbcert_arrangement *it;
    uint32_t moved;
    EXPECT_EQ(lbcert_arrangement_new(&flat, BUFFER(BYTES), &it), LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_shuffle(it, use_the_arrangement, it), LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_advance(it, &moved), LBCERT_OK);
}

static void a_result_may_replace_an_input_that_is_no_longer_needed(void) {
    lbcert_matrix path = chain_matrix(4, 0);
    union {
        lbcert_matrix matrix;
        lbcert_c1p_result result;
    } both = {.matrix = path};
    EXPECT_EQ(lbcert_c1p(&both.matrix, BUFFER(BYTES), &both.result), LBCERT_OK);
    EXPECT_EQ(lbcert_c1p_check(&path, &both.result, BUFFER(BYTES)), LBCERT_OK);

    lbcert_matrix_result built = {.matrix = path};
    EXPECT_EQ(lbcert_matrix_transpose(&built.matrix, BUFFER(BYTES), &built), LBCERT_OK);
    EXPECT(built.matrix.rows == 4 && built.matrix.columns == 3);

    uint32_t row[] = {4, 5};
    EXPECT_EQ(lbcert_pq_tree_add(tree_in(BUFFER(BYTES)), row, 2, &row[0]), LBCERT_OK);
    EXPECT_EQ(row[0], 1);
}

static void the_bytes_behind_an_object_are_the_callers(void) {
    static const uint32_t row[] = {0, 1};
    uint32_t *words = borrow(BYTES), *last = words + BYTES / sizeof *words - 1;
    EXPECT_EQ(lbcert_pq_tree_add(tree_in(words, BYTES), row, 2, last), LBCERT_OK);
    EXPECT_EQ(*last, 1);
}

int main(void) {
    RUN(a_result_in_the_workspace_is_not_written);
    RUN(a_struct_in_the_workspace_or_scratch_is_refused);
    RUN(trees_that_share_bytes_are_not_copied);
    RUN(a_callback_cannot_use_the_arrangement_that_calls_it);
    RUN(a_result_may_replace_an_input_that_is_no_longer_needed);
    RUN(the_bytes_behind_an_object_are_the_callers);
    RUN(a_result_in_a_pq_tree_is_not_written);
    RUN(a_journal_is_guarded_like_its_tree);
    RUN(a_result_in_an_arrangement_or_its_tree_is_not_written);
    RUN(a_result_in_an_explainer_or_its_matrix_is_not_written);
    return summary();
}
