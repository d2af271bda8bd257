// lbcert_repair_exact and lbcert_fit_exact: their answers, their watches and their errors.
#include <string.h>

#include "cases.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert_hosted.h"
#include "noisy.h"

static size_t answer_bytes(const lbcert_matrix *matrix) {
    return lbcert_repair_exact_workspace(matrix->rows, matrix->columns, entry_count(matrix));
}

static lbcert_repair_exact_result checked(const test_case *it, lbcert_watch watch, void *context) {
    const lbcert_matrix *matrix = &it->input;
    lbcert_repair_exact_result found;
    size_t bytes = answer_bytes(matrix);
    EXPECT_EQ(lbcert_repair_exact(matrix, it->weights, watch, context, BUFFER(bytes), &found), LBCERT_OK);
    bytes = lbcert_repair_check_workspace(matrix->rows, matrix->columns, entry_count(matrix));
    EXPECT_EQ(lbcert_repair_check(matrix, it->weights, &found.repair, NULL, BUFFER(bytes)), LBCERT_OK);
    return found;
}

static double least_weight(const test_case *it, const char *problem) {
    (void)problem;
    lbcert_repair_exact_result found = checked(it, NULL, NULL);
    EXPECT(found.optimal && found.lower_bound == found.repair.dropped_weight);
    return found.lower_bound;
}

static int is_exact(const char *problem) { return !strcmp(problem, "exact"); }

static void every_case_gets_its_least_weight(void) { try_every_case(least_weight, is_exact); }

// The greedy repair of this drops a weight of 4, and the lightest 3.
static test_case greedy_loses(void) {
    static const double weights[] = {3, 2, 2, 2, 2};
    return (test_case){matrix_of(6, "14,01,12,34,45,"), weights, NULL};
}

typedef struct {
    int calls, calls_allowed;
    lbcert_progress last;
} history;

static uint32_t note_progress(const lbcert_progress *now, void *context) {
    history *seen = context;
    EXPECT(now->lower_bound <= 3 && 3 <= now->best);
    EXPECT(now->seconds >= seen->last.seconds && now->best <= seen->last.best);
    seen->last = *now;
    return ++seen->calls >= seen->calls_allowed;
}

static void the_watch_sees_true_bounds_and_can_stop_at_any_step(void) {
    test_case it = greedy_loses();
    history whole = {0, 1000, {0, 0, 4}};
    EXPECT(checked(&it, note_progress, &whole).optimal && whole.calls > 1);
    for (int allowed = 1; allowed <= whole.calls; allowed++) {
        history seen = {0, allowed, {0, 0, 4}};
        lbcert_repair_exact_result found = checked(&it, note_progress, &seen);
        EXPECT_EQ(seen.calls, allowed);
        EXPECT(found.lower_bound <= 3 && found.repair.dropped_weight <= 4);
        EXPECT(found.optimal ? found.repair.dropped_weight == 3 : found.lower_bound < 4);
        EXPECT(allowed > 1 || !found.optimal);
    }
}

static void an_error_comes_before_any_search(void) {
    test_case it = greedy_loses();
    const double negative[] = {3, 2, -1, 2, 2};
    size_t bytes = answer_bytes(&it.input);
    lbcert_repair_exact_result found, *inside = borrow(sizeof found + bytes);
    history seen = {0, 1000, {0, 0, 4}};
#define TRY(matrix, weights, ...) lbcert_repair_exact(matrix, weights, note_progress, &seen, __VA_ARGS__)
    EXPECT_EQ(TRY(&it.input, negative, BUFFER(bytes), &found), LBCERT_BAD_WEIGHT);
    EXPECT(found.repair.fault == 2 && !found.repair.order && !found.optimal);
    EXPECT_EQ(TRY(&it.input, NULL, BUFFER(8), &found), LBCERT_WORKSPACE_TOO_SMALL);
    EXPECT_EQ(TRY(NULL, NULL, BUFFER(bytes), &found), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(TRY(&it.input, NULL, BUFFER(bytes), NULL), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(TRY(&it.input, NULL, inside, sizeof found + bytes, inside), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(seen.calls, 0);
}

static void exact_fits_agree_with_brute_force(void) {
    uint64_t seed = 2;
    for (uint32_t round = 0; round < 100; round++) {
        const noisy it = random_noisy(&seed);
        const lbcert_fit_options options = {.cost = round % 2, .effort = -1};
        size_t bytes = lbcert_fit_exact_workspace(SIZES(&it));
        lbcert_fit_exact_result found;
        EXPECT_EQ(lbcert_fit_exact(INPUT(&it), &options, BUFFER(bytes), &found), LBCERT_OK);
        EXPECT(found.optimal && found.lower_bound == found.fit.total);
        EXPECT(found.fit.total == least_total(&it, options.cost));
        bytes = lbcert_fit_check_workspace(SIZES(&it));
        EXPECT_EQ(lbcert_fit_check(INPUT(&it), &found.fit, BUFFER(bytes)), LBCERT_OK);
    }
}

static uint32_t count_down(const lbcert_fit_progress *now, void *calls_left) {
    EXPECT(now->lower_bound <= now->total);
    return --*(int *)calls_left <= 0;
}

static void an_exact_fit_stops_when_told_and_refuses_before_it_searches(void) {
    const lbcert_matrix matrix = tangle();
    size_t bytes = lbcert_fit_exact_workspace(matrix.rows, matrix.columns, entry_count(&matrix));
    int calls_left = 3;
    lbcert_fit_options options = {.effort = -1, .watch = count_down, .context = &calls_left};
    lbcert_fit_exact_result found;
#define FIT_IN(...) lbcert_fit_exact(&matrix, NULL, NULL, &options, __VA_ARGS__, &found)
    EXPECT_EQ(FIT_IN(BUFFER(bytes)), LBCERT_OK);
    EXPECT(!found.optimal && found.lower_bound < found.fit.total);
    EXPECT_EQ(FIT_IN(BUFFER(8)), LBCERT_WORKSPACE_TOO_SMALL);
    options.start = (const uint32_t[32]){5, 5};
    EXPECT_EQ(FIT_IN(BUFFER(bytes)), LBCERT_BAD_ORDER);
    EXPECT(found.fit.fault == 5 && !found.fit.order && calls_left == 0);
}

int main(void) {
    RUN(every_case_gets_its_least_weight);
    RUN(the_watch_sees_true_bounds_and_can_stop_at_any_step);
    RUN(an_error_comes_before_any_search);
    RUN(exact_fits_agree_with_brute_force);
    RUN(an_exact_fit_stops_when_told_and_refuses_before_it_searches);
    return summary();
}
