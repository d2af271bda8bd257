// Lists the conflicts of a weighted matrix, drops rows until an order exists, and gives the reason
// for each. The rows and their weights are made up.
#include <stdio.h>
#include <stdlib.h>

#include "lbcert.h"

enum { ROWS = 7, COLUMNS = 8, ENTRIES = 14 };

// Two triangles, and a row that is in no conflict.
static const uint32_t starts[ROWS + 1] = {0, 2, 4, 6, 8, 10, 12, 14};
static const uint32_t entries[ENTRIES] = {0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5, 6, 7};
static const double weights[ROWS] = {0.9, 0.25, 0.8, 1.0, 0.7, 0.5, 0.1};
static const lbcert_matrix matrix = {ROWS, COLUMNS, starts, entries};

static void require(lbcert_status status) {
    if (status == LBCERT_OK) return;
    fprintf(stderr, "repair: %s\n", lbcert_status_message(status));
    exit(2);
}

static void print_list(const uint32_t *list, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) printf(" %u", (unsigned)list[i]);
    printf("\n");
}

static void list_conflicts(void) {
    size_t bytes = lbcert_conflicts_workspace(ROWS, COLUMNS, ENTRIES);
    void *workspace = malloc(bytes);
    lbcert_conflicts_result result;
    require(lbcert_conflicts(&matrix, workspace, bytes, &result));
    for (uint32_t i = 0; i < result.conflict_count; i++) {
        printf("conflict among rows");
        print_list(result.conflicts[i].rows, result.conflicts[i].row_count);
    }
    free(workspace);
}

// Each explanation is printed before the next one reuses its buffer.
static void explain_losses(const lbcert_repair_result *repair) {
    size_t index_bytes = lbcert_explainer_workspace(ROWS, COLUMNS, ENTRIES);
    size_t bytes = lbcert_explain_workspace(ROWS, COLUMNS, ENTRIES);
    void *index_memory = malloc(index_bytes), *workspace = malloc(bytes);
    lbcert_explainer *explainer;
    require(lbcert_explainer_new(&matrix, repair, index_memory, index_bytes, &explainer));
    for (uint32_t i = 0; i < repair->dropped_count; i++) {
        uint32_t row = repair->dropped[i];
        lbcert_tucker reason;
        require(lbcert_explain(explainer, row, workspace, bytes, &reason));
        printf("dropped row %u (weight %g): family %s with rows", (unsigned)row, weights[row],
               lbcert_tucker_family_name(reason.family));
        print_list(reason.rows, reason.row_count);
    }
    free(index_memory);
    free(workspace);
}

int main(void) {
    list_conflicts();

    size_t bytes = lbcert_repair_workspace(ROWS, COLUMNS, ENTRIES);
    size_t scratch_bytes = lbcert_repair_check_workspace(ROWS, COLUMNS, ENTRIES);
    void *workspace = malloc(bytes), *scratch = malloc(scratch_bytes);
    lbcert_repair_result repair;
    require(lbcert_repair(&matrix, weights, workspace, bytes, &repair));
    require(lbcert_repair_check(&matrix, weights, &repair, NULL, scratch, scratch_bytes));

    explain_losses(&repair);
    printf("for a loss of %g, the order is", repair.dropped_weight);
    print_list(repair.order, COLUMNS);
    free(workspace);
    free(scratch);
    return 0;
}
