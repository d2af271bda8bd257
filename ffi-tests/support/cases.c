#include "cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "genomes.h"
#include "harness.h"
#include "inputs.h"

static const char *next_word(void) { return strtok(NULL, " =\r\n"); }

static const double *weights_of(const char *list) {
    if (!strcmp(list, "-")) return NULL;
    double *weights = borrow(strlen(list) * sizeof *weights), *next = weights;
    for (char *end = NULL; !end || *end; list = end + 1) *next++ = strtod(list, &end);
    return weights;
}

void try_every_case(door answer, int (*wanted)(const char *problem)) {
    static char line[512], name[512];
    FILE *file = fopen("tests/cases.txt", "r");
    if (!EXPECT(file)) return;
    while (fgets(line, sizeof line, file)) {
        const char *kind = strtok(line, " \r\n");
        if (!kind || *kind == '#') continue;
        const char *title = next_word();
        uint32_t size = (uint32_t)atoi(next_word());
        const char *lists = next_word();
        if (!strcmp(lists, "-")) lists = "";
        const uint32_t topology = !strcmp(kind, "circle")  ? LBCERT_CIRCULAR
                                  : !strcmp(kind, "rings") ? LBCERT_RINGS
                                                           : LBCERT_LINEAR;
        const lbcert_genome genome = genome_of(topology, size, lists);
        test_case it = {genome.matrix, NULL, &genome};
        if (!strcmp(kind, "graph")) it = (test_case){graph_of(size, lists), NULL, NULL};
        it.weights = weights_of(next_word());
        for (const char *problem; (problem = next_word());) {
            double right = atof(next_word());
            snprintf(name, sizeof name, "%s of %s", problem, title);
            in_case(name);
            if (!wanted || wanted(problem)) EXPECT(answer(&it, problem) == right);
        }
    }
    fclose(file);
}
