// A test is a function; it fails if any EXPECT in it does.
#ifndef HARNESS_H
#define HARNESS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

// Both return whether the expectation was met.
#define EXPECT(condition) expect_that(!!(condition), #condition, __FILE__, __LINE__)
#define EXPECT_EQ(actual, wanted) \
    expect_equal((uint64_t)(actual), (uint64_t)(wanted), #actual, __FILE__, __LINE__)
#define RUN(test) run_test(test, #test)

int expect_that(int met, const char *text, const char *file, int line);
int expect_equal(uint64_t actual, uint64_t wanted, const char *text, const char *file, int line);

// Names the case at hand in the failures that follow. The string must outlive the test.
void in_case(const char *name);

// A test that expects nothing fails.
void run_test(void (*test)(void), const char *name);

// Prints "N passed, M failed" and returns the exit status.
int summary(void);

// Uninitialised memory that lasts until the test ends. For the main thread only.
void *borrow(size_t bytes);

// The two arguments `workspace, bytes`.
#define BUFFER(bytes) borrow(bytes), (bytes)

// SplitMix64. `state` points to a uint64_t.
uint64_t random_bits(void *state);
uint32_t random_below(uint64_t *state, uint32_t limit);

#ifdef __cplusplus
}
#endif

#endif
