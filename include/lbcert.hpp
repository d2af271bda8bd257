// lbcert for C++17: vectors in, vectors out. lbcert.h documents each problem and each field.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     lbcert::C1p answer = lbcert::c1p({3, {{0, 2}, {2, 1}}}).value();
//     if (answer.holds) use(answer.order);                              // 0, 2, 1
//
// Each call allocates its workspace and copies the answer out, so nothing can dangle. A workspace
// that cannot be allocated gives LBCERT_OUT_OF_MEMORY.

#ifndef LBCERT_HPP
#define LBCERT_HPP

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "lbcert.h"

namespace lbcert {

// Why a call gave no answer. A "no" is an answer, not an error.
class Error : public std::exception {
public:
    // The workspaces here are of the size asked for, or else empty because malloc failed.
    explicit Error(lbcert_status status, uint32_t fault = 0)
        : status_(status == LBCERT_WORKSPACE_TOO_SMALL ? LBCERT_OUT_OF_MEMORY : status),
          fault_(fault) {}
    lbcert_status status() const { return status_; }
    // After an error in the input: the row, column or edge at fault.
    uint32_t fault() const { return fault_; }
    const char *what() const noexcept override { return lbcert_status_message(status_); }

private:
    lbcert_status status_;
    uint32_t fault_;
};

// A value or an Error. It does not convert to bool, which could be misread as the verdict.
template <class T> class [[nodiscard]] Result {
public:
    Result(T value) : value_(std::move(value)) {}
    Result(Error error) : error_(error) {}
    bool ok() const { return value_.has_value(); }
    // Its status is LBCERT_OK if there is a value.
    Error error() const { return error_; }
    // Without a value these throw the Error; with exceptions off, they print it and abort.
    const T &value() const & { return require(), *value_; }
    T value() && { return require(), std::move(*value_); }

private:
    void require() const {
        if (ok()) return;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        throw error_;
#else
        std::fprintf(stderr, "lbcert: %s\n", error_.what());
        std::abort();
#endif
    }
    std::optional<T> value_;
    Error error_{LBCERT_OK};
};

using List = std::vector<uint32_t>;

// Each row lists the columns where it has a 1, in any order. Repeats count once.
struct Matrix {
    uint32_t columns = 0;
    std::vector<List> rows;
};

// An edge may be given in either direction or both. Loops and repeats are ignored.
struct Graph {
    uint32_t vertices = 0;
    std::vector<std::pair<uint32_t, uint32_t>> edges;
};

// The input of `fit`. A Matrix converts to it.
struct Noisy {
    Noisy(Matrix ones = {}, std::vector<double> row_weights = {}, std::vector<List> cells = {})
        : matrix(std::move(ones)), weights(std::move(row_weights)), undecided(std::move(cells)) {}
    Matrix matrix;
    // Each of these is empty or has an element per row. Any other count is LBCERT_BAD_ARGUMENT.
    std::vector<double> weights;
    std::vector<List> undecided;  // the columns where the row may have a 0 or a 1
};

enum class Topology : uint32_t { Linear, Circular, Rings };

// A matrix whose columns lie on circles, or on chromosomes with ends.
struct Genome {
    Genome(Matrix rows, Topology shape, std::vector<bool> marks = {})
        : matrix(std::move(rows)), topology(shape), telomeres(std::move(marks)) {}
    Matrix matrix;
    Topology topology;
    // Empty, or for each row whether it is a telomere row. Any other count is LBCERT_BAD_ARGUMENT.
    std::vector<bool> telomeres;
};

// The numbers are those of lbcert.h. A witness that is not in use has the family 0.
enum class TuckerFamily : uint32_t { I = 1, II, III, IV, V };
enum class ObstructionFamily : uint32_t { LongClaw = 1, Umbrella, Hole, Net, Tent, Claw };
enum class NodeKind : uint32_t { P = 1, Q };
enum class Cost : uint32_t { Flips, Gaps };

inline const char *name(TuckerFamily it) { return lbcert_tucker_family_name(uint32_t(it)); }
inline const char *name(ObstructionFamily it) {
    return lbcert_obstruction_family_name(uint32_t(it));
}

struct Tucker {
    TuckerFamily family{};
    List rows, columns;
    // Whether `rows[i]` has a 1 in `columns[j]`, by the family's pattern.
    bool has_one(uint32_t i, uint32_t j) const {
        return lbcert_tucker_has_one(uint32_t(family), uint32_t(rows.size()), i, j) != 0;
    }
};

struct Obstruction {
    ObstructionFamily family{};
    List vertices;
    // Whether `vertices[i]` and `vertices[j]` are joined, by the family's pattern.
    bool has_edge(uint32_t i, uint32_t j) const {
        return lbcert_obstruction_has_edge(uint32_t(family), uint32_t(vertices.size()), i, j) != 0;
    }
};

// A child below `columns` is that column, and `columns + i` is `nodes[i]`. Children come first.
struct Node { NodeKind kind{}; List children; };
struct Tree {
    uint32_t columns = 0;
    std::vector<Node> nodes;
    // Numbered as a child is; LBCERT_NONE if there are no columns.
    uint32_t root() const { return uint32_t(columns + nodes.size() - 1); }
};

// Up to three of its columns may be LBCERT_END. It has a pivot only on a circle.
struct GenomeWitness { Tucker tucker; uint32_t pivot = LBCERT_NONE; };

// An lbcert_genome_orders. The last `end_count` leaves of `flat` are ends, and the others columns.
struct GenomeTree {
    Tree flat;
    uint32_t end_count = 0;
    bool is_apart = false;
    List circles;  // indices into `flat.nodes`
};

struct FitOptions {
    Cost cost = Cost::Flips;
    int32_t effort = 0;  // 0 for the default, and a negative number for the first order found
    uint64_t seed = 0;
    List start{};  // an order to beat, or none
    // Returns true to end the search with the best order so far. If it throws, the search ends and
    // the exception reaches the caller.
    std::function<bool(const lbcert_fit_progress &)> watch{};
};

// The answers. The fields that the verdict leaves unused are empty.
struct C1p { bool holds = false; List order; Tucker tucker; };
struct Circular { bool holds = false; List order; Tucker tucker; uint32_t pivot = 0; };
struct Orders { bool holds = false; Tree tree; Tucker tucker; };
struct Conflict { List rows; Tucker tucker; };
struct Conflicts { bool holds = false; std::vector<Conflict> conflicts; List order; };
struct Repair { List dropped, order; double dropped_weight = 0; };
struct GenomeOrders { bool holds = false; GenomeTree tree; GenomeWitness witness; };
struct GenomeConflict { List rows; GenomeWitness witness; };
struct GenomeConflicts { bool holds = false; std::vector<GenomeConflict> conflicts; List order; };
// The columns of each region in order, and the indices of the regions that are rings.
struct Regions { std::vector<List> regions; List rings; };
using Change = lbcert_change;
struct Fit {
    Cost cost{};
    List order;
    double total = 0;
    std::vector<Change> changes;
    List segments;
};
struct Share { Tucker tucker; double share = 0; };
struct Interval { bool holds = false; List left, right; Obstruction obstruction; };
struct UnitInterval {
    bool holds = false;
    std::vector<uint64_t> left, right;
    Obstruction obstruction;
};
struct Chordal {
    bool holds = false;
    List elimination;
    std::vector<List> cliques;
    Obstruction obstruction;
};
using OddCycleStep = lbcert_odd_cycle_step;
struct OddCycle { std::vector<OddCycleStep> steps; };
struct Asteroidal {
    bool found = false;
    std::array<uint32_t, 3> triple{};
    std::array<List, 3> paths;
};

}  // namespace lbcert

