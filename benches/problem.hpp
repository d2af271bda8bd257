// The one signature behind which the benchmarks treat all problems alike.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <functional>
#include <memory>

#include "shapes.hpp"

inline void require(bool condition, const char *what) {
    if (!condition) {
        std::fprintf(stderr, "benchmark failed: %s\n", what);
        std::exit(2);
    }
}

inline void require_ok(lbcert_status status) {
    require(status == LBCERT_OK, lbcert_status_message(status));
}

// growth.py counts the library's instructions from one call of this to the next.
extern "C" [[gnu::noinline]] inline void end_of_stage() { asm volatile(""); }

// From malloc, as a user's would be: never cleared, and paged in by the call that uses it.
struct Buffer {
    explicit Buffer(size_t size) : start(new unsigned char[size]), bytes(size) {}
    std::unique_ptr<unsigned char[]> start;
    size_t bytes;
};

class Problem {
  public:
    virtual ~Problem() = default;
    // Builds what `solve` starts from. It is not measured.
    virtual void prepare(const Input &) {}
    virtual size_t workspace(const Input &input) const = 0;
    virtual lbcert_status solve(const Input &input, void *workspace, size_t bytes) = 0;
    // Of the last answer.
    virtual bool holds() const = 0;
    virtual void check(const Input &input) const = 0;
};

namespace problems {

inline size_t bytes_for(size_t (*bound)(uint32_t, uint32_t, size_t), const Input &input) {
    return bound(input.rows(), input.columns, input.entries.size());
}
inline size_t bytes_for(size_t (*bound)(uint32_t, size_t), const Input &input) {
    return bound(input.columns, input.entries.size());
}

} // namespace problems
