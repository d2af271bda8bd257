// Part of lbcert.hpp: the translation between its vectors and the structs of lbcert.h. Nothing here
// is for use elsewhere, and any of it may change.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef LBCERT_HPP
#error "include lbcert.hpp"
#endif

namespace lbcert::detail {

// Uninitialised memory, so that pages which a call never touches cost nothing. Empty if there is
// not enough, which the call then reports.
class Buffer {
public:
    explicit Buffer(size_t bytes)
        : start_(bytes > 0 && bytes <= PTRDIFF_MAX ? std::malloc(bytes) : nullptr), size_(bytes) {}
    void *start() const { return start_.get(); }
    size_t size() const { return start_ ? size_ : 0; }

private:
    struct Free {
        void operator()(void *start) const { std::free(start); }
    };
    std::unique_ptr<void, Free> start_;
    size_t size_;
};

// Saturates, so that an overlong list is refused and not cut short.
template <class T> uint32_t size(const std::vector<T> &list) {
    return uint32_t(std::min<size_t>(list.size(), UINT32_MAX));
}

template <class T> bool is_optional_list(const std::vector<T> &list, size_t count) {
    return list.empty() || list.size() == count;
}

template <class T> const T *or_null(const std::vector<T> &list) {
    return list.empty() ? nullptr : list.data();
}

// For the classes whose views point into themselves.
struct Pinned {
    Pinned() = default;
    Pinned(const Pinned &) = delete;
    Pinned &operator=(const Pinned &) = delete;
};

// Compressed sparse rows.
struct FlatLists {
    List starts{0}, items;
    void append(const List &list) {
        items.insert(items.end(), list.begin(), list.end());
        starts.push_back(detail::size(items));
    }
};

struct MatrixInput : Pinned {
    explicit MatrixInput(const Matrix &matrix) {
        uint64_t entries = 0;
        for (const List &row : matrix.rows) entries += row.size();
        if (matrix.columns > LBCERT_MAX_SIZE || matrix.rows.size() > LBCERT_MAX_SIZE ||
            entries > UINT32_MAX) {
            error = Error(LBCERT_TOO_LARGE);
            return;
        }
        rows.starts.reserve(matrix.rows.size() + 1);
        rows.items.reserve(size_t(entries));
        for (const List &row : matrix.rows) {
            // The library tests this too, but its checkers have no field in which to name the row.
            for (uint32_t column : row)
                if (column >= matrix.columns && !error)
                    error = Error(LBCERT_INDEX_OUT_OF_RANGE, detail::size(rows.starts) - 1);
            rows.append(row);
        }
        view = {detail::size(matrix.rows), matrix.columns, rows.starts.data(), rows.items.data()};
    }
    template <class Bound> size_t bytes(Bound bound) const {
        return bound(view.rows, view.columns, rows.items.size());
    }
    uint32_t width() const { return view.columns; }

    FlatLists rows;
    lbcert_matrix view{};
    std::optional<Error> error;
};

struct GraphInput : Pinned {
    explicit GraphInput(const Graph &graph)
        : home(graph.vertices <= LBCERT_MAX_SIZE
                   ? lbcert_graph_workspace(graph.vertices, graph.edges.size())
                   : 0) {
        List ends;
        ends.reserve(2 * graph.edges.size());
        for (const auto &[from, to] : graph.edges) ends.push_back(from), ends.push_back(to);
        lbcert_graph_result built;
        if (auto status = lbcert_graph_from_edges(graph.vertices, ends.data(), graph.edges.size(),
                                                  home.start(), home.size(), &built))
            error = Error(status, built.fault);
        view = built.graph;
    }
    template <class Bound> size_t bytes(Bound bound) const {
        return bound(view.vertices, view.starts[view.vertices]);
    }
    uint32_t width() const { return view.vertices; }