#include "lbcert_detail.hpp"

namespace lbcert {

inline Result<C1p> c1p(const Matrix &matrix) {
    return detail::solve(matrix, lbcert_c1p_workspace, lbcert_c1p);
}

inline Result<Circular> circular(const Matrix &matrix) {
    return detail::solve(matrix, lbcert_circular_workspace, lbcert_circular);
}

inline Result<Orders> tree(const Matrix &matrix) {
    return detail::solve(matrix, lbcert_tree_workspace, lbcert_tree);
}

inline Result<Conflicts> conflicts(const Matrix &matrix) {
    return detail::solve(matrix, lbcert_conflicts_workspace, lbcert_conflicts);
}

inline Result<Interval> interval(const Graph &graph) {
    return detail::solve(graph, lbcert_interval_workspace, lbcert_interval);
}

inline Result<UnitInterval> unit_interval(const Graph &graph) {
    return detail::solve(graph, lbcert_unit_interval_workspace, lbcert_unit_interval);
}

inline Result<Chordal> chordal(const Graph &graph) {
    return detail::solve(graph, lbcert_chordal_workspace, lbcert_chordal);
}

// `weights` has one number per row, or none for all 1. Any other count is LBCERT_BAD_ARGUMENT.
inline Result<Repair> repair(const Matrix &matrix, const std::vector<double> &weights = {}) {
    return detail::repair(matrix, weights, lbcert_repair_workspace, lbcert_repair);
}

// A Tucker submatrix for each of `rows`, which `answer` must have dropped. Pass `answer.dropped` to
// explain them all.
inline Result<std::vector<Tucker>> explain(const Matrix &matrix, const Repair &answer,
                                           const List &rows) {
    return detail::explain(matrix, answer, rows, lbcert_explainer_workspace, lbcert_explainer_new,
                           lbcert_explain_workspace, lbcert_explain);
}

inline Result<GenomeOrders> genome_tree(const Genome &genome) {
    return detail::solve(genome, lbcert_genome_tree_workspace, lbcert_genome_tree);
}

inline Result<GenomeConflicts> genome_conflicts(const Genome &genome) {
    return detail::solve(genome, lbcert_genome_conflicts_workspace, lbcert_genome_conflicts);
}

inline Result<Repair> genome_repair(const Genome &genome, const std::vector<double> &weights = {}) {
    return detail::repair(genome, weights, lbcert_genome_repair_workspace, lbcert_genome_repair);
}

inline Result<std::vector<GenomeWitness>> genome_explain(const Genome &genome, const Repair &answer,
                                                         const List &rows) {
    return detail::explain(genome, answer, rows, lbcert_genome_explainer_workspace,
                           lbcert_genome_explainer_new, lbcert_genome_explain_workspace,
                           lbcert_genome_explain);
}

// The stretches of a repair's order that the kept rows hold together.
inline Result<Regions> regions(const Matrix &matrix, const Repair &answer) {
    return detail::regions(detail::GenomeInput(matrix), answer.order, answer.dropped);
}

inline Result<Regions> regions(const Genome &genome, const Repair &answer) {
    return detail::regions(detail::input_of(genome), answer.order, answer.dropped);
}

// An order with few flips or gaps. Here and below, an order of the wrong length is LBCERT_BAD_ORDER.
inline Result<Fit> fit(const Noisy &noisy, const FitOptions &options = {}) {
    return detail::search(noisy, options, lbcert_fit_workspace, lbcert_fit);
}

// What an order of your own costs.
inline Result<Fit> fit_score(const Noisy &noisy, Cost cost, const List &order) {
    return detail::solve_noisy<lbcert_fit_result>(noisy, &order, lbcert_fit_workspace,
                                                  lbcert_fit_score, uint32_t(cost), order.data());
}

// A packing, sought with the help of a good `order`. No order costs less than all its shares.
inline Result<std::vector<Share>> fit_packing(const Noisy &noisy, Cost cost, const List &order) {
    return detail::solve_noisy<lbcert_packing_result>(
        noisy, &order, lbcert_fit_packing_workspace, lbcert_fit_packing, uint32_t(cost),
        order.data());
}

// The lower bound that `packing` proves, or LBCERT_BAD_CERTIFICATE.
inline Result<double> fit_packing_check(const Noisy &noisy, Cost cost,
                                        const std::vector<Share> &packing) {
    const detail::NoisyInput input(noisy);
    if (input.error) return *input.error;
    detail::ViewStorage storage;
    const lbcert_packing_result claim = storage.lend(packing);
    const detail::Buffer scratch(input.bytes(lbcert_fit_packing_check_workspace, claim.packed_rows));
    double bound;
    if (auto status = input.view.call(lbcert_fit_packing_check, uint32_t(cost), &claim,
                                      scratch.start(), scratch.size(), &bound))
        return Error(status);
    return bound;
}

inline Result<OddCycle> odd_cycle(const Tucker &tucker) {
    const lbcert_tucker view = detail::lend(tucker);
    return detail::derive(view, lbcert_odd_cycle_workspace(view.row_count), lbcert_odd_cycle);
}

inline Result<Asteroidal> asteroidal(const Obstruction &obstruction) {
    const lbcert_obstruction view = detail::lend(obstruction);
    return detail::derive(view, lbcert_asteroidal_workspace(view.vertex_count), lbcert_asteroidal);
}

// Each `check` gives true if the answer is proven, false if it is wrong, and an Error if the input
// is faulty.
inline Result<bool> check(const Matrix &matrix, const C1p &answer) {
    return detail::check(matrix, answer, lbcert_c1p_check_workspace, lbcert_c1p_check);
}

inline Result<bool> check(const Matrix &matrix, const Circular &answer) {
    return detail::check(matrix, answer, lbcert_circular_check_workspace, lbcert_circular_check);
}

inline Result<bool> check(const Matrix &matrix, const Orders &answer) {
    return detail::check(matrix, answer, lbcert_tree_check_workspace, lbcert_tree_check);
}

inline Result<bool> check(const Matrix &matrix, const Conflicts &answer) {
    return detail::check(matrix, answer, lbcert_conflicts_check_workspace, lbcert_conflicts_check);
}

inline Result<bool> check(const Matrix &matrix, const OddCycle &answer) {
    const auto bytes = [&](uint32_t rows, uint32_t columns, size_t) {
        return lbcert_odd_cycle_check_workspace(rows, columns, detail::size(answer.steps));
    };
    return detail::check(matrix, answer, bytes, lbcert_odd_cycle_check);
}

// `explanations` is empty, or has an element for each dropped row.
inline Result<bool> check(const Matrix &matrix, const Repair &answer,
                          const std::vector<double> &weights = {},
                          const std::vector<Tucker> &explanations = {}) {
    return detail::check_repair(matrix, answer, weights, explanations,
                                lbcert_repair_check_workspace, lbcert_repair_check);
}

inline Result<bool> check(const Genome &genome, const GenomeOrders &answer) {
    return detail::check(genome, answer, lbcert_genome_tree_check_workspace,
                         lbcert_genome_tree_check);
}

inline Result<bool> check(const Genome &genome, const GenomeConflicts &answer) {
    return detail::check(genome, answer, lbcert_genome_conflicts_check_workspace,
                         lbcert_genome_conflicts_check);
}

inline Result<bool> check(const Genome &genome, const Repair &answer,
                          const std::vector<double> &weights = {},
                          const std::vector<GenomeWitness> &explanations = {}) {
    return detail::check_repair(genome, answer, weights, explanations,
                                lbcert_genome_repair_check_workspace, lbcert_genome_repair_check);
}

inline Result<bool> check(const Noisy &noisy, const Fit &answer) {
    const auto checker = [](auto *in, auto... rest) { return in->call(lbcert_fit_check, rest...); };
    return detail::check(noisy, answer, lbcert_fit_check_workspace, checker);
}

inline Result<bool> check(const Graph &graph, const Interval &answer) {
    return detail::check(graph, answer, lbcert_interval_check_workspace, lbcert_interval_check);
}

inline Result<bool> check(const Graph &graph, const UnitInterval &answer) {
    return detail::check(graph, answer, lbcert_unit_interval_check_workspace,
                         lbcert_unit_interval_check);
}

inline Result<bool> check(const Graph &graph, const Chordal &answer) {
    return detail::check(graph, answer, lbcert_chordal_check_workspace, lbcert_chordal_check);
}

inline Result<bool> check(const Graph &graph, const Asteroidal &answer) {
    return detail::check(graph, answer, lbcert_asteroidal_check_workspace, lbcert_asteroidal_check);
}

// The number of orders that a tree allows, in decimal.
inline Result<std::string> count(const Tree &orders) {
    detail::ViewStorage storage;
    return detail::derive(storage.lend(orders), lbcert_tree_count_workspace(orders.columns),
                          lbcert_tree_count);
}

// Calls `visit(order)` for each order while it returns true. Gives whether it always did.
template <class Visit> Result<bool> for_each_order(const Tree &orders, Visit &&visit) {
    return detail::Arrangement(orders).for_each(visit);
}

// An order drawn uniformly with `random`, such as a std::mt19937, which must not throw.
template <class Random> Result<List> random_order(const Tree &orders, Random &random) {
    return detail::Arrangement(orders).draw(random);
}

// The same three for a genome. Its orders have one ring after the other, and leave out the ends.
inline Result<std::string> genome_count(const GenomeTree &orders) {
    detail::ViewStorage storage;
    return detail::derive(storage.lend(orders), lbcert_tree_count_workspace(orders.flat.columns),
                          lbcert_genome_tree_count);
}

template <class Visit> Result<bool> for_each_genome_order(const GenomeTree &orders, Visit &&visit) {
    return detail::Arrangement(orders).for_each(visit);
}

template <class Random> Result<List> random_genome_order(const GenomeTree &orders, Random &random) {
    return detail::Arrangement(orders).draw(random);
}

// Every order of the columns in which all rows accepted so far are consecutive.
//
// A copy is independent and has no open mark, and assigning to a tree of the same width and form
// allocates nothing. A move takes the marks along. If a tree could not be made, its calls say why;
// those of a moved-from tree give LBCERT_NULL_ARGUMENT.
class PqTree {
public:
    // A state that its tree can come back to.
    enum class Mark : uint64_t {};

