#include "problems.h"

#include <stdlib.h>

#include "harness.h"
#include "inputs.h"

static void add_number(reading *r, uint64_t number) {
    r->digest = (r->digest ^ number) * 0x100000001B3u + 1;
    r->is_blank &= number == 0;
}

static void add_list(reading *r, const uint32_t *list, size_t count) {
    add_number(r, list != NULL);
    for (size_t i = 0; list && i < count; i++) add_number(r, list[i]);
}

static void add_lists(reading *r, uint32_t count, const uint32_t *starts, const uint32_t *items) {
    add_number(r, count);
    add_list(r, starts, (size_t)count + 1);
    add_list(r, items, starts ? starts[count] : 0);
}

static void add_tucker(reading *r, lbcert_tucker tucker) {
    add_number(r, tucker.family);
    add_number(r, tucker.row_count | tucker.column_count);
    add_list(r, tucker.rows, tucker.row_count);
    add_list(r, tucker.columns, tucker.column_count);
}

static void add_obstruction(reading *r, lbcert_obstruction obstruction) {
    add_number(r, obstruction.family);
    add_number(r, obstruction.vertex_count);
    add_list(r, obstruction.vertices, obstruction.vertex_count);
}

static reading begin(uint32_t holds, uint32_t fault) { return (reading){holds, fault, !holds, 0}; }

static reading read_c1p(const answer *a, uint32_t columns) {
    reading r = begin(a->c1p.holds, a->c1p.fault);
    add_list(&r, a->c1p.order, columns);
    add_tucker(&r, a->c1p.tucker);
    return r;
}

static reading read_circular(const answer *a, uint32_t columns) {
    reading r = begin(a->circular.holds, a->circular.fault);
    add_list(&r, a->circular.order, columns);
    add_tucker(&r, a->circular.tucker);
    add_number(&r, a->circular.pivot);
    return r;
}

static reading read_tree(const answer *a, uint32_t columns) {
    reading r = begin(a->tree.holds, a->tree.fault);
    lbcert_flat_tree tree = a->tree.tree;
    (void)columns;
    add_number(&r, tree.columns);
    add_number(&r, tree.root);
    add_list(&r, tree.kinds, tree.node_count);
    add_lists(&r, tree.node_count, tree.starts, tree.children);
    add_tucker(&r, a->tree.tucker);
    return r;
}

static reading read_conflicts(const answer *a, uint32_t columns) {
    reading r = begin(a->conflicts.holds, a->conflicts.fault);
    add_number(&r, a->conflicts.conflicts != NULL);
    for (uint32_t i = 0; i < a->conflicts.conflict_count; i++) {
        lbcert_conflict conflict = a->conflicts.conflicts[i];
        add_list(&r, conflict.rows, conflict.row_count);
        add_tucker(&r, conflict.tucker);
    }
    add_list(&r, a->conflicts.order, columns);
    return r;
}

static reading read_repair(const answer *a, uint32_t columns) {
    reading r = begin(a->repair.order && a->repair.dropped_count == 0, a->repair.fault);
    add_number(&r, a->repair.dropped_count);
    add_number(&r, (uint64_t)a->repair.dropped_weight);
    add_list(&r, a->repair.dropped, a->repair.dropped_count);
    add_list(&r, a->repair.order, columns);
    return r;
}

static reading read_fit(const answer *a, uint32_t columns) {
    reading r = begin(a->fit.order && a->fit.total == 0, a->fit.fault);
    add_number(&r, a->fit.cost | a->fit.change_count | a->fit.segment_count);
    add_number(&r, (uint64_t)a->fit.total);
    add_list(&r, a->fit.order, columns);
    add_list(&r, (const uint32_t *)a->fit.changes, 3 * (size_t)a->fit.change_count);
    add_list(&r, a->fit.segments, a->fit.segment_count);
    return r;
}

static reading read_interval(const answer *a, uint32_t vertices) {
    reading r = begin(a->interval.holds, a->interval.fault);
    add_list(&r, a->interval.left, vertices);
    add_list(&r, a->interval.right, vertices);
    add_obstruction(&r, a->interval.obstruction);
    return r;
}

static reading read_unit_interval(const answer *a, uint32_t vertices) {
    lbcert_unit_interval_result result = a->unit_interval;
    reading r = begin(result.holds, result.fault);
    add_number(&r, result.left || result.right);
    for (uint32_t v = 0; result.holds && v < vertices; v++) {
        add_number(&r, result.left[v]);
        add_number(&r, result.right[v]);
    }
    add_obstruction(&r, result.obstruction);
    return r;
}

