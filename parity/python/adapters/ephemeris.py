"""Ephemeris routines for which SpiceyPy wants a string's room."""

from player.adapting import Adapters, with_arguments

ADAPTERS: Adapters = {"spksfs": with_arguments(idlen=41)}
