// Both problems without a heap: every buffer is static, and sized at compile time for the largest
// input. It solves and checks generated inputs, and prints each with its answer.
#include <string.h>

#include "board/board.h"
#include "lbcert.h"

// The most rows, columns or vertices, and the most entries.
enum { MOST = 32, MOST_ENTRIES = MOST * MOST };

#define LARGER(a, b) ((a) > (b) ? (a) : (b))

static unsigned char workspace[LARGER(LBCERT_C1P_WORKSPACE(MOST, MOST, MOST_ENTRIES),
                                      LBCERT_INTERVAL_WORKSPACE(MOST, MOST_ENTRIES))];
static unsigned char scratch[LARGER(LBCERT_C1P_CHECK_WORKSPACE(MOST, MOST, MOST_ENTRIES),
                                    LBCERT_INTERVAL_CHECK_WORKSPACE(MOST, MOST_ENTRIES))];
static uint32_t starts[MOST + 1], entries[MOST_ENTRIES];

// The input at hand. Bit j of ones[i] is its entry (i, j).
static uint32_t ones[MOST];
static int failures;

static void print_list(const char *before, const uint32_t *list, uint32_t count) {
    board_print(before);
    for (uint32_t i = 0; i < count; i++) {
        char text[12] = {0}, *first = text + sizeof text - 1;
        uint32_t rest = list[i];
        do *--first = (char)('0' + rest % 10);
        while (rest /= 10);
        *--first = ' ';
        board_print(first);
    }
}

// Moves `ones` into compressed sparse rows, and prints them.
static void load(const char *kind, uint32_t rows, uint32_t columns) {
    print_list(kind, &columns, 1);
    for (uint32_t i = 0, count = 0; i < rows; i++) {
        for (uint32_t j = 0; j < columns; j++)
            if (ones[i] >> j & 1) entries[count++] = j;
        starts[i + 1] = count;
        print_list(" |", entries + starts[i], count - starts[i]);
    }
    memset(ones, 0, sizeof ones);
    board_print("\n  ");
}

static void solve_matrix(uint32_t rows, uint32_t columns) {
    load("matrix", rows, columns);
    const lbcert_matrix matrix = {rows, columns, starts, entries};
    lbcert_c1p_result result;
    lbcert_status status = lbcert_c1p(&matrix, workspace, sizeof workspace, &result);
    if (status == LBCERT_OK) status = lbcert_c1p_check(&matrix, &result, scratch, sizeof scratch);
    if (status != LBCERT_OK) {
        failures++;
        board_print(lbcert_status_message(status));
    } else if (result.holds) {
        print_list("order", result.order, columns);
    } else {
        board_print(lbcert_tucker_family_name(result.tucker.family));
        print_list(" rows", result.tucker.rows, result.tucker.row_count);
        print_list(" columns", result.tucker.columns, result.tucker.column_count);
    }
    board_print("\n");
}

static void solve_graph(uint32_t vertices) {
    load("graph", vertices, vertices);
    const lbcert_graph graph = {vertices, starts, entries};
    lbcert_interval_result result;
    lbcert_status status = lbcert_interval(&graph, workspace, sizeof workspace, &result);
    if (status == LBCERT_OK)
        status = lbcert_interval_check(&graph, &result, scratch, sizeof scratch);
    if (status != LBCERT_OK) {
        failures++;
        board_print(lbcert_status_message(status));
    } else if (result.holds) {
        print_list("left", result.left, vertices);
        print_list(" right", result.right, vertices);
    } else {
        board_print(lbcert_obstruction_family_name(result.obstruction.family));
        print_list(" vertices", result.obstruction.vertices, result.obstruction.vertex_count);
    }
    board_print("\n");
}

static void join(uint32_t u, uint32_t v) { ones[u] |= 1u << v, ones[v] |= 1u << u; }

// A path and a cycle, as matrices and as graphs. The example in Rust solves the same four.
static void solve_chains(void) {
    for (uint32_t links = 3; links <= 4; links++) {
        for (uint32_t i = 0; i < links; i++) ones[i] = 1u << i | 1u << (i + 1) % 4;
        solve_matrix(links, 4);
        for (uint32_t i = 0; i < links; i++) join(i, (i + 1) % 4);
        solve_graph(4);
    }
}

// Returns whether the family has a member of this size.
static int draw(uint32_t (*has_one)(uint32_t, uint32_t, uint32_t, uint32_t), uint32_t family,
                uint32_t size) {
    for (uint32_t i = 0; i < size; i++)
        for (uint32_t j = 0; j < MOST; j++) ones[i] |= has_one(family, size, i, j) << j;
    return ones[0] != 0;
}

static void solve_families(uint32_t size) {
    for (uint32_t family = LBCERT_TUCKER_I; family <= LBCERT_TUCKER_V; family++)
        if (draw(lbcert_tucker_has_one, family, size)) solve_matrix(size, size + 2);
    for (uint32_t family = LBCERT_LONG_CLAW; family <= LBCERT_TENT; family++)
        if (draw(lbcert_obstruction_has_edge, family, size)) solve_graph(size);
}

static uint32_t random_below(uint32_t limit) {
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return (state >> 16) % limit;
}

// Random intervals, as rows and as a graph, with `errors` entries or edges added at random.
static void solve_noisy_intervals(uint32_t errors) {
    static uint32_t intervals[MOST];
    for (uint32_t i = 0; i < MOST; i++) {
        uint32_t length = 2 + random_below(5);
        intervals[i] = ones[i] = ((1u << length) - 1) << random_below(MOST);
    }
    for (uint32_t i = 0; i < errors; i++) ones[i] |= 1u << random_below(MOST);
    solve_matrix(MOST, MOST);
    for (uint32_t i = 0; i < MOST; i++)
        for (uint32_t j = 0; j < i; j++)
            if (intervals[i] & intervals[j]) join(i, j);
    for (uint32_t i = 0; i < errors; i++) join(i, random_below(MOST));
    solve_graph(MOST);
}

int main(void) {
    solve_chains();
    solve_families(4);
    solve_families(7);
    solve_families(MOST - 2);
    for (uint32_t round = 0; round < 60; round++) solve_noisy_intervals(round % 3);
    return failures > 0;
}