static reading read_chordal(const answer *a, uint32_t vertices) {
    reading r = begin(a->chordal.holds, a->chordal.fault);
    lbcert_matrix cliques = a->chordal.cliques;
    add_list(&r, a->chordal.elimination, vertices);
    add_number(&r, cliques.columns);
    add_lists(&r, cliques.rows, cliques.starts, cliques.entries);
    add_obstruction(&r, a->chordal.obstruction);
    return r;
}

// These pass null pointers on as they are.
#define ADAPT(X, input)                                                                        \
    static lbcert_status solve_##X(const lbcert_matrix *m, void *to, size_t size, answer *a) { \
        return lbcert_##X(input, to, size, (lbcert_##X##_result *)a);                          \
    }                                                                                          \
    static lbcert_status check_##X(const lbcert_matrix *m, const answer *a, void *to,          \
                                   size_t size) {                                              \
        return lbcert_##X##_check(input, (const lbcert_##X##_result *)a, to, size);            \
    }

#define ADAPT_GRAPH(X)                                                            \
    ADAPT(X, (m ? &(lbcert_graph){m->rows, m->starts, m->entries} : NULL))        \
    static size_t X##_bytes(uint32_t vertices, uint32_t same, size_t entries) {   \
        return (void)same, lbcert_##X##_workspace(vertices, entries);             \
    }                                                                             \
    static size_t X##_scratch(uint32_t vertices, uint32_t same, size_t entries) { \
        return (void)same, lbcert_##X##_check_workspace(vertices, entries);       \
    }

ADAPT(c1p, m)
ADAPT(circular, m)
ADAPT(tree, m)
ADAPT(conflicts, m)
ADAPT_GRAPH(interval)
ADAPT_GRAPH(unit_interval)
ADAPT_GRAPH(chordal)

static lbcert_status solve_repair(const lbcert_matrix *m, void *to, size_t size, answer *a) {
    return lbcert_repair(m, NULL, to, size, (lbcert_repair_result *)a);
}

static lbcert_status check_repair(const lbcert_matrix *m, const answer *a, void *to, size_t size) {
    return lbcert_repair_check(m, NULL, (const lbcert_repair_result *)a, NULL, to, size);
}

// With little effort, since these tests make very many calls.
static lbcert_status solve_fit(const lbcert_matrix *m, void *to, size_t size, answer *a) {
    static const lbcert_fit_options options = {.effort = 1};
    return lbcert_fit(m, NULL, NULL, &options, to, size, (lbcert_fit_result *)a);
}

static lbcert_status check_fit(const lbcert_matrix *m, const answer *a, void *to, size_t size) {
    return lbcert_fit_check(m, NULL, NULL, (const lbcert_fit_result *)a, to, size);
}

#define OF_MATRIX(X) \
    {#X, 0, lbcert_##X##_workspace, lbcert_##X##_check_workspace, solve_##X, check_##X, read_##X}
#define OF_GRAPH(X) {#X, 1, X##_bytes, X##_scratch, solve_##X, check_##X, read_##X}

const problem problems[PROBLEM_COUNT] = {
    OF_MATRIX(c1p),       OF_MATRIX(circular),     OF_MATRIX(tree),
    OF_MATRIX(conflicts), OF_MATRIX(repair),       OF_MATRIX(fit),
    OF_GRAPH(interval),   OF_GRAPH(unit_interval), OF_GRAPH(chordal),
};

size_t solver_bytes(const problem *p, const lbcert_matrix *input) {
    return p->workspace(input->rows, input->columns, entry_count(input));
}

size_t checker_bytes(const problem *p, const lbcert_matrix *input) {
    return p->check_workspace(input->rows, input->columns, entry_count(input));
}

lbcert_status verify(const problem *p, const lbcert_matrix *input, const answer *claim) {
    size_t bytes = checker_bytes(p, input);
    void *scratch = malloc(bytes);
    lbcert_status status = p->check(input, claim, scratch, bytes);
    free(scratch);
    return status;
}

answer solved(const problem *p, const lbcert_matrix *input) {
    answer found;
    EXPECT_EQ(p->solve(input, BUFFER(solver_bytes(p, input)), &found), LBCERT_OK);
    EXPECT_EQ(verify(p, input, &found), LBCERT_OK);
    return found;
}
