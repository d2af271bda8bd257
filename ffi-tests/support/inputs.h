// Inputs for the tests, in borrowed memory. A graph is kept as its square adjacency matrix.
#ifndef INPUTS_H
#define INPUTS_H

#include "lbcert.h"

// From rows of digits, each ended by a comma: "02,21," is {0,2} and {2,1}.
lbcert_matrix matrix_of(uint32_t columns, const char *rows);

// From edges written the same way.
lbcert_matrix graph_of(uint32_t vertices, const char *edges);

lbcert_graph as_graph(const lbcert_matrix *adjacency);
size_t entry_count(const lbcert_matrix *matrix);

// Column j of row i is bit j of masks[i].
lbcert_matrix matrix_of_masks(uint32_t rows, uint32_t columns, const uint32_t *masks);

lbcert_matrix tucker_matrix(uint32_t family, uint32_t rows);
lbcert_matrix obstruction_graph(uint32_t family, uint32_t vertices);

// The rows {0,1}, {1,2}, ..., closed to a cycle or not; and the graph with those edges.
lbcert_matrix chain_matrix(uint32_t columns, int closed);
lbcert_matrix chain_graph(uint32_t vertices, int closed);

typedef struct {
    const char *name;
    lbcert_matrix input;
} sample;

// Small inputs: yes cases, degenerate ones, and a member of each family. The last name is null.
const sample *samples(int graphs);

#endif
