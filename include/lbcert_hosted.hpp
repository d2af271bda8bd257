// lbcert_hosted.h for C++17: all of lbcert.hpp, the exact searches, and answers for files.
// That header documents each call and each field. Link liblbcert_hosted instead of liblbcert.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     lbcert::Outcome outcome = lbcert::run(R"({"problem": "c1p"})", {{"rows.sets", bytes}});
//     std::cout << outcome.text(outcome.ok() ? LBCERT_ANSWER : LBCERT_ERROR);

#ifndef LBCERT_HOSTED_HPP
#define LBCERT_HOSTED_HPP

#include <type_traits>

#include "lbcert.hpp"
#include "lbcert_hosted.h"

namespace lbcert {

// Hears how far a search has got, and returns true to end it with the best answer so far. If
// it throws, the search ends and the exception reaches the caller.
using Watch = std::function<bool(const lbcert_progress &)>;

struct ExactRepair { Repair repair; double lower_bound = 0; bool optimal = false; };
struct ExactFit { Fit fit; double lower_bound = 0; bool optimal = false; };

// Which parts of a Matrix, a Graph or a Genome a search drops or counts. The numbers are those of
// the header.
enum class Items : uint32_t {
    Rows, Columns, IntervalVertices, UnitIntervalVertices, ChordalVertices, GenomeRows
};

struct DropOptions {
    std::vector<double> weights{};  // one per item, or none for all 1
    uint32_t flags = 0;             // any of LBCERT_EXACT, LBCERT_EXPLAIN and LBCERT_PROVE
    Watch watch{};
};

// The member that is not in use has the family 0. Only a genome's witness on a circle has a pivot.
struct Witness { Tucker tucker; Obstruction obstruction; uint32_t pivot = LBCERT_NONE; };

// An lbcert_drop_result. The fields that the items and the flags leave unused are empty.
struct Removal {
    List dropped;
    double dropped_weight = 0, lower_bound = 0;
    bool optimal = false;
    List order;
    std::vector<uint64_t> left, right;
    std::vector<List> cliques;
    std::vector<Witness> explanations, packing;
    std::vector<double> shares;
    std::vector<Witness> witnesses;
    std::vector<lbcert_step> steps;
};

struct Smallest {
    bool holds = false;
    Witness witness;
    uint32_t lower_bound = 0;
    bool optimal = false;
};

// The name and the contents of a file.
struct File { std::string name, bytes; };

// What `read` gives. Of `matrix` and `graph`, the one that the problem is not about is empty. A
// graph's vertices have the `row_labels` and the `weights`.
struct Data {
    Matrix matrix;
    Graph graph;
    std::vector<std::string> row_labels, column_labels;
    std::vector<double> weights, column_weights;
};

namespace detail {

inline std::vector<lbcert_file> lend(const std::vector<File> &files) {
    std::vector<lbcert_file> views;
    for (const File &it : files)
        views.push_back({it.name.c_str(), it.bytes.data(), it.bytes.size()});
    return views;
}

inline std::vector<std::string> own(const lbcert_labels &it, uint32_t count) {
    std::vector<std::string> labels;
    for (uint32_t i = 0; i < count; i++)
        labels.emplace_back(it.text + it.starts[i], it.text + it.starts[i + 1]);
    return labels;
}

inline Data own(const lbcert_data &it, const double *column_weights) {
    const lbcert_matrix &lists = it.matrix;
    Data data{{}, {}, own(it.row_labels, lists.rows), {}, own(it.weights, lists.rows),
              own(column_weights, lists.columns)};
    for (uint32_t i = 0; i < lists.rows; i++) {
        List list = own_list(lists.starts, lists.entries, i);
        if (!it.is_graph) data.matrix.rows.push_back(std::move(list));
        else for (uint32_t j : list) if (i < j) data.graph.edges.emplace_back(i, j);
    }
    (it.is_graph ? data.graph.vertices : data.matrix.columns) = lists.columns;
    if (!it.is_graph) data.column_labels = own(it.column_labels, lists.columns);
    return data;
}

inline Witness own(const lbcert_witness &it) {
    return {own(it.tucker), own(it.obstruction), it.pivot};
}

inline std::vector<Witness> own(const lbcert_witness *start, uint32_t count) {
    std::vector<Witness> copy;
    for (uint32_t i = 0; start && i < count; i++) copy.push_back(own(start[i]));
    return copy;
}

inline std::vector<lbcert_witness> lend(const std::vector<Witness> &witnesses) {
    std::vector<lbcert_witness> views;
    for (const Witness &it : witnesses)
        views.push_back({lend(it.tucker), lend(it.obstruction), it.pivot});
    return views;
}

// A Matrix, a Graph or a Genome as an lbcert_items.
template <class Input> struct ItemsInput {
    ItemsInput(const Input &given, Items items, const std::vector<double> &weights)
        : input(input_of(given)), view{uint32_t(items), nullptr, nullptr, nullptr},
          error(input.error) {
        bool has_items;
        if constexpr (std::is_same_v<Input, Graph>) {
            view.graph = &input.view, rows = given.vertices;
            has_items = items > Items::Columns && items != Items::GenomeRows;
        } else if constexpr (std::is_same_v<Input, Genome>) {
            view.genome = &input.view, rows = input.view.matrix.rows;
            has_items = items == Items::GenomeRows;
        } else {
            view.matrix = &input.view, rows = input.view.rows;
            has_items = items <= Items::Columns;
        }
        const uint32_t count = items == Items::Columns ? input.width() : rows;
        if (!error && !(has_items && is_optional_list(weights, count)))
            error = Error(LBCERT_BAD_ARGUMENT);
    }
    template <class Bound> size_t bytes(Bound bound) const {
        return bound(rows, input.width(), input.view.starts[rows]);
    }

    const decltype(input_of(std::declval<Input>())) input;
    lbcert_items view;
    uint32_t rows = 0;  // for a graph, its vertices
    std::optional<Error> error;
};

}  // namespace detail

// All that came of a request, an error included. Copies share it.
class Outcome {
public:
    // Takes over `outcome`, which a C call has returned with `status`.
    Outcome(lbcert_status status, lbcert_outcome *outcome)
        : status_(status), outcome_(outcome, lbcert_outcome_free) {}
    bool ok() const { return status_ == LBCERT_OK; }
    lbcert_status status() const { return status_; }
    bool holds() const { return lbcert_outcome_holds(outcome_.get()) != 0; }
    // One part, from LBCERT_ANSWER to LBCERT_REORDERED. It is empty if the outcome has none.
    std::string text(uint32_t part = LBCERT_ANSWER) const {
        const char *found = lbcert_outcome_text(outcome_.get(), part);
        return found ? found : "";
    }
    // A copy of what `read` has read.
    Result<Data> data() const {
        if (const lbcert_data *found = lbcert_outcome_data(outcome_.get()))
            return detail::own(*found, lbcert_outcome_column_weights(outcome_.get()));
        return Error(ok() ? LBCERT_BAD_ARGUMENT : status_);
    }
    // The undecided cells of that data, for a Noisy. It is empty if there are none.
    std::vector<List> undecided() const {
        const lbcert_matrix *found = lbcert_outcome_undecided(outcome_.get());
        return found ? detail::own(*found) : std::vector<List>();
    }
    // The marks of its rows, for a Genome. It is empty unless the request had "telomeres".
    std::vector<bool> telomeres() const {
        const uint8_t *marks = lbcert_outcome_telomeres(outcome_.get());
        if (!marks) return {};
        return std::vector<bool>(marks, marks + lbcert_outcome_data(outcome_.get())->matrix.rows);
    }

private:
    lbcert_status status_;
    std::shared_ptr<lbcert_outcome> outcome_;
};

// `weights` is as for `repair`.
inline Result<ExactRepair> repair_exact(const Matrix &matrix,
                                        const std::vector<double> &weights = {},
                                        const Watch &watch = {}) {
    if (!detail::is_optional_list(weights, matrix.rows.size())) return Error(LBCERT_BAD_ARGUMENT);
    const detail::MatrixInput input(matrix);
    if (input.error) return *input.error;
    const detail::Buffer buffer(input.bytes(lbcert_repair_exact_workspace));
    detail::Watcher watcher(watch);
    lbcert_repair_exact_result found;
    const auto status =
        lbcert_repair_exact(&input.view, detail::or_null(weights), watcher.function(), &watcher,
                            buffer.start(), buffer.size(), &found);
    watcher.rethrow();
    if (status) return Error(status, found.repair.fault);
    return ExactRepair{detail::own(found.repair, matrix.columns), found.lower_bound,
                       found.optimal != 0};
}

inline Result<ExactFit> fit_exact(const Noisy &noisy, const FitOptions &options = {}) {
    lbcert_fit_exact_result found{};
    const auto solver = [&](auto *matrix, auto *undecided, auto *weights, auto *how, void *start,
                            size_t bytes, lbcert_fit_result *best) {
        const auto status = lbcert_fit_exact(matrix, undecided, weights, how, start, bytes, &found);
        return *best = found.fit, status;
    };
    auto best = detail::search(noisy, options, lbcert_fit_exact_workspace, solver);
    if (!best.ok()) return best.error();
    return ExactFit{std::move(best).value(), found.lower_bound, found.optimal != 0};
}

// Drops some `items` of a Matrix, a Graph or a Genome. Here and below, items that such an input does
// not have are LBCERT_BAD_ARGUMENT, and so is a wrong number of weights.
template <class Input>
Result<Removal> drop(const Input &given, Items items, const DropOptions &options = {}) {
    using detail::own;
    const detail::ItemsInput<Input> it(given, items, options.weights);
    if (it.error) return *it.error;
    detail::Watcher watcher(options.watch);
    lbcert_drop_result found;
    const auto status = lbcert_drop(&it.view, detail::or_null(options.weights), options.flags,
                                    watcher.function(), &watcher, &found);
    const std::unique_ptr<lbcert_drop_result, void (*)(lbcert_drop_result *)> owner(
        &found, lbcert_drop_free);
    watcher.rethrow();
    if (status) return Error(status, found.fault);
    return Removal{own(found.dropped, found.dropped_count),
                   found.dropped_weight,
                   found.lower_bound,
                   found.optimal != 0,
                   own(found.order, found.order_count),
                   own(found.left, it.rows),
                   own(found.right, it.rows),
                   own(found.cliques),
                   own(found.explanations, found.dropped_count),
                   own(found.packing, found.share_count),
                   own(found.shares, found.share_count),
                   own(found.witnesses, found.witness_count),
                   own(found.steps, found.step_count)};
}

// The lower bound that `answer` proves, or LBCERT_BAD_CERTIFICATE if any part of it is wrong.
template <class Input>
Result<double> drop_check(const Input &given, Items items, const Removal &answer,
                          const std::vector<double> &weights = {}) {
    using detail::or_null;
    const detail::ItemsInput<Input> it(given, items, weights);
    if (it.error) return *it.error;
    // C cannot see these lengths.
    if (!detail::is_optional_list(answer.left, it.rows) ||
        !detail::is_optional_list(answer.right, it.rows) ||
        !detail::is_optional_list(answer.explanations, answer.dropped.size()) ||
        answer.shares.size() != answer.packing.size())
        return Error(LBCERT_BAD_CERTIFICATE);
    detail::FlatLists cliques;
    for (const List &clique : answer.cliques) cliques.append(clique);
    const auto explanations = detail::lend(answer.explanations);
    const auto packing = detail::lend(answer.packing), witnesses = detail::lend(answer.witnesses);

    lbcert_drop_result claim{};
    claim.dropped_weight = answer.dropped_weight;
    claim.dropped_count = detail::size(answer.dropped), claim.dropped = answer.dropped.data();
    claim.order_count = detail::size(answer.order), claim.order = answer.order.data();
    claim.left = or_null(answer.left), claim.right = or_null(answer.right);
    claim.cliques = {detail::size(answer.cliques), it.rows, cliques.starts.data(),
                     cliques.items.data()};
    claim.explanations = or_null(explanations);
    claim.share_count = detail::size(packing);
    claim.packing = packing.data(), claim.shares = answer.shares.data();
    claim.witness_count = detail::size(witnesses), claim.witnesses = witnesses.data();
    claim.step_count = detail::size(answer.steps), claim.steps = answer.steps.data();
    double proven;
    if (auto status = lbcert_drop_check(&it.view, or_null(weights), &claim, &proven))
        return Error(status);
    return proven;
}

// The stretches of `answer.order` that the kept rows hold together.
inline Result<Regions> regions(const Matrix &matrix, Items items, const Removal &answer) {
    if (items > Items::Columns) return Error(LBCERT_BAD_ARGUMENT);
    const List dropped_rows = items == Items::Rows ? answer.dropped : List();
    return detail::regions(detail::GenomeInput(matrix), answer.order, dropped_rows);
}

inline Result<Regions> regions(const Genome &genome, Items items, const Removal &answer) {
    if (items != Items::GenomeRows) return Error(LBCERT_BAD_ARGUMENT);
    return detail::regions(detail::input_of(genome), answer.order, answer.dropped);
}

// The witness with the fewest rows of a Matrix, or the fewest vertices of a Graph.
template <class Input>
Result<Smallest> smallest(const Input &given, Items items, const Watch &watch = {}) {
    const detail::ItemsInput<Input> it(given, items, {});
    if (it.error) return *it.error;
    const detail::Buffer buffer(it.bytes(lbcert_smallest_workspace));
    detail::Watcher watcher(watch);
    lbcert_smallest_result found;
    const auto status = lbcert_smallest(&it.view, watcher.function(), &watcher, buffer.start(),
                                        buffer.size(), &found);
    watcher.rethrow();
    if (status) return Error(status, found.fault);
    return Smallest{found.holds != 0, detail::own(found.witness), found.lower_bound,
                    found.optimal != 0};
}

// Answers the JSON `request` for the first of `files`.
inline Outcome run(const std::string &request, const std::vector<File> &files,
                   const Watch &watch = {}) {
    const auto views = detail::lend(files);
    detail::Watcher watcher(watch);
    lbcert_outcome *made = nullptr;
    const auto status = lbcert_run(request.c_str(), views.data(), views.size(), watcher.function(),
                                   &watcher, &made);
    Outcome outcome(status, made);
    watcher.rethrow();
    return outcome;
}

// Only reads the first of `files`, for `Outcome::data`.
inline Outcome read(const std::string &request, const std::vector<File> &files) {
    const auto views = detail::lend(files);
    lbcert_outcome *made = nullptr;
    const auto status = lbcert_read(request.c_str(), views.data(), views.size(), &made);
    return Outcome(status, made);
}

}  // namespace lbcert

#endif  // LBCERT_HOSTED_HPP
