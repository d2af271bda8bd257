#include "brute.h"

static void reverse(uint32_t *first, uint32_t *end) {
    for (uint32_t kept; first + 1 < end; first++) kept = *first, *first = *--end, *end = kept;
}

int permute(uint32_t *order, uint32_t count) {
    uint32_t tail = count ? count - 1 : 0;
    while (tail > 0 && order[tail - 1] > order[tail]) tail--;
    if (tail == 0) return 0;
    reverse(order + tail, order + count);
    uint32_t pivot = order[tail - 1], larger = tail;
    while (order[larger] < pivot) larger++;
    order[tail - 1] = order[larger];
    order[larger] = pivot;
    return 1;
}

int order_suits(const uint32_t *order, uint32_t columns, const uint32_t *rows, uint32_t row_count,
                int circular) {
    uint32_t seen = 0;
    for (uint32_t i = 0; i < columns; i++) seen |= order[i] < columns ? 1u << order[i] : 0;
    if (seen != (1u << columns) - 1) return 0;
    for (uint32_t r = 0; r < row_count && columns > 0; r++) {
        uint32_t runs = 0, before = circular ? rows[r] >> order[columns - 1] & 1 : 0;
        for (uint32_t i = 0; i < columns; i++) {
            uint32_t here = rows[r] >> order[i] & 1;
            runs += here && !before;
            before = here;
        }
        if (runs > 1) return 0;
    }
    return 1;
}

uint32_t count_orders(uint32_t columns, const uint32_t *rows, uint32_t row_count, int circular) {
    uint32_t order[MOST_COLUMNS] = {0, 1, 2, 3, 4, 5, 6, 7}, count = 0;
    do count += (uint32_t)order_suits(order, columns, rows, row_count, circular);
    while (permute(order, columns));
    return count;
}

// Each class has an order of the vertices in which, for u < v < w and an edge uw, a rule holds.
unsigned classes_of(uint32_t vertices, const uint32_t *neighbors) {
    uint32_t order[MOST_COLUMNS] = {0, 1, 2, 3, 4, 5, 6, 7};
    unsigned classes = 0;
    do {
        unsigned shown = CHORDAL_GRAPH | INTERVAL_GRAPH | UNIT_INTERVAL_GRAPH;
        for (uint32_t w = 0; w < vertices; w++)
            for (uint32_t v = 0; v < w; v++)
                for (uint32_t u = 0; u < v; u++) {
                    if (!(neighbors[order[u]] >> order[w] & 1)) continue;
                    uint32_t uv = neighbors[order[u]] >> order[v] & 1;
                    uint32_t vw = neighbors[order[v]] >> order[w] & 1;
                    if (uv && !vw) shown &= ~(unsigned)CHORDAL_GRAPH;
                    if (!uv) shown &= ~(unsigned)INTERVAL_GRAPH;
                    if (!uv || !vw) shown &= ~(unsigned)UNIT_INTERVAL_GRAPH;
                }
        classes |= shown;
    } while (permute(order, vertices));
    return classes;
}
