"""The error subsystem. SpiceyPy does not look for errors after these calls, so they go straight to C."""

import ctypes
from collections.abc import Callable

from player.adapting import Adapters, Out, c_call

ROOM = 4000


def setting(symbol: str) -> Callable[[str, str], str]:
    def call(operation: str, value: str) -> str:
        buffer = ctypes.create_string_buffer(value.encode(), ROOM)
        c_call(symbol, operation, ROOM, buffer)
        return buffer.value.decode()

    return call


ADAPTERS: Adapters = {
    "return": lambda: c_call("return_c", returns=bool),
    "getmsg": lambda option: c_call("getmsg_c", option, ROOM, Out.string(ROOM)),
    "errch": lambda marker, text: c_call("errch_c", marker, text),
    "errdp": lambda marker, number: c_call("errdp_c", marker, float(number)),
    "errint": lambda marker, number: c_call("errint_c", marker, number),
    "sigerr": lambda message: c_call("sigerr_c", message),
    "qcktrc": lambda: c_call("qcktrc_c", ROOM, Out.string(ROOM)),
    "erract": setting("erract_c"),
    "errdev": setting("errdev_c"),
    "errprt": setting("errprt_c"),
}
