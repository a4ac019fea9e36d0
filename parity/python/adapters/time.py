"""Time routines: SpiceyPy returns a parser's complaint, where we fail."""

import spiceypy as spice
from player.adapting import Adapters


def _fail_on(complaint: str) -> None:
    if complaint:
        spice.setmsg(complaint)
        spice.sigerr("SPICE(UNPARSEDTIME)")
        spice.spiceypy.check_for_spice_error(None)


def tparse(text: str) -> float:
    seconds, complaint = spice.tparse(text)
    _fail_on(complaint)
    return seconds


def tpictr(sample: str, _ignored: str = "") -> str:
    picture, _, complaint = spice.tpictr(sample)
    _fail_on(complaint)
    return picture


def timdef(action: str, item: str, value: str | None = None) -> str | None:
    current = spice.timdef(action, item, 80, value)
    return current if value is None else None


ADAPTERS: Adapters = {
    "tparse": tparse,
    "tpictr": tpictr,
    "timdef": timdef,
    "spiceVersion": lambda: spice.tkvrsn("TOOLKIT"),
}
