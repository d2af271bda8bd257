// The lightest repair of a genome, and its proofs.
#include "genomes.h"

#include <string.h>

#include "cases.h"
#include "harness.h"
#include "lbcert_hosted.h"

enum { ROWS = 6, COLUMNS = 5, EVERYTHING = LBCERT_EXACT | LBCERT_EXPLAIN | LBCERT_PROVE };

static double least_dropped(const lbcert_genome *genome, const double *weights) {
    double least = 1000;
    for (uint32_t kept = 1u << ROWS; kept-- > 0;) {
        double lost = 0;
        for (uint32_t row = 0; row < ROWS; row++) lost += kept >> row & 1 ? 0 : weights[row];
        if (lost < least && count_genome_orders(genome, kept)) least = lost;
    }
    return least;
}

static void exact_repairs_agree_with_brute_force_and_prove_it(void) {
    uint64_t seed = 1;
    for (uint32_t trial = 0; trial < 150; trial++) {
        const lbcert_genome genome = random_genome(trial % 3, ROWS, COLUMNS, &seed);
        const lbcert_items items = {.kind = LBCERT_GENOME_ROWS, .genome = &genome};
        double weights[ROWS], proven;
        for (uint32_t row = 0; row < ROWS; row++) weights[row] = 1 + random_below(&seed, 8) / 2.0;
        lbcert_drop_result found;
        EXPECT_EQ(lbcert_drop(&items, weights, EVERYTHING, NULL, NULL, &found), LBCERT_OK);
        EXPECT_EQ(lbcert_drop_check(&items, weights, &found, &proven), LBCERT_OK);
        EXPECT(found.optimal && proven == found.dropped_weight && proven == least_dropped(&genome, weights));
        lbcert_drop_free(&found);
    }
}

static double least_weight(const test_case *it, const char *problem) {
    (void)problem;
    const lbcert_items items = {.kind = LBCERT_GENOME_ROWS, .genome = it->genome};
    lbcert_drop_result found;
    EXPECT_EQ(lbcert_drop(&items, it->weights, LBCERT_EXACT, NULL, NULL, &found), LBCERT_OK);
    const double least = found.dropped_weight;
    lbcert_drop_free(&found);
    return least;
}

static int is_exact(const char *problem) { return !strcmp(problem, "genome-exact"); }

static void every_case_gets_its_least_weight(void) { try_every_case(least_weight, is_exact); }

static void a_witness_needs_its_pivot_and_its_marks(void) {
    lbcert_genome genome = genome_of(LBCERT_CIRCULAR, 4, "01,02,03,");
    const lbcert_items items = {.kind = LBCERT_GENOME_ROWS, .genome = &genome};
    lbcert_drop_result found;
    double proven;
    EXPECT_EQ(lbcert_drop(&items, NULL, LBCERT_PROVE, NULL, NULL, &found), LBCERT_OK);
    if (!EXPECT(found.share_count == 1 && found.packing->pivot < 4)) return;
    const lbcert_witness without_pivot = {.tucker = found.packing->tucker, .pivot = LBCERT_NONE};
    found.packing = &without_pivot;
    EXPECT_EQ(lbcert_drop_check(&items, NULL, &found, &proven), LBCERT_BAD_CERTIFICATE);
    lbcert_drop_free(&found);

    genome = genome_of(LBCERT_LINEAR, 4, "01,12T,23,");
    EXPECT_EQ(lbcert_drop(&items, NULL, LBCERT_EXPLAIN, NULL, NULL, &found), LBCERT_OK);
    EXPECT(found.dropped_count == 1 && found.dropped[0] == 1 && found.explanations->pivot == LBCERT_NONE);
    genome.telomeres = NULL;
    EXPECT_EQ(lbcert_drop_check(&items, NULL, &found, &proven), LBCERT_BAD_CERTIFICATE);
    lbcert_drop_free(&found);
}

static void faulty_genomes_are_refused(void) {
    lbcert_genome genome = genome_of(LBCERT_CIRCULAR, 3, "01,12T,");
    lbcert_items items = {.kind = LBCERT_GENOME_ROWS, .matrix = &genome.matrix};
    lbcert_drop_result found;
    EXPECT_EQ(lbcert_drop(&items, NULL, 0, NULL, NULL, &found), LBCERT_NULL_ARGUMENT);
    items.genome = &genome;
    EXPECT(lbcert_drop(&items, NULL, 0, NULL, NULL, &found) == LBCERT_BAD_ARGUMENT && found.fault == 1);
    genome.topology = LBCERT_RINGS;
    lbcert_smallest_result smallest;
    EXPECT_EQ(lbcert_smallest(&items, NULL, NULL, BUFFER(4096), &smallest), LBCERT_BAD_ARGUMENT);
}

static void the_marks_of_a_file_are_read_when_asked_for(void) {
    const char *rows = "p|1;A:1 2\nq|1;A:1 2 T\nr|1;A:2 3\n";
    const lbcert_file file = {"genome.acs", rows, strlen(rows)};
    lbcert_outcome *outcome;
    EXPECT_EQ(lbcert_read("{\"problem\": \"tree\", \"telomeres\": true}", &file, 1, &outcome), LBCERT_OK);
    const uint8_t *marks = lbcert_outcome_telomeres(outcome);
    EXPECT(marks && lbcert_outcome_data(outcome)->matrix.rows == 3 && !memcmp(marks, "\0\1\0", 3));
    lbcert_outcome_free(outcome);
    EXPECT_EQ(lbcert_read("{\"problem\": \"tree\"}", &file, 1, &outcome), LBCERT_OK);
    EXPECT(lbcert_outcome_data(outcome)->matrix.rows == 2 && !lbcert_outcome_telomeres(outcome));
    EXPECT(!lbcert_outcome_telomeres(NULL));
    lbcert_outcome_free(outcome);
}

int main(void) {
    RUN(exact_repairs_agree_with_brute_force_and_prove_it);
    RUN(every_case_gets_its_least_weight);
    RUN(a_witness_needs_its_pivot_and_its_marks);
    RUN(the_marks_of_a_file_are_read_when_asked_for);
    RUN(faulty_genomes_are_refused);
    return summary();
}
