// The benchmarks' inputs. All are seeded, so every run and every platform gets the same.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "lbcert.h"

using List = std::vector<uint32_t>;

// A matrix, a genome, or the adjacency lists of a graph.
struct Input {
    uint32_t columns = 0;
    List starts{0}, entries;
    uint32_t topology = LBCERT_LINEAR;
    std::vector<uint8_t> telomeres;

    uint32_t rows() const { return uint32_t(starts.size() - 1); }
    lbcert_matrix matrix() const { return {rows(), columns, starts.data(), entries.data()}; }
    lbcert_genome genome() const {
        return {matrix(), topology, telomeres.empty() ? nullptr : telomeres.data()};
    }
    lbcert_graph graph() const { return {columns, starts.data(), entries.data()}; }
};

inline uint64_t default_seed = 1;

// Builds an input on the hidden labels 0, 1, ..., and hands it out disguised.
class Builder {
  public:
    explicit Builder(uint32_t columns, uint64_t seed = default_seed) : columns_(columns), random_(seed) {}

    uint32_t columns() const { return columns_; }
    uint32_t between(uint32_t low, uint32_t high) {
        return low + uint32_t(random_() % (uint64_t(high) - low + 1));
    }
    void row(List columns) { rows_.push_back(std::move(columns)); }
    // The columns from `start` up to, but not including, `end`; and `extra`.
    void stretch(uint32_t start, uint32_t end, List extra = {}) {
        for (uint32_t column = start; column < end; column++) extra.push_back(column);
        row(std::move(extra));
    }
    void path(uint32_t pairs) {
        for (uint32_t i = 0; i < pairs; i++) row({i, i + 1});
    }
    void stretches(uint32_t count, uint32_t longest) {
        for (uint32_t i = 0; i < count; i++) row(some_stretch(2, longest));
    }
    List some_stretch(uint32_t shortest, uint32_t longest) {
        List columns(between(shortest, longest));
        std::iota(columns.begin(), columns.end(), between(0, columns_ - uint32_t(columns.size())));
        return columns;
    }
    void edge(uint32_t a, uint32_t b) {
        rows_.resize(columns_);
        rows_[a].push_back(b);
        rows_[b].push_back(a);
    }

    // Labels and rows are shuffled, but for the `last` rows, and each row is sorted by label.
    Input matrix(size_t last = 0) {
        List labels = permutation(columns_), order = permutation(rows_.size() - last);
        while (order.size() < rows_.size()) order.push_back(uint32_t(order.size()));
        return write(labels, order);
    }
    Input graph() {
        rows_.resize(columns_);
        List order = permutation(columns_), labels(columns_);
        for (uint32_t label = 0; label < columns_; label++) labels[order[label]] = label;
        return write(labels, order);
    }
    // No disguise: the hidden labels, and the rows by their first column.
    Input sorted_matrix() {
        std::sort(rows_.begin(), rows_.end());
        return write(identity(columns_), identity(rows_.size()));
    }

  private:
    static List identity(size_t count) {
        List values(count);
        std::iota(values.begin(), values.end(), 0);
        return values;
    }
    List permutation(size_t count) {
        List values = identity(count);
        for (uint32_t i = 1; i < count; i++) std::swap(values[i], values[between(0, i)]);
        return values;
    }
    Input write(const List &labels, const List &order) const {
        Input input;
        input.columns = columns_;
        for (uint32_t row : order) {
            for (uint32_t column : rows_[row]) input.entries.push_back(labels[column]);
            std::sort(input.entries.begin() + input.starts.back(), input.entries.end());
            input.starts.push_back(uint32_t(input.entries.size()));
        }
        return input;
    }

    uint32_t columns_;
    std::mt19937_64 random_;
    std::vector<List> rows_;
};

