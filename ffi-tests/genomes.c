// Rings, chromosomes with ends, and regions.
#include "genomes.h"

#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "inputs.h"

enum { ROWS = 6, COLUMNS = 5, ALL = (1 << ROWS) - 1, TRIALS = 300, AMPLE = 1 << 14 };

#define BYTES(call, g) call##_workspace((g)->matrix.rows, (g)->matrix.columns, entry_count(&(g)->matrix))
#define ROOM(call, g) BUFFER(BYTES(call, g))
// Calls a function that takes the genome first and its scratch last.
#define CHECK(checker, g, ...) checker(g, __VA_ARGS__, ROOM(checker, g))

static lbcert_genome_tree_result tree_of(const lbcert_genome *g) {
    lbcert_genome_tree_result found;
    EXPECT_EQ(lbcert_genome_tree(g, ROOM(lbcert_genome_tree, g), &found), LBCERT_OK);
    EXPECT_EQ(CHECK(lbcert_genome_tree_check, g, &found), LBCERT_OK);
    return found;
}

static lbcert_genome_conflicts_result conflicts_of(const lbcert_genome *g) {
    lbcert_genome_conflicts_result found;
    EXPECT_EQ(lbcert_genome_conflicts(g, ROOM(lbcert_genome_conflicts, g), &found), LBCERT_OK);
    EXPECT_EQ(CHECK(lbcert_genome_conflicts_check, g, &found), LBCERT_OK);
    return found;
}

static lbcert_repair_result repair_of(const lbcert_genome *g, const double *weights) {
    lbcert_repair_result found;
    EXPECT_EQ(lbcert_genome_repair(g, weights, ROOM(lbcert_genome_repair, g), &found), LBCERT_OK);
    return found;
}

static lbcert_genome_explainer *explainer_of(const lbcert_genome *g, const lbcert_repair_result *repair) {
    lbcert_genome_explainer *it;
    EXPECT_EQ(lbcert_genome_explainer_new(g, repair, ROOM(lbcert_genome_explainer, g), &it), LBCERT_OK);
    return it;
}

static lbcert_genome_witness *reasons_of(const lbcert_genome *g, const lbcert_repair_result *repair) {
    lbcert_genome_explainer *explainer = explainer_of(g, repair);
    lbcert_genome_witness *reasons = borrow((repair->dropped_count + 1) * sizeof *reasons);
    for (uint32_t i = 0; i < repair->dropped_count; i++)
        EXPECT_EQ(lbcert_genome_explain(explainer, repair->dropped[i], ROOM(lbcert_genome_explain, g), &reasons[i]),
                  LBCERT_OK);
    return reasons;
}

static void trees_count_and_list_the_orders_of_brute_force(void) {
    uint64_t seed = 1;
    uint32_t yes = 0;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        const lbcert_genome g = random_genome(trial % 3, trial % (ROWS + 1), COLUMNS, &seed);
        const lbcert_genome_tree_result found = tree_of(&g);
        const uint32_t right = count_genome_orders(&g, ALL), leaves = found.tree.flat.columns;
        if (!EXPECT_EQ(found.holds, right > 0) || !right) continue;
        const char *digits;
        EXPECT_EQ(lbcert_genome_tree_count(&found.tree, BUFFER(lbcert_tree_count_workspace(leaves)), &digits),
                  LBCERT_OK);
        EXPECT_EQ(atoi(digits), right);
        EXPECT_EQ(leaves - found.tree.end_count, COLUMNS);

        lbcert_arrangement *it;
        EXPECT_EQ(lbcert_genome_arrangement_new(&found.tree, BUFFER(lbcert_arrangement_workspace(leaves)), &it),
                  LBCERT_OK);
        uint32_t listed = 0;
        for (uint32_t moved = 1; moved; lbcert_arrangement_advance(it, &moved)) {
            const uint32_t *order;
            lbcert_arrangement_order(it, &order);
            listed += (uint32_t)EXPECT(genome_suits(&g, ALL, order));
        }
        EXPECT_EQ(listed, right);
        yes++;
    }
    EXPECT(yes > TRIALS / 4 && yes < TRIALS - 20);
}

