// Feeds made-up rows to a PQ-tree one at a time, tries a row on a copy, and walks the nodes.
#include <stdio.h>
#include <stdlib.h>

#include "lbcert.h"

enum { COLUMNS = 6 };

static void require(lbcert_status status) {
    if (status == LBCERT_OK) return;
    fprintf(stderr, "pq_tree: %s\n", lbcert_status_message(status));
    exit(2);
}

static void offer(lbcert_pq_tree *tree, const uint32_t *row, size_t count) {
    uint32_t accepted;
    require(lbcert_pq_tree_add(tree, row, count, &accepted));
    printf("%s", accepted ? "accepted" : "rejected");
    for (size_t i = 0; i < count; i++) printf(" %u", (unsigned)row[i]);
    printf("\n");
}

// Children come before their parents, so one loop visits the tree from the bottom up.
static void print_nodes(lbcert_flat_tree flat) {
    for (uint32_t node = 0; node < flat.node_count; node++) {
        printf("  node%u %c:", (unsigned)node, flat.kinds[node] == LBCERT_P_NODE ? 'P' : 'Q');
        for (uint32_t at = flat.starts[node]; at < flat.starts[node + 1]; at++) {
            uint32_t child = flat.children[at];
            if (child < flat.columns) printf(" %u", (unsigned)child);
            else printf(" node%u", (unsigned)(child - flat.columns));
        }
        printf("\n");
    }
}

static void describe(const char *name, lbcert_pq_tree *tree) {
    size_t flat_bytes = lbcert_pq_tree_snapshot_workspace(COLUMNS);
    size_t count_bytes = lbcert_tree_count_workspace(COLUMNS);
    void *flat_memory = malloc(flat_bytes), *count_memory = malloc(count_bytes);
    lbcert_flat_tree flat;
    const char *digits;
    uint32_t order[COLUMNS];
    require(lbcert_pq_tree_snapshot(tree, flat_memory, flat_bytes, &flat));
    require(lbcert_tree_count(&flat, count_memory, count_bytes, &digits));
    require(lbcert_pq_tree_order(tree, order));

    printf("the %s allows %s orders, such as", name, digits);
    for (int i = 0; i < COLUMNS; i++) printf(" %u", (unsigned)order[i]);
    printf("\n");
    print_nodes(flat);
    free(flat_memory);
    free(count_memory);
}

int main(void) {
    // These last for any number of rows.
    static unsigned char memory[2][LBCERT_PQ_TREE_WORKSPACE(COLUMNS)];
    lbcert_pq_tree *tree, *trial;
    require(lbcert_pq_tree_new(COLUMNS, memory[0], sizeof memory[0], &tree));
    require(lbcert_pq_tree_new(COLUMNS, memory[1], sizeof memory[1], &trial));

    offer(tree, (const uint32_t[]){0, 3}, 2);
    offer(tree, (const uint32_t[]){3, 5}, 2);
    offer(tree, (const uint32_t[]){0, 5}, 2);

    // A copy goes its own way. To come back without copying, see branch_and_bound.c.
    require(lbcert_pq_tree_copy(trial, tree));
    offer(trial, (const uint32_t[]){5, 1, 2}, 3);
    describe("copy", trial);
    describe("original", tree);
    return 0;
}
