// lbcert's C interface against its release, OGDF's PC-tree and igraph's chordality test.
//
//     race [WORD]      runs the rows whose name holds WORD
//
// Each row has a process of its own, in which the contestants take turns, and each one's best time
// counts. Allocating is timed, and freeing is not. The genomes need LBCERT_DATA, the folder of
// reference data. Every answer is checked. The exit status is 1 if a ratio misses its target.
#include <sys/wait.h>
#include <unistd.h>

#include "acs.hpp"
#include "contestants.hpp"

using Inputs = std::vector<Input>;
using Runner = std::function<Run(const Input &)>;

// Rounds go on until both minimums are met.
constexpr int FEWEST_ROUNDS = 6;
constexpr double FEWEST_SECONDS = 1.0;

// The target against the release where no gain is asked.
constexpr double NO_WORSE = 0.9;

// What a row asks, and of whom. A target is the least that another's time over lbcert's may be.
struct Contest {
    const char *problem;
    bool holds;
    double release_target;
    Runner peer;
    double peer_target;
};

struct Best {
    double ours = INFINITY, release = INFINITY, peer = INFINITY, checking = INFINITY;
};

// OGDF is up to twice as slow in a heap that earlier rows have left in pieces.
static Best in_a_fresh_heap(const std::function<Best()> &measure) {
    int ends[2], status = 0;
    Best best;
    std::fflush(stdout);
    require(pipe(ends) == 0, "pipe");
    if (fork() == 0) {
        best = measure();
        _exit(write(ends[1], &best, sizeof best) != sizeof best);
    }
    close(ends[1]);
    bool answered = read(ends[0], &best, sizeof best) == sizeof best;
    close(ends[0]);
    require(wait(&status) > 0 && status == 0 && answered, "a row did not finish");
    return best;
}

class Race {
  public:
    explicit Race(std::string filter) : filter_(std::move(filter)) {
        std::printf("| workload | lbcert, ms | checking, ms | times the release | times the peer |\n");
        std::printf("|---|--:|--:|--:|--:|\n");
    }

    void heading(const char *title) const {
        if (filter_.empty()) std::printf("| **%s** | | | | |\n", title);
    }

    // Returns how many times faster lbcert is than the peer, or 0 if the row is left out.
    double row(const std::string &name, const Contest &contest, const std::function<Inputs()> &make) {
        if (name.find(filter_) == std::string::npos) return 0;
        Best best = in_a_fresh_heap([&] { return measure(contest, make()); });
        std::printf("| %s | %.3g | %.2g | %s | %s |\n", name.c_str(), 1e3 * best.ours,
                    1e3 * best.checking, judge(best.release / best.ours, contest.release_target).c_str(),
                    judge(best.peer / best.ours, contest.peer_target).c_str());
        return best.peer / best.ours;
    }

    // Empty for a contestant that did not run.
    std::string judge(double ratio, double target) {
        if (std::isinf(ratio)) return "";
        char text[64];
        missed = missed || ratio < target;
        std::snprintf(text, sizeof text, ratio < target ? "%.2f, MISSED %.2g" : "%.2f", ratio, target);
        return text;
    }

    bool missed = false;

  private:
    static Best measure(const Contest &contest, const Inputs &inputs) {
        auto ours = problems::named(contest.problem), release = released(contest.problem);
        auto turn = [&](const Runner &run, double &seconds) {
            Run sum{0, 0, contest.holds};
            for (const Input &input : inputs) {
                Run one = run(input);
                require(one.holds == contest.holds, "a wrong verdict");
                sum.seconds += one.seconds;
                sum.checking += one.checking;
            }
            seconds = std::min(seconds, sum.seconds);
            return sum;
        };
        Best best;
        double start = now();
        for (int round = 0; round < FEWEST_ROUNDS || now() - start < FEWEST_SECONDS; round++) {
            // Whoever follows the peer finds the cache and the heap cold, so the two alternate in that.
            Runner earlier = [&](const Input &it) { return lbcert(*release, it); };
            if (release && round % 2 == 1) turn(earlier, best.release);
            Run own = turn([&](const Input &it) { return lbcert(*ours, it); }, best.ours);
            best.checking = std::min(best.checking, own.checking);
            if (release && round % 2 == 0) turn(earlier, best.release);
            if (contest.peer) turn(contest.peer, best.peer);
        }
        return best;
    }

    std::string filter_;
};

static std::function<Inputs()> one(Input (*shape)(uint32_t), uint32_t n) {
    return [=] { return Inputs{shape(n)}; };
}

static std::function<Inputs()> squares(uint64_t count, uint32_t n) {
    return [=] {
        Inputs inputs;
        for (uint64_t seed = 0; seed < count; seed++) {
            Builder builder(n, seed);
            builder.stretches(n, 8);
            inputs.push_back(builder.matrix());
        }
        return inputs;
    };
}

