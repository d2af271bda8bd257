// What compiled programs rely on: numbers, names and layouts. Only add to this file.
#include <stdio.h>
#include <string.h>

#include "harness.h"
#include "lbcert.h"

static void statuses_keep_their_numbers_and_have_messages(void) {
    static const lbcert_status statuses[] = {
        LBCERT_OK,          LBCERT_NULL_ARGUMENT,      LBCERT_WORKSPACE_TOO_SMALL,
        LBCERT_BAD_OFFSETS, LBCERT_INDEX_OUT_OF_RANGE, LBCERT_NOT_SYMMETRIC,
        LBCERT_TOO_LARGE,   LBCERT_BAD_CERTIFICATE,    LBCERT_BAD_WEIGHT,
        LBCERT_BAD_ARGUMENT, LBCERT_OUT_OF_MEMORY,     LBCERT_BAD_ORDER,
        LBCERT_JOURNAL_FULL,
    };
    EXPECT(sizeof(lbcert_status) == 4 && (lbcert_status)-1 < 0);
    for (lbcert_status i = 0; i < (lbcert_status)COUNT(statuses); i++) {
        EXPECT_EQ(statuses[i], i);
        for (lbcert_status other = -1; other < i; other++)
            EXPECT(strcmp(lbcert_status_message(i), lbcert_status_message(other)));
    }
    EXPECT(!strcmp(lbcert_status_message(INT32_MAX), "unknown status"));
}

static void families_keep_their_numbers_and_names(void) {
    static const uint32_t tuckers[] = {
        LBCERT_TUCKER_I, LBCERT_TUCKER_II, LBCERT_TUCKER_III, LBCERT_TUCKER_IV, LBCERT_TUCKER_V,
    };
    static const uint32_t graphs[] = {
        LBCERT_LONG_CLAW, LBCERT_UMBRELLA, LBCERT_HOLE, LBCERT_NET, LBCERT_TENT, LBCERT_CLAW,
    };
    static const char *const numerals[] = {"unknown", "I", "II", "III", "IV", "V", "unknown"};
    static const char *const names[] = {
        "unknown", "long-claw", "umbrella", "hole", "net", "tent", "claw", "unknown",
    };
    for (uint32_t i = 0; i < COUNT(tuckers); i++) EXPECT_EQ(tuckers[i], i + 1);
    for (uint32_t i = 0; i < COUNT(graphs); i++) EXPECT_EQ(graphs[i], i + 1);
    for (uint32_t i = 0; i < COUNT(numerals); i++)
        EXPECT(!strcmp(lbcert_tucker_family_name(i), numerals[i]));
    for (uint32_t i = 0; i < COUNT(names); i++)
        EXPECT(!strcmp(lbcert_obstruction_family_name(i), names[i]));
}

static void the_other_numbers_stay(void) {
    EXPECT(LBCERT_P_NODE == 1 && LBCERT_Q_NODE == 2);
    EXPECT(LBCERT_FLIPS == 0 && LBCERT_GAPS == 1);
    EXPECT(LBCERT_NONE == UINT32_MAX && LBCERT_MAX_SIZE == 500000000);
}

// A program sized by an older macro must work with this library.
static void the_library_fits_in_the_buffers_of_the_first_release(void) {
    for (uint32_t n = 0; n < 1u << 22; n += n / 2 + 1)
        for (uint32_t m = 0; m < 1u << 22; m += m / 2 + 1) {
            EXPECT(lbcert_c1p_workspace(m, n, UINT32_MAX) <= 32 * m + 80 * n + 1024);
            EXPECT(lbcert_c1p_check_workspace(m, n, UINT32_MAX) <= 4 * m + 24 * n + 64);
            EXPECT(lbcert_interval_workspace(n, m) <= 144 * n + 4 * m + 1024);
            EXPECT(lbcert_interval_check_workspace(n, m) <= 28 * n + 4 * m + 320);
            EXPECT(lbcert_pq_tree_workspace(n) <= 64 * n + 1024);
            EXPECT(lbcert_pq_tree_intersect_workspace(n) <= 96 * n + 1024);
            EXPECT(lbcert_pq_tree_journal_workspace(n, m, n) <= (160 + 48) * n + 384 * m + 64);
        }
}

