// lbcert_fit, the score of an order, and the packing: answers, options, errors and forgeries. The
// tests that all problems share run on fit too.
#include <math.h>
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "noisy.h"

enum { PLENTY = 1 << 16 };

static const uint32_t identity[] = {0, 1, 2, 3, 4, 5};

static lbcert_status verdict_on(const noisy *it, const lbcert_fit_result *claim) {
    return lbcert_fit_check(INPUT(it), claim, BUFFER(lbcert_fit_check_workspace(SIZES(it))));
}

static lbcert_status bound_of(const noisy *it, uint32_t cost, const lbcert_packing_result *claim,
                              double *bound) {
    size_t bytes = lbcert_fit_packing_check_workspace(SIZES(it), claim->packed_rows);
    return lbcert_fit_packing_check(INPUT(it), cost, claim, BUFFER(bytes), bound);
}

static lbcert_packing_result packed(const noisy *it, uint32_t cost, const uint32_t *order) {
    lbcert_packing_result found;
    size_t bytes = lbcert_fit_packing_workspace(SIZES(it));
    EXPECT_EQ(lbcert_fit_packing(INPUT(it), cost, order, BUFFER(bytes), &found), LBCERT_OK);
    return found;
}

static void small_matrices_agree_with_brute_force(void) {
    uint64_t seed = 1;
    int bounds_met = 0;
    for (uint32_t round = 0; round < 100; round++) {
        const noisy it = random_noisy(&seed);
        const lbcert_fit_options options = {.cost = round % 2, .seed = round};
        size_t bytes = lbcert_fit_workspace(SIZES(&it));
        lbcert_fit_result best, own;
        EXPECT_EQ(lbcert_fit(INPUT(&it), &options, BUFFER(bytes), &best), LBCERT_OK);
        EXPECT(best.cost == options.cost && best.total == least_total(&it, best.cost));
        EXPECT(best.total == total_of(&it, best.cost, best.order));
        EXPECT_EQ(lbcert_fit_score(INPUT(&it), best.cost, identity, BUFFER(bytes), &own), LBCERT_OK);
        EXPECT(own.order != identity && own.total == total_of(&it, own.cost, identity));
        EXPECT(verdict_on(&it, &best) == LBCERT_OK && verdict_on(&it, &own) == LBCERT_OK);

        double bound;
        const lbcert_packing_result packing = packed(&it, best.cost, best.order);
        EXPECT(bound_of(&it, best.cost, &packing, &bound) == LBCERT_OK && bound <= best.total);
        bounds_met += bound > 0 && bound == best.total;
    }
    EXPECT(bounds_met >= 10);
}

static lbcert_fit_result searched(const lbcert_matrix *matrix, const lbcert_fit_options *options) {
    size_t bytes = lbcert_fit_workspace(matrix->rows, matrix->columns, entry_count(matrix));
    lbcert_fit_result found;
    EXPECT_EQ(lbcert_fit(matrix, NULL, NULL, options, BUFFER(bytes), &found), LBCERT_OK);
    EXPECT_EQ(lbcert_fit_check(matrix, NULL, NULL, &found, BUFFER(bytes)), LBCERT_OK);
    return found;
}

static void no_options_and_zeros_are_the_defaults(void) {
    const lbcert_matrix matrix = tangle();
    const lbcert_fit_result plain = searched(&matrix, NULL);
    const lbcert_fit_options same[] = {{0}, {.cost = LBCERT_FLIPS, .effort = 10}};
    for (size_t i = 0; i < COUNT(same); i++)
        EXPECT(!memcmp(searched(&matrix, &same[i]).order, plain.order, 4 * matrix.columns));

    lbcert_fit_options hasty = {.effort = -1};
    EXPECT(searched(&matrix, &hasty).total > plain.total);
    hasty.start = plain.order;
    EXPECT(searched(&matrix, &hasty).total <= plain.total);
}

typedef struct {
    int calls, calls_allowed;
    lbcert_fit_progress last;
} history;

// It also calls the library, as a watch may.
static uint32_t note_progress(const lbcert_fit_progress *now, void *context) {
    history *seen = context;
    const lbcert_matrix ring = chain_matrix(3, 1);
    EXPECT(searched(&ring, NULL).total == 1);
    EXPECT(now->lower_bound <= now->total && now->total <= seen->last.total);
    EXPECT(now->steps >= seen->last.steps);
    seen->last = *now;
    return ++seen->calls >= seen->calls_allowed;
}

