"""The caller's names for rows, columns and vertices, and the numbers that C knows them by."""

import sys
from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Sequence, Set
from contextlib import suppress
from functools import cached_property
from numbers import Integral, Real
from typing import Any, TypeAlias

from ._abi import Numbers, require_size
from ._display import WrongTypeError, brief, wrong_type

Label: TypeAlias = Any
Names: TypeAlias = int | Iterable[Label]

TEXT = (str, bytes, bytearray)


class _End:
    """Stands among columns for the end of a chromosome."""

    def __repr__(self) -> str:
        return "END"

    def __reduce__(self) -> str:
        """Copies and pickles are the one `END`, so that `is` finds it."""
        return "END"


END = _End()


class UnknownLabelError(ValueError):
    """A label names no row, column or vertex."""


class Labels:
    """Distinct labels, numbered from 0."""

    def __init__(self, noun: str, names: Sequence[Label], has_given_order: bool = True) -> None:
        self.noun = noun
        self.names = names
        #: False if we chose the order, so that the caller cannot refer to places in it.
        self.has_given_order = has_given_order

    @classmethod
    def counted(cls, noun: str, count: int) -> "Labels":
        require_size(count, f"{noun} numbers")
        return cls(noun, range(count))

    @classmethod
    def listed(cls, noun: str, names: Names) -> "Labels":
        """The labels as the caller lists them; a number `n` stands for `range(n)`."""
        if isinstance(names, int | Integral) and not isinstance(names, bool):
            if int(names) < 0:
                raise ValueError(f"the {noun} count {names} is negative")
            return cls.counted(noun, int(names))
        if isinstance(names, range) and names.start == 0 and names.step == 1:
            return cls.counted(noun, max(names.stop, 0))
        if isinstance(names, TEXT) or not isinstance(names, Iterable):
            raise wrong_type(names, f"expected a count or a list of {noun} labels")
        listed = _plain(noun, elements(names))
        if len(_distinct(noun, listed)) < len(listed):
            repeated = next(name for name, count in Counter(listed).items() if count > 1)
            raise ValueError(f"the {noun} label {brief(repeated)} is used twice")
        return cls.found(noun, listed) if is_unordered(names) else cls(noun, listed)

    @classmethod
    def found(cls, noun: str, mentions: Iterable[Label]) -> "Labels":
        """The labels that are mentioned, in an order that hashing does not affect."""
        names = _in_fixed_order(_plain(noun, list(_distinct(noun, mentions))))
        return cls(noun, names, has_given_order=False)

    def __len__(self) -> int:
        return len(self.names)

    def for_answer(self) -> "Labels":
        """The same, without the large dict that reading an input may have built."""
        return Labels(self.noun, self.names)

    def describe(self, number: int) -> str:
        return f"{self.noun} {brief(self.names[number])}"

    def of(self, numbers: Numbers) -> list[Label]:
        names = self.names
        return numbers.tolist() if isinstance(names, range) else [names[at] for at in numbers]

    def number(self, label: Label) -> int:
        return self.numbers([label])[0]

    def numbers(self, labels: Iterable[Label]) -> Numbers:
        if isinstance(self.names, range):
            # Numbers need no dict. Anything else takes the slow way, if only to be named.
            labels = list(labels)
            with suppress(TypeError, OverflowError):
                numbers = array("I", labels)
                if max(numbers, default=-1) < len(self):
                    return numbers
        try:
            return array("I", map(self._numbering.__getitem__, labels))
        except KeyError as error:
            raise UnknownLabelError(f"there is no {self.noun} {brief(error.args[0])}") from None
        except TypeError as error:
            raise WrongTypeError(f"expected hashable {self.noun} labels: {error}") from None

    @cached_property
    def _numbering(self) -> dict[Label, int]:
        return dict(zip(self.names, range(len(self)), strict=True))


def is_instance(value: object, package: str, name: str) -> bool:
    """`isinstance`, for a class of a package that may not be imported."""
    return isinstance(value, getattr(sys.modules.get(package), name, ()))


def is_unordered(values: object) -> bool:
    """Whether `values` is a set. The views of a dict are sets too, but keep its order."""
    return isinstance(values, Set) and not isinstance(values, type({}.keys()) | type({}.items()))


def elements(values: Any) -> list[Any]:
    """A new list, of Python's own numbers if `values` is an array."""
    if getattr(values, "ndim", 1) != 1:
        raise wrong_type(values, "expected a flat list")
    if is_instance(values, "numpy.ma", "MaskedArray") and values.mask.any():
        raise ValueError("the array has masked values; fill them in or leave them out")
    # NumPy's `tolist` would turn some dates into integers.
    is_dates = getattr(getattr(values, "dtype", None), "kind", None) in ("m", "M")
    return list(values.tolist() if hasattr(values, "tolist") and not is_dates else values)


def _distinct(noun: str, labels: Iterable[Label]) -> Collection[Label]:
    try:
        return dict.fromkeys(labels)
    except TypeError as error:
        raise WrongTypeError(f"expected hashable {noun} labels: {error}") from None


def _in_fixed_order(labels: list[Label]) -> list[Label]:
    """Sorted, whatever their types."""
    kinds = set(map(type, labels))
    return sorted(labels, key=None if kinds <= {int, float} or kinds == {str} else _rank)


def _rank(label: Label) -> tuple[str, Any]:
    if isinstance(label, Real):
        return "", label
    if isinstance(label, str):
        return "str", label
    if isinstance(label, tuple):
        return "tuple", [_rank(part) for part in label]
    if isinstance(label, frozenset):
        return "frozenset", sorted(map(_rank, label))
    # The default `repr` holds an address, which changes from run to run.
    kind: Any = type(label)
    return repr(kind), "" if kind.__repr__ is object.__repr__ else repr(label)


def _plain(noun: str, labels: list[Label]) -> list[Label]:
    """The labels with NumPy's scalars made Python's. None of them may be a missing value."""
    if set(map(type, labels)) <= {int, str}:
        return labels
    if numpy := sys.modules.get("numpy"):
        labels = [_without_scalars(label, numpy.generic) for label in labels]
    for label in labels:
        if is_missing(label):
            raise ValueError(f"the missing value {label!r} cannot be a {noun} label")
    return labels


def _without_scalars(label: Any, scalar: Any) -> Label:
    if type(label) in (tuple, frozenset):
        return type(label)(_without_scalars(part, scalar) for part in label)
    return label.item() if isinstance(label, scalar) and label.dtype.kind in "biufcSU" else label


def is_missing(value: Any) -> bool:
    """Whether `value` is NaN, NaT or pandas's NA, which do not equal themselves."""
    try:
        return bool(value != value)
    except TypeError:
        return True
    except ValueError:  # an array
        return False
