// Orders the markers of a noisy map, names the cell that must be wrong, and proves that no order does
// with fewer. The reads are made up.
#include <stdio.h>
#include <stdlib.h>

#include "lbcert.h"

enum { READS = 9, MARKERS = 6, ONES = 23, UNDECIDED = 1, ENTRIES = ONES + UNDECIDED };

// The markers lie in the order 3 0 5 1 4 2. The last read has a stray marker.
static const uint32_t starts[READS + 1] = {0, 2, 4, 6, 8, 10, 13, 16, 20, 23};
static const uint32_t entries[ONES] = {3, 0, 0, 5, 5, 1, 1, 4, 4, 2, 3, 0,
                                       5, 1, 4, 2, 3, 0, 1, 4, 3, 0, 4};
static const lbcert_matrix matrix = {READS, MARKERS, starts, entries};

// Read 7 could not be tested for marker 5.
static const uint32_t undecided_starts[READS + 1] = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1};
static const uint32_t undecided_entries[UNDECIDED] = {5};
static const lbcert_matrix undecided = {READS, MARKERS, undecided_starts, undecided_entries};

static void require(lbcert_status status) {
    if (status == LBCERT_OK) return;
    fprintf(stderr, "fit: %s\n", lbcert_status_message(status));
    exit(2);
}

// A program with a clock or a stop button would look at that here.
static uint32_t is_long_enough(const lbcert_fit_progress *now, void *most_steps) {
    return now->steps > *(const uint64_t *)most_steps;
}

static double proven_bound(const lbcert_fit_result *fit) {
    size_t bytes = lbcert_fit_packing_workspace(READS, MARKERS, ENTRIES);
    void *workspace = malloc(bytes);
    lbcert_packing_result packing;
    require(lbcert_fit_packing(&matrix, &undecided, NULL, fit->cost, fit->order, workspace, bytes,
                               &packing));

    bytes = lbcert_fit_packing_check_workspace(READS, MARKERS, ENTRIES, packing.packed_rows);
    void *scratch = malloc(bytes);
    double bound;
    require(lbcert_fit_packing_check(&matrix, &undecided, NULL, fit->cost, &packing, scratch, bytes,
                                     &bound));
    free(workspace);
    free(scratch);
    return bound;
}

int main(void) {
    static unsigned char workspace[LBCERT_FIT_WORKSPACE(READS, MARKERS, ENTRIES)];
    static unsigned char scratch[LBCERT_FIT_CHECK_WORKSPACE(READS, MARKERS, ENTRIES)];
    uint64_t most_steps = 1000000000;
    const lbcert_fit_options options = {.watch = is_long_enough, .context = &most_steps};
    lbcert_fit_result fit;
    require(lbcert_fit(&matrix, &undecided, NULL, &options, workspace, sizeof workspace, &fit));
    require(lbcert_fit_check(&matrix, &undecided, NULL, &fit, scratch, sizeof scratch));

    printf("order:");
    for (uint32_t i = 0; i < MARKERS; i++) printf(" %u", (unsigned)fit.order[i]);
    printf("\n");
    for (uint32_t i = 0; i < fit.change_count; i++) {
        lbcert_change cell = fit.changes[i];
        printf("read %u %s marker %u\n", (unsigned)cell.row, cell.to ? "misses" : "has a stray",
               (unsigned)cell.column);
    }
    printf("flips: %g, and no order has fewer than %g\n", fit.total, proven_bound(&fit));
    return 0;
}
