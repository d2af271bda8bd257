// Part of lbcert.hpp: the translation between its vectors and the structs of lbcert.h. Nothing here
// is for use elsewhere, and any of it may change.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef LBCERT_HPP
#error "include lbcert.hpp"
#endif

namespace lbcert::detail {

// Uninitialised memory, so that pages which a call never touches cost nothing, though in a
// large buffer a page may be 2 MiB. Empty if there is not enough, which the call then reports.
class Buffer {
public:
    explicit Buffer(size_t bytes)
        : start_(bytes > 0 && bytes <= PTRDIFF_MAX ? std::malloc(bytes) : nullptr), size_(bytes) {
#ifdef MADV_HUGEPAGE
        // A solver jumps about in a large workspace, which huge pages make faster. It is only advice.
        constexpr size_t page = size_t(2) << 20;
        void *first = start();
        if (size() >= 16 * page && std::align(page, page, first, bytes)) {
            madvise(first, bytes / page * page, MADV_HUGEPAGE);
        }
#endif
    }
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

// Carries a watch through C, which no exception may cross.
template <class Progress> class Watcher : Pinned {
public:
    explicit Watcher(const std::function<bool(const Progress &)> &watch) : watch_(watch) {}
    auto function() const { return watch_ ? &Watcher::call : nullptr; }
    void rethrow() const {
        if (thrown_) std::rethrow_exception(thrown_);
    }

private:
    static uint32_t call(const Progress *progress, void *context) noexcept {
        Watcher &self = *static_cast<Watcher *>(context);
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        try {
            return self.watch_(*progress);
        } catch (...) {
            // LBCERT_CANCEL of the hosted library, which every other call takes as 1.
            return self.thrown_ = std::current_exception(), 2;
        }
#else
        return self.watch_(*progress);
#endif
    }
    const std::function<bool(const Progress &)> &watch_;
    std::exception_ptr thrown_;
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
    explicit MatrixInput(const Matrix &matrix) : MatrixInput(matrix.columns, matrix.rows) {}
    MatrixInput(uint32_t columns, const std::vector<List> &lists) {
        uint64_t entries = 0;
        for (const List &row : lists) entries += row.size();
        if (columns > LBCERT_MAX_SIZE || lists.size() > LBCERT_MAX_SIZE || entries > UINT32_MAX) {
            error = Error(LBCERT_TOO_LARGE);
            return;
        }
        rows.starts.reserve(lists.size() + 1);
        rows.items.reserve(size_t(entries));
        for (const List &row : lists) {
            // The library tests this too, but its checkers have no field in which to name the row.
            for (uint32_t column : row)
                if (column >= columns && !error)
                    error = Error(LBCERT_INDEX_OUT_OF_RANGE, detail::size(rows.starts) - 1);
            rows.append(row);
        }
        view = {detail::size(lists), columns, rows.starts.data(), rows.items.data()};
    }
    template <class Bound> size_t bytes(Bound bound) const {
        return bound(view.rows, view.columns, rows.items.size());
    }
    uint32_t width() const { return view.columns; }

    FlatLists rows;
    lbcert_matrix view{};
    std::optional<Error> error;
};

struct GenomeInput : Pinned {
    explicit GenomeInput(const Matrix &matrix, Topology topology = Topology::Linear,
                         const std::vector<bool> &telomeres = {})
        : plain(matrix), marks(telomeres.begin(), telomeres.end()),
          view{plain.view, uint32_t(topology), or_null(marks)}, error(plain.error) {
        if (!is_optional_list(marks, matrix.rows.size())) error = Error(LBCERT_BAD_ARGUMENT);
    }
    template <class Bound> size_t bytes(Bound bound) const { return plain.bytes(bound); }
    uint32_t width() const { return plain.width(); }

    MatrixInput plain;
    std::vector<uint8_t> marks;
    lbcert_genome view;
    std::optional<Error> error;
};

struct NoisyInput : Pinned {
    explicit NoisyInput(const Noisy &noisy)
        : ones(noisy.matrix), undecided(noisy.matrix.columns, noisy.undecided),
          view{&ones.view, noisy.undecided.empty() ? nullptr : &undecided.view,
               or_null(noisy.weights)},
          error(ones.error ? ones.error : undecided.error) {
        const size_t rows = noisy.matrix.rows.size();
        if (!is_optional_list(noisy.weights, rows) || !is_optional_list(noisy.undecided, rows))
            error = Error(LBCERT_BAD_ARGUMENT);
    }
    template <class Bound, class... More> size_t bytes(Bound bound, More... more) const {
        const size_t entries = ones.rows.items.size() + undecided.rows.items.size();
        return bound(ones.view.rows, width(), entries, more...);
    }
    uint32_t width() const { return ones.width(); }

