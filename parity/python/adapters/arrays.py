"""SpiceyPy asks for the lengths of arrays, and lacks the routines that fill them."""

from typing import Any

from player.adapting import Adapters, Out, WithArguments, c_call, with_arguments


def with_lengths(count_name: str, has_strings: bool) -> WithArguments:
    widths = {"lenvals": lambda given: max(map(len, given["array"])) + 1} if has_strings else {}
    return with_arguments(**{count_name: lambda given: len(given["array"])}, **widths)


def clearc(count: int) -> list[str]:
    width = 8
    rows = Out.string(count * width)
    rows.storage.raw = b"x" * (count * width)
    c_call("clearc_c", count, width, rows)
    return [rows.storage.raw[row * width :].partition(b"\0")[0].decode().rstrip(" ") for row in range(count)]


def variadic(name: str, kind: type) -> Any:
    return lambda values: c_call(f"{name}_c", len(values), *map(kind, values), returns=kind)


ADAPTERS: Adapters = {
    **{
        stem + kind: with_lengths(count_name, kind == "c")
        for stem, kinds, count_name in [
            ("isrch", "idc", "ndim"),
            ("bsrch", "idc", "ndim"),
            ("bscho", "ic", "ndim"),
            ("shell", "idc", "ndim"),
            ("reord", "idcl", "ndim"),
            ("lstle", "idc", "n"),
            ("lstlt", "idc", "n"),
        ]
        for kind in kinds
    },
    "orderi": with_lengths("ndim", False),
    "orderd": with_lengths("ndim", False),
    "orderc": with_lengths("ndim", False),
    "isordv": with_lengths("n", False),
    "filli": lambda value, count: c_call("filli_c", value, count, Out.int(count)),
    "filld": lambda value, count: c_call("filld_c", float(value), count, Out.double(count)),
    "cleari": lambda count: c_call("cleari_c", count, Out.int(count)),
    "cleard": lambda count: c_call("cleard_c", count, Out.double(count)),
    "clearc": clearc,
    "moved": lambda values: c_call("moved_c", [float(x) for x in values], len(values), Out.double(len(values))),
    "maxd": variadic("maxd", float),
    "mind": variadic("mind", float),
    "maxi": variadic("maxi", int),
    "mini": variadic("mini", int),
}
