"""SpiceyPy makes the results of window operations itself. These fill the caller's window, as CSPICE does."""

import ctypes
from functools import partial

from player.adapting import Adapters, c_call

ADAPTERS: Adapters = {
    **{name: partial(c_call, f"{name}_c") for name in ("wnunid", "wnintd", "wndifd")},
    "wncomd": lambda left, right, window, result: c_call("wncomd_c", float(left), float(right), window, result),
    # SpiceyPy refuses a wrong side before CSPICE can.
    "wnextd": lambda side, window: c_call("wnextd_c", ctypes.c_char(side.encode()), window),
}
