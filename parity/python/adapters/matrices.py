"""SpiceyPy takes a matrix's dimensions from its rows, so ours are dropped."""

from collections.abc import Callable
from typing import Any

import spiceypy as spice
from player.adapting import Adapters


def with_first(count: int, function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *arguments: function(*arguments[:count])


ADAPTERS: Adapters = {
    **{name: with_first(2, getattr(spice, name)) for name in ("mxvg", "mtxvg", "mxmg", "mtxmg", "mxmtg")},
    "vtmvg": with_first(3, spice.vtmvg),
    "xposeg": with_first(1, spice.xposeg),
}
