"""Tools for adapters: filling in SpiceyPy's extra parameters, and calling CSPICE where SpiceyPy does not."""

import ctypes
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy
import spiceypy
from spiceypy.spiceypy import check_for_spice_error
from spiceypy.utils.libspicehelper import libspice

NOT_FOUND = object()
"""What an adapter returns for a found flag that is false."""


@dataclass(frozen=True)
class WithArguments:
    """Calls SpiceyPy's function of the same name, supplying the parameters that we lack."""

    supplied: dict[str, Any]

    def call(self, function: Callable[..., Any], ours: list[Any]) -> Any:
        names = [name for name in inspect.signature(function).parameters if name not in self.supplied]
        if len(ours) > len(names):
            raise TypeError(f"{len(ours)} arguments for the parameters {names}")
        given = dict(zip(names, ours))
        extra = {name: value(given) if callable(value) else value for name, value in self.supplied.items()}
        return function(**given, **extra)


Adapters = dict[str, Callable[..., Any] | WithArguments]


def with_arguments(**supplied: Any) -> WithArguments:
    """Each keyword is a parameter of SpiceyPy's: a value, or a function of the other arguments by name."""
    return WithArguments(supplied)


@dataclass(frozen=True)
class Out:
    """An output parameter of `c_call`."""

    storage: Any
    read: Callable[[Any], Any]
    is_found_flag: bool = False

    @staticmethod
    def string(length: int) -> "Out":
        return Out(ctypes.create_string_buffer(length), lambda text: text.value.decode())

    @staticmethod
    def double(count: int | None = None) -> "Out":
        return _numbers(ctypes.c_double, count)

    @staticmethod
    def found() -> "Out":
        return Out(ctypes.c_int(), lambda flag: flag.value != 0, is_found_flag=True)

    @staticmethod
    def int(count: int | None = None) -> "Out":
        return _numbers(ctypes.c_int, count)

    @staticmethod
    def bool() -> "Out":
        return Out(ctypes.c_int(), lambda flag: flag.value != 0)


def _numbers(element: Any, count: int | None) -> Out:
    return Out(element(), lambda number: number.value) if count is None else Out((element * count)(), list)


def _to_c(argument: Any) -> Any:
    if isinstance(argument, Out):
        return ctypes.byref(argument.storage)
    if isinstance(argument, ctypes.Structure):
        return ctypes.byref(argument)
    if isinstance(argument, str):
        return ctypes.create_string_buffer(argument.encode())
    if isinstance(argument, float):
        return ctypes.c_double(argument)
    if isinstance(argument, (list, tuple, numpy.ndarray)):
        values = numpy.ravel(argument)
        element: Any = ctypes.c_double if values.dtype.kind == "f" else ctypes.c_int
        return (element * len(values))(*values.tolist())
    return argument


def c_call(symbol: str, *arguments: Any, returns: type | None = None) -> Any:
    """Calls a C function. Gives its return value and its `Out`s: one bare, several as a tuple."""
    # Indexing makes a new function object, without the argument types that SpiceyPy may have set.
    function = libspice[symbol]
    return_types: dict[type | None, Any] = {
        None: None,
        float: ctypes.c_double,
        int: ctypes.c_int,
        bool: ctypes.c_int,
        str: ctypes.c_char_p,
    }
    function.restype = return_types[returns]
    returned = function(*map(_to_c, arguments))
    check_for_spice_error(None)

    outputs = [argument for argument in arguments if isinstance(argument, Out)]
    if any(output.is_found_flag and not output.read(output.storage) for output in outputs):
        raise spiceypy.NotFoundError(f"{symbol} found nothing")
    values = [output.read(output.storage) for output in outputs if not output.is_found_flag]
    if returns is not None:
        values.insert(0, returned.decode() if returns is str else returns(returned))
    return values[0] if len(values) == 1 else tuple(values)
