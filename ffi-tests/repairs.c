// Conflicts, repairs and explanations.
#include <string.h>

#include "brute.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

#define SIZES(m) (m)->rows, (m)->columns, entry_count(m)

static lbcert_explainer *explainer_for(const lbcert_matrix *m, const lbcert_repair_result *repair) {
    lbcert_explainer *it;
    EXPECT_EQ(lbcert_explainer_new(m, repair, BUFFER(lbcert_explainer_workspace(SIZES(m))), &it),
              LBCERT_OK);
    return it;
}

static lbcert_status check(const lbcert_matrix *m, const double *weights,
                           const lbcert_repair_result *repair, const lbcert_tucker *reasons) {
    size_t bytes = lbcert_repair_check_workspace(SIZES(m));
    return lbcert_repair_check(m, weights, repair, reasons, BUFFER(bytes));
}

static void conflicts_are_listed_by_their_first_row(void) {
    lbcert_matrix matrix = matrix_of(8, "67,34,01,12,45,20,53,012,");
    lbcert_conflicts_result found = solved(&problems[CONFLICTS], &matrix).conflicts;
    static const uint32_t rows[2][3] = {{1, 4, 6}, {2, 3, 5}};
    if (!EXPECT(!found.holds && found.conflict_count == 2)) return;
    for (int i = 0; i < 2; i++) {
        lbcert_conflict conflict = found.conflicts[i];
        EXPECT(conflict.row_count == 3 && !memcmp(conflict.rows, rows[i], sizeof rows[i]));
        EXPECT_EQ(conflict.tucker.family, LBCERT_TUCKER_I);
    }
}

static void the_repair_is_the_greedy_one_and_each_loss_is_explained(void) {
    enum { ROWS = 9, COLUMNS = 5, HEAVIEST = 3 };
    uint64_t seed = 5;
    for (int trial = 0; trial < 200; trial++) {
        uint32_t masks[ROWS], kept[ROWS], kept_count = 0, lost = 0;
        double weights[ROWS], lost_weight = 0;
        for (int r = 0; r < ROWS; r++) {
            masks[r] = random_below(&seed, 1 << COLUMNS);
            weights[r] = random_below(&seed, HEAVIEST + 1);
        }
        for (int weight = HEAVIEST; weight >= 0; weight--)
            for (int r = 0; r < ROWS; r++) {
                if (weights[r] != weight) continue;
                kept[kept_count] = masks[r];
                if (count_orders(COLUMNS, kept, kept_count + 1, 0)) kept_count++;
                else lost |= 1u << r, lost_weight += weight;
            }

        lbcert_matrix m = matrix_of_masks(ROWS, COLUMNS, masks);
        lbcert_repair_result repair;
        EXPECT_EQ(lbcert_repair(&m, weights, BUFFER(lbcert_repair_workspace(SIZES(&m))), &repair),
                  LBCERT_OK);
        EXPECT(repair.dropped_weight == lost_weight);
        EXPECT(order_suits(repair.order, COLUMNS, kept, kept_count, 0));

        lbcert_explainer *explainer = explainer_for(&m, &repair);
        lbcert_tucker reasons[ROWS];
        for (uint32_t i = 0; i < repair.dropped_count; i++) {
            size_t bytes = lbcert_explain_workspace(SIZES(&m));
            lost ^= 1u << repair.dropped[i];
            EXPECT_EQ(lbcert_explain(explainer, repair.dropped[i], BUFFER(bytes), &reasons[i]),
                      LBCERT_OK);
        }
        EXPECT_EQ(lost, 0);
        EXPECT_EQ(check(&m, weights, &repair, reasons), LBCERT_OK);
    }
}

static void an_explanation_must_be_of_its_own_row_or_absent(void) {
    lbcert_matrix m = matrix_of(6, "01,12,20,34,45,53,");
    lbcert_repair_result repair = solved(&problems[REPAIR], &m).repair;
    lbcert_tucker first, absent = {0};
    size_t bytes = lbcert_explain_workspace(SIZES(&m));
    EXPECT_EQ(lbcert_explain(explainer_for(&m, &repair), 2, BUFFER(bytes), &first), LBCERT_OK);
    EXPECT_EQ(check(&m, NULL, &repair, (lbcert_tucker[]){first, absent}), LBCERT_OK);
    EXPECT_EQ(check(&m, NULL, &repair, (lbcert_tucker[]){absent, first}), LBCERT_BAD_CERTIFICATE);
    first.rows = NULL;
    EXPECT_EQ(check(&m, NULL, &repair, (lbcert_tucker[]){first, absent}), LBCERT_BAD_CERTIFICATE);
}

static void only_a_row_that_had_to_go_has_an_explanation(void) {
    static const uint32_t needless[] = {1}, beyond[] = {3};
    lbcert_matrix m = chain_matrix(4, 0);
    lbcert_repair_result repair = {.dropped_count = 1, .dropped = needless};
    lbcert_explainer *explainer = explainer_for(&m, &repair);
    lbcert_tucker reason;
    for (uint32_t row = 0; row <= m.rows; row++)
        EXPECT_EQ(lbcert_explain(explainer, row, BUFFER(4096), &reason), LBCERT_BAD_ARGUMENT);
    repair.dropped = beyond;
    EXPECT_EQ(lbcert_explainer_new(&m, &repair, BUFFER(4096), &explainer),
              LBCERT_INDEX_OUT_OF_RANGE);
}

static void an_explanation_cannot_overwrite_its_explainer_or_matrix(void) {
    enum { BYTES = 1 << 14 };
    lbcert_matrix ring = chain_matrix(20, 1);
    void *matrix_home = borrow(BYTES), *explainer_home = borrow(BYTES);
    lbcert_matrix_result built;
    lbcert_explainer *explainer;
    lbcert_tucker reason;
    EXPECT_EQ(lbcert_matrix_transpose(&ring, matrix_home, BYTES, &built), LBCERT_OK);
    lbcert_repair_result repair = solved(&problems[REPAIR], &built.matrix).repair;
    EXPECT_EQ(lbcert_explainer_new(&built.matrix, &repair, explainer_home, BYTES, &explainer),
              LBCERT_OK);
    EXPECT_EQ(lbcert_explain(explainer, 19, explainer_home, 64, &reason), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_explain(explainer, 19, matrix_home, BYTES, &reason), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_explain(explainer, 19, BUFFER(BYTES), &reason), LBCERT_OK);
}

int main(void) {
    RUN(conflicts_are_listed_by_their_first_row);
    RUN(the_repair_is_the_greedy_one_and_each_loss_is_explained);
    RUN(an_explanation_must_be_of_its_own_row_or_absent);
    RUN(only_a_row_that_had_to_go_has_an_explanation);
    RUN(an_explanation_cannot_overwrite_its_explainer_or_matrix);
    return summary();
}
