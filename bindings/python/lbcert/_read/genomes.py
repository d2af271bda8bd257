"""What makes a matrix a genome: its topology, and the marks of its telomere rows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._compressed import Matrix, Topology
from .._display import wrong_type
from .._labels import TEXT, Labels, elements, is_instance, is_unordered

_EXPECTED = "telomeres= must be the labels of rows, or a boolean for each row"


@dataclass(frozen=True)
class Shape:
    """The keywords `circular`, `rings` and `telomeres` of a call."""

    topology: Topology | None = None
    telomeres: Any = None

    @classmethod
    def of(cls, circular: bool, rings: bool, telomeres: Any) -> "Shape":
        if circular and rings:
            raise ValueError(
                "give circular=True for one circle or rings=True for several, not both"
            )
        topology: Topology | None = "circular" if circular else "rings" if rings else None
        return cls(topology, None if telomeres is False else telomeres)

    @property
    def is_plain(self) -> bool:
        return self.topology is None and self.telomeres is None

    def onto(self, matrix: Matrix) -> Matrix:
        """`matrix` may have the marks of its file already."""
        marks = matrix.telomeres
        if self.telomeres is True:
            if marks is None:
                raise ValueError(f"{_EXPECTED}; for a file's marks, use read(path, telomeres=True)")
        elif self.telomeres is not None:
            if marks is not None:
                raise ValueError("leave out telomeres=, since the file has its own marks")
            marks = _marks(self.telomeres, matrix.rows)
        if marks is None and self.topology is None:
            return matrix
        if marks is not None and self.topology == "circular":
            raise ValueError("a circle has no ends; with telomeres, use rings=True")
        # In a witness, None stands for the lack of a pivot.
        if not isinstance(matrix.columns.names, range) and None in matrix.columns.names:
            raise ValueError("None cannot be the label of a genome's column")
        return replace(matrix, topology=self.topology, telomeres=marks)


PLAIN = Shape()


def _marks(given: Any, rows: Labels) -> bytes:
    """Booleans are marks, and anything else is a label, so that 0 and 1 are never guessed at."""
    if isinstance(given, TEXT) or not isinstance(given, Iterable):
        raise wrong_type(given, _EXPECTED)
    is_mapping = isinstance(given, Mapping)
    values = elements(given.values() if isinstance(given, Mapping) else given)
    flags = sum(isinstance(it, bool) or is_instance(it, "numpy", "bool_") for it in values)
    if flags != len(values) and (flags or is_mapping):
        raise wrong_type(given, _EXPECTED)
    if flags and (is_mapping or is_instance(given, "pandas", "Series")):
        keyed: Any = given
        numbers = zip(rows.numbers(keyed.keys()), values, strict=True)
        marked = [row for row, is_marked in numbers if is_marked]
    elif flags:
        if is_unordered(given) or not rows.has_given_order:
            raise wrong_type(given, "booleans for rows that have no order need a dict")
        if flags != len(rows):
            raise ValueError(f"expected {len(rows):,} telomere marks, one per row, not {flags:,}")
        return bytes(map(bool, values))
    else:
        marked = rows.numbers(values).tolist()
    marks = bytearray(len(rows))
    for row in marked:
        if marks[row]:
            advice = "a mark for each row must be True or False"
            raise ValueError(f"telomeres= names {rows.describe(row)} twice; {advice}")
        marks[row] = 1
    return bytes(marks)
