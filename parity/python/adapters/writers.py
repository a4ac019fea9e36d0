"""SpiceyPy's kernel writers take the counts that ours get from the arrays."""

from collections.abc import Callable
from typing import Any

from player.adapting import Adapters, c_call, with_arguments


def count_of(name: str) -> Callable[[dict[str, Any]], int]:
    return lambda given: len(given[name])


def doubles(rows: list[Any]) -> list[float]:
    return [float(number) for row in rows for number in (row if isinstance(row, list) else [row])]


def ckw05(handle: int, subtype: int, degree: int, begin: float, end: float, *rest: Any) -> None:
    instrument, frame, has_rates, name, ticks, packets, rate, starts = rest
    head = (handle, subtype, degree, float(begin), float(end), instrument, frame, has_rates, name)
    c_call("ckw05_c", *head, len(ticks), doubles(ticks), doubles(packets), float(rate), len(starts), doubles(starts))


ADAPTERS: Adapters = {
    **{f"spkw{kind:02}": with_arguments(n=count_of("states")) for kind in (5, 8, 9, 12, 13)},
    "spkw10": with_arguments(n=count_of("epochs")),
    "spk14a": with_arguments(ncsets=count_of("epochs")),
    "ckw01": with_arguments(nrec=count_of("sclkdp")),
    "ckw02": with_arguments(nrec=count_of("start")),
    "ckw03": with_arguments(nrec=count_of("sclkdp"), nints=count_of("starts")),
    "ckw05": ckw05,
}
