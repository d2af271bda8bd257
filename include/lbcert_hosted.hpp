// lbcert_hosted.h for C++17: all of lbcert.hpp, the exact searches, and answers for files.
// That header documents each call and each field. Link liblbcert_hosted instead of liblbcert.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     lbcert::Outcome outcome = lbcert::run(R"({"problem": "c1p"})", {{"rows.sets", bytes}});
//     std::cout << outcome.text(outcome.ok() ? LBCERT_ANSWER : LBCERT_ERROR);

#ifndef LBCERT_HOSTED_HPP
#define LBCERT_HOSTED_HPP

#include "lbcert.hpp"
#include "lbcert_hosted.h"

namespace lbcert {

// Hears how far a search has got, and returns true to end it with the best answer so far. If
// it throws, the search ends and the exception reaches the caller.
using Watch = std::function<bool(const lbcert_progress &)>;

struct ExactRepair { Repair repair; double lower_bound = 0; bool optimal = false; };
struct ExactFit { Fit fit; double lower_bound = 0; bool optimal = false; };

// The name and the contents of a file.
struct File { std::string name, bytes; };

// What `read` gives. Of `matrix` and `graph`, the one that the problem is not about is empty. A
// graph's vertices have the `row_labels`.
struct Data {
    Matrix matrix;
    Graph graph;
    std::vector<std::string> row_labels, column_labels;
    std::vector<double> weights;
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

inline Data own(const lbcert_data &it) {
    const lbcert_matrix &lists = it.matrix;
    Data data{{}, {}, own(it.row_labels, lists.rows), {}, own(it.weights, lists.rows)};
    for (uint32_t i = 0; i < lists.rows; i++) {
        List list = own_list(lists.starts, lists.entries, i);
        if (!it.is_graph) data.matrix.rows.push_back(std::move(list));
        else for (uint32_t j : list) if (i < j) data.graph.edges.emplace_back(i, j);
    }
    (it.is_graph ? data.graph.vertices : data.matrix.columns) = lists.columns;
    if (!it.is_graph) data.column_labels = own(it.column_labels, lists.columns);
    return data;
}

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
            return detail::own(*found);
        return Error(ok() ? LBCERT_BAD_ARGUMENT : status_);
    }
    // The undecided cells of that data, for a Noisy. It is empty if there are none.
    std::vector<List> undecided() const {
        const lbcert_matrix *found = lbcert_outcome_undecided(outcome_.get());
        return found ? detail::own(*found) : std::vector<List>();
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
