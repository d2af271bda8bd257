// The cases of tests/cases.txt, which says what each answer means.
#ifndef CASES_H
#define CASES_H

#include "lbcert.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    lbcert_matrix input;          // for a graph, its adjacency matrix
    const double *weights;        // null for all 1
    const lbcert_genome *genome;  // the same input with its topology and marks; null for a graph
} test_case;

typedef double (*door)(const test_case *input, const char *problem);

// Expects `answer` to give the right answers to the problems that are `wanted`, or if that is null,
// to all.
void try_every_case(door answer, int (*wanted)(const char *problem));

#ifdef __cplusplus
}
#endif

#endif