static void the_version_is_the_headers(void) {
    char parts[40];
    sprintf(parts, "%d.%d.%d", LBCERT_VERSION_MAJOR, LBCERT_VERSION_MINOR, LBCERT_VERSION_PATCH);
    EXPECT(!strncmp(LBCERT_VERSION, parts, strlen(parts)));
    EXPECT(!strcmp(lbcert_version(), LBCERT_VERSION));
}

// Each number is given for 8-byte and then for 4-byte pointers.
#define BY_WIDTH(wide, narrow) (sizeof(void *) == 8 ? (wide) : (narrow))
#define SIZE(type, wide, narrow) EXPECT_EQ(sizeof(lbcert_##type), BY_WIDTH(wide, narrow))
#define AT(type, field, wide, narrow) \
    EXPECT_EQ(offsetof(lbcert_##type, field), BY_WIDTH(wide, narrow))

// With 4-byte pointers, x86 aligns numbers of 8 bytes to 4, and other processors to 8.
typedef struct {
    uint32_t before;
    double number;
} mixed;
#define PADDING (offsetof(mixed, number) - 4)

static void structs_keep_their_layouts(void) {
    SIZE(matrix, 24, 16);
    AT(matrix, rows, 0, 0);
    AT(matrix, columns, 4, 4);
    AT(matrix, starts, 8, 8);
    AT(matrix, entries, 16, 12);

    SIZE(matrix_result, 32, 20);
    AT(matrix_result, fault, 0, 0);
    AT(matrix_result, matrix, 8, 4);

    SIZE(graph, 24, 12);
    AT(graph, vertices, 0, 0);
    AT(graph, starts, 8, 4);
    AT(graph, neighbors, 16, 8);

    SIZE(graph_result, 32, 16);
    AT(graph_result, fault, 0, 0);
    AT(graph_result, graph, 8, 4);

    SIZE(tucker, 32, 20);
    AT(tucker, family, 0, 0);
    AT(tucker, row_count, 4, 4);
    AT(tucker, column_count, 8, 8);
    AT(tucker, rows, 16, 12);
    AT(tucker, columns, 24, 16);

    SIZE(c1p_result, 48, 32);
    AT(c1p_result, holds, 0, 0);
    AT(c1p_result, fault, 4, 4);
    AT(c1p_result, order, 8, 8);
    AT(c1p_result, tucker, 16, 12);

    SIZE(obstruction, 16, 12);
    AT(obstruction, family, 0, 0);
    AT(obstruction, vertex_count, 4, 4);
    AT(obstruction, vertices, 8, 8);

    SIZE(interval_result, 40, 28);
    AT(interval_result, holds, 0, 0);
    AT(interval_result, fault, 4, 4);
    AT(interval_result, left, 8, 8);
    AT(interval_result, right, 16, 12);
    AT(interval_result, obstruction, 24, 16);

    SIZE(unit_interval_result, 40, 28);
    AT(unit_interval_result, holds, 0, 0);
    AT(unit_interval_result, fault, 4, 4);
    AT(unit_interval_result, left, 8, 8);
    AT(unit_interval_result, right, 16, 12);
    AT(unit_interval_result, obstruction, 24, 16);

    SIZE(chordal_result, 56, 40);
    AT(chordal_result, holds, 0, 0);
    AT(chordal_result, fault, 4, 4);
    AT(chordal_result, elimination, 8, 8);
    AT(chordal_result, cliques, 16, 12);
    AT(chordal_result, obstruction, 40, 28);

    SIZE(circular_result, 56, 36);
    AT(circular_result, holds, 0, 0);
    AT(circular_result, fault, 4, 4);
    AT(circular_result, order, 8, 8);
    AT(circular_result, tucker, 16, 12);
    AT(circular_result, pivot, 48, 32);

    SIZE(odd_cycle_step, 12, 12);
    AT(odd_cycle_step, pair, 0, 0);
    AT(odd_cycle_step, row, 8, 8);

    SIZE(odd_cycle_result, 16, 8);
    AT(odd_cycle_result, step_count, 0, 0);
    AT(odd_cycle_result, steps, 8, 4);

    SIZE(asteroidal_result, 56, 40);
    AT(asteroidal_result, found, 0, 0);
    AT(asteroidal_result, triple, 4, 4);
    AT(asteroidal_result, path_counts, 16, 16);
    AT(asteroidal_result, paths, 32, 28);

    SIZE(flat_tree, 40, 24);
    AT(flat_tree, columns, 0, 0);
    AT(flat_tree, node_count, 4, 4);
    AT(flat_tree, root, 8, 8);
    AT(flat_tree, kinds, 16, 12);
    AT(flat_tree, starts, 24, 16);
    AT(flat_tree, children, 32, 20);

    SIZE(tree_result, 80, 52);
    AT(tree_result, holds, 0, 0);
    AT(tree_result, fault, 4, 4);
    AT(tree_result, tree, 8, 8);
    AT(tree_result, tucker, 48, 32);

    SIZE(conflict, 48, 28);
    AT(conflict, row_count, 0, 0);
    AT(conflict, rows, 8, 4);
    AT(conflict, tucker, 16, 8);

    SIZE(conflicts_result, 32, 20);
    AT(conflicts_result, holds, 0, 0);
    AT(conflicts_result, fault, 4, 4);
    AT(conflicts_result, conflict_count, 8, 8);
    AT(conflicts_result, conflicts, 16, 12);
    AT(conflicts_result, order, 24, 16);

    SIZE(repair_result, 32, 24);
    AT(repair_result, fault, 0, 0);
    AT(repair_result, dropped_count, 4, 4);
    AT(repair_result, dropped, 8, 8);
    AT(repair_result, order, 16, 12);
    AT(repair_result, dropped_weight, 24, 16);

    SIZE(fit_progress, 24, 24);
    AT(fit_progress, lower_bound, 0, 0);
    AT(fit_progress, total, 8, 8);
    AT(fit_progress, steps, 16, 16);

    SIZE(fit_options, 40, 28 + PADDING);
    AT(fit_options, cost, 0, 0);
    AT(fit_options, effort, 4, 4);
    AT(fit_options, seed, 8, 8);
    AT(fit_options, start, 16, 16);
    AT(fit_options, watch, 24, 20);
    AT(fit_options, context, 32, 24);

    SIZE(change, 12, 12);
    AT(change, row, 0, 0);
    AT(change, column, 4, 4);
    AT(change, to, 8, 8);

    SIZE(fit_result, 48, 36 + PADDING);
    AT(fit_result, fault, 0, 0);
    AT(fit_result, cost, 4, 4);
    AT(fit_result, change_count, 8, 8);
    AT(fit_result, segment_count, 12, 12);
    AT(fit_result, total, 16, 16);
    AT(fit_result, order, 24, 24);
    AT(fit_result, changes, 32, 28);
    AT(fit_result, segments, 40, 32);

    SIZE(share, 40, 28 + PADDING);
    AT(share, tucker, 0, 0);
    AT(share, share, 32, 20 + PADDING);

    SIZE(packing_result, 24, 16);
    AT(packing_result, fault, 0, 0);
    AT(packing_result, share_count, 4, 4);
    AT(packing_result, shares, 8, 8);
    AT(packing_result, packed_rows, 16, 12);
}

int main(void) {
    RUN(statuses_keep_their_numbers_and_have_messages);
    RUN(families_keep_their_numbers_and_names);
    RUN(the_other_numbers_stay);
    RUN(the_library_fits_in_the_buffers_of_the_first_release);
    RUN(the_version_is_the_headers);
    RUN(structs_keep_their_layouts);
    return summary();
}
