// The incremental PQ-tree, and walking, counting, listing and sampling a tree's orders.
#include <stdlib.h>
#include <string.h>

#include "brute.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

static lbcert_pq_tree *new_tree(uint32_t columns) {
    lbcert_pq_tree *tree;
    EXPECT_EQ(lbcert_pq_tree_new(columns, BUFFER(lbcert_pq_tree_workspace(columns)), &tree),
              LBCERT_OK);
    return tree;
}

static uint32_t add(lbcert_pq_tree *tree, uint32_t mask) {
    uint32_t row[32], count = 0, accepted;
    for (uint32_t column = 0; column < 32; column++)
        if (mask >> column & 1) row[count++] = column;
    EXPECT_EQ(lbcert_pq_tree_add(tree, count ? row : NULL, count, &accepted), LBCERT_OK);
    return accepted;
}

static lbcert_flat_tree snapshot(lbcert_pq_tree *tree, uint32_t columns) {
    lbcert_flat_tree flat;
    size_t bytes = lbcert_pq_tree_snapshot_workspace(columns);
    EXPECT_EQ(lbcert_pq_tree_snapshot(tree, BUFFER(bytes), &flat), LBCERT_OK);
    return flat;
}

static const char *digits_of(lbcert_flat_tree flat) {
    const char *digits;
    size_t bytes = lbcert_tree_count_workspace(flat.columns);
    return EXPECT_EQ(lbcert_tree_count(&flat, BUFFER(bytes), &digits), LBCERT_OK) ? digits : "";
}

static long orders_of(lbcert_pq_tree *tree, uint32_t columns) {
    return atol(digits_of(snapshot(tree, columns)));
}

// The same number, from a walk as the header describes it.
static uint32_t orders_by_walking(lbcert_flat_tree flat) {
    uint32_t orders = 1;
    for (uint32_t node = 0; node < flat.node_count; node++) {
        uint32_t first = flat.starts[node], size = flat.starts[node + 1] - first;
        for (uint32_t i = 0; i < size; i++) {
            EXPECT(flat.children[first + i] < flat.columns + node);
            if (flat.kinds[node] == LBCERT_P_NODE || i == 1) orders *= i + 1;
        }
    }
    EXPECT_EQ(flat.root, flat.columns + flat.node_count - 1);
    return orders;
}

static void rows_are_accepted_exactly_when_an_order_is_left(void) {
    enum { COLUMNS = 6, ROWS = 10 };
    lbcert_pq_tree *tree = new_tree(COLUMNS);
    uint64_t seed = 2;
    for (int trial = 0; trial < 100; trial++) {
        uint32_t kept[ROWS], count = 0, order[COLUMNS];
        EXPECT_EQ(lbcert_pq_tree_reset(tree), LBCERT_OK);
        for (int offered = 0; offered < ROWS; offered++) {
            kept[count] = random_below(&seed, 1 << COLUMNS);
            uint32_t fits = count_orders(COLUMNS, kept, count + 1, 0) > 0;
            EXPECT_EQ(add(tree, kept[count]), fits);
            count += fits;
            uint32_t orders = count_orders(COLUMNS, kept, count, 0);
            EXPECT_EQ(orders_of(tree, COLUMNS), orders);
            EXPECT_EQ(orders_by_walking(snapshot(tree, COLUMNS)), orders);
            EXPECT_EQ(lbcert_pq_tree_order(tree, order), LBCERT_OK);
            EXPECT(order_suits(order, COLUMNS, kept, count, 0));
        }
    }
}

static void a_tree_takes_rows_without_end(void) {
    lbcert_pq_tree *tree = new_tree(20);
    uint64_t seed = 3;
    for (int row = 0; row < 200000; row++) {
        uint32_t from = random_below(&seed, 20), to = from + random_below(&seed, 20 - from);
        EXPECT(add(tree, (2u << to) - (1u << from)));
    }
    EXPECT(!add(tree, 0x5));
    EXPECT_EQ(orders_of(tree, 20), 2);
}

static void a_copy_goes_its_own_way(void) {
    lbcert_pq_tree *tree = new_tree(4), *copy = new_tree(4);
    EXPECT(add(tree, 0x3) && add(copy, 0x9) && add(copy, 0x5));
    EXPECT_EQ(lbcert_pq_tree_copy(copy, tree), LBCERT_OK);
    EXPECT_EQ(lbcert_pq_tree_copy(copy, copy), LBCERT_OK);
    EXPECT(add(tree, 0x6) && !add(tree, 0x5));
    EXPECT(add(copy, 0x5) && !add(copy, 0x6));
    EXPECT_EQ(lbcert_pq_tree_copy(new_tree(5), tree), LBCERT_BAD_ARGUMENT);
}

static void a_faulty_row_leaves_the_tree_as_it_was(void) {
    static const uint32_t row[] = {0, 1, 4};
    lbcert_pq_tree *tree = new_tree(4);
    uint32_t accepted = 1;
    EXPECT_EQ(lbcert_pq_tree_add(tree, row, 3, &accepted), LBCERT_INDEX_OUT_OF_RANGE);
    EXPECT_EQ(accepted, 0);
    EXPECT_EQ(lbcert_pq_tree_add(tree, row, SIZE_MAX, &accepted), LBCERT_TOO_LARGE);
    EXPECT_EQ(orders_of(tree, 4), 24);
}

