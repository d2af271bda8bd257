// lbcert's C interface against OGDF's PC-tree and igraph's chordality test.
//
//     race [WORD]      runs the rows whose name holds WORD
//
// Each row has a process of its own, in which the contestants take turns, and each one's best time
// counts. Allocating is timed, and freeing is not.
// Every answer is checked. The exit status is 1 if a ratio misses its target.
#include <igraph.h>
#include <ogdf/basic/pctree/PCNode.h>
#include <ogdf/basic/pctree/PCTree.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>

#include "problems.hpp"

using Inputs = std::vector<Input>;

// Rounds go on until both minimums are met.
constexpr int FEWEST_ROUNDS = 5;
constexpr double FEWEST_SECONDS = 1.0;

static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

struct Run {
    double seconds, checking;
    bool holds;
};

static Run lbcert(Problem &problem, const Input &input) {
    problem.prepare(input);
    double start = now();
    Buffer buffer(problem.workspace(input));
    require_ok(problem.solve(input, buffer.start.get(), buffer.bytes));
    double solved = now();
    problem.check(input);
    return {solved - start, now() - solved, problem.holds()};
}

// A PC-tree holds circular orders. For a line, an extra leaf that is in no row cuts the circle.
struct PcTree {
    using Node = ogdf::pc_tree::PCNode;

    PcTree(const Input &of, bool circular)
        : input(of), is_circular(circular), tree(int(of.columns) + !circular, &leaves) {}

    bool add(uint32_t first_row, uint32_t end_row) {
        std::vector<Node *> row;
        for (uint32_t r = first_row; r < end_row; r++) {
            row.clear();
            for (uint32_t at = input.starts[r]; at < input.starts[r + 1]; at++) {
                row.push_back(leaves[input.entries[at]]);
            }
            if (!tree.makeConsecutive(row)) return false;
        }
        return true;
    }

    // Reads an order, which ends the timed part, and checks it.
    Run finish(double start) {
        std::vector<Node *> circle = tree.currentLeafOrder();
        double seconds = now() - start;
        auto cut = std::find(circle.begin(), circle.end(), leaves.back());
        std::rotate(circle.begin(), cut, circle.end());
        List order;
        for (size_t at = !is_circular; at < circle.size(); at++) {
            order.push_back(uint32_t(circle[at]->index() - leaves[0]->index()));
        }
        problems::check_order(input, order, is_circular);
        return {seconds, 0, true};
    }

    const Input &input;
    bool is_circular;
    std::vector<Node *> leaves;
    ogdf::pc_tree::PCTree tree;
};

template <bool is_circular = false> static Run pc_tree(const Input &input) {
    double start = now();
    PcTree it(input, is_circular);
    return it.add(0, input.rows()) ? it.finish(start) : Run{now() - start, 0, false};
}

// Building the two trees and pairing their leaves is not timed.
template <bool is_circular> static Run pc_intersection(const Input &input) {
    PcTree first(input, is_circular), second(input, is_circular);
    uint32_t half = input.rows() / 2;
    require(first.add(0, half) && second.add(half, input.rows()), "a row does not fit");
    ogdf::pc_tree::PCTreeNodeArray<PcTree::Node *> pairs(second.tree);
    for (size_t at = 0; at < first.leaves.size(); at++) pairs[second.leaves[at]] = first.leaves[at];
    double start = now();
    require(first.tree.intersect(second.tree, pairs), "the intersection is empty");
    return first.finish(start);
}

// Building igraph's own graph is not timed.
static Run is_chordal(const Input &input) {
    igraph_vector_int_t edges;
    igraph_vector_int_init(&edges, 0);
    for (uint32_t a = 0; a < input.rows(); a++) {
        for (uint32_t at = input.starts[a]; at < input.starts[a + 1]; at++) {
            if (a < input.entries[at]) {
                igraph_vector_int_push_back(&edges, a);
                igraph_vector_int_push_back(&edges, input.entries[at]);
            }
        }
    }
    igraph_t graph;
    igraph_create(&graph, &edges, input.columns, IGRAPH_UNDIRECTED);
    igraph_vector_int_destroy(&edges);
    igraph_bool_t chordal = false;
    double start = now();
    igraph_is_chordal(&graph, nullptr, nullptr, &chordal, nullptr, nullptr);
    double seconds = now() - start;
    igraph_destroy(&graph);
    return {seconds, 0, bool(chordal)};
}

struct Best {
    double ours = INFINITY, theirs = INFINITY, checking = INFINITY;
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
    explicit Race(std::string filter) : filter_(std::move(filter)) {}

    void heading(const char *title, const char *peer) const {
        std::printf("\n| %s | lbcert, ms | %s, ms | ratio | target | checking, ms |\n", title, peer);
        std::printf("|---|--:|--:|--:|--:|--:|\n");
    }

    // Returns how many times faster lbcert is than `peer`, or 0 if the row is left out.
    double row(const std::string &name, const char *problem_name, bool holds, double target,
               const std::function<Inputs()> &make, const std::function<Run(const Input &)> &peer) {
        if (name.find(filter_) == std::string::npos) return 0;
        auto [ours, theirs, checking] = in_a_fresh_heap([&] {
            auto problem = problems::named(problem_name);
            Inputs inputs = make();
            Best best;
            double start = now();
            for (int round = 0; round < FEWEST_ROUNDS || now() - start < FEWEST_SECONDS; round++) {
                Run own = total(inputs, holds, [&](const Input &it) { return lbcert(*problem, it); });
                best = {std::min(best.ours, own.seconds),
                        std::min(best.theirs, total(inputs, holds, peer).seconds),
                        std::min(best.checking, own.checking)};
            }
            return best;
        });
        std::printf("| %s | %.2f | %.2f | %s | %.2f |\n", name.c_str(), 1e3 * ours, 1e3 * theirs,
                    judge(theirs / ours, target).c_str(), 1e3 * checking);
        std::fflush(stdout);
        return theirs / ours;
    }