static void the_watch_ends_a_search_with_the_best_so_far(void) {
    const lbcert_matrix matrix = tangle();
    for (int allowed = 1; allowed <= 4; allowed++) {
        history seen = {0, allowed, {0, INFINITY, 0}};
        lbcert_fit_options options = {.effort = INT32_MAX, .watch = note_progress, .context = &seen};
        double total = searched(&matrix, &options).total;
        EXPECT(seen.calls == allowed && total <= seen.last.total);
    }
}

// Two triangles, whose last row is undecided where it would have its only gap.
static noisy triangles(void) {
    return (noisy){.matrix = matrix_of(6, "01,12,20,34,45,53,"),
                   .undecided = matrix_of(6, ",,,,,4,"),
                   .weights = {2, 0.5, 1, 1, 1, 1}};
}

// The three solvers give `status`, and their results name `fault` and nothing else.
static void all_refuse(const noisy *it, uint32_t cost, const uint32_t *order, void *buffer,
                       lbcert_status status, uint32_t fault) {
    const lbcert_fit_options options = {.cost = cost, .start = order};
    lbcert_fit_result best, own;
    lbcert_packing_result packing;
    EXPECT_EQ(lbcert_fit(INPUT(it), &options, buffer, PLENTY, &best), status);
    EXPECT_EQ(lbcert_fit_score(INPUT(it), cost, order, buffer, PLENTY, &own), status);
    EXPECT_EQ(lbcert_fit_packing(INPUT(it), cost, order, buffer, PLENTY, &packing), status);
    EXPECT(best.fault == fault && own.fault == fault && packing.fault == fault);
    EXPECT(!best.order && !own.order && !packing.shares);
}

// So do the two checkers.
static void input_is_refused(const noisy *it, void *buffer, lbcert_status status, uint32_t fault) {
    const lbcert_fit_result fit = {0};
    const lbcert_packing_result packing = {0};
    double bound = 1;
    all_refuse(it, LBCERT_FLIPS, identity, buffer, status, fault);
    EXPECT_EQ(lbcert_fit_check(INPUT(it), &fit, buffer, PLENTY), status);
    EXPECT_EQ(lbcert_fit_packing_check(INPUT(it), 0, &packing, buffer, PLENTY, &bound), status);
    EXPECT(bound == 0);
}

static void bad_input_names_its_fault(void) {
    void *buffer = borrow(PLENTY);
    noisy it = triangles();
    all_refuse(&it, 2, identity, buffer, LBCERT_BAD_ARGUMENT, 0);
    all_refuse(&it, LBCERT_GAPS, (uint32_t[]){0, 1, 4, 3, 4, 5}, buffer, LBCERT_BAD_ORDER, 4);
    all_refuse(&it, LBCERT_FLIPS, (uint32_t[]){0, 1, 2, 3, 4, 9}, buffer, LBCERT_BAD_ORDER, 9);
    lbcert_fit_result own;
    EXPECT_EQ(lbcert_fit_score(INPUT(&it), 0, NULL, buffer, PLENTY, &own), LBCERT_NULL_ARGUMENT);

    const double faulty[] = {-1, NAN, INFINITY, 1e308};
    for (size_t i = 0; i < COUNT(faulty); i++) {
        it.weights[3] = faulty[i];
        input_is_refused(&it, buffer, LBCERT_BAD_WEIGHT, 3);
    }
    it = triangles();
    it.undecided = matrix_of(6, ",,6,,,,");
    input_is_refused(&it, buffer, LBCERT_INDEX_OUT_OF_RANGE, 2);
    it.undecided = matrix_of(6, ",,,");
    input_is_refused(&it, buffer, LBCERT_BAD_ARGUMENT, 0);
    it.undecided = matrix_of(7, ",,,,,,");
    input_is_refused(&it, buffer, LBCERT_BAD_ARGUMENT, 0);
}