static void each_conflict_has_no_order_and_the_other_rows_have_one(void) {
    uint64_t seed = 2;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        const lbcert_genome g = random_genome(trial % 3, ROWS, COLUMNS, &seed);
        const lbcert_genome_conflicts_result found = conflicts_of(&g);
        uint32_t others = ALL;
        for (uint32_t i = 0; i < found.conflict_count; i++) {
            uint32_t group = 0;
            for (uint32_t j = 0; j < found.conflicts[i].row_count; j++) group |= 1u << found.conflicts[i].rows[j];
            EXPECT_EQ(count_genome_orders(&g, group), 0);
            others &= ~group;
        }
        EXPECT(found.holds == (others == ALL) && genome_suits(&g, others, found.order));
    }
}

static void the_repair_takes_telomere_rows_last_and_explains_each_loss(void) {
    uint64_t seed = 3;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        const lbcert_genome g = random_genome(trial % 3, ROWS, COLUMNS, &seed);
        const double rising[ROWS] = {1, 2, 3, 4, 5, 6};
        uint32_t kept = 0, left = ALL;
        for (uint8_t mark = 0; mark < 2; mark++)
            for (uint32_t row = ROWS; row-- > 0;)
                if (g.telomeres[row] == mark && count_genome_orders(&g, kept | 1u << row)) kept |= 1u << row;
        const lbcert_repair_result repair = repair_of(&g, rising);
        for (uint32_t i = 0; i < repair.dropped_count; i++) left ^= 1u << repair.dropped[i];
        EXPECT(left == kept && genome_suits(&g, kept, repair.order));
        EXPECT_EQ(CHECK(lbcert_genome_repair_check, &g, rising, &repair, reasons_of(&g, &repair)), LBCERT_OK);
    }
}

// Whether the regions are these, written as rows are, with an O before the comma of a ring.
static int regions_are(lbcert_genome g, const char *order, const char *dropped, const char *right) {
    const lbcert_matrix columns = matrix_of(10, order), rows = matrix_of(10, dropped);
    lbcert_regions_result found;
    EXPECT_EQ(lbcert_regions(&g, columns.entries, columns.starts[1], rows.entries, rows.starts[1],
                             ROOM(lbcert_regions, &g), &found), LBCERT_OK);
    char text[32] = {0}, *next = text;
    for (uint32_t region = 0, ring = 0; region < found.regions.rows; region++) {
        for (uint32_t at = found.regions.starts[region]; at < found.regions.starts[region + 1]; at++)
            *next++ = (char)('0' + found.regions.entries[at]);
        if (ring < found.ring_count && found.rings[ring] == region) *next++ = 'O', ring++;
        *next++ = ',';
    }
    return !strcmp(text, right);
}

static void regions_end_where_no_kept_row_goes_on(void) {
    const lbcert_genome plain = {.matrix = matrix_of(5, "01,12,23,")};
    EXPECT(regions_are(plain, "40123,", ",", "4,0123,"));
    EXPECT(regions_are(plain, "40123,", "1,", "4,01,23,"));
    EXPECT(regions_are(plain, "4023,", ",", "4,0,23,"));
    const lbcert_genome rings = genome_of(LBCERT_RINGS, 6, "01,12,20,34,45,53,");
    EXPECT(regions_are(rings, "012345,", ",", "012O,345O,"));
    EXPECT(regions_are(rings, "012345,", "2,", "012,345O,"));
    EXPECT(regions_are(genome_of(LBCERT_CIRCULAR, 0, ""), ",", ",", ""));

    lbcert_regions_result found;
    const uint32_t numbers[] = {0, 4, 4, 5};
    EXPECT_EQ(lbcert_regions(&plain, numbers, 3, NULL, 0, BUFFER(AMPLE), &found), LBCERT_BAD_ORDER);
    EXPECT_EQ(found.fault, 4);
    EXPECT_EQ(lbcert_regions(&plain, NULL, 0, numbers, 2, BUFFER(AMPLE), &found), LBCERT_INDEX_OUT_OF_RANGE);
    EXPECT_EQ(found.fault, 1);
    EXPECT_EQ(lbcert_regions(&plain, NULL, 5, NULL, 0, BUFFER(AMPLE), &found), LBCERT_NULL_ARGUMENT);
}

