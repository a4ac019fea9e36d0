"""Writes an SPK with one segment for each of 1,000 made-up bodies: `write_crowd.py PATH`."""

import sys

import spiceypy

END_ET = 1.6e9

handle = spiceypy.spkopn(sys.argv[1], "crowd", 0)
for body in range(-2000, -1000):
    states = [[body, 1.0, 2.0, 0.0, 0.0, 0.0]] * 2
    spiceypy.spkw08(handle, body, 10, "J2000", 0.0, END_ET, "filler", 1, 2, states, 0.0, END_ET)
spiceypy.spkcls(handle)
