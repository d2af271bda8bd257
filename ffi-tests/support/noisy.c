#include "noisy.h"

#include "brute.h"
#include "harness.h"
#include "inputs.h"

noisy random_noisy(uint64_t *seed) {
    noisy it = {0};
    uint32_t rows = 4 + random_below(seed, MOST_NOISY_ROWS - 3), columns = 3 + random_below(seed, 4);
    for (uint32_t row = 0; row < rows; row++) {
        it.ones[row] = random_below(seed, 1u << columns);
        it.open[row] = random_below(seed, 3) ? 0 : random_below(seed, 1u << columns);
        it.weights[row] = random_below(seed, 8) / 2.0;
    }
    it.matrix = matrix_of_masks(rows, columns, it.ones);
    it.undecided = matrix_of_masks(rows, columns, it.open);
    return it;
}

// Tries every stretch of the order as the place of the row's ones.
static uint32_t row_cost(const noisy *it, uint32_t row, uint32_t cost, const uint32_t *order) {
    uint32_t columns = it->matrix.columns, least = columns;
    for (uint32_t first = 0; first <= columns; first++)
        for (uint32_t end = first; end <= columns; end++) {
            uint32_t missing = 0, stray = 0;
            for (uint32_t at = 0; at < columns; at++) {
                if (at < first || at >= end) stray += it->ones[row] >> order[at] & 1;
                else missing += ~(it->ones[row] | it->open[row]) >> order[at] & 1;
            }
            if ((cost == LBCERT_FLIPS || !stray) && missing + stray < least) least = missing + stray;
        }
    return least;
}

double total_of(const noisy *it, uint32_t cost, const uint32_t *order) {
    double total = 0;
    for (uint32_t row = 0; row < it->matrix.rows; row++)
        total += it->weights[row] * row_cost(it, row, cost, order);
    return total;
}

double least_total(const noisy *it, uint32_t cost) {
    uint32_t order[MOST_COLUMNS] = {0, 1, 2, 3, 4, 5, 6, 7};
    double least = total_of(it, cost, order);
    while (least > 0 && permute(order, it->matrix.columns)) {
        double total = total_of(it, cost, order);
        if (total < least) least = total;
    }
    return least;
}

lbcert_matrix tangle(void) {
    uint32_t masks[100];
    uint64_t seed = 1;
    for (size_t row = 0; row < COUNT(masks); row++) {
        uint64_t bits = random_bits(&seed);
        masks[row] = (uint32_t)(bits & bits >> 32);
    }
    return matrix_of_masks(COUNT(masks), 32, masks);
}