static void arguments_in_the_buffer_or_misaligned_are_refused(void) {
    void *buffer = memset(borrow(PLENTY), 0, PLENTY);
    noisy it = triangles();
    const lbcert_packing_result none = {0}, inside = {0, 1, buffer, 3};
    lbcert_fit_result found;
    double bound;
#define REFUSED(call) EXPECT_EQ(call, LBCERT_BAD_ARGUMENT)
    all_refuse(&it, 0, buffer, buffer, LBCERT_BAD_ARGUMENT, 0);
    all_refuse(&it, 0, (void *)((uintptr_t)identity + 1), buffer, LBCERT_BAD_ARGUMENT, 0);
    REFUSED(lbcert_fit(INPUT(&it), buffer, buffer, PLENTY, &found));
    REFUSED(lbcert_fit(INPUT(&it), (void *)((uintptr_t)&it + 1), buffer, PLENTY, &found));
    REFUSED(lbcert_fit(&it.matrix, buffer, NULL, NULL, buffer, PLENTY, &found));
    REFUSED(lbcert_fit(&it.matrix, NULL, buffer, NULL, buffer, PLENTY, &found));
    REFUSED(lbcert_fit_score(INPUT(&it), 0, identity, buffer, PLENTY, buffer));
    REFUSED(lbcert_fit_packing(INPUT(&it), 0, identity, buffer, PLENTY, buffer));
    REFUSED(lbcert_fit_packing_check(INPUT(&it), 0, buffer, buffer, PLENTY, &bound));
    REFUSED(lbcert_fit_packing_check(INPUT(&it), 0, &inside, buffer, PLENTY, &bound));
    REFUSED(lbcert_fit_packing_check(INPUT(&it), 0, &none, buffer, PLENTY, buffer));
    REFUSED(lbcert_fit_packing_check(INPUT(&it), 2, &none, buffer, PLENTY, &bound));
    found = (lbcert_fit_result){.order = identity, .change_count = 1, .changes = buffer};
    REFUSED(lbcert_fit_check(INPUT(&it), &found, buffer, PLENTY));
    it.undecided.entries = buffer;
    input_is_refused(&it, buffer, LBCERT_BAD_ARGUMENT, 0);
    EXPECT(!memcmp(buffer, memset(borrow(PLENTY), 0, PLENTY), PLENTY));
}

static void a_forged_fit_is_refused(void) {
    const noisy it = triangles();
    lbcert_fit_result right;
    EXPECT_EQ(lbcert_fit(INPUT(&it), NULL, BUFFER(PLENTY), &right), LBCERT_OK);
    if (!EXPECT(right.total == 0.5 && right.change_count == 1)) return;
    EXPECT(right.changes[0].row == 1 && verdict_on(&it, &right) == LBCERT_OK);

    lbcert_fit_result forged[10];
    for (size_t i = 0; i < COUNT(forged); i++) forged[i] = right;
    const lbcert_change needless = {3, 3, 0}, no_bit = {1, right.changes[0].column, 2};
    forged[0].total = 0;
    forged[1].total = NAN;
    forged[2].cost = 2;
    forged[3].order = identity;
    forged[4].order = NULL;
    forged[5].change_count = 0;
    forged[6].changes = &needless;
    forged[7].changes = &no_bit;
    forged[8].changes = NULL;
    forged[9].segments = (const uint32_t[]){2, 4};
    for (size_t i = 0; i < COUNT(forged); i++)
        EXPECT_EQ(verdict_on(&it, &forged[i]), LBCERT_BAD_CERTIFICATE);
}

static void a_forged_packing_proves_nothing(void) {
    const noisy it = triangles();
    const lbcert_tucker first = {LBCERT_TUCKER_I, 3, 3, identity, identity};
    const lbcert_tucker undecided = {LBCERT_TUCKER_I, 3, 3, identity + 3, identity + 3};
    const lbcert_tucker no_family = {9, 3, 3, identity, identity};
    const lbcert_tucker no_rows = {LBCERT_TUCKER_I, 3, 3, NULL, identity};
    // Only the first of these is right, beside the share of 0.25 that they all have.
    const lbcert_share seconds[] = {{first, 0.25},     {first, 0.5},      {first, -1},
                                    {first, NAN},      {undecided, 0.25}, {no_family, 0.25},
                                    {no_rows, 0.25}};
    for (size_t i = 0; i < COUNT(seconds); i++) {
        const lbcert_share shares[] = {{first, 0.25}, seconds[i]};
        const lbcert_packing_result claim = {0, 2, shares, 6};
        double bound = -1;
        EXPECT_EQ(bound_of(&it, LBCERT_FLIPS, &claim, &bound), i ? LBCERT_BAD_CERTIFICATE : LBCERT_OK);
        EXPECT(bound == (i ? 0 : 0.5));
    }
}

int main(void) {
    RUN(small_matrices_agree_with_brute_force);
    RUN(no_options_and_zeros_are_the_defaults);
    RUN(the_watch_ends_a_search_with_the_best_so_far);
    RUN(bad_input_names_its_fault);
    RUN(arguments_in_the_buffer_or_misaligned_are_refused);
    RUN(a_forged_fit_is_refused);
    RUN(a_forged_packing_proves_nothing);
    return summary();
}
