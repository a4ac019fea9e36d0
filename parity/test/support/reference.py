"""SpiceyPy's answers for the tests: a function's name and arguments in, its result out, as JSON."""

import json
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[2] / "python"))

import every_type
import numpy as np
import spiceypy as spice


def write_every_type(path):
    every_type.write(path)
    return {"start": every_type.START, "end": every_type.END}


def intervals(window):
    return [dict(zip(["start", "end"], spice.wnfetd(window, index))) for index in range(spice.wncard(window))]


def coverage(paths, body):
    window = spice.cell_double(2000)
    for path in paths:
        spice.spkcov(path, body, window)
    return intervals(window)


def daf_segments(handle, kind):
    segments = []
    spice.dafbfs(handle)
    while spice.daffna():
        (start, end), numbers = spice.dafus(spice.dafgs(), 2, 5 if kind == "PCK" else 6)
        names = ["id", "center", "frame", "dataType"] if kind == "SPK" else ["id", "frame", "dataType"]
        segment = {"name": spice.dafgn(), **dict(zip(names, numbers.tolist())), "start": start, "end": end}
        if kind == "CK":
            clock = spice.ckmeta(segment["id"], "SCLK")
            in_et = {"start": spice.sct2e(clock, start), "end": spice.sct2e(clock, end)}
            segment |= {**in_et, "ticks": {"start": start, "end": end}}
        segments.append(segment)
    return segments


def dsk_segments(handle):
    segments = []
    with spice.no_found_check():
        place, found = spice.dlabfs(handle)
        while found:
            d = spice.dskgd(handle, place)
            numbers = {"id": d.center, "frame": d.frmcde, "dataType": d.dtype, "start": d.start, "end": d.stop}
            segments.append({"name": f"surface {d.surfce}", **numbers})
            place, found = spice.dlafns(handle, place)
    return segments


def describe(path, kernels=()):
    for kernel in kernels:
        spice.furnsh(kernel)
    architecture, kind = spice.getfat(path)
    if architecture == "DAF":
        handle = spice.dafopr(path)
        name, (count, lines, _) = spice.dafrfr(handle)[2], spice.dafec(handle, 10000, 1001)
        segments = daf_segments(handle, kind)
    else:
        handle = spice.dasopr(path)
        name, (count, lines, _) = spice.dasrfr(handle)[1], spice.dasec(handle, 10000, 1001)
        segments = dsk_segments(handle) if kind == "DSK" else []
    comments = "\n".join(lines[:count])
    return {"type": kind, "architecture": architecture, "internalName": name, "comments": comments, "segments": segments}


def states_in(path, segments, epochs_of):
    """The states of each segment's body against that segment's centre."""
    spice.furnsh(path)
    found = [[spice.spkgeo(s["id"], et, "J2000", s["center"])[0] for et in epochs_of(s)] for s in segments]
    spice.unload(path)
    return found


def compare_excerpts(source, paths, leap_seconds):
    """For each excerpt, its segments and the bodies whose states are not bit for bit the source's."""

    def epochs_of(segment):
        start, end = segment["start"], segment["end"]
        return [start, end, *np.clip(start + (end - start) * np.random.default_rng(1).random(150), start, end)]

    spice.furnsh(leap_seconds)
    results = []
    for path in paths:
        segments = daf_segments(spice.dafopr(path), "SPK")
        pairs = zip(segments, states_in(source, segments, epochs_of), states_in(path, segments, epochs_of))
        differing = [segment["id"] for segment, one, other in pairs if not np.array_equal(one, other)]
        results.append({"segments": segments, "differing": differing})
    return results


def extend(path):
    """Has CSPICE add a comment and a segment of body 77, which takes sound bookkeeping."""
    handle = spice.spkopa(path)
    spice.dafac(handle, ["Added later."] * 200)
    spice.spkw02(handle, 77, 0, "J2000", 0, 1, "added", 1, 1, 0, [1, 2, 3], 0)
    spice.spkcls(handle)


function, arguments = json.load(sys.stdin)
json.dump(globals()[function](*arguments), sys.stdout)
