"""SpiceyPy makes the results of set operations itself. These fill the caller's cell, as CSPICE does."""

from functools import partial

from player.adapting import Adapters, c_call

ADAPTERS: Adapters = {
    **{name: partial(c_call, f"{name}_c") for name in ("copy", "union", "inter", "diff", "sdiff", "lparss")},
    "set": partial(c_call, "set_c", returns=bool),
}