    Buffer home;
    lbcert_graph view{};
    std::optional<Error> error;
};

inline MatrixInput input_of(const Matrix &matrix) { return MatrixInput(matrix); }
inline GraphInput input_of(const Graph &graph) { return GraphInput(graph); }

// From C to C++. An unused array is null, and `width` is the number of columns or vertices.

template <class T> std::vector<T> own(const T *start, size_t count) {
    return start ? std::vector<T>(start, start + count) : std::vector<T>();
}

inline List own_list(const uint32_t *starts, const uint32_t *items, uint32_t i) {
    return own(items + starts[i], starts[i + 1] - starts[i]);
}

inline std::string own(const char *digits) { return digits; }

inline Tucker own(const lbcert_tucker &it) {
    return {TuckerFamily(it.family), own(it.rows, it.row_count), own(it.columns, it.column_count)};
}

inline Obstruction own(const lbcert_obstruction &it) {
    return {ObstructionFamily(it.family), own(it.vertices, it.vertex_count)};
}

inline Tree own(const lbcert_flat_tree &it) {
    Tree copy{it.columns, {}};
    for (uint32_t i = 0; i < it.node_count; i++)
        copy.nodes.push_back({NodeKind(it.kinds[i]), own_list(it.starts, it.children, i)});
    return copy;
}

inline OddCycle own(const lbcert_odd_cycle_result &it) { return {own(it.steps, it.step_count)}; }

inline Asteroidal own(const lbcert_asteroidal_result &it) {
    Asteroidal copy{it.found != 0, {{it.triple[0], it.triple[1], it.triple[2]}}, {}};
    for (size_t i = 0; i < 3; i++) copy.paths[i] = own(it.paths[i], it.path_counts[i]);
    return copy;
}

inline C1p own(const lbcert_c1p_result &it, uint32_t width) {
    return {it.holds != 0, own(it.order, width), own(it.tucker)};
}

inline Circular own(const lbcert_circular_result &it, uint32_t width) {
    return {it.holds != 0, own(it.order, width), own(it.tucker), it.pivot};
}

inline Orders own(const lbcert_tree_result &it, uint32_t) {
    return {it.holds != 0, own(it.tree), own(it.tucker)};
}

inline Conflicts own(const lbcert_conflicts_result &it, uint32_t width) {
    Conflicts copy{it.holds != 0, {}, own(it.order, width)};
    for (uint32_t i = 0; i < it.conflict_count; i++) {
        const lbcert_conflict &conflict = it.conflicts[i];
        copy.conflicts.push_back({own(conflict.rows, conflict.row_count), own(conflict.tucker)});
    }
    return copy;
}

inline Repair own(const lbcert_repair_result &it, uint32_t width) {
    return {own(it.dropped, it.dropped_count), own(it.order, width), it.dropped_weight};
}

inline Interval own(const lbcert_interval_result &it, uint32_t width) {
    return {it.holds != 0, own(it.left, width), own(it.right, width), own(it.obstruction)};
}

inline UnitInterval own(const lbcert_unit_interval_result &it, uint32_t width) {
    return {it.holds != 0, own(it.left, width), own(it.right, width), own(it.obstruction)};
}

inline Chordal own(const lbcert_chordal_result &it, uint32_t width) {
    Chordal copy{it.holds != 0, own(it.elimination, width), {}, own(it.obstruction)};
    for (uint32_t i = 0; i < it.cliques.rows; i++)
        copy.cliques.push_back(own_list(it.cliques.starts, it.cliques.entries, i));
    return copy;
}

// From C++ to C. `lend` makes a view: a C struct that points into the answer, and perhaps into a
// ViewStorage. It is good for as long as both live.

inline lbcert_tucker lend(const Tucker &it) {
    return {uint32_t(it.family), detail::size(it.rows), detail::size(it.columns), it.rows.data(),
            it.columns.data()};
}

inline lbcert_obstruction lend(const Obstruction &it) {
    return {uint32_t(it.family), detail::size(it.vertices), it.vertices.data()};
}

// Owns the arrays that the view of one answer needs but the answer does not have, such as the flat
// form of nested lists.
class ViewStorage : Pinned {
public:
    // Whether a list had the wrong length, which C cannot see. Such a list is lent as null.
    bool is_malformed = false;