static void forged_trees_are_refused(void) {
    lbcert_genome g;
    lbcert_genome_tree_result forged;
#define REFUSED(genome, change) \
    g = genome, forged = tree_of(&g), change, EXPECT_EQ(CHECK(lbcert_genome_tree_check, &g, &forged), LBCERT_BAD_CERTIFICATE)
    const lbcert_genome rings = genome_of(LBCERT_RINGS, 6, "01,12,20,34,45,53,");
    REFUSED(rings, forged.holds = 2);
    REFUSED(rings, forged.holds = 0);
    REFUSED(rings, forged.tree.is_apart = 0);
    REFUSED(rings, forged.tree.is_apart = 2);
    REFUSED(rings, forged.tree.circle_count--);
    REFUSED(rings, forged.tree.circles = NULL);
    REFUSED(rings, forged.tree.end_count = UINT32_MAX);
    REFUSED(rings, g.topology = LBCERT_CIRCULAR);
    REFUSED(genome_of(LBCERT_LINEAR, 3, "01,12,"), g = genome_of(LBCERT_LINEAR, 3, "01T,12,"));
    const lbcert_genome claw = genome_of(LBCERT_CIRCULAR, 4, "01,02,03,");
    REFUSED(claw, forged.witness.pivot = LBCERT_NONE);
    REFUSED(claw, forged.witness.pivot = 4);
    REFUSED(claw, forged.witness.tucker.rows = NULL);
    REFUSED(genome_of(LBCERT_LINEAR, 4, "01,12T,23,"), g.telomeres = NULL);
#undef REFUSED
}

static void forged_conflicts_and_repairs_are_refused(void) {
    const lbcert_genome g = genome_of(LBCERT_LINEAR, 8, "01,12T,23,45,56T,67,");
    const lbcert_genome_conflicts_result found = conflicts_of(&g);
    lbcert_genome_conflicts_result forged = found;
    if (!EXPECT_EQ(found.conflict_count, 2)) return;
    forged.holds = 1;
    EXPECT_EQ(CHECK(lbcert_genome_conflicts_check, &g, &forged), LBCERT_BAD_CERTIFICATE);
    forged = found, forged.conflicts = (lbcert_genome_conflict[]){found.conflicts[0], found.conflicts[0]};
    EXPECT_EQ(CHECK(lbcert_genome_conflicts_check, &g, &forged), LBCERT_BAD_CERTIFICATE);

    lbcert_repair_result repair = repair_of(&g, NULL);
    lbcert_genome_witness *reasons = reasons_of(&g, &repair);
    reasons[1] = reasons[0];
    EXPECT_EQ(CHECK(lbcert_genome_repair_check, &g, NULL, &repair, reasons), LBCERT_BAD_CERTIFICATE);
    reasons[1].tucker.family = 0;
    EXPECT_EQ(CHECK(lbcert_genome_repair_check, &g, NULL, &repair, reasons), LBCERT_OK);
    repair = (lbcert_repair_result){.order = (uint32_t[]){0, 1, 2, 3, 4, 5, 6, 7}};
    EXPECT_EQ(CHECK(lbcert_genome_repair_check, &g, NULL, &repair, NULL), LBCERT_BAD_CERTIFICATE);
    lbcert_genome_explainer *it;
    EXPECT_EQ(lbcert_genome_explainer_new(&g, &repair, BUFFER(AMPLE), &it), LBCERT_BAD_ARGUMENT);
}

