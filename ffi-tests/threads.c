// Calls that share an input run side by side, on small stacks, and give the same answers as alone.
#define _DEFAULT_SOURCE
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert.h"
#include "problems.h"

enum { THREADS = 4, MOST_JOBS = 128 };

typedef struct {
    const problem *problem;
    lbcert_matrix input;
    answer alone;
} job;

static job jobs[MOST_JOBS];
static size_t job_count;
static int rounds;

static int goes_well(const job *it) {
    const problem *p = it->problem;
    size_t bytes = solver_bytes(p, &it->input);
    void *workspace = malloc(bytes);
    answer found;
    int well = p->solve(&it->input, workspace, bytes, &found) == LBCERT_OK &&
               verify(p, &it->input, &it->alone) == LBCERT_OK &&
               p->read(&found, it->input.columns).digest ==
                   p->read(&it->alone, it->input.columns).digest;
    free(workspace);
    return well;
}

static void *work(void *successes) {
    for (int round = 0; round < rounds; round++)
        for (size_t i = 0; i < job_count; i++) *(size_t *)successes += (size_t)goes_well(&jobs[i]);
    return NULL;
}

static void add_job(const problem *p, lbcert_matrix input) {
    jobs[job_count++] = (job){p, input, solved(p, &input)};
}

static void run_jobs(int times) {
    pthread_t threads[THREADS];
    size_t successes[THREADS] = {0};
    pthread_attr_t small_stack;
#ifdef _WIN32
    long least = 0;
#else
    long least = sysconf(_SC_THREAD_STACK_MIN);
#endif
    pthread_attr_init(&small_stack);
    EXPECT_EQ(pthread_attr_setstacksize(&small_stack, least > 65536 ? (size_t)least : 65536), 0);
    rounds = times;
    for (int t = 0; t < THREADS; t++)
        if (pthread_create(&threads[t], &small_stack, work, &successes[t])) abort();
    for (int t = 0; t < THREADS; t++) {
        pthread_join(threads[t], NULL);
        EXPECT_EQ(successes[t], job_count * (size_t)times);
    }
    pthread_attr_destroy(&small_stack);
    job_count = 0;
}

static void small_inputs_many_times(void) {
    FOR_EACH_PROBLEM(p)
        for (const sample *s = samples(p->takes_graph); s->name; s++) add_job(p, s->input);
    run_jobs(20);
}

// Recursion as deep as these are long would overflow the stack.
static void long_paths_and_cycles(void) {
    FOR_EACH_PROBLEM(p)
        for (int closed = 0; closed <= 1; closed++)
            add_job(p, (p->takes_graph ? chain_graph : chain_matrix)(10000, closed));
    run_jobs(1);
}

int main(void) {
    RUN(small_inputs_many_times);
    RUN(long_paths_and_cycles);
    return summary();
}