    explicit PqTree(uint32_t columns) : PqTree(columns, false) {}
    // A tree of the orders round a circle.
    static PqTree circular(uint32_t columns) { return PqTree(columns, true); }
    PqTree(const PqTree &other) : PqTree(other.columns_, other.is_circular_) { copy_rows(other); }
    PqTree(PqTree &&other) noexcept { *this = std::move(other); }

    PqTree &operator=(const PqTree &other) {
        if (!handle_ || columns_ != other.columns_ || is_circular_ != other.is_circular_)
            return *this = PqTree(other);
        return copy_rows(other), *this;
    }
    PqTree &operator=(PqTree &&other) noexcept {
        if (this == &other) return *this;
        columns_ = std::exchange(other.columns_, 0u);
        is_circular_ = other.is_circular_;
        home_ = std::move(other.home_);
        journal_ = std::move(other.journal_);
        handle_ = std::exchange(other.handle_, nullptr);
        status_ = std::exchange(other.status_, LBCERT_NULL_ARGUMENT);
        return *this;
    }

    uint32_t columns() const { return columns_; }

    // Keeps the orders in which `row` is consecutive. If there are none, gives false and stays as
    // it was.
    Result<bool> add(const List &row) {
        uint32_t accepted;
        const auto call = [&] {
            return lbcert_pq_tree_add(handle_, row.data(), row.size(), &accepted);
        };
        if (auto status = with_room(row.size(), call)) return failure(status);
        return accepted != 0;
    }

