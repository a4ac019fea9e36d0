"""Writes expected.json: SpiceyPy's answers from the starter kernels, for the Rust and JavaScript tests."""

import json
from pathlib import Path

import spiceypy as spice

HERE = Path(__file__).parent
CORRECTIONS = ["NONE", "LT", "LT+S", "CN", "CN+S", "XLT", "XLT+S", "XCN", "XCN+S"]
QUERY = {"target": "MARS BARYCENTER", "observer": "EARTH", "at": 946728069.183919, "frame": "J2000"}

Row = dict[str, object]


def state(query: Row) -> Row:
    numbers, light_time = spice.spkezr(*(query[key] for key in ("target", "at", "frame", "aberration", "observer")))
    # The project's promise: geometric J2000 states to the bit, others to 1e-12 of the vector's length.
    is_exact = (query["frame"], query["aberration"]) == ("J2000", "NONE")
    return {**query, "state": list(numbers), "lightTime": light_time, "tolerance": 0 if is_exact else 1e-12}


def error(change: Row) -> Row:
    query = {**QUERY, "aberration": "NONE", **change}
    try:
        state(query)
    except spice.utils.exceptions.SpiceyError as failure:
        return {**query, "short": failure.short}
    raise AssertionError(f"{change} did not fail")


def main() -> None:
    for kernel in sorted((HERE / "../../../kernels/data").glob("[a-z]*")):
        spice.furnsh(str(kernel))
    frames = ["J2000", "ECLIPJ2000", "IAU_EARTH", "IAU_MOON"]
    seconds = ["2016-12-31T23:59:59.5", "2016-12-31T23:59:60.5", "2017-01-01T00:00:00.5"]
    tables = {
        "states": [state({**QUERY, "frame": frame, "aberration": name}) for frame in frames for name in CORRECTIONS],
        "times": [{"utc": utc, "et": spice.str2et(utc)} for utc in seconds],
        "errors": [error({"target": "NOBODY"}), error({"frame": "NOWHERE"}), error({"at": 3e9})],
    }
    parts = (f'"{name}": [\n' + ",\n".join(map(json.dumps, rows)) + "\n]" for name, rows in tables.items())
    (HERE / "expected.json").write_text("{" + ",\n".join(parts) + "}\n")


if __name__ == "__main__":
    main()
