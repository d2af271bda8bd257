"""What all answers share: they are frozen dataclasses, whose long fields are labelled on demand."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from typing import Any, TypeVar, cast

from ._display import Printable

T = TypeVar("T")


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


class Verdict(Record):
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
