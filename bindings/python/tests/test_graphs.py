"""The answers about graphs, on every graph of up to 7 vertices."""

from collections import Counter
from itertools import combinations

import networkx as nx
import pytest
from brute import meeting_pairs

import lbcert

ATLAS = [nx.relabel_nodes(graph, "gfedcba".__getitem__) for graph in nx.graph_atlas_g()]


def is_interval(graph):
    return nx.is_chordal(graph) and nx.is_at_free(graph)


@pytest.mark.parametrize(
    ("solve", "counts"),
    [
        (lbcert.interval, [1, 1, 2, 4, 10, 27, 92, 369]),
        (lbcert.unit_interval, [1, 1, 2, 4, 9, 21, 55, 151]),
        (lbcert.chordal, [1, 1, 2, 4, 10, 27, 94, 393]),
    ],
)
def test_the_atlas_has_the_known_counts(solve, counts):
    found = Counter()
    for graph in ATLAS:
        result = solve(graph)
        assert lbcert.check(graph, result)
        found[len(graph)] += result.holds
    assert [found[size] for size in range(8)] == counts


@pytest.mark.parametrize("solve", [lbcert.interval, lbcert.unit_interval])
def test_intervals_meet_exactly_at_the_edges(solve):
    for graph in ATLAS:
        if result := solve(graph):
            assert list(result.intervals) == list(graph)
            assert meeting_pairs(result.intervals) == set(map(frozenset, graph.edges))


def test_unit_intervals_are_equally_long():
    for graph in ATLAS[1:]:
        if result := lbcert.unit_interval(graph):
            assert len({right - left for left, right in result.intervals.values()}) == 1


def test_obstructions_are_minimal():
    witnesses = {}
    for graph in ATLAS:
        if obstruction := lbcert.interval(graph).obstruction:
            places = {vertex: at for at, vertex in enumerate(obstruction.vertices)}
            induced = nx.relabel_nodes(graph.subgraph(places), places)
            edges = set(map(frozenset, induced.edges))
            assert witnesses.setdefault((obstruction.family, len(places)), edges) == edges
    assert {family for family, _ in witnesses} == {"hole", "long-claw", "umbrella", "net", "tent"}
    for edges in witnesses.values():
        graph = nx.Graph(list(map(tuple, edges)))
        assert not is_interval(graph)
        assert all(is_interval(nx.Graph(graph.subgraph(set(graph) - {v}))) for v in graph)


def test_asteroidal_paths_avoid_the_third_vertex():
    for graph in ATLAS:
        if result := lbcert.unit_interval(graph):
            continue
        obstruction = lbcert.interval(graph).obstruction or result.obstruction
        proof = lbcert.asteroidal(obstruction)
        assert (proof is None) == (obstruction.family in ("hole", "claw"))
        if proof:
            assert lbcert.check(graph, proof)
            for avoided, path in zip(proof.triple, proof.paths, strict=True):
                assert nx.is_path(graph, path)
                assert {path[0], path[-1], avoided} == set(proof.triple)
                assert set(path).isdisjoint([avoided, *graph[avoided]])


def test_chordal_gives_an_elimination_order_and_the_maximal_cliques():
    for graph in ATLAS:
        result = lbcert.chordal(graph)
        if not result:
            hole = result.obstruction.vertices
            assert nx.is_path(graph, [*hole, hole[0]])
            assert graph.subgraph(hole).size() == len(hole) > 3
            continue
        assert sorted(map(sorted, result.cliques)) == sorted(map(sorted, nx.find_cliques(graph)))
        assert sorted(result.elimination) == sorted(graph)
        for at, vertex in enumerate(result.elimination):
            later = set(graph[vertex]).intersection(result.elimination[at:])
            assert all(graph.has_edge(*pair) for pair in combinations(later, 2))