    std::string judge(double ratio, double target) {
        char text[64];
        missed = missed || ratio < target;
        std::snprintf(text, sizeof text, "%.3g | %.3g%s", ratio, target, ratio < target ? " MISSED" : "");
        return text;
    }

    bool missed = false;

  private:
    static Run total(const Inputs &inputs, bool holds, const std::function<Run(const Input &)> &run) {
        Run sum{0, 0, holds};
        for (const Input &input : inputs) {
            Run one = run(input);
            require(one.holds == holds, "a wrong verdict");
            sum = {sum.seconds + one.seconds, sum.checking + one.checking, holds};
        }
        return sum;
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
    auto row = [&](const char *name, const std::function<Inputs()> &make) {
        return race.row(name, "c1p", true, 3, make, pc_tree<>);
    };
    race.heading("order", "OGDF");
    double product = row("10^4 short rows", one(shapes::short_rows, 10000));
    product *= row("10^5 short rows", one(shapes::short_rows, 100000));
    product *= row("10^6 short rows", one(shapes::short_rows, 1000000));
    product *= row("2,000 long rows", one(shapes::long_rows, 10000));
    product *= row("path of 10^6 pairs", one(shapes::path, 1000000));
    product *= row("3,000 nested rows", one(shapes::nested, 3000 * 3000));
    product *= row("10,000 matrices of 30 x 30", squares(10000, 30));
    if (product > 0) {
        std::printf("| geometric mean | | | %s | |\n", race.judge(std::pow(product, 1 / 7.0), 5).c_str());
    }
    row("3,000 matrices of 100 x 100", squares(3000, 100));
    row("hierarchy on 10^5 columns", one(shapes::hierarchy, 100000));
    row("10^5 short rows, sorted", one(shapes::sorted, 100000));
}

static void tuckers(Race &race) {
    auto row = [&](const char *name, double target, Input (*shape)(uint32_t), uint32_t n) {
        race.row(name, "c1p", false, target, one(shape, n), pc_tree<>);
    };
    race.heading("Tucker submatrix", "OGDF's bare no");
    row("near: 40 apart, 10^5 rows", 2, shapes::near, 100000);
    row("far: n/4 apart, 10^5 rows", 1, shapes::far, 100000);
    row("family I, 10^6 rows", 1, shapes::family_1, 1000000);
    row("family II, 200,000 rows", 1, shapes::family_2, 200000);
    row("family III, 200,000 rows", 1, shapes::family_3, 200000);
    row("family III, the long row last", 1, shapes::family_3_long_last, 200000);
}

static void incremental(Race &race) {
    auto circle = [&](const std::string &name, Input (*shape)(uint32_t), uint32_t n) {
        race.row("tree, circle: " + name, "circular-add", true, 3, one(shape, n), pc_tree<true>);
    };
    auto intersection = [&](const std::string &name, Input (*shape)(uint32_t), uint32_t n) {
        race.row("tree, intersection: " + name, "intersect", true, 3, one(shape, n),
                 pc_intersection<false>);
    };
    race.heading("incremental tree", "OGDF");
    circle("10^4 arcs", shapes::arcs, 10000);
    circle("10^5 arcs", shapes::arcs, 100000);
    circle("10^6 arcs", shapes::arcs, 1000000);
    circle("a hub, 10^5 columns", shapes::hub, 100000);
    circle("the hub is column 0", shapes::hub_at_0, 100000);
    intersection("10^4 short rows", shapes::short_rows, 10000);
    intersection("10^5 short rows", shapes::short_rows, 100000);
    intersection("hierarchy on 10^5 columns", shapes::hierarchy, 100000);
    intersection("two nests, 2,000 deep", shapes::two_nests, 2000);
    race.row("tree, intersection: 10^5 arcs", "circular-intersect", true, 3, one(shapes::arcs, 100000),
             pc_intersection<true>);
}

static void graphs(Race &race) {
    auto row = [&](const char *name, Input (*shape)(uint32_t), uint32_t n) {
        race.row(name, "interval", true, 2, one(shape, n), is_chordal);
    };
    race.heading("interval model", "igraph's chordality test");
    row("10^4 vertices of mean degree 16", shapes::intervals, 10000);
    row("10^5 vertices of mean degree 16", shapes::intervals, 100000);
    row("10^6 vertices of mean degree 16", shapes::intervals, 1000000);
    row("3,000 vertices, dense", shapes::dense, 3000 * 3000);
}

static void noise(Race &race) {
    Input clean = shapes::short_rows(1000000);
    auto c1p = problems::named("c1p");
    auto without_noise = [&](const Input &) { return Run{lbcert(*c1p, clean).seconds, 0, false}; };
    race.heading("10^6 rows, 1% false", "order of the clean matrix");
    race.row("greedy repair", "repair", false, 1 / 3.0, one(shapes::noisy, 1000000), without_noise);
    race.row("conflicts", "conflicts", false, 1 / 10.0, one(shapes::noisy, 1000000), without_noise);
}

int main(int count, char **words) {
    Race race(count > 1 ? words[1] : "");
    orders(race);
    tuckers(race);
    incremental(race);
    graphs(race);
    noise(race);
    return race.missed;
}
