"""DSK routines: tspice's counts, and results that SpiceyPy leaves at their buffers' sizes."""

from typing import Any

import spiceypy as spice
from player.adapting import NOT_FOUND, Adapters

ALL_ITEMS = 200_000


def dskv02(handle: int, segment: Any, start: int, room: int = ALL_ITEMS) -> Any:
    return spice.dskv02(handle, segment, start, room)[: spice.dskz02(handle, segment)[0] - start + 1]


def dskx02(*given: Any) -> Any:
    plate, point, is_found = spice.dskx02(*given)
    return (plate, point) if is_found else NOT_FOUND


def dskw02(*given: Any) -> None:
    *head, _, vertices, _, plates, index_doubles, index_integers = given
    spice.dskw02(*head, vertices, plates, index_doubles, index_integers)


ADAPTERS: Adapters = {
    "dskv02": dskv02,
    "dskp02": lambda handle, segment, start, room=ALL_ITEMS: spice.dskp02(handle, segment, start, room),
    "dskd02": lambda handle, segment, item, start, room=ALL_ITEMS: spice.dskd02(handle, segment, item, start, room),
    "dski02": lambda handle, segment, item, start, room=ALL_ITEMS: spice.dski02(handle, segment, item, start, room),
    "dskx02": dskx02,
    "dskmi2": lambda _, vertices, __, *rest: spice.dskmi2(vertices, *rest),
    "dskw02": dskw02,
}
