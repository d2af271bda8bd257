"""The exact repair: its limit, Ctrl-C and its errors."""

import signal
import sys
from itertools import combinations
from random import Random
from threading import Timer

import pytest
from brute import has_order

import lbcert

# Far too tangled for any search to finish.
_random = Random(2)
HARD = [set(_random.sample(range(60), 5)) for _ in range(400)]


def test_it_drops_as_few_rows_as_brute_force():
    random = Random(3)
    for _ in range(40):
        rows = [set(random.sample(range(5), random.randint(2, 3))) for _ in range(7)]
        kept = (part for size in range(7, 0, -1) for part in combinations(rows, size))
        most = len(next(part for part in kept if has_order(part, range(5))))
        result = lbcert.repair(rows, exact=True, explain=True)
        assert (result.optimal, result.lower_bound, len(result.dropped)) == (
            True,
            7 - most,
            7 - most,
        )
        assert lbcert.check(rows, result)


@pytest.mark.parametrize("seconds", [0, 0.05])
def test_a_time_limit_gives_the_best_so_far_with_true_bounds(seconds):
    result, greedy = lbcert.repair(HARD, exact=True, time_limit=seconds), lbcert.repair(HARD)
    assert result.optimal is False
    assert 0 <= result.lower_bound < result.dropped_weight <= greedy.dropped_weight
    assert lbcert.check(HARD, result)
    assert '"optimal":false' in result.to_json()
    assert (greedy.optimal, greedy.lower_bound) == (None, None)


def test_a_time_limit_costs_no_explanation():
    result = lbcert.repair(HARD, exact=True, prove=True, explain=True, time_limit=0)
    assert list(result.explanations) == result.dropped
    assert lbcert.check(HARD, result)


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal")
@pytest.mark.parametrize("drop", ["rows", "columns", "vertices"])
def test_ctrl_c_ends_a_search(drop):
    data = dict(enumerate(HARD)) if drop == "vertices" else HARD
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            lbcert.repair(data, drop=drop, exact=True, explain=True)
    finally:
        signal.signal(signal.SIGINT, handler)


def test_bad_arguments_name_their_cause():
    rows = {"p": {1, 2}, "q": {2, 3}}
    for arguments, cause in [
        ({"exact": True, "time_limit": -1}, "0 or more"),
        ({"exact": True, "time_limit": float("nan")}, "0 or more"),
        ({"exact": True, "time_limit": "1"}, "number of seconds"),
        ({"time_limit": 1}, "only with exact=True"),
        ({"exact": True, "weights": [1, -1]}, "row 'q'"),
    ]:
        with pytest.raises(ValueError, match=cause):
            lbcert.repair(rows, **arguments)
