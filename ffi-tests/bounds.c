// The workspace functions never wrap, and the macros are never below them.
#include "harness.h"
#include "lbcert.h"
#include "problems.h"

static const uint32_t sizes[] = {
    0,       1,        2,         3,         4,         5,          7,          16,
    100,     1000,     16383,     16384,     65535,     65536,      1000000,    0x3FFFFFF,
    1 << 27, 1 << 28,  500000000, 1 << 30,   INT32_MAX, 0x80000000, 0xFFFFFFFE, UINT32_MAX,
};

#define FOR_EACH_SIZE(name)                                            \
    for (uint32_t name##_at = 0, name;                                 \
         name##_at < COUNT(sizes) && (name = sizes[name##_at], 1); name##_at++)

// A function says SIZE_MAX for all that is more.
static int covers(unsigned long long macro, size_t function) { return macro >= function; }

static void the_macros_cover_the_functions(void) {
    FOR_EACH_SIZE(n) FOR_EACH_SIZE(entries) {
        EXPECT(covers(LBCERT_PQ_TREE_WORKSPACE(n), lbcert_pq_tree_workspace(n)));
        EXPECT(covers(LBCERT_PQ_TREE_INTERSECT_WORKSPACE(n), lbcert_pq_tree_intersect_workspace(n)));
        EXPECT(covers(LBCERT_INTERVAL_WORKSPACE(n, entries),
                      lbcert_interval_workspace(n, entries)));
        EXPECT(covers(LBCERT_INTERVAL_CHECK_WORKSPACE(n, entries),
                      lbcert_interval_check_workspace(n, entries)));
        FOR_EACH_SIZE(rows) {
            EXPECT(covers(LBCERT_C1P_WORKSPACE(rows, n, entries),
                          lbcert_c1p_workspace(rows, n, entries)));
            EXPECT(covers(LBCERT_C1P_CHECK_WORKSPACE(rows, n, entries),
                          lbcert_c1p_check_workspace(rows, n, entries)));
            EXPECT(covers(LBCERT_PQ_TREE_JOURNAL_WORKSPACE(n, rows, entries),
                          lbcert_pq_tree_journal_workspace(n, rows, entries)));
            EXPECT(covers(LBCERT_FIT_WORKSPACE(rows, n, entries),
                          lbcert_fit_workspace(rows, n, entries)));
            EXPECT(covers(LBCERT_FIT_CHECK_WORKSPACE(rows, n, entries),
                          lbcert_fit_check_workspace(rows, n, entries)));
        }
    }
}

static void the_macros_are_constants_and_take_expressions(void) {
    static unsigned char buffer[LBCERT_C1P_WORKSPACE(1 + 1, 1 + 2, 2 + 2)];
    EXPECT_EQ(sizeof buffer, LBCERT_C1P_WORKSPACE(2, 3, 4));
    EXPECT_EQ(2 * LBCERT_INTERVAL_WORKSPACE(1 + 1, 1 + 1) / 2, LBCERT_INTERVAL_WORKSPACE(2, 2));
}

static void the_solvers_bound_suffices_for_its_checker(void) {
    FOR_EACH_PROBLEM(p) FOR_EACH_SIZE(rows) FOR_EACH_SIZE(columns) FOR_EACH_SIZE(entries) {
        in_case(p->name);
        EXPECT(p->check_workspace(rows, columns, entries) <= p->workspace(rows, columns, entries));
    }
}

// So a buffer for the largest input serves all smaller ones. A sum that wrapped would fall.
static void expect_rising(size_t (*bound)(uint32_t, uint32_t, size_t)) {
    for (size_t i = 1; i < COUNT(sizes); i++) FOR_EACH_SIZE(a) FOR_EACH_SIZE(b) {
        uint32_t less = sizes[i - 1], more = sizes[i];
        EXPECT(bound(less, a, b) <= bound(more, a, b));
        EXPECT(bound(a, less, b) <= bound(a, more, b));
        EXPECT(bound(a, b, less) <= bound(a, b, more));
        EXPECT(bound(a, b, more) <= bound(a, b, SIZE_MAX));
    }
}

static void the_bounds_of_the_problems_never_fall(void) {
    FOR_EACH_PROBLEM(p) {
        in_case(p->name);
        expect_rising(p->workspace);
        expect_rising(p->check_workspace);
    }
    expect_rising(lbcert_explainer_workspace);
    expect_rising(lbcert_explain_workspace);
    expect_rising(lbcert_fit_packing_workspace);
    expect_rising(lbcert_pq_tree_journal_workspace);
}

// Each of these needs at least a word per element.
static void the_other_bounds_never_wrap(void) {
    FOR_EACH_SIZE(n) {
        const size_t bounds[] = {
            lbcert_pq_tree_workspace(n),
            lbcert_pq_tree_snapshot_workspace(n),
            lbcert_pq_tree_intersect_workspace(n),
            lbcert_tree_count_workspace(n),
            lbcert_arrangement_workspace(n),
            lbcert_odd_cycle_workspace(n),
            lbcert_odd_cycle_check_workspace(0, 0, n),
            lbcert_asteroidal_workspace(n),
            lbcert_asteroidal_check_workspace(n, 0),
            lbcert_fit_packing_check_workspace(0, 0, 0, n),
            lbcert_matrix_workspace(n, 0),
            lbcert_matrix_workspace(0, n),
            lbcert_graph_workspace(n, 0),
            lbcert_graph_workspace(0, n),
        };
        for (size_t i = 0; i < COUNT(bounds); i++)
            EXPECT(bounds[i] == SIZE_MAX || bounds[i] >= 4ULL * n);
    }
}

static void a_size_that_cannot_be_represented_is_size_max(void) {
    EXPECT_EQ(lbcert_matrix_workspace(1, SIZE_MAX / 4), SIZE_MAX);
    EXPECT_EQ(lbcert_graph_workspace(1, SIZE_MAX / 2 + 1), SIZE_MAX);
    EXPECT_EQ(lbcert_interval_workspace(1, SIZE_MAX), SIZE_MAX);
    EXPECT_EQ(lbcert_c1p_workspace(1, UINT32_MAX, 0) == SIZE_MAX, sizeof(size_t) == 4);
}

int main(void) {
    RUN(the_macros_cover_the_functions);
    RUN(the_macros_are_constants_and_take_expressions);
    RUN(the_solvers_bound_suffices_for_its_checker);
    RUN(the_bounds_of_the_problems_never_fall);
    RUN(the_other_bounds_never_wrap);
    RUN(a_size_that_cannot_be_represented_is_size_max);
    return summary();
}
