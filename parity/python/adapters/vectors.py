"""Vectors."""

from player.adapting import Adapters, with_arguments

ADAPTERS: Adapters = {"vlcomg": with_arguments(n=lambda given: len(given["v1"]))}
