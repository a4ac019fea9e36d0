"""Writes the starter set's three text kernels."""

import re
from fractions import Fraction
from pathlib import Path

AU_KM = Fraction("149597870.7")
SECONDS_PER_DAY = 86400

# DE440's label for each mass parameter, and the NAIF ids that take it. Mercury and Venus have no
# moons, so each weighs what its barycentre does. For the other planets DE440 gives only the system.
GM_BODIES: dict[str, list[int]] = {
    "GM1": [1, 199],
    "GM2": [2, 299],
    "GMB": [3],
    "GM4": [4],
    "GM5": [5],
    "GM6": [6],
    "GM7": [7],
    "GM8": [8],
    "GM9": [9],
    "GMS": [10],
    "GMM": [301],
    "GM3": [399],
}

FOOTER = """
Part of Caraway's starter set, written by scripts/starter-kernels. This is not a
file that NAIF issued, and Caraway is not affiliated with NAIF or JPL.
"""

# A query such as `?no-inline` would do for Vite, but Rollup's plugin for assets fails on it.
LEAST_BYTES = 4096
PADDING_COMMENT = """
The dots make this file 4 KiB long. Vite turns a shorter one into a data: URL,
which a page's content security policy may block.

"""

LEAP_SECONDS_COMMENT = """\
Leap seconds up to that of 31 December 2016, and the constants that relate TT to TDB.

The numbers are those of naif0012.tls, published by NASA's Navigation and Ancillary
Information Facility (NAIF) at the Jet Propulsion Laboratory.
"""

BODY_CONSTANTS_COMMENT = """\
Radii (km) and orientation models (degrees) of the Sun, planets, moons and some small bodies.

The numbers are those of pck00011.tpc, published by NASA's Navigation and Ancillary
Information Facility (NAIF) at the Jet Propulsion Laboratory, which takes them from the
reports of the IAU Working Group on Cartographic Coordinates and Rotational Elements.

IAU_EARTH and IAU_MOON are coarse models. To point an antenna, load a binary Earth
orientation kernel and use ITRF93.
"""

GRAVITY_COMMENT = """\
Mass parameters (GM, km^3/s^2) of the Sun, Mercury, Venus, the Earth, the Moon and the nine
planetary barycentres.

The numbers are those of the Jet Propulsion Laboratory's ephemeris DE440 (Park, Folkner,
Williams and Boggs 2021, doi:10.3847/1538-3881/abd414), converted from au^3/day^2 with
1 au = 149597870.7 km.
"""


def assignments(kernel: Path) -> list[str]:
    """The data lines of a text kernel. Numbers keep their spelling, so SPICE parses the same bits."""
    lines: list[str] = []
    in_data = False
    for line in kernel.read_text(encoding="ascii").splitlines():
        words = " ".join(line.split())
        if words in ("\\begindata", "\\begintext"):
            in_data = words == "\\begindata"
        elif in_data and words:
            lines.append(words if "=" in words else f"    {words}")
    return lines


def gravity_assignments(de440_comments: list[str]) -> list[str]:
    """One assignment per body, from the table of mass parameters in DE440's comment area."""
    row = re.compile(r"\s+(GM\w)\s+(\S+)\s+\S+\s+(\S+)\s*")
    table = {match[1]: (match[2], match[3]) for line in de440_comments if (match := row.fullmatch(line))}
    gm_by_body: dict[int, float] = {}
    for label, bodies in GM_BODIES.items():
        in_au_and_days, rounded_km_and_seconds = table[label]
        gm = float(Fraction(in_au_and_days) * AU_KM**3 / SECONDS_PER_DAY**2)
        if abs(gm - float(rounded_km_and_seconds)) > max(1e-6, gm * 1e-15):
            raise ValueError(f"{label} converts to {gm}, but DE440 lists {rounded_km_and_seconds}")
        gm_by_body.update(dict.fromkeys(bodies, gm))
    return [f"BODY{body}_GM = ( {gm:.16E} )" for body, gm in sorted(gm_by_body.items())]


def padded(text: str) -> str:
    """The text of a kernel, with enough comment after it to make it `LEAST_BYTES` long."""
    if len(text) >= LEAST_BYTES:
        return text
    text += PADDING_COMMENT
    while len(text) < LEAST_BYTES:
        text += "." * 79 + "\n"
    return text


def write_text_kernel(path: Path, kind: str, comment: str, data: list[str]) -> None:
    """Writes a text kernel of the given kind (LSK or PCK) with LF line ends."""
    body = "\n".join(data)
    text = f"KPL/{kind}\n\n{comment}{FOOTER}\n\\begindata\n\n{body}\n\n\\begintext\n"
    path.write_bytes(padded(text).encode("ascii"))
