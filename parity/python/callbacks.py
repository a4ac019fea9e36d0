"""The functions that scenarios name as `$callback/NAME`. `callbacks/callbacks.ts` has the same for Caraway."""

from typing import Any

import spiceypy as spice
from spiceypy.utils import callbacks


def _moon_height(et: float) -> float:
    return float(spice.spkpos("MOON", et, "J2000", "NONE", "EARTH")[0][2])


def _note(name: str, *values: float) -> None:
    """Appends to a pool variable, so that a scenario can compare what a report was told."""
    earlier = list(spice.gdpool(name, 0, 10000)) if spice.expool(name) else []
    spice.pdpool(name, [*earlier, *values])


CALLBACKS: dict[str, Any] = {
    "cubic": callbacks.SpiceUDFUNS(lambda x: x * x * x - 2 * x),
    "moonHeight": callbacks.SpiceUDFUNS(_moon_height),
    "moonIsSinking": callbacks.SpiceUDFUNB(lambda _, et: spice.spkezr("MOON", et, "J2000", "NONE", "EARTH")[0][5] < 0),
    "quantityIsFalling": callbacks.SpiceUDFUNB(lambda quantity, et: spice.uddc(quantity, et, 10.0)),
    "moonIsNorth": callbacks.SpiceUDFUNB(lambda _, et: _moon_height(et) > 0),
    "setStep": callbacks.SpiceUDSTEP(spice.gfstep),
    "unevenStep": callbacks.SpiceUDSTEP(lambda et: 50000 + et % 1000),
    "bisect": callbacks.SpiceUDREFN(spice.gfrefn),
    "trisect": callbacks.SpiceUDREFN(lambda first, second, was, _: first + (second - first) / (3 if was else 1.5)),
    "noteStart": callbacks.SpiceUDREPI(
        lambda window, prefix, _: _note("STARTS", window.contents.card // 2, len(prefix.rstrip()))
    ),
    "noteUpdate": callbacks.SpiceUDREPU(lambda start, end, et: _note("UPDATES", start, end, et)),
    "noteFinish": callbacks.SpiceUDREPF(lambda: _note("FINISHES", 1)),
    "never": callbacks.SpiceUDBAIL(lambda: spice.bodn2c("MARS") != 499),
}