// Each takes a size `n` to which its number of entries is proportional.
namespace shapes {

inline Builder short_rows_on(uint32_t n) {
    Builder builder(n);
    builder.stretches(n, 16);
    return builder;
}

inline Input short_rows(uint32_t n) { return short_rows_on(n).matrix(); }

inline Input sorted(uint32_t n) { return short_rows_on(n).sorted_matrix(); }

// n / 5 rows of up to 2,000 ones.
inline Input long_rows(uint32_t n) {
    Builder builder(n);
    builder.stretches(n / 5, 2000);
    return builder.matrix();
}

inline Input path(uint32_t n) {
    Builder builder(n + 1);
    builder.path(n);
    return builder.matrix();
}

// About the square root of n rows, each inside the next.
inline Input nested(uint32_t n) {
    uint32_t rows = uint32_t(std::sqrt(n));
    Builder builder(rows + 1);
    for (uint32_t row = 0; row < rows; row++) builder.stretch(0, row + 2);
    return builder.matrix();
}

// Groups of 256 columns, split at random again and again.
inline Input hierarchy(uint32_t n) {
    Builder builder(n);
    std::vector<std::pair<uint32_t, uint32_t>> open;
    for (uint32_t start = 0; start < n; start += 256) open.push_back({start, std::min(n, start + 256)});
    while (!open.empty()) {
        auto [start, end] = open.back();
        open.pop_back();
        if (end - start < 2) continue;
        builder.stretch(start, end);
        uint32_t cut = builder.between(start + 1, end - 1);
        open.insert(open.end(), {{start, cut}, {cut, end}});
    }
    return builder.matrix();
}

inline Input false_last_row(uint32_t n, uint32_t distance) {
    Builder builder = short_rows_on(n);
    builder.row({n / 2, n / 2 + distance});
    return builder.matrix(1);
}

inline Input near(uint32_t n) { return false_last_row(n, 40); }

inline Input far(uint32_t n) { return false_last_row(n, n / 4); }

// One row in a hundred has a stray one.
inline Input noisy(uint32_t n) {
    Builder builder(n);
    builder.stretches(n - n / 100, 16);
    for (uint32_t i = 0; i < n / 100; i++) {
        uint32_t length = builder.between(1, 15), start = builder.between(0, n - length);
        builder.stretch(start, start + length, {builder.between(0, n - 1)});
    }
    return builder.matrix();
}

// Each changes a stretch of columns into a false row.
namespace faults {

inline void missing_one(Builder &builder, List &row) {
    row.erase(row.begin() + builder.between(1, uint32_t(row.size() - 2)));
}

inline void stray_one(Builder &builder, List &row) {
    uint32_t column = builder.between(0, builder.columns() - 1);
    if (column < row.front() || column > row.back()) row.push_back(column);
}

inline void chimeric(Builder &builder, List &row) {
    List other = builder.some_stretch(50, 500);
    if (other.back() < row.front() || other.front() > row.back())
        row.insert(row.end(), other.begin(), other.end());
}

} // namespace faults

// n rows of 50 to 500 ones on 2,000 columns, drawn from `distinct` stretches if that is not 0. One
// in twenty is false. Some false rows come early enough to be kept, and then true ones are dropped.
template <void (*fault)(Builder &, List &), uint32_t distinct = 0> Input deep(uint32_t n) {
    Builder builder(2000);
    std::vector<List> pool;
    while (pool.size() < distinct) pool.push_back(builder.some_stretch(50, 500));
    for (uint32_t i = 0; i < n; i++) {
        List row = pool.empty() ? builder.some_stretch(50, 500) : pool[i % pool.size()];
        if (builder.between(1, 20) == 1) fault(builder, row);
        builder.row(std::move(row));
    }
    return builder.matrix();
}

// Three nests of about the square root of n rows, each row inside the next. Then n rows that join
// the innermost columns of all three, and are rejected only at the root.
inline Input three_nests(uint32_t n) {
    uint32_t depth = uint32_t(std::sqrt(n));
    Builder builder(3 * depth);
    for (uint32_t start = 0; start < 3 * depth; start += depth)
        for (uint32_t size = 2; size <= depth; size++) builder.stretch(start, start + size);
    for (uint32_t i = 0; i < n; i++) builder.row({0, depth, 2 * depth});
    return builder.matrix(n);
}

inline Input family_1(uint32_t n) {
    Builder builder(n);
    builder.path(n - 1);
    builder.row({0, n - 1});
    return builder.matrix();
}

inline Input family_2(uint32_t n) {
    Builder builder(n);
    builder.path(n - 2);
    builder.stretch(0, n - 2, {n - 1});
    builder.stretch(1, n);
    return builder.matrix();
}

inline Builder family_3_on(uint32_t n) {
    Builder builder(n + 1);
    builder.path(n - 1);
    builder.stretch(1, n - 1, {n});
    return builder;
}

inline Input family_3(uint32_t n) { return family_3_on(n).matrix(); }

// The search for the submatrix cannot start from the long row.
inline Input family_3_long_last(uint32_t n) { return family_3_on(n).matrix(1); }

// A path, and all its prefixes of up to 64 columns many times over: a deep tree that is reused.
inline Input prefixes(uint32_t n) {
    Builder builder(n + 1);
    builder.path(n);
    for (uint32_t i = 0; i < n / 8; i++) builder.stretch(0, builder.between(2, 64));
    return builder.matrix();
}

// Arcs of a circle, nearly all of them through column 0.
inline Input hub(uint32_t n) {
    Builder builder(n);
    builder.path(n - 1);
    for (uint32_t i = 0; i < 4 * n; i++) builder.stretch(0, builder.between(1, 4), {n - 1});
    return builder.matrix();
}

// The incremental tree cuts its circle at column 0. This gives that label to the column that is in
// most rows.
inline Input busiest_first(Input input) {
    List counts(input.columns);
    for (uint32_t column : input.entries) counts[column]++;
    uint32_t busiest = uint32_t(std::max_element(counts.begin(), counts.end()) - counts.begin());
    for (uint32_t &column : input.entries) column = column == busiest ? 0 : column ? column : busiest;
    return input;
}

inline Input hub_at_0(uint32_t n) { return busiest_first(hub(n)); }

// The same arcs with no path, so that nearly all columns stay children of one P-node.
inline Input bare_hub_at_0(uint32_t n) {
    Builder builder(n);
    for (uint32_t i = 0; i < 4 * n; i++) builder.stretch(0, builder.between(1, 4), {n - 1});
    return busiest_first(builder.matrix());
}

// n arcs of 2 to 16 columns, anywhere on a circle.
inline Input arcs(uint32_t n) {
    Builder builder(n);
    for (uint32_t i = 0; i < n; i++) {
        List row(builder.between(2, 16));
        std::iota(row.begin(), row.end(), builder.between(0, n - 1));
        for (uint32_t &column : row) column %= n;
        builder.row(std::move(row));
    }
    return builder.matrix();
}

template <uint32_t topology, Input (*shape)(uint32_t)> Input as(uint32_t n) {
    Input input = shape(n);
    input.topology = topology;
    return input;
}

// A ring of pairs, most of whose rows go through one column, and then a few false pairs.
inline Input false_hub(uint32_t n) {
    Builder builder(n);
    builder.path(n - 1);
    for (uint32_t i = 0; i < 4 * n; i++) builder.stretch(0, builder.between(1, 4), {n - 1});
    for (uint32_t start = 0; start + 100 < n; start += 100) builder.row({start, start + 10});
    return builder.matrix(4 * size_t(n) + (n - 1) / 100);
}

// Rings of 20 pairs. With `is_noisy`, every tenth has a chord.
template <bool is_noisy> Input plasmids(uint32_t n) {
    Builder builder(n);
    for (uint32_t start = 0; start + 20 <= n; start += 20) {
        for (uint32_t i = 0; i < 20; i++) builder.row({start + i, start + (i + 1) % 20});
        if (is_noisy && start % 200 == 0) builder.row({start, start + 7});
    }
    return builder.matrix();
}

inline Input with_telomeres(Builder &builder, uint32_t last_rows) {
    Input input = builder.matrix(last_rows);
    input.telomeres.assign(input.rows() - last_rows, 0);
    input.telomeres.resize(input.rows(), 1);
    return input;
}

// Paths of 50 columns, each with three nested telomere rows at both ends. With `is_noisy`, each has
// one in its middle too.
template <bool is_noisy> Input chromosomes(uint32_t n) {
    Builder builder(n);
    for (uint32_t column = 1; column < n; column++)
        if (column % 50) builder.row({column - 1, column});
    for (uint32_t start = 0; start + 50 <= n; start += 50) {
        for (uint32_t size = 1; size <= 3; size++) {
            builder.stretch(start, start + size);
            builder.stretch(start + 50 - size, start + 50);
        }
        if (is_noisy) builder.row({start + 25});
    }
    return with_telomeres(builder, n / 50 * (6 + is_noisy));
}

// One chromosome that is a telomere row as a whole. Each of its columns claims to be an end too.
inline Input all_ends(uint32_t n) {
    Builder builder(n);
    builder.stretch(0, n);
    for (uint32_t column = 0; column < n; column++) builder.row({column});
    return with_telomeres(builder, n + 1);
}

// The next two make trees that are about n deep, so their entries grow as the square of n.
inline Input nest(uint32_t n) { return nested(n * n); }

// All prefixes of an order, and then all its suffixes.
inline Input two_nests(uint32_t n) {
    Builder builder(n);
    for (uint32_t size = 2; size < n; size++) builder.stretch(0, size);
    for (uint32_t size = 2; size < n; size++) builder.stretch(n - size, n);
    return builder.matrix(2 * size_t(n - 2));
}

// Intervals with random starts, each of which reaches up to `reach` later starts.
inline Input intervals_reaching(uint32_t n, uint32_t reach) {
    Builder builder(n);
    for (uint32_t a = 0; a < n; a++) {
        uint32_t last = std::min(n - 1, a + builder.between(0, reach));
        for (uint32_t b = a + 1; b <= last; b++) builder.edge(a, b);
    }
    return builder.graph();
}

inline Input intervals(uint32_t n) { return intervals_reaching(n, 16); }

// About the square root of n vertices, with over half of all edges.
inline Input dense(uint32_t n) {
    return intervals_reaching(uint32_t(std::sqrt(n)), uint32_t(std::sqrt(n)));
}

inline Input unit(uint32_t n) {
    Builder builder(n);
    for (uint32_t a = 0, last = 0; a < n; a++) {
        last = std::min(n - 1, std::max(last, a + builder.between(1, 8)));
        for (uint32_t b = a + 1; b <= last; b++) builder.edge(a, b);
    }
    return builder.graph();
}

inline Input star(uint32_t n) {
    Builder builder(n);
    for (uint32_t leaf = 1; leaf < n; leaf++) builder.edge(0, leaf);
    return builder.graph();
}

inline Input hole(uint32_t n) {
    Builder builder(n);
    for (uint32_t a = 0; a < n; a++) builder.edge(a, (a + 1) % n);
    return builder.graph();
}

// A path whose vertices are all joined to the `hubs` after it, and three further vertices.
inline Builder fan(uint32_t length, uint32_t hubs) {
    Builder builder(length + hubs + 3);
    for (uint32_t a = 0; a < length; a++) {
        if (a > 0) builder.edge(a - 1, a);
        for (uint32_t hub = length; hub < length + hubs; hub++) builder.edge(a, hub);
    }
    builder.edge(length + hubs, 0);
    builder.edge(length + hubs + 1, length - 1);
    builder.edge(length + hubs + 2, length);
    return builder;
}

inline Input net(uint32_t n) { return fan(n - 4, 1).graph(); }

inline Input tent(uint32_t n) {
    Builder builder = fan(n - 5, 2);
    builder.edge(n - 5, n - 4);
    builder.edge(n - 3, n - 5);
    builder.edge(n - 2, n - 4);
    builder.edge(n - 1, n - 4);
    return builder.graph();
}

inline const std::map<std::string, Input (*)(uint32_t)> by_name = {
    {"short-rows", short_rows}, {"sorted", sorted},       {"long-rows", long_rows},
    {"path", path},             {"nested", nested},       {"hierarchy", hierarchy},
    {"near", near},             {"far", far},             {"noisy", noisy},
    {"family-1", family_1},     {"family-2", family_2},   {"family-3", family_3},
    {"family-3-long-last", family_3_long_last},           {"prefixes", prefixes},
    {"hub", hub},               {"intervals", intervals}, {"dense", dense},
    {"unit", unit},             {"star", star},           {"hole", hole},
    {"net", net},               {"tent", tent},           {"three-nests", three_nests},
    {"hub-at-0", hub_at_0},     {"arcs", arcs},           {"bare-hub-at-0", bare_hub_at_0},
    {"nest", nest},             {"two-nests", two_nests}, {"all-ends", all_ends},
    {"circular-hub", as<LBCERT_CIRCULAR, hub>},           {"chromosomes", chromosomes<false>},
    {"false-hub", as<LBCERT_CIRCULAR, false_hub>},        {"false-ends", chromosomes<true>},
    {"plasmids", as<LBCERT_RINGS, plasmids<false>>},
    {"false-plasmids", as<LBCERT_RINGS, plasmids<true>>},
    {"deep-missing", deep<faults::missing_one>},          {"deep-stray", deep<faults::stray_one>},
    {"deep-chimeric", deep<faults::chimeric>},            {"repeated", deep<faults::missing_one, 50>},
};

} // namespace shapes
