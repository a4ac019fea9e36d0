"""The kernel pool's routines whose SpiceyPy signatures differ from ours."""

import spiceypy as spice
from player.adapting import Adapters

NAME_ROOM = 33

ADAPTERS: Adapters = {
    "swpool": lambda agent, names: spice.swpool(agent, len(names), NAME_ROOM, names),
}
