"""Body routines: SpiceyPy wants the room for values, and treats a surface without a name as not found."""

from typing import Any

import spiceypy as spice
from player.adapting import Adapters, Out, c_call

ROOM = 1000


def _used(count: int, values: Any) -> Any:
    return values[:count]


def bodfnd(body: int, item: str) -> bool:
    return item.strip() != "" and spice.bodfnd(body, item.strip().upper())


def bodvar(body: int, item: str) -> list[float]:
    if not bodfnd(body, item):
        return []
    count, kind = spice.dtpool(f"BODY{body}_{item.strip().upper()}")
    return list(spice.bodvar(body, item.strip().upper(), count)) if kind == "N" else []


ADAPTERS: Adapters = {
    "bodvrd": lambda body, item: _used(*spice.bodvrd(body, item, ROOM)),
    "bodvcd": lambda body, item: _used(*spice.bodvcd(body, item, ROOM)),
    "bodvar": bodvar,
    "bodfnd": bodfnd,
    "srfc2s": lambda code, body: c_call("srfc2s_c", code, body, 80, Out.string(80), Out.bool()),
    "srfcss": lambda code, body: c_call("srfcss_c", code, body, 80, Out.string(80), Out.bool()),
}
