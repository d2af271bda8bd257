// One timed run of each contestant: lbcert, its release, OGDF's PC-tree and igraph.
#pragma once

#include <igraph.h>
#include <ogdf/basic/pctree/PCNode.h>
#include <ogdf/basic/pctree/PCTree.h>

#include <chrono>

#include "problems.hpp"

inline double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

struct Run {
    double seconds, checking;
    bool holds;
};

inline Run lbcert(Problem &problem, const Input &input) {
    problem.prepare(input);
    double start = now();
    Buffer buffer(problem.workspace(input));
    require_ok(problem.solve(input, buffer.start.get(), buffer.bytes));
    double solved = now();
    problem.check(input);
    return {solved - start, now() - solved, problem.holds()};
}

// rules.mk gives the release's functions the prefix released_ in place of lbcert_.
#define RELEASED(name) extern "C" decltype(lbcert_##name) released_##name;
#define SOLVER(name) RELEASED(name) RELEASED(name##_workspace)
SOLVER(c1p) SOLVER(circular) SOLVER(tree) SOLVER(conflicts) SOLVER(interval) SOLVER(repair)
RELEASED(pq_tree_workspace) RELEASED(pq_tree_new) RELEASED(pq_tree_add) RELEASED(pq_tree_order)
#undef SOLVER
#undef RELEASED

struct ReleasedRepair : problems::OnLine {
    static constexpr auto repair_bytes = released_repair_workspace;
    static constexpr auto repair = released_repair;
};

// The release's solver with today's checker. Null if the release does not have the problem.
inline std::unique_ptr<Problem> released(const std::string &wanted) {
    using namespace problems;
    if (wanted == "repair") return std::make_unique<Repair<ReleasedRepair, false>>();
    if (wanted == "add") {
        TreeCalls calls{released_pq_tree_workspace, released_pq_tree_new, released_pq_tree_add,
                        released_pq_tree_order};
        return std::make_unique<RowByRow>(calls, RowByRow::NONE);
    }
    RETURN_IF_WANTED(released_, c1p, lbcert_matrix);
    RETURN_IF_WANTED(released_, circular, lbcert_matrix);
    RETURN_IF_WANTED(released_, tree, lbcert_matrix);
    RETURN_IF_WANTED(released_, conflicts, lbcert_matrix);
    RETURN_IF_WANTED(released_, interval, lbcert_graph);
    return nullptr;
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

template <bool is_circular = false> inline Run pc_tree(const Input &input) {
    double start = now();
    PcTree it(input, is_circular);
    return it.add(0, input.rows()) ? it.finish(start) : Run{now() - start, 0, false};
}

// Building the two trees and pairing their leaves is not timed.
template <bool is_circular> inline Run pc_intersection(const Input &input) {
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
inline Run is_chordal(const Input &input) {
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
