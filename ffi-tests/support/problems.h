// The nine problems behind one set of signatures, so that one test runs on all of them.
#ifndef PROBLEMS_H
#define PROBLEMS_H

#include "lbcert.h"

typedef union {
    lbcert_c1p_result c1p;
    lbcert_circular_result circular;
    lbcert_tree_result tree;
    lbcert_conflicts_result conflicts;
    lbcert_repair_result repair;
    lbcert_fit_result fit;
    lbcert_interval_result interval;
    lbcert_unit_interval_result unit_interval;
    lbcert_chordal_result chordal;
} answer;

// What a result says, without its addresses.
typedef struct {
    uint32_t holds;  // for a repair: that it drops nothing; for a fit: that it costs nothing
    uint32_t fault;
    int is_blank;     // every other field is zero
    uint64_t digest;  // of every number in it
} reading;

typedef struct {
    const char *name;
    int takes_graph;
    size_t (*workspace)(uint32_t rows, uint32_t columns, size_t entries);
    size_t (*check_workspace)(uint32_t rows, uint32_t columns, size_t entries);
    lbcert_status (*solve)(const lbcert_matrix *, void *, size_t, answer *);
    lbcert_status (*check)(const lbcert_matrix *, const answer *, void *, size_t);
    reading (*read)(const answer *, uint32_t columns);
} problem;

enum { C1P, CIRCULAR, TREE, CONFLICTS, REPAIR, FIT, INTERVAL, UNIT_INTERVAL, CHORDAL };
enum { PROBLEM_COUNT = CHORDAL + 1 };
extern const problem problems[PROBLEM_COUNT];

#define FOR_EACH_PROBLEM(p) for (const problem *p = problems; p < problems + PROBLEM_COUNT; p++)

size_t solver_bytes(const problem *p, const lbcert_matrix *input);
size_t checker_bytes(const problem *p, const lbcert_matrix *input);

// The checker's status, with enough scratch.
lbcert_status verify(const problem *p, const lbcert_matrix *input, const answer *claim);

// An answer in borrowed memory. Expects the solver to work and the checker to agree.
answer solved(const problem *p, const lbcert_matrix *input);

#endif
