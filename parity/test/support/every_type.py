"""Writes an SPK with CSPICE in which body 1000 + N, and any 2000 + N, is of type N."""

import ctypes

import numpy as np
import spiceypy as spice
from player.adapting import c_call

START, END = 1e8, 1e8 + 600 * 3600
COUNT = 600
GM = 398600.4
random = np.random.default_rng(3)


def fortran(symbol, *arguments):
    """Calls a writer that has no C wrapper: numbers go by address, and strings' lengths last."""

    def by_address(value):
        if isinstance(value, int):
            return ctypes.byref(ctypes.c_int(value))
        return [value] if isinstance(value, float) else value

    c_call(symbol, *map(by_address, arguments), *(len(text) for text in arguments if isinstance(text, str)))


def uneven(count, start=START, end=END):
    return np.array([start, *np.sort(random.uniform(start, end, count - 2)), end])


def states(epochs):
    """A noisy orbit, so that any other choice of records gives another state."""
    orbit = np.array([spice.prop2b(GM, [4e5, 0, 1e4, 0, 0.9, 0.2], et - START) for et in epochs])
    return orbit * random.normal(1, 1e-5, orbit.shape)


def packets(epochs, subtype):
    return np.hstack([states(epochs), states(epochs)]) if subtype == 0 else states(epochs)


def series(*shape):
    return random.normal(size=shape).ravel() * 1e3


def difference_lines(epochs, table):
    steps = np.arange(1, table + 1) * 2e4
    lines = [[et, *steps, *series(6), *series(3, table) * 1e-9, 6, 5, 5, 4] for et in epochs]
    return np.array(lines)


def two_line_elements(epochs):
    rows = [[0, 0, 1e-5, 0.9, random.uniform(0, 6), 0.01, 1, random.uniform(0, 6), 0.06, et] for et in epochs]
    return np.array(rows).ravel()


def write_evenly_spaced(head):
    # The second of each has a step that no double holds.
    for base, count in [(1000, COUNT), (2000, 701)]:
        step, samples = (END - START) / count, states(np.linspace(START, END, count + 1))
        spice.spkw02(*head(base + 2), step, count, 4, series(count, 3, 5), START)
        spice.spkw03(*head(base + 3), step, count, 3, series(count, 6, 4), START)
        spice.spkw08(*head(base + 8), 3 + base // 1000, count + 1, samples, START, step)
        spice.spkw12(*head(base + 12), 5 + base // 500, count + 1, samples, START, step)
    for body, step_days, count in [(1020, 0.0625, 420), (2020, 0.07, 380)]:
        spice.spkw20(*head(body), step_days, count, 3, series(count, 3, 5), 10.0, 100.0, 2452702.0, 0.3)


def write_unevenly_spaced(head):
    for base, count in [(1000, COUNT), (2000, 433)]:
        epochs = uneven(count)
        ends = uneven(count + 1)[1:]
        fortran("spkw01_", *head(base + 1), count, difference_lines(ends, 15), ends)
        fortran("spkw21_", *head(base + 21), count, 4 * 20 + 11, difference_lines(ends, 20), ends)
        spice.spkw05(*head(base + 5), GM, count, states(epochs), epochs)
        spice.spkw09(*head(base + 9), 3 + base // 1000, count, states(epochs), epochs)
        spice.spkw13(*head(base + 13), 5 + base // 500, count, states(epochs), epochs)
        handle, *rest = head(base + 18)
        subtype = base // 1000 - 1
        spice.spkw18(handle, subtype, *rest, 7, packets(epochs, subtype), epochs)


def write_mini_segments(head):
    for body, count, size, prefers_later in [(1019, 250, 5, 1), (2019, 3, 230, 0)]:
        bounds = np.linspace(START, END, count + 1)
        subtypes = [index % 3 for index in range(count)]
        epochs = [uneven(size, start, end) for start, end in zip(bounds, bounds[1:])]
        data = np.concatenate([packets(*pair).ravel() for pair in zip(epochs, subtypes)])
        lists = [[size] * count, subtypes, [3] * count, data, np.concatenate(epochs), bounds]
        fortran("spkw19_", *head(body), count, *lists, prefers_later)


def write_others(head):
    epochs = uneven(COUNT)
    constants = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120.0, 78.0, 6378.135, 1.0]
    spice.spkw10(*head(1010), constants, COUNT, two_line_elements(epochs), epochs)

    handle, body, center, frame, start, end, name = head(1014)
    spice.spk14b(handle, name, body, center, frame, start, end, 2)
    rows = [[(left + right) / 2, (right - left) / 2, *series(6, 3)] for left, right in zip(epochs, epochs[1:])]
    spice.spk14a(handle, COUNT - 1, np.ravel(rows), epochs[:-1])
    spice.spk14e(handle)

    spice.spkw15(*head(1015), START, [0, 0, 1], [1, 0, 0], 1e4, 0.1, 0, [0, 0.6, 0.8], GM, 1e-3, 6378)
    spice.spkw17(*head(1017), START, [1e4, 0.01, 0.02, 1, 0.1, 0.2, 1e-7, 1e-3, 1e-8], 1.0, 1.2)


def write(path):
    handle = spice.spkopn(path, "every type", 0)
    spice.dafac(handle, [f"Line {number} of comments that fill several records." for number in range(60)])

    def head(body, center=10, start=START, end=END):
        return handle, body, center, "J2000", start, end, f"body {body}"

    for write_some in [write_evenly_spaced, write_unevenly_spaced, write_mini_segments, write_others]:
        write_some(head)
    # Body 50 changes its centre, by a segment of higher priority. Body 51 has a gap.
    third = (END - START) / 3
    spans = [(50, 1002, START, END), (50, 1009, START + third, END - third)]
    for body, center, start, end in [*spans, (51, 50, START, START + third), (51, 50, END - third, END)]:
        spice.spkw02(*head(body, center, start, end), END - START, 1, 4, series(3, 5), START)
    spice.spkcls(handle)