static void all_refuse(const lbcert_genome *g, void *buffer, lbcert_status status, uint32_t fault) {
    lbcert_genome_tree_result tree;
    lbcert_genome_conflicts_result conflicts;
    lbcert_repair_result repair;
    lbcert_regions_result regions;
    lbcert_genome_explainer *explainer;
    EXPECT(lbcert_genome_tree(g, buffer, AMPLE, &tree) == status && tree.fault == fault);
    EXPECT(lbcert_genome_conflicts(g, buffer, AMPLE, &conflicts) == status && conflicts.fault == fault);
    EXPECT(lbcert_genome_repair(g, NULL, buffer, AMPLE, &repair) == status && repair.fault == fault);
    EXPECT(lbcert_regions(g, NULL, 0, NULL, 0, buffer, AMPLE, &regions) == status && regions.fault == fault);
    EXPECT(lbcert_genome_explainer_new(g, &repair, buffer, AMPLE, &explainer) == status && !explainer);
    EXPECT_EQ(lbcert_genome_tree_check(g, &tree, buffer, AMPLE), status);
    EXPECT_EQ(lbcert_genome_conflicts_check(g, &conflicts, buffer, AMPLE), status);
    EXPECT_EQ(lbcert_genome_repair_check(g, NULL, &repair, NULL, buffer, AMPLE), status);
}

static void faulty_genomes_name_their_row(void) {
    uint8_t *buffer = memset(borrow(AMPLE), 0, AMPLE);
    lbcert_genome g = genome_of(LBCERT_CIRCULAR, 3, "01,12T,");
    all_refuse(NULL, buffer, LBCERT_NULL_ARGUMENT, 0);
    all_refuse(&g, buffer, LBCERT_BAD_ARGUMENT, 1);
    g.topology = LBCERT_RINGS + 1;
    all_refuse(&g, buffer, LBCERT_BAD_ARGUMENT, 0);
    g.topology = LBCERT_RINGS, g.telomeres = (uint8_t[]){1, 2};
    all_refuse(&g, buffer, LBCERT_BAD_ARGUMENT, 1);
    g.telomeres = buffer + AMPLE - 2;
    all_refuse(&g, buffer, LBCERT_BAD_ARGUMENT, 0);
    g.telomeres = NULL, g.matrix.columns = 2;
    all_refuse(&g, buffer, LBCERT_INDEX_OUT_OF_RANGE, 1);
}