static void a_tree_guards_its_own_bytes(void) {
    size_t bytes = lbcert_pq_tree_workspace(50);
    unsigned char *home = borrow(bytes);
    lbcert_pq_tree *tree;
    lbcert_flat_tree flat;
    uint32_t accepted;
    EXPECT_EQ(lbcert_pq_tree_new(50, home, bytes, &tree), LBCERT_OK);
    EXPECT_EQ(lbcert_pq_tree_snapshot(tree, home, lbcert_pq_tree_snapshot_workspace(50), &flat),
              LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_pq_tree_order(tree, (void *)home), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_pq_tree_add(tree, (void *)home, 2, &accepted), LBCERT_BAD_ARGUMENT);
    unsigned char *moved = memcpy(borrow(bytes), home, bytes);
    EXPECT_EQ(lbcert_pq_tree_reset((void *)(moved + ((unsigned char *)tree - home))),
              LBCERT_BAD_ARGUMENT);
    EXPECT(add(tree, 0x3));
}

static void trees_of_no_column_or_one_have_no_nodes(void) {
    lbcert_pq_tree *none = new_tree(0);
    EXPECT(add(none, 0));
    EXPECT_EQ(lbcert_pq_tree_order(none, NULL), LBCERT_OK);
    lbcert_flat_tree empty = snapshot(none, 0), leaf = snapshot(new_tree(1), 1);
    EXPECT(empty.root == LBCERT_NONE && empty.node_count == 0 && !strcmp(digits_of(empty), "1"));
    EXPECT(leaf.root == 0 && leaf.node_count == 0 && !strcmp(digits_of(leaf), "1"));
}

static void counts_go_beyond_64_bits(void) {
    EXPECT(!strcmp(digits_of(snapshot(new_tree(25), 25)), "15511210043330985984000000"));
}

// Lists or draws `visits` orders of a tree that has 24, and counts how often each came.
static void expect_even_visits(int at_random, uint32_t visits, uint32_t least, uint32_t most) {
    enum { COLUMNS = 6, CODES = 6 * 6 * 6 * 6 * 6 * 6 };
    static const uint32_t rows[] = {0x03, 0x06, 0x18};
    lbcert_matrix matrix = matrix_of_masks(COUNT(rows), COLUMNS, rows);
    lbcert_flat_tree flat = solved(&problems[TREE], &matrix).tree.tree;
    lbcert_arrangement *it;
    EXPECT_EQ(lbcert_arrangement_new(&flat, BUFFER(lbcert_arrangement_workspace(COLUMNS)), &it),
              LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_shuffle(it, NULL, NULL), LBCERT_NULL_ARGUMENT);

    uint32_t *seen = memset(borrow(CODES * sizeof *seen), 0, CODES * sizeof *seen), distinct = 0;
    uint64_t seed = 4;
    for (uint32_t visit = 1; visit <= visits; visit++) {
        const uint32_t *order;
        uint32_t code = 0, moved;
        EXPECT_EQ(lbcert_arrangement_order(it, &order), LBCERT_OK);
        if (!EXPECT(order_suits(order, COLUMNS, rows, COUNT(rows), 0))) return;
        for (int i = 0; i < COLUMNS; i++) code = code * COLUMNS + order[i];
        distinct += seen[code]++ == 0;
        if (at_random) {
            EXPECT_EQ(lbcert_arrangement_shuffle(it, random_bits, &seed), LBCERT_OK);
        } else {
            EXPECT_EQ(lbcert_arrangement_advance(it, &moved), LBCERT_OK);
            EXPECT_EQ(moved, visit % 24 != 0);
        }
    }
    EXPECT_EQ(distinct, count_orders(COLUMNS, rows, COUNT(rows), 0));
    for (uint32_t code = 0; code < CODES; code++)
        EXPECT(seen[code] == 0 || (seen[code] >= least && seen[code] <= most));
}

static void advancing_lists_each_order_once_and_starts_again(void) {
    expect_even_visits(0, 2 * 24, 2, 2);
}

// The limits lie five standard deviations from the mean.
static void shuffling_draws_evenly(void) { expect_even_visits(1, 400 * 24, 300, 500); }

static void arrays_that_are_no_tree_are_refused(void) {
    static const uint32_t kinds[] = {LBCERT_P_NODE}, starts[] = {0, 2}, its_own_child[] = {0, 2};
    lbcert_flat_tree flat = {2, 1, 2, kinds, starts, its_own_child};
    const char *digits;
    lbcert_arrangement *it;
    EXPECT_EQ(lbcert_tree_count(&flat, BUFFER(4096), &digits), LBCERT_BAD_CERTIFICATE);
    EXPECT_EQ(lbcert_arrangement_new(&flat, BUFFER(4096), &it), LBCERT_BAD_CERTIFICATE);
}

int main(void) {
    RUN(rows_are_accepted_exactly_when_an_order_is_left);
    RUN(a_tree_takes_rows_without_end);
    RUN(a_copy_goes_its_own_way);
    RUN(a_faulty_row_leaves_the_tree_as_it_was);
    RUN(a_tree_guards_its_own_bytes);
    RUN(trees_of_no_column_or_one_have_no_nodes);
    RUN(counts_go_beyond_64_bits);
    RUN(advancing_lists_each_order_once_and_starts_again);
    RUN(shuffling_draws_evenly);
    RUN(arrays_that_are_no_tree_are_refused);
    return summary();
}
