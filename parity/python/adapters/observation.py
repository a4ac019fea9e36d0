"""Observation routines: SpiceyPy wants the room for results, and returns what was not used too."""

from collections.abc import Callable
from typing import Any

import spiceypy as spice
from player.adapting import Adapters

ROOM = 1000


def _cuts(function: Callable[..., Any]) -> Callable[..., Any]:
    def adapter(*arguments: Any) -> Any:
        counts, *lists = function(*arguments, ROOM)
        cuts = arguments[-3]
        return (counts[:cuts], *(items[: sum(counts)] for items in lists))

    return adapter


def _field_of_view(function: Callable[..., Any]) -> Callable[..., Any]:
    def adapter(instrument: int | str) -> Any:
        shape, frame, boresight, _, bounds = function(instrument, ROOM)
        return shape, frame, boresight, bounds

    return adapter


ADAPTERS: Adapters = {
    "limbpt": _cuts(spice.limbpt),
    "termpt": _cuts(spice.termpt),
    "getfov": _field_of_view(spice.getfov),
    "getfvn": _field_of_view(spice.getfvn),
}
