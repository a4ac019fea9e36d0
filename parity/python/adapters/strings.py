"""SpiceyPy sizes some strings too tightly to be a reference, and lacks a few routines."""

import ctypes
from typing import Any

import spiceypy as spice
from player.adapting import Adapters, Out, c_call, with_arguments

ROOM = 1024


def character(text: str) -> ctypes.c_char:
    return ctypes.c_char(text.encode())


def writing(name: str, *converters: Any) -> Any:
    """A routine whose last two parameters are a length and an output string."""
    return lambda *given: c_call(
        f"{name}_c", *(convert(value) for convert, value in zip(converters, given)), ROOM, Out.string(ROOM)
    )


ADAPTERS: Adapters = {
    "ucase": writing("ucase", str),
    "lcase": writing("lcase", str),
    "cmprss": writing("cmprss", character, int, str),
    "repmc": writing("repmc", str, str, str),
    "repmi": writing("repmi", str, str, int),
    "repmd": writing("repmd", str, str, float, int),
    "repmf": writing("repmf", str, str, float, int, character),
    "repml": writing("repml", str, str, bool, character),
    "repmct": writing("repmct", str, str, int, character),
    "repmot": writing("repmot", str, str, int, character),
    "nextwd": lambda text: c_call("nextwd_c", text, ROOM, ROOM, Out.string(ROOM), Out.string(ROOM)),
    "nthwd": lambda text, place: c_call("nthwd_c", text, place, ROOM, Out.string(ROOM), Out.int()),
    # SpiceyPy makes each item as wide as the list, which is too narrow if the list is empty.
    "lparse": lambda items, delimiter: spice.lparse(items.ljust(2), delimiter, 100),
    "lparsm": with_arguments(nmax=100, lenout=ROOM),
    "kxtrct": lambda keyword, terms, words: spice.kxtrct(keyword, terms, len(terms), words),
    "hx2dp": lambda text: c_call("hx2dp_c", text, ROOM, Out.double(), Out.bool(), Out.string(ROOM)),
}