static void an_object_guards_the_arrays_that_it_goes_on_reading(void) {
    lbcert_genome g = genome_of(LBCERT_LINEAR, 4, "01,12T,23,");
    g.telomeres = memcpy(borrow(AMPLE), g.telomeres, 3);
    const lbcert_repair_result repair = repair_of(&g, NULL);
    lbcert_genome_explainer *explainer = explainer_of(&g, &repair);
    lbcert_genome_witness reason;
    EXPECT_EQ(lbcert_genome_explain(explainer, 1, (void *)g.telomeres, AMPLE, &reason), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_genome_explain(explainer, 0, BUFFER(AMPLE), &reason), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(lbcert_genome_explain(explainer, 1, BUFFER(AMPLE), &reason), LBCERT_OK);

    g = genome_of(LBCERT_CIRCULAR, 4, "01,");
    const lbcert_genome_orders tree = tree_of(&g).tree;
    lbcert_arrangement *it;
    EXPECT_EQ(lbcert_genome_arrangement_new(&tree, BUFFER(AMPLE), &it), LBCERT_OK);
    EXPECT_EQ(lbcert_arrangement_advance(it, (uint32_t *)tree.circles), LBCERT_BAD_ARGUMENT);
}

// Tries `call`, which uses `buffer` and `bytes`, in each size up to `most`. That size must suffice.
#define IN_EVERY_SIZE(most, call, is_right)                                                        \
    for (size_t last = most, bytes = last % 4; bytes <= last; bytes += 4) {                        \
        void *buffer = malloc(bytes);                                                              \
        const lbcert_status status = call;                                                         \
        EXPECT(status == LBCERT_OK ? is_right : status == LBCERT_WORKSPACE_TOO_SMALL && bytes < last); \
        free(buffer);                                                                              \
    }

static void a_small_workspace_gives_the_answer_or_says_so(void) {
    uint64_t seed = 4;
    void *scratch = borrow(AMPLE);
    for (uint32_t trial = 0; trial < 12; trial++) {
        const lbcert_genome genome = random_genome(trial % 3, trial, COLUMNS, &seed), *g = &genome;
        lbcert_genome_tree_result tree;
        lbcert_genome_conflicts_result conflicts;
        lbcert_repair_result repair;
        IN_EVERY_SIZE(BYTES(lbcert_genome_tree, g), lbcert_genome_tree(g, buffer, bytes, &tree),
                      !lbcert_genome_tree_check(g, &tree, scratch, AMPLE))
        IN_EVERY_SIZE(BYTES(lbcert_genome_conflicts, g), lbcert_genome_conflicts(g, buffer, bytes, &conflicts),
                      !lbcert_genome_conflicts_check(g, &conflicts, scratch, AMPLE))
        IN_EVERY_SIZE(BYTES(lbcert_genome_repair, g), lbcert_genome_repair(g, NULL, buffer, bytes, &repair),
                      !lbcert_genome_repair_check(g, NULL, &repair, NULL, scratch, AMPLE))
        tree = tree_of(g), repair = repair_of(g, NULL);
        IN_EVERY_SIZE(BYTES(lbcert_genome_tree_check, g), lbcert_genome_tree_check(g, &tree, buffer, bytes), bytes > 0)
        lbcert_regions_result cut;
        IN_EVERY_SIZE(BYTES(lbcert_regions, g),
                      lbcert_regions(g, repair.order, COLUMNS, repair.dropped, repair.dropped_count, buffer, bytes, &cut),
                      !memcmp(cut.regions.entries, repair.order, COLUMNS * sizeof *repair.order))
        lbcert_genome_explainer *explainer;
        IN_EVERY_SIZE(BYTES(lbcert_genome_explainer, g),
                      lbcert_genome_explainer_new(g, &repair, buffer, bytes, &explainer), explainer != NULL)
        if (!repair.dropped_count) continue;
        lbcert_genome_witness *reasons = reasons_of(g, &repair);
        explainer = explainer_of(g, &repair);
        IN_EVERY_SIZE(BYTES(lbcert_genome_explain, g),
                      lbcert_genome_explain(explainer, repair.dropped[0], buffer, bytes, reasons),
                      !lbcert_genome_repair_check(g, NULL, &repair, reasons, scratch, AMPLE))
    }
}

static void the_bytes_of_a_solver_suffice_for_its_checker(void) {
    const uint32_t sizes[] = {0, 1, 2, 5, 100, 100000, LBCERT_MAX_SIZE, UINT32_MAX};
    for (size_t i = 0; i < COUNT(sizes) * COUNT(sizes); i++) {
        const uint32_t rows = sizes[i / COUNT(sizes)], columns = sizes[i % COUNT(sizes)];
#define SUFFICES(X) EXPECT(X##_workspace(rows, columns, 0) >= X##_check_workspace(rows, columns, 0))
        SUFFICES(lbcert_genome_tree);
        SUFFICES(lbcert_genome_conflicts);
        SUFFICES(lbcert_genome_repair);
    }
}

int main(void) {
    RUN(trees_count_and_list_the_orders_of_brute_force);
    RUN(each_conflict_has_no_order_and_the_other_rows_have_one);
    RUN(the_repair_takes_telomere_rows_last_and_explains_each_loss);
    RUN(regions_end_where_no_kept_row_goes_on);
    RUN(forged_trees_are_refused);
    RUN(forged_conflicts_and_repairs_are_refused);
    RUN(faulty_genomes_name_their_row);
    RUN(an_object_guards_the_arrays_that_it_goes_on_reading);
    RUN(a_small_workspace_gives_the_answer_or_says_so);
    RUN(the_bytes_of_a_solver_suffice_for_its_checker);
    return summary();
}
