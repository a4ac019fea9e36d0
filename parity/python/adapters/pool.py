"""The kernel pool's routines whose SpiceyPy signatures differ from ours."""

import spiceypy as spice
from player.adapting import Adapters

ADAPTERS: Adapters = {
    "swpool": lambda agent, names: spice.swpool(agent, len(names), max(map(len, names)) + 1, names),
}
