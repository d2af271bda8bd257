// Each problem of the C interface as a Problem, by its name.
#pragma once

#include <deque>

#include "incremental.hpp"
#include "problem.hpp"

namespace problems {

inline void describe(const Input &input, lbcert_matrix &matrix) { matrix = input.matrix(); }
inline void describe(const Input &input, lbcert_genome &genome) { genome = input.genome(); }
inline void describe(const Input &input, lbcert_graph &graph) { graph = input.graph(); }

template <class View, class Result, auto Bound, auto Solve, auto CheckBound, auto Check>
class Of : public Problem {
  public:
    size_t workspace(const Input &input) const override { return bytes_for(Bound, input); }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        describe(input, view_);
        return Solve(&view_, workspace, bytes, &result_);
    }
    bool holds() const override { return result_.holds; }
    void check(const Input &input) const override {
        Buffer scratch(bytes_for(CheckBound, input));
        require_ok(Check(&view_, &result_, scratch.start.get(), scratch.bytes));
    }

  private:
    View view_{};
    Result result_{};
};

// The calls of the greedy repair, for a matrix and for a genome.
#define REPAIR_CALLS(name, view, witness, prefix)                                                  \
    struct name {                                                                                  \
        using View = view;                                                                         \
        using Witness = witness;                                                                   \
        using Explainer = prefix##explainer;                                                       \
        static constexpr auto repair_bytes = prefix##repair_workspace;                             \
        static constexpr auto index_bytes = prefix##explainer_workspace;                           \
        static constexpr auto explain_bytes = prefix##explain_workspace;                           \
        static constexpr auto check_bytes = prefix##repair_check_workspace;                        \
        static constexpr auto repair = prefix##repair;                                             \
        static constexpr auto index = prefix##explainer_new;                                       \
        static constexpr auto explain = prefix##explain;                                           \
        static constexpr auto check = prefix##repair_check;                                        \
    }
REPAIR_CALLS(OnLine, lbcert_matrix, lbcert_tucker, lbcert_);
REPAIR_CALLS(OnGenome, lbcert_genome, lbcert_genome_witness, lbcert_genome_);
#undef REPAIR_CALLS

inline lbcert_tucker &tucker_of(lbcert_tucker &witness) { return witness; }
inline lbcert_tucker &tucker_of(lbcert_genome_witness &witness) { return witness.tucker; }

// The greedy repair. If it `explains`, a witness follows for each row that it drops.
template <class Calls, bool explains> class Repair : public Problem {
  public:
    size_t workspace(const Input &input) const override {
        size_t explaining = bytes_for(Calls::index_bytes, input) + bytes_for(Calls::explain_bytes, input);
        return bytes_for(Calls::repair_bytes, input) + (explains ? explaining : 0);
    }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        describe(input, view_);
        if (!explains) return Calls::repair(&view_, nullptr, workspace, bytes, &result_);
        size_t repairing = bytes_for(Calls::repair_bytes, input);
        size_t indexing = bytes_for(Calls::index_bytes, input);
        if (bytes < repairing + indexing) return LBCERT_WORKSPACE_TOO_SMALL;
        auto *index = static_cast<unsigned char *>(workspace) + repairing;
        require_ok(Calls::repair(&view_, nullptr, workspace, repairing, &result_));
        end_of_stage();
        typename Calls::Explainer *explainer;
        require_ok(Calls::index(&view_, &result_, index, indexing, &explainer));
        witnesses_.assign(result_.dropped_count, {});
        lists_.clear();
        for (uint32_t i = 0; i < result_.dropped_count; i++) {
            if (auto status = Calls::explain(explainer, result_.dropped[i], index + indexing,
                                             bytes - repairing - indexing, &witnesses_[i]))
                return status;
            lbcert_tucker &it = tucker_of(witnesses_[i]);
            it.rows = lists_.emplace_back(it.rows, it.rows + it.row_count).data();
            it.columns = lists_.emplace_back(it.columns, it.columns + it.column_count).data();
        }
        return LBCERT_OK;
    }
    bool holds() const override { return result_.dropped_count == 0; }
    void check(const Input &input) const override {
        Buffer scratch(bytes_for(Calls::check_bytes, input));
        require_ok(Calls::check(&view_, nullptr, &result_, explains ? witnesses_.data() : nullptr,
                                scratch.start.get(), scratch.bytes));
    }

  private:
    typename Calls::View view_{};
    lbcert_repair_result result_{};
    std::vector<typename Calls::Witness> witnesses_;
    // What the witnesses point to.
    std::deque<List> lists_;
};

#define RETURN_IF_WANTED(prefix, name, view)                                                       \
    if (wanted == #name)                                                                           \
    return std::make_unique<Of<view, lbcert_##name##_result, prefix##name##_workspace,             \
                               prefix##name, lbcert_##name##_check_workspace,                      \
                               lbcert_##name##_check>>()

inline std::unique_ptr<Problem> named(const std::string &wanted) {
    if (auto problem = on_tree(wanted)) return problem;
    if (wanted == "repair") return std::make_unique<Repair<OnLine, false>>();
    if (wanted == "explain") return std::make_unique<Repair<OnLine, true>>();
    if (wanted == "genome_repair") return std::make_unique<Repair<OnGenome, false>>();
    if (wanted == "genome_explain") return std::make_unique<Repair<OnGenome, true>>();
    RETURN_IF_WANTED(lbcert_, c1p, lbcert_matrix);
    RETURN_IF_WANTED(lbcert_, circular, lbcert_matrix);
    RETURN_IF_WANTED(lbcert_, tree, lbcert_matrix);
    RETURN_IF_WANTED(lbcert_, conflicts, lbcert_matrix);
    RETURN_IF_WANTED(lbcert_, genome_tree, lbcert_genome);
    RETURN_IF_WANTED(lbcert_, genome_conflicts, lbcert_genome);
    RETURN_IF_WANTED(lbcert_, interval, lbcert_graph);
    RETURN_IF_WANTED(lbcert_, unit_interval, lbcert_graph);
    RETURN_IF_WANTED(lbcert_, chordal, lbcert_graph);
    require(false, "no such problem");
    return nullptr;
}

} // namespace problems
