// The PQ-tree in a search: tests, marks and their journal, intersections, and the circular form.
#include <string.h>

#include "brute.h"
#include "harness.h"
#include "lbcert.h"

enum { COLUMNS = 6, STEPS = 12, BYTES = 8192 };

static const uint32_t pair[] = {0, 1}, next_pair[] = {1, 2}, closing_pair[] = {0, 2};

static lbcert_pq_tree *tree_of(uint32_t columns, int circular) {
    lbcert_pq_tree *tree;
    size_t bytes = lbcert_pq_tree_workspace(columns);
    EXPECT_EQ((circular ? lbcert_pq_tree_new_circular : lbcert_pq_tree_new)(columns, BUFFER(bytes),
                                                                            &tree),
              LBCERT_OK);
    return tree;
}

typedef lbcert_status offer(lbcert_pq_tree *, const uint32_t *, size_t, uint32_t *);

static uint32_t verdict(offer *call, lbcert_pq_tree *tree, uint32_t mask) {
    uint32_t row[COLUMNS], length = 0, fits = 2;
    for (uint32_t rest = mask, column = 0; rest; rest >>= 1, column++)
        if (rest & 1) row[length++] = column;
    EXPECT_EQ(call(tree, row, length, &fits), LBCERT_OK);
    return fits;
}

static uint64_t mark_of(lbcert_pq_tree *tree) {
    uint64_t mark;
    EXPECT_EQ(lbcert_pq_tree_mark(tree, &mark), LBCERT_OK);
    return mark;
}

// Bit i says whether the row with the mask i fits. Two trees that differ, differ in this.
static uint64_t fitting_rows(lbcert_pq_tree *tree) {
    uint64_t rows = 0;
    for (uint32_t mask = 0; mask < 1 << COLUMNS; mask++)
        rows |= (uint64_t)verdict(lbcert_pq_tree_test, tree, mask) << mask;
    return rows;
}

// Each step is a mark and then a row, which is added or comes in another tree. Then all is undone.
static void a_search_agrees_with_brute_force(void) {
    uint64_t random = 5;
    size_t journal_bytes = lbcert_pq_tree_journal_workspace(COLUMNS, 2 * STEPS, STEPS * COLUMNS);
    size_t bytes = lbcert_pq_tree_intersect_workspace(COLUMNS);
    void *workspace = borrow(bytes);
    for (int round = 0; round < 40; round++) {
        int circular = round % 2;
        lbcert_pq_tree *tree = tree_of(COLUMNS, circular), *other = tree_of(COLUMNS, circular);
        EXPECT_EQ(lbcert_pq_tree_set_journal(tree, BUFFER(journal_bytes)), LBCERT_OK);
        uint32_t rows[STEPS], count = 0, order[COLUMNS];
        uint64_t marks[STEPS], states[STEPS];
        for (int step = 0; step < STEPS; step++) {
            marks[step] = mark_of(tree);
            states[step] = fitting_rows(tree);
            uint32_t row = rows[count] = random_below(&random, 1 << COLUMNS), accepted;
            uint32_t fits = count_orders(COLUMNS, rows, count + 1, circular) > 0;
            EXPECT_EQ(states[step] >> row & 1, fits);
            if (random_below(&random, 2)) {
                accepted = verdict(lbcert_pq_tree_add, tree, row);
            } else {
                EXPECT(!lbcert_pq_tree_reset(other) && verdict(lbcert_pq_tree_add, other, row));
                EXPECT(!lbcert_pq_tree_intersect(tree, other, workspace, bytes, &accepted));
            }
            EXPECT_EQ(accepted, fits);
            count += fits;
            EXPECT_EQ(lbcert_pq_tree_order(tree, order), LBCERT_OK);
            EXPECT(order_suits(order, COLUMNS, rows, count, circular));
        }
        for (int step = STEPS - 1; step >= 0; step -= 1 + (int)random_below(&random, 3)) {
            EXPECT_EQ(lbcert_pq_tree_undo(tree, marks[step]), LBCERT_OK);
            EXPECT_EQ(fitting_rows(tree), states[step]);
        }
    }
}

static void a_full_journal_of_any_size_and_alignment_loses_nothing(void) {
    size_t enough = lbcert_pq_tree_journal_workspace(COLUMNS, 2, 2), refusals = 0;
    unsigned char *larger = borrow(enough);
    for (size_t bytes = 0; bytes <= enough; bytes++) {
        lbcert_pq_tree *tree = tree_of(COLUMNS, 0);
        unsigned char *journal = borrow(bytes + bytes % 7);
        uint32_t accepted;
        uint64_t mark;
        EXPECT(!lbcert_pq_tree_add(tree, pair, 2, &accepted));
        uint64_t before = fitting_rows(tree);
        EXPECT_EQ(lbcert_pq_tree_set_journal(tree, journal + bytes % 7, bytes), LBCERT_OK);
        lbcert_status status = lbcert_pq_tree_mark(tree, &mark);
        int has_mark = status == LBCERT_OK;
        if (has_mark) status = lbcert_pq_tree_add(tree, next_pair, 2, &accepted);
        if (status != LBCERT_OK) {
            refusals++;
            EXPECT(status == LBCERT_JOURNAL_FULL && bytes < enough && fitting_rows(tree) == before);
            EXPECT_EQ(lbcert_pq_tree_set_journal(tree, larger, enough), LBCERT_OK);
            memset(journal, 0xA5, bytes + bytes % 7);
            if (!has_mark) mark = mark_of(tree);
            EXPECT_EQ(lbcert_pq_tree_add(tree, next_pair, 2, &accepted), LBCERT_OK);
        }
        EXPECT(accepted && fitting_rows(tree) != before);
        EXPECT_EQ(lbcert_pq_tree_set_journal(tree, NULL, 0), LBCERT_JOURNAL_FULL);
        EXPECT(!lbcert_pq_tree_undo(tree, mark) && fitting_rows(tree) == before);
        EXPECT_EQ(lbcert_pq_tree_set_journal(tree, NULL, 0), LBCERT_OK);
    }
    EXPECT(refusals > 100);
}

