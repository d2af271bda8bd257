// The cases that every door must answer alike.
#include "cases.h"

#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "problems.h"

static double number_of_orders(const lbcert_tree_result *found) {
    const char *digits = "0";
    size_t bytes = lbcert_tree_count_workspace(found->tree.columns);
    if (found->holds) EXPECT_EQ(lbcert_tree_count(&found->tree, BUFFER(bytes), &digits), LBCERT_OK);
    return atof(digits);
}

static double dropped_weight(const test_case *it) {
    lbcert_repair_result found;
    size_t bytes = solver_bytes(&problems[REPAIR], &it->input);
    EXPECT_EQ(lbcert_repair(&it->input, it->weights, BUFFER(bytes), &found), LBCERT_OK);
    EXPECT_EQ(lbcert_repair_check(&it->input, it->weights, &found, NULL, BUFFER(bytes)), LBCERT_OK);
    return found.dropped_weight;
}

static double fitted_total(const test_case *it, uint32_t cost) {
    const lbcert_fit_options options = {.cost = cost};
    lbcert_fit_result found;
    size_t bytes = solver_bytes(&problems[FIT], &it->input);
    EXPECT_EQ(lbcert_fit(&it->input, NULL, it->weights, &options, BUFFER(bytes), &found), LBCERT_OK);
    EXPECT_EQ(lbcert_fit_check(&it->input, NULL, it->weights, &found, BUFFER(bytes)), LBCERT_OK);
    return found.total;
}

static double genome_answer(const test_case *it, const char *name) {
    enum { AMPLE = 1 << 14 };
    lbcert_repair_result repair;
    lbcert_genome_conflicts_result conflicts;
    lbcert_genome_tree_result orders;
    EXPECT_EQ(lbcert_genome_repair(it->genome, it->weights, BUFFER(AMPLE), &repair), LBCERT_OK);
    if (!strcmp(name, "genome-repair")) return repair.dropped_weight;
    EXPECT_EQ(lbcert_genome_conflicts(it->genome, BUFFER(AMPLE), &conflicts), LBCERT_OK);
    if (!strcmp(name, "genome-conflicts")) return conflicts.conflict_count;
    EXPECT_EQ(lbcert_genome_tree(it->genome, BUFFER(AMPLE), &orders), LBCERT_OK);
    const char *digits = "0";
    if (orders.holds) EXPECT_EQ(lbcert_genome_tree_count(&orders.tree, BUFFER(AMPLE), &digits), LBCERT_OK);
    return strcmp(name, "genome-tree") ? -1 : atof(digits);
}

static double answer_in_c(const test_case *it, const char *name) {
    if (strstr(name, "genome-")) return genome_answer(it, name);
    if (!strcmp(name, "repair")) return dropped_weight(it);
    if (!strcmp(name, "flips")) return fitted_total(it, LBCERT_FLIPS);
    if (!strcmp(name, "gaps")) return fitted_total(it, LBCERT_GAPS);
    if (!strcmp(name, "unit-interval")) name = problems[UNIT_INTERVAL].name;
    FOR_EACH_PROBLEM(p) {
        if (strcmp(name, p->name)) continue;
        answer found = solved(p, &it->input);
        if (p == &problems[TREE]) return number_of_orders(&found.tree);
        if (p == &problems[CONFLICTS]) return found.conflicts.conflict_count;
        return p->read(&found, it->input.columns).holds;
    }
    return -1;
}

// The exact repair needs a heap, so the tests in hosted/ try it.
static int needs_no_heap(const char *name) { return !strstr(name, "exact"); }

static void every_case_gets_its_answer(void) { try_every_case(answer_in_c, needs_no_heap); }

int main(void) {
    RUN(every_case_gets_its_answer);
    return summary();
}
