// lbcert_hosted.hpp. This is compiled twice: with exceptions and without.
#include "cases.h"
#include "harness.h"
#include "lbcert_hosted.hpp"

using namespace lbcert;

static const Matrix triangle{3, {{0, 1}, {1, 2}, {2, 0}}};
static const Graph square{4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
static const File ring{"ring.sets", "p: a b\nq: b c\nr: c a\n"};

static double genome_answer(const Genome &genome, const std::vector<double> &weights, const std::string &problem) {
    if (problem == "genome-conflicts") return double(genome_conflicts(genome).value().conflicts.size());
    if (problem == "genome-repair") return genome_repair(genome, weights).value().dropped_weight;
    if (problem == "genome-exact") return drop(genome, Items::GenomeRows, {weights, LBCERT_EXACT}).value().dropped_weight;
    if (problem != "genome-tree") return -1;
    const GenomeOrders orders = genome_tree(genome).value();
    return orders.holds ? std::stod(genome_count(orders.tree).value()) : 0;
}

static double answer_in_cxx(const test_case *it, const char *name) {
    const lbcert_matrix &lists = it->input;
    Matrix matrix{lists.columns, {}};
    Graph graph{lists.columns, {}};
    for (uint32_t i = 0; i < lists.rows; i++) {
        matrix.rows.emplace_back(lists.entries + lists.starts[i], lists.entries + lists.starts[i + 1]);
        for (uint32_t j : matrix.rows.back()) graph.edges.emplace_back(i, j);
    }
    const std::vector<double> weights(it->weights, it->weights + (it->weights ? lists.rows : 0));
    const std::string problem = name;
    if (problem.rfind("genome-", 0) == 0) {
        const std::vector<bool> marks(it->genome->telomeres, it->genome->telomeres + lists.rows);
        return genome_answer({matrix, Topology(it->genome->topology), marks}, weights, problem);
    }
    if (problem == "c1p") return c1p(matrix).value().holds;
    if (problem == "circular") return circular(matrix).value().holds;
    if (problem == "conflicts") return double(conflicts(matrix).value().conflicts.size());
    if (problem == "repair") return repair(matrix, weights).value().dropped_weight;
    if (problem == "exact") return repair_exact(matrix, weights).value().repair.dropped_weight;
    if (problem == "flips") return fit({matrix, weights}).value().total;
    if (problem == "gaps") return fit_exact({matrix, weights}, {Cost::Gaps}).value().fit.total;
    if (problem == "chordal") return chordal(graph).value().holds;
    if (problem == "interval") return interval(graph).value().holds;
    if (problem == "unit-interval") return unit_interval(graph).value().holds;
    if (problem != "tree") return -1;
    const Orders orders = tree(matrix).value();
    return orders.holds ? std::stod(count(orders.tree).value()) : 0;
}

static void every_case_gets_its_answer() { try_every_case(answer_in_cxx, nullptr); }

static void an_exact_repair_can_be_stopped_and_checked() {
    const ExactRepair stopped = repair_exact(triangle, {}, [](auto &) { return true; }).value();
    EXPECT(!stopped.optimal && stopped.lower_bound == 0 && check(triangle, stopped.repair).value());
    EXPECT(repair_exact(triangle, {}, [](auto &) { return false; }).value().optimal);
    EXPECT_EQ(repair_exact(triangle, {1}).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(repair_exact(triangle, {1, -1, 1}).error().fault(), 1);
}

static void a_request_gives_an_outcome_that_can_be_copied() {
    const Outcome outcome = run(R"({"problem": "circular", "svg": true})", {ring}), copy = outcome;
    EXPECT(copy.ok() && copy.holds() && copy.text().find("Yes") != std::string::npos);
    EXPECT(copy.text(LBCERT_SVG).rfind("<svg", 0) == 0 && copy.text(LBCERT_ERROR).empty());
    EXPECT_EQ(copy.data().error().status(), LBCERT_BAD_ARGUMENT);
    const Outcome failed = run("{}", {ring});
    EXPECT(failed.status() == LBCERT_BAD_REQUEST && !failed.text(LBCERT_ERROR).empty());
}

static void what_is_read_goes_into_the_solvers() {
    const File weights{"w", "p,2\nq,0.5\nr,1\n"}, claw{"g.edges", "hub x\nhub y\nhub z\n"};
    Data data = read(R"({"problem": "repair", "weights": "w"})", {ring, weights}).data().value();
    const List dropped = repair_exact(data.matrix, data.weights).value().repair.dropped;
    EXPECT(dropped.size() == 1 && data.row_labels[dropped[0]] == "q" && data.column_labels[2] == "c");
    const File tall{"m.sets", ring.bytes + "s: a\nt: b\n"}, by_column{"w", "a,2\nb,0.5\nc,1\n"};
    data = read(R"({"problem": "drop-columns", "weights": "w"})", {tall, by_column}).data().value();
    EXPECT(data.weights.empty() && data.column_weights == std::vector<double>({2, 0.5, 1}));
    EXPECT(drop(data.matrix, Items::Columns, {data.column_weights}).value().dropped == List{1});
    data = read(R"({"problem": "interval"})", {claw}).data().value();
    EXPECT_EQ(data.graph.edges.size(), 3);
    EXPECT(data.row_labels[unit_interval(data.graph).value().obstruction.vertices[0]] == "hub");
    EXPECT_EQ(read(R"({"problem": "c1p"})", {claw}).data().error().status(), LBCERT_BAD_REQUEST);
}

static void undecided_cells_are_read_and_fitted() {
    const File table{"ring.csv", ",a,b,c\np,1,1,0\nq,0,1,1\nr,1,NA,1\n"};
    const Outcome outcome = read(R"({"problem": "fit"})", {table});
    const Noisy noisy(outcome.data().value().matrix, {}, outcome.undecided());
    EXPECT(noisy.undecided == std::vector<List>({{}, {}, {1}}) && fit(noisy).value().total == 0);
    EXPECT(read(R"({"problem": "fit"})", {ring}).undecided().empty());

    const ExactFit best = fit_exact(noisy.matrix).value();
    EXPECT(best.optimal && best.lower_bound == 1 && check(noisy.matrix, best.fit).value());
    EXPECT_EQ(fit_exact({triangle, {1, -1, 1}}).error().fault(), 1);
}

static void any_items_are_dropped_with_a_proof() {
    const uint32_t everything = LBCERT_EXACT | LBCERT_EXPLAIN | LBCERT_PROVE;
    const auto drops_item_one = [&](const auto &input, Items items, std::vector<double> weights) {
        Removal found = drop(input, items, {weights, everything}).value();
        EXPECT(found.dropped == List{1} && found.optimal && found.explanations.size() == 1);
        EXPECT(found.lower_bound == 0.5 && drop_check(input, items, found, weights).value() == 0.5);
        found.shares.at(0) = 1;
        EXPECT_EQ(drop_check(input, items, found, weights).error().status(), LBCERT_BAD_CERTIFICATE);
        found.shares.clear();
        EXPECT_EQ(drop_check(input, items, found, weights).error().status(), LBCERT_BAD_CERTIFICATE);
        return found;
    };
    const Matrix wide{4, triangle.rows};
    EXPECT_EQ(drops_item_one(wide, Items::Rows, {2, 0.5, 1}).order.size(), 4);
    EXPECT_EQ(drops_item_one(wide, Items::Columns, {2, 0.5, 1, 1}).order.size(), 3);
    EXPECT_EQ(drops_item_one(square, Items::IntervalVertices, {2, 0.5, 1, 1}).left.size(), 4);
    EXPECT_EQ(drops_item_one(square, Items::UnitIntervalVertices, {2, 0.5, 1, 1}).right.size(), 4);
    EXPECT_EQ(drops_item_one(square, Items::ChordalVertices, {2, 0.5, 1, 1}).cliques.size(), 2);

    Matrix pairs{5, {}};
    for (uint32_t i = 0; i < 5; i++)
        for (uint32_t j = 0; j < i; j++) pairs.rows.push_back({i, j});
    const Removal best = drop(pairs, Items::Rows, {{}, everything}).value();
    EXPECT(!best.steps.empty() && drop_check(pairs, Items::Rows, best).value() == 6);

    EXPECT_EQ(drop(wide, Items::Columns, {{1, 1, 1}}).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(drop(wide, Items::Columns, {{1, 1, 1, -1}}).error().fault(), 3);
    EXPECT_EQ(drop(wide, Items::ChordalVertices).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(drop(square, Items::Rows).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(drop(Graph{1, {{0, 1}}}, Items::ChordalVertices).error().status(), LBCERT_INDEX_OUT_OF_RANGE);
}

static void a_genome_is_repaired_with_a_proof() {
    const Genome claw({4, {{0, 1}, {0, 2}, {0, 3}}}, Topology::Circular);
    const std::vector<double> weights{2, 0.5, 1};
    const DropOptions everything{weights, LBCERT_EXACT | LBCERT_EXPLAIN | LBCERT_PROVE};
    Removal found = drop(claw, Items::GenomeRows, everything).value();
    EXPECT(found.dropped == List{1} && drop_check(claw, Items::GenomeRows, found, weights).value() == 0.5);
    EXPECT_EQ(regions(claw, Items::GenomeRows, found).value().regions.size(), 2);
    EXPECT(std::exchange(found.explanations.at(0).pivot, LBCERT_NONE) < 4);
    EXPECT_EQ(drop_check(claw, Items::GenomeRows, found, weights).error().status(), LBCERT_BAD_CERTIFICATE);
    EXPECT_EQ(drop(claw, Items::Rows).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(drop(triangle, Items::GenomeRows).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(drop(square, Items::GenomeRows).error().status(), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(regions(claw, Items::Rows, found).error().status(), LBCERT_BAD_ARGUMENT);
}

static void the_marks_of_a_file_go_into_a_genome() {
    const File file{"genome.acs", "p|1;A:1 2\nq|1;A:1 2 T\nr|1;A:2 3\n"};
    const Outcome outcome = read(R"({"problem": "tree", "telomeres": true})", {file});
    const Genome genome(outcome.data().value().matrix, Topology::Rings, outcome.telomeres());
    EXPECT(genome.telomeres == std::vector<bool>({false, true, false}));
    EXPECT_EQ(genome_tree(genome).value().tree.end_count, 1);
    EXPECT(read(R"({"problem": "tree"})", {file}).telomeres().empty());
}

static void a_removal_has_its_regions() {
    const Matrix wide{4, triangle.rows};
    for (Items items : {Items::Rows, Items::Columns}) {
        const Removal found = drop(wide, items, {{}, LBCERT_EXPLAIN}).value();
        const Regions pieces = regions(wide, items, found).value();
        EXPECT(pieces.regions.size() == 2 && pieces.rings.empty());
        EXPECT_EQ(pieces.regions.at(0).size() + pieces.regions.at(1).size(), found.order.size());
        EXPECT_EQ(found.explanations.at(0).pivot, LBCERT_NONE);
    }
    EXPECT_EQ(regions(wide, Items::ChordalVertices, {}).error().status(), LBCERT_BAD_ARGUMENT);
}

static void the_smallest_witness_goes_into_the_checkers() {
    const Smallest rows = smallest(triangle, Items::Rows).value();
    EXPECT(rows.optimal && rows.lower_bound == 3 && check(triangle, C1p{false, {}, rows.witness.tucker}).value());
    const Smallest hole = smallest(square, Items::ChordalVertices).value();
    EXPECT(!hole.holds && check(square, Chordal{false, {}, {}, hole.witness.obstruction}).value());
    EXPECT(smallest(Graph{}, Items::IntervalVertices).value().holds);
    EXPECT_EQ(smallest(triangle, Items::Columns).error().status(), LBCERT_BAD_ARGUMENT);
}

#ifdef __cpp_exceptions
static void an_exception_in_a_watch_reaches_the_caller() {
    const Watch throwing = [](auto &) -> bool { throw 7; };
    int caught = 0;
    try {
        (void)repair_exact(triangle, {}, throwing);
    } catch (int number) {
        caught += number;
    }
    try {
        run(R"({"problem": "repair", "exact": true})", {ring}, throwing);
    } catch (int number) {
        caught += number;
    }
    try {
        (void)drop(triangle, Items::Rows, {{}, LBCERT_EXACT | LBCERT_EXPLAIN, throwing});
    } catch (int number) {
        caught += number;
    }
    EXPECT_EQ(caught, 21);
}
#endif

int main() {
    RUN(every_case_gets_its_answer);
    RUN(an_exact_repair_can_be_stopped_and_checked);
    RUN(a_request_gives_an_outcome_that_can_be_copied);
    RUN(what_is_read_goes_into_the_solvers);
    RUN(undecided_cells_are_read_and_fitted);
    RUN(any_items_are_dropped_with_a_proof);
    RUN(a_genome_is_repaired_with_a_proof);
    RUN(the_marks_of_a_file_go_into_a_genome);
    RUN(a_removal_has_its_regions);
    RUN(the_smallest_witness_goes_into_the_checkers);
#ifdef __cpp_exceptions
    RUN(an_exception_in_a_watch_reaches_the_caller);
#endif
    return summary();
}