    // What `add` would give. The tree stays as it is, but holds notes during the call.
    Result<bool> test(const List &row) {
        uint32_t fits;
        if (auto status = lbcert_pq_tree_test(handle_, row.data(), row.size(), &fits))
            return failure(status);
        return fits != 0;
    }

    // Keeps the orders that `other` allows too. If there are none, gives false and stays as it was.
    Result<bool> intersect(const PqTree &other) {
        if (handle_ && !other.handle_) return Error(other.status_);
        const detail::Buffer buffer(handle_ ? lbcert_pq_tree_intersect_workspace(columns_) : 0);
        uint32_t accepted;
        const auto call = [&] {
            return lbcert_pq_tree_intersect(handle_, other.handle_, buffer.start(), buffer.size(),
                                            &accepted);
        };
        if (auto status = with_room(columns_, call)) return failure(status);
        return accepted != 0;
    }

    // Opens a mark on the present state. Marks nest, and the journal grows as it must.
    Result<Mark> mark() {
        uint64_t made;
        if (auto status = with_room(0, [&] { return lbcert_pq_tree_mark(handle_, &made); }))
            return failure(status);
        return Mark(made);
    }

    // Both close `open` and all newer marks: `undo` goes back to its state, and `commit` keeps the
    // changes. They give false, and do nothing, unless it is an open mark of this tree.
    bool undo(Mark open) { return lbcert_pq_tree_undo(handle_, uint64_t(open)) == LBCERT_OK; }
    bool commit(Mark open) { return lbcert_pq_tree_commit(handle_, uint64_t(open)) == LBCERT_OK; }

