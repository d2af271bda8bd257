"""The cases that every door must answer alike. Their file says what each answer means."""

import json
from pathlib import Path

import pytest

import lbcert

LINES = (Path(__file__).parents[3] / "tests/cases.txt").read_text().splitlines()
CASES = [line.split() for line in LINES if line and not line.startswith("#")]
SAVED_AS = {"exact": "repair", "flips": "fit", "gaps": "fit", "genome-exact": "genome-repair"}


def solve(problem, size, lists, weights, genome):
    """The result, and the number that the file gives for it."""
    if problem in ("repair", "exact"):
        exact = problem == "exact"
        result = lbcert.repair(lists, columns=size, weights=weights, exact=exact, **genome)
        return result, result.dropped_weight
    if problem in ("flips", "gaps"):
        result = lbcert.fit(lists, columns=size, weights=weights, cost=problem)
        return result, result.total
    if problem in ("chordal", "interval", "unit-interval"):
        result = getattr(lbcert, problem.replace("-", "_"))(lists, vertices=size)
    else:
        result = getattr(lbcert, problem)(lists, columns=size, **genome)
    if problem == "conflicts":
        return result, len(result.conflicts)
    return result, result.tree.count() if problem == "tree" and result else result.holds


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[1])
def test_every_case_gets_its_answer_and_can_be_saved_and_drawn(case):
    kind, _name, size, lists, weights, *answers = case
    marks = {"telomeres": ["T" in row for row in lists.split(",")[:-1]]}
    genomes = {"line": marks, "circle": {"circular": True}, "rings": {"rings": True, **marks}}
    lists = [set(map(int, row.rstrip("T"))) for row in lists.split(",")[:-1]]
    weights = None if weights == "-" else list(map(float, weights.split(",")))
    for problem, right in (answer.split("=") for answer in answers):
        plain = problem.removeprefix("genome-")
        result, number = solve(plain, int(size), lists, weights, genomes.get(kind, {}))
        assert number == float(right), problem
        assert json.loads(result.to_json())["problem"] == SAVED_AS.get(problem, problem)
        assert result.to_svg().startswith("<svg")