    lbcert_flat_tree lend(const Tree &it) {
        for (const Node &node : it.nodes) {
            kinds_.push_back(uint32_t(node.kind));
            lists_.append(node.children);
        }
        return {it.columns,    detail::size(kinds_), it.root(),
                kinds_.data(), lists_.starts.data(), lists_.items.data()};
    }
    lbcert_c1p_result lend(const C1p &it, uint32_t width) {
        return {it.holds, 0, full(it.holds, it.order, width), detail::lend(it.tucker)};
    }
    lbcert_circular_result lend(const Circular &it, uint32_t width) {
        return {it.holds, 0, full(it.holds, it.order, width), detail::lend(it.tucker), it.pivot};
    }
    lbcert_tree_result lend(const Orders &it, uint32_t) {
        return {it.holds, 0, lend(it.tree), detail::lend(it.tucker)};
    }
    lbcert_conflicts_result lend(const Conflicts &it, uint32_t width) {
        for (const auto &[rows, tucker] : it.conflicts)
            conflicts_.push_back({detail::size(rows), rows.data(), detail::lend(tucker)});
        const uint32_t *order = full(true, it.order, width);
        return {it.holds, 0, detail::size(conflicts_), conflicts_.data(), order};
    }
    lbcert_repair_result lend(const Repair &it, uint32_t width) {
        const uint32_t *order = full(true, it.order, width);
        return {0, detail::size(it.dropped), it.dropped.data(), order, it.dropped_weight};
    }
    lbcert_interval_result lend(const Interval &it, uint32_t width) {
        return lend_model<lbcert_interval_result>(it, width);
    }
    lbcert_unit_interval_result lend(const UnitInterval &it, uint32_t width) {
        return lend_model<lbcert_unit_interval_result>(it, width);
    }
    lbcert_chordal_result lend(const Chordal &it, uint32_t width) {
        for (const List &clique : it.cliques) lists_.append(clique);
        const lbcert_matrix cliques{detail::size(it.cliques), width, lists_.starts.data(),
                                    lists_.items.data()};
        const uint32_t *order = full(it.holds, it.elimination, width);
        return {it.holds, 0, order, cliques, detail::lend(it.obstruction)};
    }
    lbcert_odd_cycle_result lend(const OddCycle &it, uint32_t) {
        return {detail::size(it.steps), it.steps.data()};
    }
    lbcert_asteroidal_result lend(const Asteroidal &it, uint32_t) {
        lbcert_asteroidal_result view{it.found, {it.triple[0], it.triple[1], it.triple[2]}, {}, {}};
        for (size_t i = 0; i < 3; i++) {
            view.path_counts[i] = detail::size(it.paths[i]);
            view.paths[i] = it.paths[i].data();
        }
        return view;
    }

private:
    template <class T> const T *full(bool is_used, const std::vector<T> &list, uint32_t width) {
        is_malformed = is_malformed || (is_used && list.size() != width);
        return list.size() == width ? list.data() : nullptr;
    }
    template <class View, class Model> View lend_model(const Model &it, uint32_t width) {
        return {it.holds, 0, full(it.holds, it.left, width), full(it.holds, it.right, width),
                detail::lend(it.obstruction)};
    }

    FlatLists lists_;
    List kinds_;
    std::vector<lbcert_conflict> conflicts_;
};

template <class Input, class Bound, class View, class Found>
auto solve(const Input &given, Bound bound,
           lbcert_status (*solver)(const View *, void *, size_t, Found *))
    -> Result<decltype(own(std::declval<Found>(), 0u))> {
    const auto input = input_of(given);
    if (input.error) return *input.error;
    const Buffer buffer(input.bytes(bound));
    Found found;
    if (auto status = solver(&input.view, buffer.start(), buffer.size(), &found))
        return Error(status, found.fault);
    return own(found, input.width());
}

// Reads something off a part of an answer.
template <class View, class Found>
auto derive(const View &view, size_t bytes,
            lbcert_status (*reader)(const View *, void *, size_t, Found *))
    -> Result<decltype(own(std::declval<Found>()))> {
    const Buffer buffer(bytes);
    Found found;
    if (auto status = reader(&view, buffer.start(), buffer.size(), &found)) return Error(status);
    return own(found);
}

template <class Input, class Answer, class Bound, class Checker>
Result<bool> check(const Input &given, const Answer &answer, Bound bound, Checker checker) {
    const auto input = input_of(given);
    if (input.error) return *input.error;
    ViewStorage storage;
    const auto claim = storage.lend(answer, input.width());
    const Buffer scratch(input.bytes(bound));
    const lbcert_status status = checker(&input.view, &claim, scratch.start(), scratch.size());
    if (status != LBCERT_OK && status != LBCERT_BAD_CERTIFICATE) return Error(status);
    return status == LBCERT_OK && !storage.is_malformed;
}

struct Arrangement : Pinned {
    explicit Arrangement(const Tree &orders)
        : columns(orders.columns), home(lbcert_arrangement_workspace(columns)) {
        const lbcert_flat_tree view = storage.lend(orders);
        status = lbcert_arrangement_new(&view, home.start(), home.size(), &handle);
    }
    List order() const {
        const uint32_t *start;
        lbcert_arrangement_order(handle, &start);
        return own(start, columns);
    }

    uint32_t columns;
    Buffer home;
    ViewStorage storage;
    lbcert_arrangement *handle = nullptr;
    lbcert_status status = LBCERT_OK;
};

}  // namespace lbcert::detail