    // Forgets all rows, and closes all marks.
    void reset() { lbcert_pq_tree_reset(handle_); }

    // One of the allowed orders. The walk keeps its notes in the tree, so this is not const.
    Result<List> order() {
        List found(handle_ ? columns_ : 0);
        if (auto status = lbcert_pq_tree_order(handle_, found.data())) return failure(status);
        return found;
    }

    // The nodes as they are now. The root of a circular tree is read round a circle.
    Result<Tree> snapshot() {
        const detail::Buffer buffer(handle_ ? lbcert_pq_tree_snapshot_workspace(columns_) : 0);
        lbcert_flat_tree found;
        if (auto status = lbcert_pq_tree_snapshot(handle_, buffer.start(), buffer.size(), &found))
            return failure(status);
        return detail::own(found);
    }

private:
    PqTree(uint32_t columns, bool is_circular)
        : columns_(columns), is_circular_(is_circular),
          home_(columns <= LBCERT_MAX_SIZE ? lbcert_pq_tree_workspace(columns) : 0) {
        const auto make = is_circular ? lbcert_pq_tree_new_circular : lbcert_pq_tree_new;
        status_ = make(columns, home_.start(), home_.size(), &handle_);
    }

    Error failure(lbcert_status status) const { return Error(status_ ? status_ : status); }

