"""Frame look-ups, which have a found flag in JavaScript."""

import spiceypy as spice
from player.adapting import NOT_FOUND, Adapters

ADAPTERS: Adapters = {
    "namfrm": lambda name: spice.namfrm(name) or NOT_FOUND,
    "frmnam": lambda code: spice.frmnam(code) or NOT_FOUND,
}
