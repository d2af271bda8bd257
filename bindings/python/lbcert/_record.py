"""What all answers share: they are frozen dataclasses, whose long fields are labelled on demand."""

import pickle
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from typing import Any, ClassVar, TypeVar, cast

from ._compressed import Graph, Matrix
from ._display import Printable
from ._showing import show

T = TypeVar("T")
A = TypeVar("A", bound="Answer")


@dataclass(frozen=True)
class _Deferred:
    build: Callable[[], object]


class _Lazy:
    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, record: object, owner: type | None = None) -> object:
        value = None if record is None else vars(record)[self._name]
        if isinstance(value, _Deferred):
            value = vars(record)[self._name] = value.build()
        return value

    def __set__(self, record: object, value: object) -> None:
        vars(record)[self._name] = value


def lazy() -> Any:
    """A field, None by default, that may be given a `deferred` value."""
    return _Lazy()


def deferred(build: Callable[[], T]) -> T:
    """Stands for `build()` in a `lazy` field, until that is first read."""
    return cast(T, _Deferred(build))


@dataclass(frozen=True, repr=False)
class Record(Printable):
    def _shown(self) -> Iterable[str]:
        return [field.name for field in fields(self) if getattr(self, field.name) is not None]

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}


class Answer(Record):
    """The whole answer to a problem, which can be saved and drawn."""

    #: The problem's name in a certificate.
    _problem: ClassVar[str]

    def to_json(self) -> str:
        """The certificate that `lbcert --json` would print, for `lbcert check`.

        Labels become text, as `str` makes it. The answer is checked first.
        """
        return self._show({})

    def to_svg(self, *, title: bool = True, signed: bool = False) -> str:
        """The picture that `lbcert --svg` would draw; without `title`, as with `--no-title`.

        For a tree, conflicts or a repair of rows, `signed` shows the columns 2m-1 and 2m as the
        marker m, and their reverse as -m.
        """
        return self._show({"svg": True, "no_title": not title, "signed": bool(signed)})

    def _repr_svg_(self) -> str | None:
        """A notebook shows the picture, or where there is none, the text."""
        try:
            return self.to_svg()
        except ValueError:
            return None

    def _fields(self) -> dict[str, Any]:
        """Those of its certificate. One that is None counts as absent, and "problem" may be set."""
        raise NotImplementedError

    def _about(self: A, data: Matrix | Graph) -> A:
        """Keeps the input. It is no field, so answers compare and print without it."""
        vars(self)["_input"] = (data.adjacency if isinstance(data, Graph) else data).for_answer()
        return self

    def _known_input(self) -> Matrix:
        matrix: Matrix | None = vars(self).get("_input")
        if matrix is None:
            raise ValueError(
                "the input of this answer is unknown, as for one that was built by hand"
            )
        return matrix

    def _show(self, request: dict[str, bool]) -> str:
        matrix = self._known_input()
        fields = {"holds": getattr(self, "holds", None), **self._fields()}
        return show(matrix, self._problem, fields, request)

    def __getstate__(self) -> dict[str, Any]:
        matrix: Matrix | None = vars(self).get("_input")
        try:
            # The input may have labels that the answer lacks, and they must not stop it pickling.
            pickle.dumps(matrix and (matrix.rows, matrix.columns))
        except (pickle.PicklingError, AttributeError, TypeError, RecursionError):
            matrix = None
        return {**super().__getstate__(), "_input": matrix}


class Verdict(Answer):
    """An answer that is true for yes and false for no."""

    @property
    def holds(self) -> bool:
        raise NotImplementedError

    def __bool__(self) -> bool:
        return self.holds

    def _shown(self) -> Iterable[str]:
        return ["holds", *super()._shown()]

    def _require_either(self, yes: tuple[str, ...], no: str) -> None:
        if any((vars(self)[name] is None) == self.holds for name in yes):
            raise ValueError(f"a {type(self).__name__} has either {' and '.join(yes)}, or {no}")
