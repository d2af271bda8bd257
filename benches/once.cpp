// Solves and checks one input, for callgrind to count or a profiler to watch:
//
//     once PROBLEM SHAPE SIZE [REPEATS [SEED]]
//
// Prints the verdict, the input's size, the workspace bound and, with REPEATS 0, the high-water mark
// and the bytes that were paged in.
#include <sys/mman.h>
#include <unistd.h>

#include "problems.hpp"

// The least workspace that suffices.
static size_t high_water(Problem &problem, const Input &input, Buffer &buffer) {
    size_t too_small = 0, enough = buffer.bytes;
    while (enough - too_small > 1 + enough / 1000) {
        size_t bytes = too_small + (enough - too_small) / 2;
        (problem.solve(input, buffer.start.get(), bytes) == LBCERT_OK ? enough : too_small) = bytes;
    }
    return enough;
}

static size_t paged_in(Problem &problem, const Input &input) {
    size_t bytes = problem.workspace(input), page = size_t(sysconf(_SC_PAGESIZE));
    void *fresh = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    require(fresh != MAP_FAILED, "out of memory");
    madvise(fresh, bytes, MADV_NOHUGEPAGE);
    require_ok(problem.solve(input, fresh, bytes));
    std::vector<unsigned char> present((bytes + page - 1) / page);
    require(mincore(fresh, bytes, present.data()) == 0, "mincore");
    munmap(fresh, bytes);
    return page * size_t(std::count_if(present.begin(), present.end(), [](int it) { return it & 1; }));
}

int main(int count, char **words) {
    require(count >= 4 && shapes::by_name.count(words[2]),
            "usage: once PROBLEM SHAPE SIZE [REPEATS [SEED]]");
    auto problem = problems::named(words[1]);
    if (count > 5) default_seed = std::stoull(words[5]);
    Input input = shapes::by_name.at(words[2])(uint32_t(std::stoul(words[3])));
    int repeats = count > 4 ? std::stoi(words[4]) : 1;

    Buffer buffer(problem->workspace(input));
    for (int i = 0; i < std::max(repeats, 1); i++) {
        problem->prepare(input);
        require_ok(problem->solve(input, buffer.start.get(), buffer.bytes));
    }
    end_of_stage();
    problem->check(input);
    std::printf("%s %u %u %zu %zu", problem->holds() ? "yes" : "no", input.rows(), input.columns,
                input.entries.size(), buffer.bytes);
    if (repeats == 0) {
        std::printf(" %zu %zu", high_water(*problem, input, buffer), paged_in(*problem, input));
    }
    std::printf("\n");
}
