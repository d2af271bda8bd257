// The definitions, tried on every permutation. A row or a neighbourhood is a bit mask.
#ifndef BRUTE_H
#define BRUTE_H

#include <stdint.h>

enum { MOST_COLUMNS = 8 };

// Steps to the next permutation in dictionary order, unless this is the last.
int permute(uint32_t *order, uint32_t count);

// Whether `order` lists each column once and keeps each row consecutive, on a line or a circle.
int order_suits(const uint32_t *order, uint32_t columns, const uint32_t *rows, uint32_t row_count,
                int circular);

uint32_t count_orders(uint32_t columns, const uint32_t *rows, uint32_t row_count, int circular);

enum graph_class { CHORDAL_GRAPH = 1, INTERVAL_GRAPH = 2, UNIT_INTERVAL_GRAPH = 4 };

// The classes that the graph is in, or-ed together.
unsigned classes_of(uint32_t vertices, const uint32_t *neighbors);

#endif
