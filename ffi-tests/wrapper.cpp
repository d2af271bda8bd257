// lbcert.hpp. This is compiled twice: with exceptions and without.
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <set>
#include <type_traits>

#include "harness.h"
#include "lbcert.hpp"

using namespace lbcert;

static const Matrix path{3, {{0, 2}, {2, 1}}}, triangle{3, {{0, 1}, {1, 2}, {2, 0}}};
static const Matrix star{4, {{0, 1}, {0, 2}, {0, 3}}};
static const Graph claw{4, {{0, 1}, {0, 2}, {0, 3}}}, hole{4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
static const Graph net{6, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 4}, {2, 5}}};

static_assert(!std::is_constructible_v<bool, Result<bool>>);
static_assert(std::is_same_v<decltype(c1p(path).value()), C1p>, "no reference into a temporary");
static_assert(std::is_nothrow_move_constructible_v<PqTree>);
static_assert(uint32_t(TuckerFamily::V) == LBCERT_TUCKER_V);
static_assert(uint32_t(Topology::Rings) == LBCERT_RINGS);
static_assert(uint32_t(Cost::Gaps) == LBCERT_GAPS);
static_assert(uint32_t(NodeKind::Q) == LBCERT_Q_NODE);
static_assert(uint32_t(ObstructionFamily::Claw) == LBCERT_CLAW);

template <class T>
static bool fails(const Result<T> &it, lbcert_status status, uint32_t fault = 0) {
    return !it.ok() && it.error().status() == status && it.error().fault() == fault;
}

template <class Input, class Answer>
static Answer proven(const Input &input, Result<Answer> found) {
    EXPECT(found.ok() && found.error().status() == LBCERT_OK);
    EXPECT(check(input, found.value()).value());
    return std::move(found).value();
}

static void matrices_get_an_order_or_a_submatrix() {
    const C1p yes = proven(path, c1p(path)), no = proven(triangle, c1p(triangle));
    EXPECT(yes.holds && yes.order.at(1) == 2 && yes.tucker.rows.empty());
    EXPECT(!no.holds && no.order.empty() && no.tucker.family == TuckerFamily::I);
    EXPECT(std::string(name(no.tucker.family)) == "I");
    EXPECT(no.tucker.has_one(0, 1) && !no.tucker.has_one(0, 2));
    EXPECT_EQ(proven(triangle, odd_cycle(no.tucker)).steps.size(), 3);
    EXPECT(proven(triangle, circular(triangle)).holds && !proven(star, circular(star)).holds);
    EXPECT(proven(path, tree(path)).holds && !proven(star, tree(star)).holds);
    EXPECT(proven(path, conflicts(path)).holds);
    EXPECT(proven(star, conflicts(star)).conflicts.at(0).rows == List({0, 1, 2}));
}

static void graphs_get_a_model_or_a_subgraph() {
    const Graph line{3, {{0, 1}, {1, 2}}};
    EXPECT_EQ(proven(claw, interval(claw)).right.size(), 4);
    EXPECT_EQ(proven(line, unit_interval(line)).left.size(), 3);
    EXPECT(proven(claw, unit_interval(claw)).obstruction.family == ObstructionFamily::Claw);
    EXPECT_EQ(proven(net, chordal(net)).cliques.size(), 4);

    const Obstruction cycle = proven(hole, chordal(hole)).obstruction;
    EXPECT(std::string(name(cycle.family)) == "hole");
    EXPECT(cycle.has_edge(3, 0) && !cycle.has_edge(0, 2));
    EXPECT(!asteroidal(cycle).value().found);
    const auto ends = proven(net, asteroidal(proven(net, interval(net)).obstruction)).triple;
    EXPECT(std::set<uint32_t>(ends.begin(), ends.end()) == std::set<uint32_t>({3, 4, 5}));
}

static void empty_inputs_hold() {
    const Matrix matrix;
    const Graph graph;
    EXPECT(proven(matrix, c1p(matrix)).holds && proven(matrix, circular(matrix)).holds);
    EXPECT(proven(matrix, conflicts(matrix)).holds && proven(matrix, repair(matrix)).order.empty());
    EXPECT(proven(graph, interval(graph)).holds && proven(graph, unit_interval(graph)).holds);
    EXPECT(proven(graph, chordal(graph)).holds);
    EXPECT_EQ(proven(matrix, tree(matrix)).tree.root(), LBCERT_NONE);
    EXPECT(PqTree(0).order().value().empty());
}

