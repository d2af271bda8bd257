// Uses of the incremental tree, each as a Problem whose answer is the order that the tree ends with.
#pragma once

#include "problem.hpp"

namespace problems {

// Whether `order` keeps every row together, on a line or round a circle.
inline void check_order(const Input &input, const List &order, bool is_circular) {
    lbcert_matrix matrix = input.matrix();
    require(order.size() == input.columns, "an order lacks a column");
    auto bound = is_circular ? lbcert_circular_check_workspace : lbcert_c1p_check_workspace;
    Buffer scratch(bytes_for(bound, input));
    lbcert_c1p_result line{1, 0, order.data(), {}};
    lbcert_circular_result circle{1, 0, order.data(), {}, 0};
    require_ok(is_circular
                   ? lbcert_circular_check(&matrix, &circle, scratch.start.get(), scratch.bytes)
                   : lbcert_c1p_check(&matrix, &line, scratch.start.get(), scratch.bytes));
}

// The calls that plain adding needs, so that the release can stand in for them.
struct TreeCalls {
    decltype(&lbcert_pq_tree_workspace) workspace = lbcert_pq_tree_workspace;
    decltype(&lbcert_pq_tree_new) make = lbcert_pq_tree_new;
    decltype(&lbcert_pq_tree_add) add = lbcert_pq_tree_add;
    decltype(&lbcert_pq_tree_order) order = lbcert_pq_tree_order;
};

// What they share. Every row of the input must fit.
class OnTree : public Problem {
  public:
    explicit OnTree(TreeCalls calls) : calls_(calls) {}
    bool holds() const override { return true; }
    void check(const Input &input) const override {
        check_order(input, order_, calls_.make == lbcert_pq_tree_new_circular);
    }

  protected:
    lbcert_pq_tree *plant(const Input &input, void *workspace, size_t bytes) const {
        lbcert_pq_tree *tree;
        require_ok(calls_.make(input.columns, workspace, bytes, &tree));
        return tree;
    }
    static void offer(decltype(lbcert_pq_tree_add) call, lbcert_pq_tree *tree, const Input &input,
                      uint32_t row) {
        uint32_t start = input.starts[row], fits = 0;
        call(tree, input.entries.data() + start, input.starts[row + 1] - start, &fits);
        require(fits, "a row does not fit");
    }
    lbcert_status read_order(const Input &input, lbcert_pq_tree *tree) {
        order_.resize(input.columns);
        return calls_.order(tree, order_.data());
    }

    TreeCalls calls_;

  private:
    List order_;
};

// Adds the rows one by one. Before that, each may be tested, or added under a mark and undone.
class RowByRow : public OnTree {
  public:
    enum Trial { NONE, TEST, UNDO };
    RowByRow(TreeCalls calls, Trial trial) : OnTree(calls), trial_(trial) {}
    size_t workspace(const Input &input) const override {
        return calls_.workspace(input.columns) + journal_bytes(input);
    }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        size_t journal = journal_bytes(input);
        lbcert_pq_tree *tree = plant(input, static_cast<char *>(workspace) + journal, bytes - journal);
        if (trial_ == UNDO) require_ok(lbcert_pq_tree_set_journal(tree, workspace, journal));
        uint64_t first = trial_ == UNDO ? mark(tree) : 0;
        for (uint32_t row = 0; row < input.rows(); row++) {
            if (trial_ == TEST) offer(lbcert_pq_tree_test, tree, input, row);
            if (trial_ == UNDO) {
                uint64_t before = mark(tree);
                offer(lbcert_pq_tree_add, tree, input, row);
                require_ok(lbcert_pq_tree_undo(tree, before));
            }
            offer(calls_.add, tree, input, row);
        }
        require_ok(read_order(input, tree));
        return trial_ == UNDO ? lbcert_pq_tree_undo(tree, first) : LBCERT_OK;
    }

  private:
    size_t journal_bytes(const Input &input) const {
        if (trial_ != UNDO) return 0;
        return lbcert_pq_tree_journal_workspace(input.columns, input.rows() + 2, input.entries.size());
    }
    static uint64_t mark(lbcert_pq_tree *tree) {
        uint64_t made;
        require_ok(lbcert_pq_tree_mark(tree, &made));
        return made;
    }
    Trial trial_;
};

// Intersects the tree of the first half of the rows with that of the second.
class Intersect : public OnTree {
  public:
    using OnTree::OnTree;
    void prepare(const Input &input) override {
        homes_.clear();
        for (lbcert_pq_tree *&tree : trees_) {
            Buffer &home = homes_.emplace_back(lbcert_pq_tree_workspace(input.columns));
            tree = plant(input, home.start.get(), home.bytes);
        }
        for (uint32_t row = 0; row < input.rows(); row++)
            offer(lbcert_pq_tree_add, trees_[row >= input.rows() / 2], input, row);
        end_of_stage();
    }
    size_t workspace(const Input &input) const override {
        return lbcert_pq_tree_intersect_workspace(input.columns);
    }
    lbcert_status solve(const Input &input, void *workspace, size_t bytes) override {
        uint32_t accepted = 0;
        require_ok(lbcert_pq_tree_intersect(trees_[0], trees_[1], workspace, bytes, &accepted));
        require(accepted, "the intersection is empty");
        return read_order(input, trees_[0]);
    }

  private:
    std::vector<Buffer> homes_;
    lbcert_pq_tree *trees_[2] = {};
};

// The names are add, test, undo and intersect, each also with "circular-" before it. Null for others.
inline std::unique_ptr<Problem> on_tree(const std::string &wanted) {
    const std::string prefix = "circular-";
    bool is_circular = wanted.rfind(prefix, 0) == 0;
    TreeCalls calls;
    if (is_circular) calls.make = lbcert_pq_tree_new_circular;
    std::string use = wanted.substr(is_circular ? prefix.size() : 0);
    if (use == "add") return std::make_unique<RowByRow>(calls, RowByRow::NONE);
    if (use == "test") return std::make_unique<RowByRow>(calls, RowByRow::TEST);
    if (use == "undo") return std::make_unique<RowByRow>(calls, RowByRow::UNDO);
    return use == "intersect" ? std::make_unique<Intersect>(calls) : nullptr;
}

} // namespace problems
