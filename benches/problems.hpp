// Each problem of the C interface as a Problem, by its name.
#pragma once

#include <deque>

#include "incremental.hpp"
#include "problem.hpp"

namespace problems {

inline void describe(const Input &input, lbcert_matrix &matrix) { matrix = input.matrix(); }
inline void describe(const Input &input, lbcert_graph &graph) { graph = input.graph(); }

template <class Result> bool verdict(const Result &result) { return result.holds; }
inline bool verdict(const lbcert_repair_result &result) { return result.dropped_count == 0; }

template <class View, class Result, auto Bound, auto Solve, auto CheckBound, auto Check>
class Of : public Problem {
  public:
    size_t workspace(const Input &input) const override { return bytes_for(Bound, input); }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        describe(input, view_);
        return Solve(&view_, workspace, bytes, &result_);
    }
    bool holds() const override { return verdict(result_); }
    void check(const Input &input) const override {
        Buffer scratch(bytes_for(CheckBound, input));
        require_ok(Check(&view_, &result_, scratch.start.get(), scratch.bytes));
    }

  private:
    View view_{};
    Result result_{};
};

inline lbcert_status repair(const lbcert_matrix *matrix, void *workspace, size_t bytes,
                            lbcert_repair_result *result) {
    return lbcert_repair(matrix, nullptr, workspace, bytes, result);
}

inline lbcert_status repair_check(const lbcert_matrix *matrix, const lbcert_repair_result *result,
                                  void *scratch, size_t bytes) {
    return lbcert_repair_check(matrix, nullptr, result, nullptr, scratch, bytes);
}

// The greedy repair, and then a witness for each row that it drops.
class Explain : public Problem {
  public:
    size_t workspace(const Input &input) const override {
        return bytes_for(lbcert_repair_workspace, input) +
               bytes_for(lbcert_explainer_workspace, input) +
               bytes_for(lbcert_explain_workspace, input);
    }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        size_t repairing = bytes_for(lbcert_repair_workspace, input);
        size_t indexing = bytes_for(lbcert_explainer_workspace, input);
        if (bytes < repairing + indexing) return LBCERT_WORKSPACE_TOO_SMALL;
        auto *index = static_cast<unsigned char *>(workspace) + repairing;
        matrix_ = input.matrix();
        require_ok(repair(&matrix_, workspace, repairing, &result_));
        end_of_stage();
        lbcert_explainer *explainer;
        require_ok(lbcert_explainer_new(&matrix_, &result_, index, indexing, &explainer));
        witnesses_.assign(result_.dropped_count, {});
        lists_.clear();
        for (uint32_t i = 0; i < result_.dropped_count; i++) {
            lbcert_tucker &it = witnesses_[i];
            if (auto status = lbcert_explain(explainer, result_.dropped[i], index + indexing,
                                             bytes - repairing - indexing, &it))
                return status;
            it.rows = lists_.emplace_back(it.rows, it.rows + it.row_count).data();
            it.columns = lists_.emplace_back(it.columns, it.columns + it.column_count).data();
        }
        return LBCERT_OK;
    }
    bool holds() const override { return verdict(result_); }
    void check(const Input &input) const override {
        Buffer scratch(bytes_for(lbcert_repair_check_workspace, input));
        require_ok(lbcert_repair_check(&matrix_, nullptr, &result_, witnesses_.data(),
                                       scratch.start.get(), scratch.bytes));
    }

  private:
    lbcert_matrix matrix_{};
    lbcert_repair_result result_{};
    std::vector<lbcert_tucker> witnesses_;
    // What the witnesses point to.
    std::deque<List> lists_;
};

inline std::unique_ptr<Problem> named(const std::string &wanted) {
    if (auto problem = on_tree(wanted)) return problem;
    if (wanted == "explain") return std::make_unique<Explain>();
#define PROBLEM(name, view, solve, check)                                                          \
    if (wanted == #name)                                                                           \
    return std::make_unique<Of<view, lbcert_##name##_result, lbcert_##name##_workspace, solve,     \
                               lbcert_##name##_check_workspace, check>>()
#define PLAIN(name, view) PROBLEM(name, view, lbcert_##name, lbcert_##name##_check)
    PLAIN(c1p, lbcert_matrix);
    PLAIN(circular, lbcert_matrix);
    PLAIN(tree, lbcert_matrix);
    PLAIN(conflicts, lbcert_matrix);
    PROBLEM(repair, lbcert_matrix, repair, repair_check);
    PLAIN(interval, lbcert_graph);
    PLAIN(unit_interval, lbcert_graph);
    PLAIN(chordal, lbcert_graph);
#undef PLAIN
#undef PROBLEM
    require(false, "no such problem");
    return nullptr;
}

} // namespace problems
