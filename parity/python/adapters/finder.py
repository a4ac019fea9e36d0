"""Finder routines: SpiceyPy needs every callback, where we let most be left out, and its reports print."""

import contextlib
import ctypes
import inspect
import os
from collections.abc import Callable, Iterator
from typing import Any

import spiceypy as spice
from player.adapting import Adapters
from spiceypy.utils import callbacks

DEFAULTS: dict[str, Any] = {
    "udstep": callbacks.SpiceUDSTEP(spice.gfstep),
    "udrefn": callbacks.SpiceUDREFN(spice.gfrefn),
    "udrepi": callbacks.SpiceUDREPI(lambda window, prefix, suffix: None),
    "udrepu": callbacks.SpiceUDREPU(lambda start, end, et: None),
    "udrepf": callbacks.SpiceUDREPF(lambda: None),
    "udbail": callbacks.SpiceUDBAIL(lambda: False),
}


def _with_default_callbacks(function: Callable[..., Any]) -> Callable[..., Any]:
    names = inspect.signature(function).parameters
    return lambda *given: function(*(DEFAULTS[name] if x is None else x for name, x in zip(names, given)))


def gfevnt(*given: Any) -> Any:
    step, refine, quantity, names, values, numbers, _, _, *rest = given
    arguments = (step, refine, quantity, len(names), 81, names, values, numbers or [0.0] * 3, [0], [0], *rest)
    return _with_default_callbacks(spice.gfevnt)(*arguments)


@contextlib.contextmanager
def _output_discarded() -> Iterator[None]:
    original = os.dup(1)
    try:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), 1)
            yield
    finally:
        ctypes.CDLL(None).fflush(None)
        os.dup2(original, 1)
        os.close(original)


ADAPTERS: Adapters = {
    "gfevnt": gfevnt,
    "gfocce": _with_default_callbacks(spice.gfocce),
    "gffove": _with_default_callbacks(spice.gffove),
    "gfrepi": _output_discarded()(spice.gfrepi),
    "gfrepu": _output_discarded()(spice.gfrepu),
    "gfrepf": _output_discarded()(spice.gfrepf),
}