static void orders(Race &race) {
    Contest faster{"c1p", true, 2, pc_tree<>, 3}, same{"c1p", true, NO_WORSE, pc_tree<>, 3};
    race.heading("An order, against OGDF");
    double product = race.row("10^4 short rows", faster, one(shapes::short_rows, 10000));
    product *= race.row("10^5 short rows", faster, one(shapes::short_rows, 100000));
    product *= race.row("10^6 short rows", faster, one(shapes::short_rows, 1000000));
    product *= race.row("2,000 long rows", faster, one(shapes::long_rows, 10000));
    product *= race.row("path of 10^6 pairs", same, one(shapes::path, 1000000));
    product *= race.row("3,000 nested rows", same, one(shapes::nested, 3000 * 3000));
    product *= race.row("10,000 matrices of 30 x 30", same, squares(10000, 30));
    if (product > 0) {
        std::printf("| geometric mean of these seven | | | | %s |\n",
                    race.judge(std::pow(product, 1 / 7.0), 10).c_str());
    }
    race.row("3,000 matrices of 100 x 100", faster, squares(3000, 100));
    race.row("hierarchy on 10^5 columns", same, one(shapes::hierarchy, 100000));
    race.row("10^5 short rows, sorted", faster, one(shapes::sorted, 100000));
    race.row("the tree of 10^5 short rows", {"tree", true, NO_WORSE, {}, 0},
             one(shapes::short_rows, 100000));
}

static void genomes(Race &race) {
    const char *folder = std::getenv("LBCERT_DATA");
    race.heading(folder ? "The kept rows of a genome, against OGDF" : "No genomes: set LBCERT_DATA");
    if (!folder) return;
    for (std::string name : {"monocots", "amniote", "yeast", "burkholderia", "boreoeutherian-undecided"}) {
        auto read = [&] { return Inputs{kept_rows(folder + ("/anges/" + name + ".acs"))}; };
        race.row("genome: " + name, {"c1p", true, 1.3, pc_tree<>, 3}, read);
    }
}

static void circles(Race &race) {
    Contest contest{"circular", true, NO_WORSE, pc_tree<true>, 3};
    race.heading("A circular order, against OGDF");
    race.row("circle: 10^5 arcs", contest, one(shapes::arcs, 100000));
    race.row("circle: a hub, 10^5 columns", contest, one(shapes::hub, 100000));
}

static void tuckers(Race &race) {
    Contest contest{"c1p", false, NO_WORSE, pc_tree<>, 1};
    race.heading("A Tucker submatrix, against OGDF's bare no");
    race.row("near: 40 apart, 10^5 rows", {"c1p", false, 1.3, pc_tree<>, 2}, one(shapes::near, 100000));
    race.row("far: n/4 apart, 10^5 rows", contest, one(shapes::far, 100000));
    race.row("early: 10^5 rows, 1% false", {"c1p", false, NO_WORSE, pc_tree<>, 0},
             one(shapes::noisy, 100000));
    race.row("family I, 10^6 rows", contest, one(shapes::family_1, 1000000));
    race.row("family II, 200,000 rows", contest, one(shapes::family_2, 200000));
    race.row("family III, 200,000 rows", contest, one(shapes::family_3, 200000));
    race.row("family III, the long row last", contest, one(shapes::family_3_long_last, 200000));
}

static void incremental(Race &race) {
    Contest line{"add", true, NO_WORSE, pc_tree<>, 3}, circle{"circular-add", true, 0, pc_tree<true>, 3};
    Contest lines{"intersect", true, 0, pc_intersection<false>, 3};
    race.heading("The incremental tree, against OGDF");
    race.row("adding 10^4 short rows", line, one(shapes::short_rows, 10000));
    race.row("adding 10^5 short rows", line, one(shapes::short_rows, 100000));
    race.row("adding 10^4 arcs", circle, one(shapes::arcs, 10000));
    race.row("adding 10^6 arcs", circle, one(shapes::arcs, 1000000));
    race.row("adding arcs through a hub", circle, one(shapes::hub, 100000));
    race.row("adding arcs through column 0", circle, one(shapes::hub_at_0, 100000));
    race.row("intersecting 10^4 short rows", lines, one(shapes::short_rows, 10000));
    race.row("intersecting 10^5 short rows", lines, one(shapes::short_rows, 100000));
    race.row("intersecting hierarchies", lines, one(shapes::hierarchy, 100000));
    race.row("intersecting nests 2,000 deep", lines, one(shapes::two_nests, 2000));
    race.row("intersecting 10^5 arcs", {"circular-intersect", true, 0, pc_intersection<true>, 3},
             one(shapes::arcs, 100000));
}

static void graphs(Race &race) {
    Contest contest{"interval", true, 1.2, is_chordal, 2};
    race.heading("An interval model, against igraph's chordality test");
    race.row("10^4 vertices of mean degree 16", contest, one(shapes::intervals, 10000));
    race.row("10^5 vertices of mean degree 16", contest, one(shapes::intervals, 100000));
    race.row("10^6 vertices of mean degree 16", contest, one(shapes::intervals, 1000000));
    race.row("3,000 vertices, dense", contest, one(shapes::dense, 3000 * 3000));
}

static void noise(Race &race) {
    auto c1p = problems::named("c1p");
    auto without_noise = [&](const Input &) {
        static const Input clean = shapes::short_rows(1000000);
        return Run{lbcert(*c1p, clean).seconds, 0, false};
    };
    race.heading("10^6 rows of which 1% are false, against the order of the clean rows");
    race.row("greedy repair", {"repair", false, NO_WORSE, without_noise, 1 / 3.0},
             one(shapes::noisy, 1000000));
    race.row("conflicts", {"conflicts", false, NO_WORSE, without_noise, 1 / 10.0},
             one(shapes::noisy, 1000000));
}

int main(int count, char **words) {
    Race race(count > 1 ? words[1] : "");
    for (auto rows : {orders, genomes, circles, tuckers, incremental, graphs, noise}) rows(race);
    return race.missed;
}
