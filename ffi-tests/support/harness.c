#include "harness.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_REPORTS = 10 };

static unsigned passed, failed;
static unsigned long expectations, misses;
static const char *current_case;
static void **loans;
static size_t loan_count, loan_capacity;

int expect_that(int met, const char *text, const char *file, int line) {
    expectations++;
    if (!met && misses++ < MOST_REPORTS)
        fprintf(stderr, "%s:%d: %s [%s]\n", file, line, text, current_case);
    return met;
}

int expect_equal(uint64_t actual, uint64_t wanted, const char *text, const char *file, int line) {
    int met = expect_that(actual == wanted, text, file, line);
    if (!met && misses <= MOST_REPORTS)
        fprintf(stderr, "    is %" PRIu64 ", not %" PRIu64 "\n", actual, wanted);
    return met;
}

void in_case(const char *name) { current_case = name; }

void run_test(void (*test)(void), const char *name) {
    expectations = misses = 0;
    current_case = "";
    test();
    while (loan_count > 0) free(loans[--loan_count]);
    if (misses == 0 && expectations > 0) {
        passed++;
    } else {
        failed++;
        fprintf(stderr, "FAILED: %s\n", name);
    }
}

int summary(void) {
    free(loans);
    printf("%u passed, %u failed\n", passed, failed);
    return failed > 0;
}

void *borrow(size_t bytes) {
    if (loan_count == loan_capacity) {
        loan_capacity = 2 * loan_capacity + 64;
        loans = realloc(loans, loan_capacity * sizeof *loans);
    }
    void *memory = malloc(bytes ? bytes : 1);
    if (!loans || !memory) {
        fprintf(stderr, "out of memory for %zu bytes\n", bytes);
        exit(2);
    }
    return loans[loan_count++] = memory;
}

uint64_t random_bits(void *state) {
    uint64_t bits = *(uint64_t *)state += 0x9E3779B97F4A7C15u;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9u;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBu;
    return bits ^ bits >> 31;
}

uint32_t random_below(uint64_t *state, uint32_t limit) {
    return (uint32_t)((random_bits(state) >> 32) * limit >> 32);
}
