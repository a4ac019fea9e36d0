"""EK routines: tspice's result shapes, and the sizes and workspaces that SpiceyPy asks for."""

import ctypes
from collections.abc import Callable
from typing import Any

import spiceypy as spice
from player.adapting import Adapters, c_call
from spiceypy.utils.support_types import SpiceEKAttDsc

STRING_ROOM = 20_000


class SegmentSummary(ctypes.Structure):
    """SpiceyPy's own version has the dimensions of the names the wrong way round."""

    _fields_ = [
        ("table", ctypes.c_char * 65),
        ("rows", ctypes.c_int),
        ("columns", ctypes.c_int),
        ("names", (ctypes.c_char * 33) * 100),
        ("attributes", SpiceEKAttDsc * 100),
    ]


def ekssum(handle: int, segment: int) -> tuple[Any, ...]:
    summary = SegmentSummary()
    c_call("ekssum_c", handle, segment, summary)
    names = [name.value.decode() for name in summary.names[: summary.columns]]
    return summary.table.decode(), summary.rows, summary.columns, names, summary.attributes[: summary.columns]


def ekfind(query: str) -> tuple[bool, Any]:
    rows, is_wrong, message = spice.ekfind(query, 2048)
    return (False, message) if is_wrong else (True, rows)


def element(fetch: Callable[..., tuple[Any, int]], *extra: int) -> Callable[..., tuple[Any, ...]]:
    def adapter(*position: int) -> tuple[Any, ...]:
        value, is_null = fetch(*position, *extra)
        return (True,) if is_null else (False, value)

    return adapter


def read_entry(read: Callable[..., tuple[int, Any, bool]], *room: int) -> Callable[..., tuple[Any, bool]]:
    def adapter(*position: Any) -> tuple[Any, bool]:
        _, values, is_null = read(*position, *room)
        return [] if is_null else values, is_null

    return adapter


def write_entry(write: Callable[..., None], placeholder: Any) -> Callable[..., None]:
    def adapter(handle: int, segment: int, record: int, column: str, values: list[Any], is_null: bool) -> None:
        values = values or [placeholder]
        write(handle, segment, record, column, len(values), values, is_null)

    return adapter


def width(texts: list[str]) -> int:
    return max(map(len, texts)) + 1


def write_column(write: Callable[..., Any]) -> Callable[..., None]:
    def adapter(handle: int, segment: int, column: str, values: list[Any], *rest: Any) -> None:
        lengths = [width(values)] if write is spice.ekaclc else []
        write(handle, segment, column, *lengths, values, *rest, [0] * len(rest[-1]))

    return adapter


ADAPTERS: Adapters = {
    "ekssum": ekssum,
    "ekfind": ekfind,
    "ekpsel": lambda query: spice.ekpsel(query, 2048, 65, 33)[1:],
    "ekgc": element(spice.ekgc, STRING_ROOM),
    "ekgd": element(spice.ekgd),
    "ekgi": element(spice.ekgi),
    "ekrcec": read_entry(spice.ekrcec, STRING_ROOM, 20),
    "ekrced": read_entry(spice.ekrced, 1000),
    "ekrcei": read_entry(spice.ekrcei, 1000),
    **{
        f"{stem}{kind}": write_entry(getattr(spice, f"{stem}{kind}"), placeholder)
        for stem in ("ekace", "ekuce")
        for kind, placeholder in (("c", " "), ("d", 0.0), ("i", 0))
    },
    **{f"ekacl{kind}": write_column(getattr(spice, f"ekacl{kind}")) for kind in "cdi"},
    "ekifld": lambda handle, table, rows, names, declarations: spice.ekifld(
        handle, table, len(names), rows, width(names), names, width(declarations), declarations
    ),
    "ekffld": lambda handle, segment, pointers: c_call("ekffld_c", handle, segment, pointers),
}