static void repairs_are_weighed_and_explained() {
    const std::vector<double> weights{2, 0.5, 1};
    const Repair found = repair(triangle, weights).value();
    EXPECT(found.dropped == List{1} && found.dropped_weight == 0.5);
    std::vector<Tucker> reasons = explain(triangle, found, found.dropped).value();
    EXPECT(reasons.size() == 1 && check(triangle, found, weights, reasons).value());
    EXPECT(!check(triangle, found).value());
    reasons.at(0).rows.pop_back();
    EXPECT(!check(triangle, found, weights, reasons).value());
    EXPECT(fails(check(triangle, found, weights, {Tucker(), Tucker()}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(explain(triangle, found, {2}), LBCERT_BAD_ARGUMENT, 2));
}

static void fits_are_found_scored_and_bounded() {
    const Noisy weighted(triangle, {2, 0.5, 1}), open(triangle, {}, {{}, {}, {1}});
    Fit best = proven(weighted, fit(weighted));
    EXPECT(best.total == 0.5 && best.changes.at(0).row == 1);
    EXPECT(proven(open, fit(open)).total == 0 && !check(triangle, best).value());
    EXPECT(proven(triangle, fit(triangle, {Cost::Gaps})).cost == Cost::Gaps);
    EXPECT(proven(weighted, fit_score(weighted, Cost::Gaps, {0, 2, 1})).total == 2);
    EXPECT(proven(path, fit(path)).segments == List{3} && proven(Matrix{}, fit({})).order.empty());

    std::vector<Share> packing = fit_packing(weighted, Cost::Flips, best.order).value();
    if (!EXPECT(fit_packing_check(weighted, Cost::Flips, packing).value() == 0.5)) return;
    packing.at(0).share += 1;
    EXPECT(fails(fit_packing_check(weighted, Cost::Flips, packing), LBCERT_BAD_CERTIFICATE));
    best.order.pop_back();
    EXPECT(!check(weighted, best).value());
}

static void faulty_inputs_of_a_fit_name_their_fault() {
    EXPECT(fails(fit({triangle, {1, -1, 1}}), LBCERT_BAD_WEIGHT, 1));
    EXPECT(fails(fit({triangle, {1, 1}}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(fit({triangle, {}, {{0}}}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(fit({triangle, {}, {{}, {}, {3}}}), LBCERT_INDEX_OUT_OF_RANGE, 2));
    EXPECT(fails(fit(triangle, {Cost::Flips, 0, 0, {2, 0}}), LBCERT_BAD_ORDER, 1));
    EXPECT(fails(fit_score(triangle, Cost::Flips, {1, 1, 0}), LBCERT_BAD_ORDER, 1));
    EXPECT(fails(fit_packing(triangle, Cost::Flips, {0, 1, 2, 2}), LBCERT_BAD_ORDER, 2));
}

static void a_watch_ends_a_fit_and_may_throw() {
    Matrix pairs{20, {}};
    for (uint32_t i = 0; i < 20; i++)
        for (uint32_t step : {1u, 3u, 7u}) pairs.rows.push_back({i, (i + step) % 20});
    FitOptions endless{Cost::Flips, INT32_MAX};
    int calls = 0;
    endless.watch = [&](const lbcert_fit_progress &) { return ++calls == 2; };
    EXPECT(proven(pairs, fit(pairs, endless)).total > 0 && calls == 2);
#ifdef __cpp_exceptions
    endless.watch = [](auto &) -> bool { throw 7; };
    try {
        (void)fit(pairs, endless);
    } catch (int number) {
        calls = number;
    }
    EXPECT_EQ(calls, 7);
#endif
}

static void lists_of_the_wrong_length_are_wrong_answers() {
    EXPECT(check(path, C1p{true, {0, 2, 1}, {}}).value());
    EXPECT(!check(path, C1p{true, {0, 2}, {}}).value());
    EXPECT(!check(path, C1p{true, {0, 2, 1, 3}, {}}).value());
    EXPECT(!check(Matrix(), C1p{true, {0}, {}}).value());
    EXPECT(!check(path, Circular{true, {}, {}, 0}).value());
    EXPECT(!check(path, Conflicts{true, {}, {0}}).value());
    EXPECT(!check(path, Repair()).value() && !check(path, Orders{true, {}, {}}).value());
    EXPECT(!check(claw, Interval{true, {0, 0, 1, 2}, {2}, {}}).value());
    EXPECT(!check(claw, UnitInterval{true, {0}, {0}, {}}).value());
    EXPECT(!check(claw, Chordal{true, {1}, {{0, 1}}, {}}).value());
    EXPECT(!check(triangle, OddCycle()).value() && !check(net, Asteroidal()).value());
}

static void faulty_inputs_give_errors() {
    const Matrix stray{2, {{0}, {2}}};
    EXPECT(fails(c1p(stray), LBCERT_INDEX_OUT_OF_RANGE, 1));
    EXPECT(fails(check(stray, C1p()), LBCERT_INDEX_OUT_OF_RANGE, 1));
    EXPECT(fails(interval({2, {{0, 1}, {1, 1}, {1, 2}}}), LBCERT_INDEX_OUT_OF_RANGE, 2));
    EXPECT(fails(tree({UINT32_MAX, {}}), LBCERT_TOO_LARGE));
    EXPECT(fails(chordal({UINT32_MAX, {}}), LBCERT_TOO_LARGE));
    EXPECT(fails(repair(triangle, {1, 1}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(repair(triangle, {1, 1, -1}), LBCERT_BAD_WEIGHT, 2));
    EXPECT(fails(odd_cycle(Tucker()), LBCERT_BAD_CERTIFICATE));
    const Tree forest{2, {}};
    EXPECT(fails(count(forest), LBCERT_BAD_CERTIFICATE));
    const auto go_on = [](const List &) { return true; };
    EXPECT(fails(for_each_order(forest, go_on), LBCERT_BAD_CERTIFICATE));
}

static void the_value_of_an_error_does_not_return() {
    const Result<C1p> failed = c1p({1, {{1}}});
#ifdef __cpp_exceptions
    std::string message;
    try {
        failed.value();
    } catch (const std::exception &error) {
        message = error.what();
    }
    EXPECT(message == lbcert_status_message(LBCERT_INDEX_OUT_OF_RANGE));
#else
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGABRT, [](int) { _exit(SIGABRT); });
        close(STDERR_FILENO);
        failed.value();
        _exit(0);
    }
    int ending = 0;
    EXPECT(waitpid(child, &ending, 0) == child && WEXITSTATUS(ending) == SIGABRT);
#endif
}

static void orders_are_counted_listed_and_drawn() {
    const Matrix matrix{4, {{0, 3}}};
    const Tree orders = tree(matrix).value().tree;
    EXPECT(count(orders).value() == "12" && orders.nodes.back().kind == NodeKind::P);

    std::set<List> listed, drawn;
    const auto is_new = [&](const List &order) { return listed.insert(order).second; };
    EXPECT(for_each_order(orders, is_new).value());
    EXPECT_EQ(listed.size(), 12);
    for (const List &order : listed) EXPECT(check(matrix, C1p{true, order, {}}).value());
    int visits = 0;
    EXPECT(!for_each_order(orders, [&](const List &) { return ++visits < 5; }).value());
    EXPECT_EQ(visits, 5);

    std::minstd_rand narrow;
    for (int draw = 0; draw < 300; draw++) drawn.insert(random_order(orders, narrow).value());
    EXPECT(drawn == listed);
}

static std::string orders_of(PqTree &it) { return count(it.snapshot().value()).value(); }

static void a_pq_tree_takes_rows_one_by_one() {
    PqTree it(3);
    EXPECT(it.add({0, 2}).value() && it.add({2, 1}).value() && it.add({}).value());
    EXPECT(!it.add({0, 1}).value() && fails(it.add({3}), LBCERT_INDEX_OUT_OF_RANGE));
    EXPECT(it.columns() == 3 && it.order().value().at(1) == 2 && orders_of(it) == "2");
    it.reset();
    EXPECT(orders_of(it) == "6");
}

static void pq_trees_survive_copies_and_moves() {
    std::vector<PqTree> trees;
    {
        PqTree original(4);
        EXPECT(original.add({0, 1}).value());
        for (int copy = 0; copy < 9; copy++) trees.push_back(original);
        EXPECT(original.add({1, 2}).value());
        trees[1] = original;
        trees[2] = std::move(original);
        EXPECT(fails(original.add({0}), LBCERT_NULL_ARGUMENT));
        trees[3] = original;
        original = trees[0];
        EXPECT(orders_of(original) == "12");
    }
    EXPECT(orders_of(trees[0]) == "12" && orders_of(trees[1]) == "4" && orders_of(trees[2]) == "4");
    EXPECT(fails(trees[3].order(), LBCERT_NULL_ARGUMENT));

    PqTree narrower(2), &same = narrower;
    narrower = trees[1];
    narrower = same;
    narrower = std::move(same);
    EXPECT(narrower.columns() == 4 && orders_of(narrower) == "4");
}

static void marks_outlast_a_growing_journal_and_a_move_but_are_not_copied() {
    PqTree first(2000);
    std::vector<PqTree::Mark> marks;
    for (uint32_t column = 1; column < 2000; column++) {
        marks.push_back(first.mark().value());
        EXPECT(first.add({column - 1, column}).value());
    }
    PqTree copy = first, it = std::move(first);
    EXPECT(!copy.undo(marks[0]) && !first.undo(marks[0]) && orders_of(it) == "2");
    EXPECT(it.undo(marks[1997]) && orders_of(it) == "12" && !it.undo(marks[1998]));
    EXPECT(it.commit(marks[1]) && !it.commit(marks[1]) && !it.test({0, 2}).value());
    EXPECT(it.undo(marks[0]) && it.test({0, 2}).value());

    const PqTree::Mark fresh = it.mark().value();
    EXPECT(it.intersect(copy).value() && orders_of(it) == "2");
    EXPECT(it.undo(fresh) && it.test({0, 2}).value());
    EXPECT(fails(it.test({2000}), LBCERT_INDEX_OUT_OF_RANGE));
    EXPECT(fails(it.intersect(first), LBCERT_NULL_ARGUMENT));
    EXPECT(fails(first.mark(), LBCERT_NULL_ARGUMENT));
}

static void circular_pq_trees_stay_circular_and_intersect_with_their_like() {
    PqTree ring = PqTree::circular(4), other(4);
    EXPECT(fails(ring.intersect(other), LBCERT_BAD_ARGUMENT));
    other = ring;
    EXPECT(ring.add({0, 1}).value() && ring.add({1, 2}).value() && other.add({3, 0}).value());
    EXPECT(ring.intersect(other).value() && ring.intersect(ring).value());
    EXPECT(PqTree(ring).add({2, 3}).value() && ring.order().value().at(2) == 2);
    other.reset();
    EXPECT(other.add({0, 2}).value() && !ring.intersect(other).value());
}

static void a_pq_tree_that_could_not_be_made_says_why() {
    PqTree vast(UINT32_MAX), copy = vast;
    vast.reset();
    EXPECT(fails(vast.add({0}), LBCERT_TOO_LARGE) && fails(vast.order(), LBCERT_TOO_LARGE));
    EXPECT(fails(copy.snapshot(), LBCERT_TOO_LARGE) && fails(vast.mark(), LBCERT_TOO_LARGE));
    EXPECT(fails(PqTree(3).intersect(vast), LBCERT_TOO_LARGE));
}

// The address sanitizer reserves far more than any such limit.
#ifndef __SANITIZE_ADDRESS__
static void a_workspace_that_cannot_be_had_is_out_of_memory() {
    rlimit before{};
    EXPECT(getrlimit(RLIMIT_AS, &before) == 0);
    rlimit tight = before;
    tight.rlim_cur = rlim_t(std::min<uint64_t>(before.rlim_cur, uint64_t(16) << 30));
    EXPECT(setrlimit(RLIMIT_AS, &tight) == 0);
    EXPECT(fails(c1p({LBCERT_MAX_SIZE, {}}), LBCERT_OUT_OF_MEMORY));
    EXPECT(setrlimit(RLIMIT_AS, &before) == 0);
}
#endif

static void genomes_get_a_tree_or_a_witness() {
    const Genome rings({6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}}}, Topology::Rings);
    GenomeOrders orders = genome_tree(rings).value();
    EXPECT(orders.holds && orders.tree.is_apart && orders.tree.circles.size() == 2);
    EXPECT(check(rings, orders).value() && genome_count(orders.tree).value() == "4");
    std::set<List> seen;
    const auto note = [&](const List &order) { return seen.insert(order).second; };
    EXPECT(for_each_genome_order(orders.tree, note).value() && seen.size() == 4);
    std::mt19937 random(1);
    EXPECT_EQ(seen.count(random_genome_order(orders.tree, random).value()), 1);
    orders.tree.circles.pop_back();
    EXPECT(!check(rings, orders).value());

    const Genome circle(rings.matrix, Topology::Circular);
    orders = genome_tree(circle).value();
    EXPECT(!orders.holds && orders.witness.pivot < 6 && check(circle, orders).value());
    orders.witness.pivot = LBCERT_NONE;
    EXPECT(!check(circle, orders).value());

    orders = genome_tree({path, Topology::Linear, {true, false}}).value();
    EXPECT(orders.tree.end_count == 1 && orders.witness.pivot == LBCERT_NONE);
    EXPECT_EQ(random_genome_order(orders.tree, random).value().size(), 3);
    orders.tree.flat.nodes.clear();
    EXPECT(fails(random_genome_order(orders.tree, random), LBCERT_BAD_CERTIFICATE));
}

static void genomes_are_repaired_and_explained() {
    const Genome inner({4, {{0, 1}, {1, 2}, {2, 3}}}, Topology::Linear, {false, true, false});
    GenomeConflicts found = genome_conflicts(inner).value();
    EXPECT(!found.holds && found.conflicts.at(0).rows == List({0, 1, 2}) && check(inner, found).value());
    found.conflicts[0].rows.pop_back();
    EXPECT(!check(inner, found).value());

    const std::vector<double> weights{1, 5, 1};
    const Repair answer = genome_repair(inner, weights).value();
    auto reasons = genome_explain(inner, answer, answer.dropped).value();
    EXPECT(answer.dropped == List{1} && check(inner, answer, weights, reasons).value());
    const List &columns = reasons.at(0).tucker.columns;
    EXPECT_EQ(std::count(columns.begin(), columns.end(), LBCERT_END), 1);
    EXPECT(!check({inner.matrix, Topology::Linear}, answer, weights, reasons).value());

    EXPECT(fails(genome_explain(inner, answer, {2}), LBCERT_BAD_ARGUMENT, 2));
    EXPECT(fails(genome_repair(inner, {1}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(genome_tree({path, Topology::Linear, {true}}), LBCERT_BAD_ARGUMENT));
    EXPECT(fails(genome_tree({path, Topology::Circular, {false, true}}), LBCERT_BAD_ARGUMENT, 1));
    EXPECT(fails(genome_conflicts({{2, path.rows}, Topology::Rings}), LBCERT_INDEX_OUT_OF_RANGE));
}

static void a_repair_has_its_regions() {
    const Matrix wide{4, triangle.rows};
    const Genome rings(wide, Topology::Rings);
    const Regions closed = regions(rings, genome_repair(rings).value()).value();
    EXPECT(closed.regions.size() == 2 && closed.regions.at(closed.rings.at(0)).size() == 3);
    const Regions open = regions(wide, {{1, 2}, {2, 1, 0, 3}}).value();
    EXPECT(open.regions == std::vector<List>({{2}, {1, 0}, {3}}) && open.rings.empty());
    EXPECT(fails(regions(wide, {{}, {3, 3}}), LBCERT_BAD_ORDER, 3));
}

int main() {
    RUN(matrices_get_an_order_or_a_submatrix);
    RUN(graphs_get_a_model_or_a_subgraph);
    RUN(empty_inputs_hold);
    RUN(repairs_are_weighed_and_explained);
    RUN(genomes_get_a_tree_or_a_witness);
    RUN(genomes_are_repaired_and_explained);
    RUN(a_repair_has_its_regions);
    RUN(fits_are_found_scored_and_bounded);
    RUN(faulty_inputs_of_a_fit_name_their_fault);
    RUN(a_watch_ends_a_fit_and_may_throw);
    RUN(lists_of_the_wrong_length_are_wrong_answers);
    RUN(faulty_inputs_give_errors);
#ifndef __SANITIZE_ADDRESS__
    RUN(a_workspace_that_cannot_be_had_is_out_of_memory);
#endif
    RUN(the_value_of_an_error_does_not_return);
    RUN(orders_are_counted_listed_and_drawn);
    RUN(a_pq_tree_takes_rows_one_by_one);
    RUN(pq_trees_survive_copies_and_moves);
    RUN(marks_outlast_a_growing_journal_and_a_move_but_are_not_copied);
    RUN(circular_pq_trees_stay_circular_and_intersect_with_their_like);
    RUN(a_pq_tree_that_could_not_be_made_says_why);
    return summary();
}