    // Repeats `call`, a step with this many entries, until the journal has room. The journal at
    // least doubles each time, so moving it costs no more than filling it did.
    template <class Call> lbcert_status with_room(size_t entries, Call call) {
        lbcert_status status;
        while ((status = call()) == LBCERT_JOURNAL_FULL) {
            const size_t old = journal_.size();
            const size_t more = std::max(old, lbcert_pq_tree_journal_workspace(0, 1, entries));
            detail::Buffer larger(old + std::min(more, SIZE_MAX - old));
            if (!larger.start()) return LBCERT_OUT_OF_MEMORY;
            if ((status = lbcert_pq_tree_set_journal(handle_, larger.start(), larger.size()))) break;
            journal_ = std::move(larger);
        }
        return status;
    }

    void copy_rows(const PqTree &other) {
        if (other.handle_) lbcert_pq_tree_copy(handle_, other.handle_);
        else handle_ = nullptr, status_ = other.status_;
    }

    uint32_t columns_ = 0;
    bool is_circular_ = false;
    detail::Buffer home_{0}, journal_{0};
    lbcert_pq_tree *handle_ = nullptr;  // null exactly when `status_` is an error
    lbcert_status status_ = LBCERT_NULL_ARGUMENT;
};

}  // namespace lbcert

#endif  // LBCERT_HPP
