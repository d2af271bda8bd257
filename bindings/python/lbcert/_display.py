"""Short printing, for answers and for error messages."""

import reprlib
from collections.abc import Iterable
from itertools import islice
from typing import Any

_ITEMS_SHOWN = 8

_labels = reprlib.Repr()
_labels.maxstring = _labels.maxother = 60
_labels.maxlevel = 3


class Printable:
    """Prints as its class and the attributes that `_shown` names, each cut short."""

    def _shown(self) -> Iterable[str]:
        raise NotImplementedError

    def _brief(self, items: int) -> str:
        fields = (f"{name}={brief(getattr(self, name), items)}" for name in self._shown())
        return f"{type(self).__name__}({', '.join(fields)})"

    def __repr__(self) -> str:
        return brief(self)


class WrongTypeError(TypeError, ValueError):
    """A `TypeError` that `except ValueError` catches too, like all other bad input."""


def wrong_type(value: object, expected: str) -> WrongTypeError:
    return WrongTypeError(f"{expected}, not the {type(value).__name__} {brief(value)}")


def brief(value: Any, items: int = _ITEMS_SHOWN) -> str:
    """Like `repr`, but with at most `items` elements of a list or dict, and fewer further in."""
    if isinstance(value, Printable):
        return value._brief(items)
    if type(value) not in (list, dict):
        return _labels.repr(value)
    first = next(iter(value.values() if isinstance(value, dict) else value), None)
    if isinstance(first, Printable | list) and len(value) > 3:
        items = 3
    parts = [brief(item, items) for item in islice(value, items)]
    if isinstance(value, dict):
        parts = [f"{key}: {brief(v, items)}" for key, v in zip(parts, value.values(), strict=False)]
    if len(value) > items:
        parts.append(f"... {len(value) - items:,} more")
    return f"{{{', '.join(parts)}}}" if isinstance(value, dict) else f"[{', '.join(parts)}]"
