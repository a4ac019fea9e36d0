"""Cuts the starter set's excerpt out of DE440, and compares the two."""

from pathlib import Path
from typing import Iterator

import numpy as np
import spiceypy
from numpy.typing import NDArray

# Boundaries of DE440's 32-day blocks, and so of every segment's records: TDB seconds past J2000.
START_ET = -3_499_200.0  # 1999-11-22
STOP_ET = 1_613_908_800.0  # 2051-02-22

COMMENT = """\
An excerpt of the planetary and lunar ephemeris DE440, from 1999-11-22 to 2051-02-22 TDB.

It holds the Sun, Mercury, Venus, the Earth, the Moon and the nine planetary barycentres.
The Chebyshev records are copied unchanged from de440.bsp.

DE440 is the work of the Jet Propulsion Laboratory (Park, Folkner, Williams and Boggs 2021,
doi:10.3847/1538-3881/abd414) and is distributed by NASA's Navigation and Ancillary
Information Facility (NAIF).
"""


def read_comments(spk: Path) -> list[str]:
    """The first lines of an SPK's comment area."""
    handle = spiceypy.dafopr(str(spk))
    count, lines, _ = spiceypy.dafec(handle, 200, 200)
    spiceypy.dafcls(handle)
    return [str(line) for line in lines[:count]]


def descriptors(handle: int) -> Iterator[NDArray[np.float64]]:
    """The packed descriptor of each segment of an open SPK."""
    spiceypy.dafbfs(handle)
    while spiceypy.daffna():
        yield spiceypy.dafgs()[:5]


def write_excerpt(de440: Path, excerpt: Path, footer: str) -> None:
    """Copies the records that cover START_ET to STOP_ET."""
    excerpt.unlink(missing_ok=True)
    source = spiceypy.dafopr(str(de440))
    output = spiceypy.spkopn(str(excerpt), "Caraway starter set: DE440 excerpt", 1000)
    for descriptor in list(descriptors(source)):
        # The subset takes the record that starts at STOP_ET too, which DE440 uses at that epoch.
        spiceypy.spksub(source, descriptor, "DE440", START_ET, STOP_ET, output)
    spiceypy.dafac(output, [line or " " for line in (COMMENT + footer).splitlines()])
    spiceypy.spkcls(output)
    spiceypy.dafcls(source)


def states(spk: Path, epochs: NDArray[np.float64]) -> NDArray[np.float64]:
    """Every segment's state at every epoch."""
    handle = spiceypy.spklef(str(spk))
    segments = list(descriptors(handle))
    found = [[spiceypy.spkpvn(handle, segment, et)[1] for et in epochs] for segment in segments]
    spiceypy.spkuef(handle)
    return np.array(found)


def verify_excerpt(de440: Path, excerpt: Path) -> None:
    """Raises unless the excerpt gives DE440's states.

    SPICE picks a record from the epoch less the segment's start. In DE440 that difference is rounded
    to 2^-19 s, so in the last microsecond of a record it already takes the next one, where any excerpt
    may not. The two polynomials meet there, so those states agree to rounding; all others, to the bit.
    """
    boundaries = np.arange(START_ET, STOP_ET + 1, 4 * 86400)
    inside = np.random.default_rng(440).uniform(START_ET, STOP_ET, 2000)
    epochs = np.concatenate([boundaries, boundaries[1:] - 2e-6, inside])
    if states(de440, epochs).tobytes() != states(excerpt, epochs).tobytes():
        raise ValueError("the excerpt's states differ from DE440's")

    last_moments = np.nextafter(boundaries[8::8], -np.inf)
    worst_km = np.abs(states(de440, last_moments) - states(excerpt, last_moments))[..., :3].max()
    if worst_km > 1e-5:
        raise ValueError(f"the excerpt is {worst_km} km from DE440 just before a record boundary")
    print(f"{len(epochs)} epochs equal DE440's to the bit; within {worst_km:.1e} km just before boundaries")
