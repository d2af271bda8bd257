// Finds the lightest rows to drop, so that the others have an order, by branch and bound. One
// PQ-tree serves the whole search: each branch marks it, adds a row, and undoes that afterwards.
#include <stdio.h>
#include <stdlib.h>

#include "lbcert.h"

enum { COLUMNS = 6, ROWS = 7, ENTRIES = 16 };

// Made-up rows, the heaviest first. Keeping each one that fits, in this order, drops a weight of 6.
static const uint32_t starts[ROWS + 1] = {0, 2, 4, 6, 8, 11, 13, 16};
static const uint32_t entries[ENTRIES] = {1, 4, 0, 1, 3, 4, 1, 2, 0, 1, 2, 4, 5, 3, 4, 5};
static const unsigned weights[ROWS] = {5, 4, 4, 3, 3, 3, 1};

typedef struct {
    lbcert_pq_tree *tree;
    // The best answer so far. A set of rows is a bit mask.
    unsigned least_weight, dropped;
    uint32_t order[COLUMNS];
} search;

static void require(lbcert_status status) {
    if (status == LBCERT_OK) return;
    fprintf(stderr, "branch_and_bound: %s\n", lbcert_status_message(status));
    exit(2);
}

static size_t length_of(uint32_t row) { return starts[row + 1] - starts[row]; }

// A row that does not fit now will not fit once more rows are kept.
static unsigned weight_of_misfits(lbcert_pq_tree *tree, uint32_t first) {
    unsigned weight = 0;
    for (uint32_t row = first; row < ROWS; row++) {
        uint32_t fits;
        require(lbcert_pq_tree_test(tree, entries + starts[row], length_of(row), &fits));
        if (!fits) weight += weights[row];
    }
    return weight;
}

// The rows before `row` are decided: those in `dropped` weigh `weight`, and the tree has the others.
static void branch(search *it, uint32_t row, unsigned dropped, unsigned weight) {
    if (weight + weight_of_misfits(it->tree, row) >= it->least_weight) return;
    if (row == ROWS) {
        printf("found a loss of %u\n", weight);
        it->least_weight = weight;
        it->dropped = dropped;
        require(lbcert_pq_tree_order(it->tree, it->order));
        return;
    }
    uint64_t mark;
    uint32_t accepted;
    require(lbcert_pq_tree_mark(it->tree, &mark));
    require(lbcert_pq_tree_add(it->tree, entries + starts[row], length_of(row), &accepted));
    if (accepted) branch(it, row + 1, dropped, weight);
    require(lbcert_pq_tree_undo(it->tree, mark));
    branch(it, row + 1, dropped | 1u << row, weight + weights[row]);
}

int main(void) {
    static unsigned char memory[LBCERT_PQ_TREE_WORKSPACE(COLUMNS)];
    // At its deepest, the search has a mark and a row for each row of the matrix.
    static unsigned char journal[LBCERT_PQ_TREE_JOURNAL_WORKSPACE(COLUMNS, 2 * ROWS, ENTRIES)];
    search it = {NULL, ~0u, 0, {0}};
    require(lbcert_pq_tree_new(COLUMNS, memory, sizeof memory, &it.tree));
    require(lbcert_pq_tree_set_journal(it.tree, journal, sizeof journal));
    branch(&it, 0, 0, 0);

    printf("the least loss is %u, by dropping the rows", it.least_weight);
    for (unsigned row = 0; row < ROWS; row++)
        if (it.dropped >> row & 1) printf(" %u", row);
    printf("\norder:");
    for (int i = 0; i < COLUMNS; i++) printf(" %u", (unsigned)it.order[i]);
    printf("\n");
    return 0;
}
