// Inputs for fit, and its costs by their definitions. A row is a bit mask.
#ifndef NOISY_H
#define NOISY_H

#include "lbcert.h"

enum { MOST_NOISY_ROWS = 8 };

typedef struct {
    lbcert_matrix matrix, undecided;
    uint32_t ones[MOST_NOISY_ROWS], open[MOST_NOISY_ROWS];
    double weights[MOST_NOISY_ROWS];
} noisy;

// The first three arguments of a function of fit, and those of its _workspace function.
#define INPUT(it) &(it)->matrix, &(it)->undecided, (it)->weights
#define SIZES(it) \
    (it)->matrix.rows, (it)->matrix.columns, entry_count(&(it)->matrix) + entry_count(&(it)->undecided)

// Up to 6 columns. Some cells are listed as both 1 and undecided, and some rows weigh nothing.
noisy random_noisy(uint64_t *seed);

double total_of(const noisy *it, uint32_t cost, const uint32_t *order);
double least_total(const noisy *it, uint32_t cost);

// Far too tangled for a search to be over soon.
lbcert_matrix tangle(void);

#endif