static void only_an_open_mark_of_the_same_tree_is_taken(void) {
    lbcert_pq_tree *tree = tree_of(COLUMNS, 0), *twin = tree_of(COLUMNS, 0);
    uint64_t none;
    uint32_t fits;
    EXPECT_EQ(lbcert_pq_tree_mark(tree, &none), LBCERT_JOURNAL_FULL);
    EXPECT(!lbcert_pq_tree_set_journal(tree, BUFFER(BYTES)));
    EXPECT(!lbcert_pq_tree_set_journal(twin, BUFFER(BYTES)));
    uint64_t outer = mark_of(tree), inner = mark_of(tree), innermost = mark_of(tree);
    EXPECT(!lbcert_pq_tree_add(tree, pair, 2, &fits));
    EXPECT(!lbcert_pq_tree_add(tree, next_pair, 2, &fits));
    EXPECT_EQ(lbcert_pq_tree_commit(tree, inner), LBCERT_OK);

    const uint64_t refused[] = {none, inner, innermost, mark_of(twin), UINT64_MAX};
    for (size_t i = 0; i < COUNT(refused); i++) {
        EXPECT_EQ(lbcert_pq_tree_undo(tree, refused[i]), LBCERT_BAD_ARGUMENT);
        EXPECT_EQ(lbcert_pq_tree_commit(tree, refused[i]), LBCERT_BAD_ARGUMENT);
    }
    EXPECT(!lbcert_pq_tree_test(tree, closing_pair, 2, &fits) && !fits);
    EXPECT(!lbcert_pq_tree_copy(tree, tree) && !lbcert_pq_tree_undo(tree, outer));
    EXPECT(!lbcert_pq_tree_test(tree, closing_pair, 2, &fits) && fits);

    outer = mark_of(tree);
    EXPECT(!lbcert_pq_tree_reset(tree) && lbcert_pq_tree_undo(tree, outer) == LBCERT_BAD_ARGUMENT);
    outer = mark_of(tree);
    EXPECT(!lbcert_pq_tree_copy(tree, twin));
    EXPECT_EQ(lbcert_pq_tree_undo(tree, outer), LBCERT_BAD_ARGUMENT);
}

static void faulty_arguments_are_refused(void) {
    lbcert_pq_tree *tree = tree_of(COLUMNS, 0), *circle = tree_of(COLUMNS, 1), *made;
    const uint32_t stray[] = {0, COLUMNS};
    void *buffer = borrow(BYTES);
    uint32_t fits;
    uint64_t mark;
    const lbcert_status with_a_null[] = {
        lbcert_pq_tree_new_circular(3, NULL, BYTES, &made),
        lbcert_pq_tree_new_circular(3, buffer, BYTES, NULL),
        lbcert_pq_tree_test(NULL, pair, 2, &fits),
        lbcert_pq_tree_test(tree, NULL, 2, &fits),
        lbcert_pq_tree_test(tree, pair, 2, NULL),
        lbcert_pq_tree_intersect(NULL, tree, buffer, BYTES, &fits),
        lbcert_pq_tree_intersect(tree, NULL, buffer, BYTES, &fits),
        lbcert_pq_tree_intersect(tree, tree, NULL, BYTES, &fits),
        lbcert_pq_tree_intersect(tree, tree, buffer, BYTES, NULL),
        lbcert_pq_tree_set_journal(NULL, buffer, BYTES),
        lbcert_pq_tree_set_journal(tree, NULL, BYTES),
        lbcert_pq_tree_mark(NULL, &mark),
        lbcert_pq_tree_mark(tree, NULL),
        lbcert_pq_tree_undo(NULL, 0),
        lbcert_pq_tree_commit(NULL, 0),
    };
    for (size_t i = 0; i < COUNT(with_a_null); i++) EXPECT_EQ(with_a_null[i], LBCERT_NULL_ARGUMENT);

    EXPECT_EQ(lbcert_pq_tree_new_circular(UINT32_MAX, buffer, BYTES, &made), LBCERT_TOO_LARGE);
    EXPECT_EQ(lbcert_pq_tree_new_circular(3, buffer, 10, &made), LBCERT_WORKSPACE_TOO_SMALL);
    EXPECT_EQ(lbcert_pq_tree_test(circle, stray, 2, &fits), LBCERT_INDEX_OUT_OF_RANGE);
    EXPECT_EQ(lbcert_pq_tree_copy(tree, circle), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_pq_tree_intersect(tree, circle, buffer, BYTES, &fits), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_pq_tree_intersect(tree, tree_of(3, 0), buffer, BYTES, &fits),
              LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_pq_tree_intersect(tree, tree_of(COLUMNS, 0), buffer, 10, &fits),
              LBCERT_WORKSPACE_TOO_SMALL);
    EXPECT(!lbcert_pq_tree_intersect(tree, tree, buffer, BYTES, &fits) && fits);
}

int main(void) {
    RUN(a_search_agrees_with_brute_force);
    RUN(a_full_journal_of_any_size_and_alignment_loses_nothing);
    RUN(only_an_open_mark_of_the_same_tree_is_taken);
    RUN(faulty_arguments_are_refused);
    return summary();
}
