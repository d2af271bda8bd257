"""The definitions, written out, and small random inputs."""

from itertools import combinations, permutations


def is_consecutive(row, order):
    places = [at for at, column in enumerate(order) if column in row]
    return not places or places[-1] - places[0] + 1 == len(places)


def suits(rows, order):
    return all(is_consecutive(row, order) for row in rows)


def suits_circle(rows, order):
    return all(is_consecutive(r, order) or is_consecutive(set(order) - r, order) for r in rows)


def all_orders(rows, columns):
    return [list(order) for order in permutations(columns) if suits(rows, order)]


def has_order(rows, columns):
    return any(suits(rows, order) for order in permutations(columns))


def is_minimal_witness(rows, columns):
    """No order suits the submatrix, and one does once any row or column goes."""
    return (
        not has_order(rows, columns)
        and all(has_order(fewer, columns) for fewer in combinations(rows, len(rows) - 1))
        and all(has_order(rows, fewer) for fewer in combinations(columns, len(columns) - 1))
    )


def random_matrix(random):
    """A dict of sets, and its columns. No label equals the number that C knows it by."""
    columns = random.sample("abcdefgh", random.randint(0, 6))
    density = random.uniform(0.3, 0.6)
    rows = {
        f"row {at}": {column for column in columns if random.random() < density}
        for at in range(random.randint(0, 7))
    }
    return rows, columns


def meeting_pairs(intervals):
    return {
        frozenset((a, b))
        for a, b in combinations(intervals, 2)
        if intervals[a][0] <= intervals[b][1] and intervals[b][0] <= intervals[a][1]
    }
