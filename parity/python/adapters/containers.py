"""DAF, DAS and DLA: results that SpiceyPy leaves at their buffers' sizes, and routines that it lacks."""

import ctypes
from collections.abc import Callable
from typing import Any

import spiceypy as spice
from player.adapting import Adapters, c_call, with_arguments

ALL_LINES = 5000


def step(move: Callable[[], bool]) -> Callable[..., bool]:
    def adapter(handle: int | None = None) -> bool:
        if handle is not None:
            spice.dafcs(handle)
        return move()

    return adapter


def summary_size(doubles: int, integers: int) -> int:
    return doubles + (integers + 1) // 2


def comments(read: Callable[[int, int, int], tuple[int, Any, bool]]) -> Callable[..., tuple[list[str], bool]]:
    def adapter(handle: int, most: int = ALL_LINES) -> tuple[list[str], bool]:
        count, lines, is_done = read(handle, most, 1000)
        return list(lines[:count]), is_done

    return adapter


def character_rows(rows: list[str]) -> tuple[int, Any]:
    width = max(map(len, rows))
    return width, ctypes.create_string_buffer("".join(row.ljust(width) for row in rows).encode())


def dasrdc(handle: int, first: int, last: int, begin: int, end: int) -> list[str]:
    count = (last - first) // max(end - begin + 1, 1) + 1
    width, buffer = character_rows([" " * (end + 1)] * count)
    c_call("dasrdc_c", handle, first, last, begin, end, width, buffer)
    return [buffer.raw[row * width :][:width].decode().rstrip(" ") for row in range(count)]


def with_rows(symbol: str) -> Callable[..., Any]:
    return lambda *given: c_call(symbol, *given[:-1], *character_rows(given[-1]))


ADAPTERS: Adapters = {
    "daffna": step(spice.daffna),
    "daffpa": step(spice.daffpa),
    "dafgs": lambda: spice.dafgs(summary_size(*spice.dafhsf(spice.dafgh()))),
    "dafps": lambda dc, ic: spice.dafps(len(dc), len(ic), dc, ic)[: summary_size(len(dc), len(ic))],
    "dafec": comments(spice.dafec),
    "dasec": comments(spice.dasec),
    "dasadd": with_arguments(n=lambda given: len(given["data"])),
    "dasadi": with_arguments(n=lambda given: len(given["data"])),
    "dasadc": with_rows("dasadc_c"),
    "dasudc": with_rows("dasudc_c"),
    "dasrdc": dasrdc,
    "dlacls": spice.dascls,
}