    MatrixInput ones, undecided;
    // The three arguments that each function of `fit` starts with.
    struct {
        const lbcert_matrix *matrix, *undecided;
        const double *weights;
        template <class Function, class... Rest> auto call(Function function, Rest... rest) const {
            return function(matrix, undecided, weights, rest...);
        }
    } view;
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
inline GenomeInput input_of(const Genome &it) {
    return GenomeInput(it.matrix, it.topology, it.telomeres);
}
inline NoisyInput input_of(const Noisy &noisy) { return NoisyInput(noisy); }
inline GraphInput input_of(const Graph &graph) { return GraphInput(graph); }

inline size_t row_count(const Matrix &it) { return it.rows.size(); }
inline size_t row_count(const Genome &it) { return it.matrix.rows.size(); }

// From C to C++. An unused array is null, and `width` is the number of columns or vertices.

template <class T> std::vector<T> own(const T *start, size_t count) {
    return start ? std::vector<T>(start, start + count) : std::vector<T>();
}

inline List own_list(const uint32_t *starts, const uint32_t *items, uint32_t i) {
    return own(items + starts[i], starts[i + 1] - starts[i]);
}

inline std::vector<List> own(const lbcert_matrix &it) {
    std::vector<List> rows;
    for (uint32_t i = 0; i < it.rows; i++) rows.push_back(own_list(it.starts, it.entries, i));
    return rows;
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

inline GenomeWitness own(const lbcert_genome_witness &it) {
    return {own(it.tucker), it.tucker.family ? it.pivot : uint32_t(LBCERT_NONE)};
}

inline GenomeTree own(const lbcert_genome_orders &it) {
    return {own(it.flat), it.end_count, it.is_apart != 0, own(it.circles, it.circle_count)};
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

inline GenomeOrders own(const lbcert_genome_tree_result &it, uint32_t) {
    return {it.holds != 0, own(it.tree), own(it.witness)};
}

inline Conflict own(const lbcert_conflict &it) {
    return {own(it.rows, it.row_count), own(it.tucker)};
}

inline GenomeConflict own(const lbcert_genome_conflict &it) {
    return {own(it.rows, it.row_count), own(it.witness)};
}

template <class Copy, class Found> Copy own_conflicts(const Found &it, uint32_t width) {
    Copy copy{it.holds != 0, {}, own(it.order, width)};
    for (uint32_t i = 0; i < it.conflict_count; i++) copy.conflicts.push_back(own(it.conflicts[i]));
    return copy;
}

inline Conflicts own(const lbcert_conflicts_result &it, uint32_t width) {
    return own_conflicts<Conflicts>(it, width);
}

inline GenomeConflicts own(const lbcert_genome_conflicts_result &it, uint32_t width) {
    return own_conflicts<GenomeConflicts>(it, width);
}

inline Repair own(const lbcert_repair_result &it, uint32_t width) {
    return {own(it.dropped, it.dropped_count), own(it.order, width), it.dropped_weight};
}

inline Fit own(const lbcert_fit_result &it, uint32_t width) {
    return {Cost(it.cost), own(it.order, width), it.total, own(it.changes, it.change_count),
            own(it.segments, it.segment_count)};
}

inline std::vector<Share> own(const lbcert_packing_result &it, uint32_t) {
    std::vector<Share> copy;
    for (uint32_t i = 0; i < it.share_count; i++)
        copy.push_back({own(it.shares[i].tucker), it.shares[i].share});
    return copy;
}

inline Interval own(const lbcert_interval_result &it, uint32_t width) {
    return {it.holds != 0, own(it.left, width), own(it.right, width), own(it.obstruction)};
}

inline UnitInterval own(const lbcert_unit_interval_result &it, uint32_t width) {
    return {it.holds != 0, own(it.left, width), own(it.right, width), own(it.obstruction)};
}

inline Chordal own(const lbcert_chordal_result &it, uint32_t width) {
    return {it.holds != 0, own(it.elimination, width), own(it.cliques), own(it.obstruction)};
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

inline lbcert_genome_witness lend(const GenomeWitness &it) { return {lend(it.tucker), it.pivot}; }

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
    lbcert_genome_orders lend(const GenomeTree &it) {
        return {lend(it.flat), it.end_count, it.is_apart, detail::size(it.circles),
                it.circles.data()};
    }
    lbcert_genome_tree_result lend(const GenomeOrders &it, uint32_t) {
        return {it.holds, 0, lend(it.tree), detail::lend(it.witness)};
    }
    lbcert_conflicts_result lend(const Conflicts &it, uint32_t width) {
        return lend_conflicts<lbcert_conflicts_result>(it, width, conflicts_);
    }
    lbcert_genome_conflicts_result lend(const GenomeConflicts &it, uint32_t width) {
        return lend_conflicts<lbcert_genome_conflicts_result>(it, width, genome_conflicts_);
    }
    lbcert_repair_result lend(const Repair &it, uint32_t width) {
        const uint32_t *order = full(true, it.order, width);
        return {0, detail::size(it.dropped), it.dropped.data(), order, it.dropped_weight};
    }
    lbcert_fit_result lend(const Fit &it, uint32_t width) {
        const uint32_t changes = detail::size(it.changes), segments = detail::size(it.segments);
        return {0, uint32_t(it.cost), changes, segments, it.total, full(true, it.order, width),
                it.changes.data(), it.segments.data()};
    }
    lbcert_packing_result lend(const std::vector<Share> &it) {
        size_t packed_rows = 0;
        for (const auto &[tucker, share] : it) {
            shares_.push_back({detail::lend(tucker), share});
            packed_rows += tucker.rows.size();
        }
        return {0, detail::size(shares_), shares_.data(), packed_rows};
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
    template <class View, class Answer, class Views>
    View lend_conflicts(const Answer &it, uint32_t width, Views &views) {
        for (const auto &[rows, witness] : it.conflicts)
            views.push_back({detail::size(rows), rows.data(), detail::lend(witness)});
        return {it.holds, 0, detail::size(views), views.data(), full(true, it.order, width)};
    }
    template <class View, class Model> View lend_model(const Model &it, uint32_t width) {
        return {it.holds, 0, full(it.holds, it.left, width), full(it.holds, it.right, width),
                detail::lend(it.obstruction)};
    }

    FlatLists lists_;
    List kinds_;
    std::vector<lbcert_conflict> conflicts_;
    std::vector<lbcert_genome_conflict> genome_conflicts_;
    std::vector<lbcert_share> shares_;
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

template <class Input, class Bound, class Solver>
Result<Repair> repair(const Input &given, const std::vector<double> &weights, Bound bound,
                      Solver solver) {
    if (!is_optional_list(weights, row_count(given))) return Error(LBCERT_BAD_ARGUMENT);
    const auto input = input_of(given);
    if (input.error) return *input.error;
    const Buffer buffer(input.bytes(bound));
    lbcert_repair_result found;
    if (auto status = solver(&input.view, or_null(weights), buffer.start(), buffer.size(), &found))
        return Error(status, found.fault);
    return own(found, input.width());
}

// `make` gives the explainer, in a home of `home_bound` bytes.
template <class Input, class Bound, class Make, class Explainer, class Found>
auto explain(const Input &given, const Repair &answer, const List &rows, Bound home_bound, Make make,
             Bound bound, lbcert_status (*ask)(Explainer *, uint32_t, void *, size_t, Found *))
    -> Result<std::vector<decltype(own(std::declval<Found>()))>> {
    const auto input = input_of(given);
    if (input.error) return *input.error;
    const Buffer home(input.bytes(home_bound)), buffer(input.bytes(bound));
    const lbcert_repair_result view = ViewStorage().lend(answer, input.width());
    Explainer *it;
    if (auto status = make(&input.view, &view, home.start(), home.size(), &it)) return Error(status);
    std::vector<decltype(own(std::declval<Found>()))> explanations;
    for (uint32_t row : rows) {
        Found found;
        if (auto status = ask(it, row, buffer.start(), buffer.size(), &found))
            return Error(status, row);
        explanations.push_back(own(found));
    }
    return explanations;
}

inline Result<Regions> regions(const GenomeInput &input, const List &order, const List &dropped) {
    if (input.error) return *input.error;
    const Buffer buffer(input.bytes(lbcert_regions_workspace));
    lbcert_regions_result found;
    if (auto status = lbcert_regions(&input.view, order.data(), detail::size(order), dropped.data(),
                                     detail::size(dropped), buffer.start(), buffer.size(), &found))
        return Error(status, found.fault);
    return Regions{own(found.regions), own(found.rings, found.ring_count)};
}

// C takes an order's length from the matrix. The fault is as it would name it: the first column that
// is out of range or repeated, or else the first that is missing.
inline std::optional<Error> misfit(const List &order, uint32_t columns) {
    if (order.size() == columns) return {};
    std::vector<bool> seen(columns);
    for (uint32_t column : order) {
        if (column >= columns || seen[column]) return Error(LBCERT_BAD_ORDER, column);
        seen[column] = true;
    }
    return Error(LBCERT_BAD_ORDER, uint32_t(std::find(seen.begin(), seen.end(), false) - seen.begin()));
}

// Calls a function of `fit` that takes `arguments` between the input and the workspace.
template <class Found, class Bound, class Solver, class... Arguments>
auto solve_noisy(const Noisy &noisy, const List *order, Bound bound, Solver solver,
                 Arguments... arguments) -> Result<decltype(own(std::declval<Found>(), 0u))> {
    const NoisyInput input(noisy);
    if (input.error) return *input.error;
    if (auto error = order ? misfit(*order, input.width()) : std::nullopt) return *error;
    const Buffer buffer(input.bytes(bound));
    Found found;
    if (auto status = input.view.call(solver, arguments..., buffer.start(), buffer.size(), &found))
        return Error(status, found.fault);
    return own(found, input.width());
}

template <class Bound, class Solver>
Result<Fit> search(const Noisy &noisy, const FitOptions &it, Bound bound, Solver solver) {
    Watcher watcher(it.watch);
    const lbcert_fit_options options{uint32_t(it.cost), it.effort,          it.seed,
                                     or_null(it.start), watcher.function(), &watcher};
    const List *start = options.start ? &it.start : nullptr;
    auto found = solve_noisy<lbcert_fit_result>(noisy, start, bound, solver, &options);
    watcher.rethrow();
    return found;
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

template <class Input, class Reason, class Bound, class Checker>
Result<bool> check_repair(const Input &given, const Repair &answer,
                          const std::vector<double> &weights,
                          const std::vector<Reason> &explanations, Bound bound, Checker checker) {
    if (!is_optional_list(weights, row_count(given)) ||
        !is_optional_list(explanations, answer.dropped.size()))
        return Error(LBCERT_BAD_ARGUMENT);
    std::vector<decltype(lend(explanations[0]))> views;
    for (const Reason &it : explanations) views.push_back(lend(it));
    const auto with_all = [&](auto *input, auto *claim, void *scratch, size_t bytes) {
        return checker(input, or_null(weights), claim, or_null(views), scratch, bytes);
    };
    return detail::check(given, answer, bound, with_all);
}

class Arrangement : Pinned {
public:
    explicit Arrangement(const Tree &orders)
        : Arrangement(orders, orders.columns, 0, lbcert_arrangement_new) {}
    explicit Arrangement(const GenomeTree &orders)
        : Arrangement(orders, orders.flat.columns, orders.end_count,
                      lbcert_genome_arrangement_new) {}

    template <class Visit> Result<bool> for_each(Visit &visit) {
        if (status_) return Error(status_);
        for (uint32_t moved = 1; moved; lbcert_arrangement_advance(handle_, &moved))
            if (!visit(order())) return false;
        return true;
    }
    template <class Random> Result<List> draw(Random &random) {
        if (status_) return Error(status_);
        const auto bits = [](void *source) noexcept {
            return std::uniform_int_distribution<uint64_t>()(*static_cast<Random *>(source));
        };
        lbcert_arrangement_shuffle(handle_, bits, std::addressof(random));
        return order();
    }

private:
    template <class Orders, class Make>
    Arrangement(const Orders &orders, uint32_t leaves, uint32_t ends, Make make)
        : columns_(leaves - std::min(ends, leaves)), home_(lbcert_arrangement_workspace(leaves)) {
        const auto view = storage_.lend(orders);
        status_ = make(&view, home_.start(), home_.size(), &handle_);
    }
    List order() const {
        const uint32_t *start;
        lbcert_arrangement_order(handle_, &start);
        return own(start, columns_);
    }

    uint32_t columns_;
    Buffer home_;
    ViewStorage storage_;
    lbcert_arrangement *handle_ = nullptr;
    lbcert_status status_ = LBCERT_OK;
};

}  // namespace lbcert::detail
