#include "inputs.h"

#include <string.h>

#include "harness.h"

static uint32_t *words(size_t count) { return borrow(count * sizeof(uint32_t)); }

lbcert_matrix matrix_of(uint32_t columns, const char *rows) {
    uint32_t *starts = words(strlen(rows) + 1), *entries = words(strlen(rows));
    uint32_t row_count = 0, count = starts[0] = 0;
    for (; *rows; rows++) {
        if (*rows == ',') starts[++row_count] = count;
        else entries[count++] = (uint32_t)(*rows - '0');
    }
    return (lbcert_matrix){row_count, columns, starts, entries};
}

// The graph whose edges are the rows of `edges`.
static lbcert_matrix adjacency(lbcert_matrix edges) {
    lbcert_graph_result built;
    size_t bytes = lbcert_graph_workspace(edges.columns, edges.rows);
    EXPECT_EQ(
        lbcert_graph_from_edges(edges.columns, edges.entries, edges.rows, BUFFER(bytes), &built),
        LBCERT_OK);
    return (lbcert_matrix){edges.columns, edges.columns, built.graph.starts, built.graph.neighbors};
}

lbcert_matrix graph_of(uint32_t vertices, const char *edges) {
    return adjacency(matrix_of(vertices, edges));
}

lbcert_graph as_graph(const lbcert_matrix *square) {
    return (lbcert_graph){square->rows, square->starts, square->entries};
}

size_t entry_count(const lbcert_matrix *matrix) {
    return matrix->starts ? matrix->starts[matrix->rows] : 0;
}

lbcert_matrix matrix_of_masks(uint32_t rows, uint32_t columns, const uint32_t *masks) {
    uint32_t *starts = words(rows + 1), *entries = words(rows * columns), count = starts[0] = 0;
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t column = 0; column < columns; column++)
            if (masks[row] >> column & 1) entries[count++] = column;
        starts[row + 1] = count;
    }
    return (lbcert_matrix){rows, columns, starts, entries};
}

// Every column of a pattern has a 1, so the last 1 gives its width.
static lbcert_matrix pattern(uint32_t (*has_one)(uint32_t, uint32_t, uint32_t, uint32_t),
                             uint32_t family, uint32_t size) {
    uint32_t masks[32] = {0}, columns = 0;
    for (uint32_t j = 0; j < 32; j++)
        for (uint32_t i = 0; i < size; i++)
            if (has_one(family, size, i, j)) masks[i] |= 1u << j, columns = j + 1;
    return matrix_of_masks(size, columns, masks);
}

lbcert_matrix tucker_matrix(uint32_t family, uint32_t rows) {
    return pattern(lbcert_tucker_has_one, family, rows);
}

lbcert_matrix obstruction_graph(uint32_t family, uint32_t vertices) {
    return pattern(lbcert_obstruction_has_edge, family, vertices);
}

lbcert_matrix chain_matrix(uint32_t columns, int closed) {
    uint32_t rows = closed ? columns : columns - 1;
    uint32_t *starts = words(rows + 1), *entries = words(2 * (size_t)rows);
    for (uint32_t row = 0; row <= rows; row++) starts[row] = 2 * row;
    for (uint32_t row = 0; row < rows; row++) {
        entries[2 * row] = row;
        entries[2 * row + 1] = (row + 1) % columns;
    }
    return (lbcert_matrix){rows, columns, starts, entries};
}

lbcert_matrix chain_graph(uint32_t vertices, int closed) {
    return adjacency(chain_matrix(vertices, closed));
}

const sample *samples(int graphs) {
    const sample matrices[] = {
        {"empty", {0, 0, NULL, NULL}},
        {"empty rows", matrix_of(2, ",,")},
        {"repeats and a full row", matrix_of(5, "3031,,14,01234,2,")},
        {"two conflicts", matrix_of(7, "01,34,12,45,20,53,6,")},
        {"I", tucker_matrix(LBCERT_TUCKER_I, 5)},
        {"II", tucker_matrix(LBCERT_TUCKER_II, 5)},
        {"III", tucker_matrix(LBCERT_TUCKER_III, 4)},
        {"IV", tucker_matrix(LBCERT_TUCKER_IV, 4)},
        {"V", tucker_matrix(LBCERT_TUCKER_V, 4)},
        {NULL, {0, 0, NULL, NULL}},
    };
    const sample squares[COUNT(matrices)] = {
        {"empty", {0, 0, NULL, NULL}},
        {"one vertex", graph_of(1, "")},
        {"loops and doubled edges", graph_of(6, "01,10,11,12,20,23,34,")},
        {"claw", obstruction_graph(LBCERT_CLAW, 4)},
        {"hole", obstruction_graph(LBCERT_HOLE, 5)},
        {"long claw", obstruction_graph(LBCERT_LONG_CLAW, 7)},
        {"umbrella", obstruction_graph(LBCERT_UMBRELLA, 7)},
        {"net", obstruction_graph(LBCERT_NET, 7)},
        {"tent", obstruction_graph(LBCERT_TENT, 7)},
        {NULL, {0, 0, NULL, NULL}},
    };
    return memcpy(borrow(sizeof matrices), graphs ? squares : matrices, sizeof matrices);
}
