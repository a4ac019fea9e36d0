"""Plays the steps of one scenario. `src/caraway-player.ts` does the same for Caraway."""

import ctypes
import importlib
import math
from collections.abc import Callable
from typing import Any

import numpy
import spiceypy
from spiceypy.utils.support_types import Ellipse, Plane, SpiceCell

from player.adapting import NOT_FOUND, Adapters
from player.routines import call_routine

Outcome = dict[str, Any]


class Performance:
    """One play, and the values that its steps have saved."""

    def __init__(self, play: dict[str, Any], adapters: Adapters) -> None:
        self.play = play
        self.adapters = adapters
        self.saved: dict[str, Any] = {}

    def run(self) -> list[Outcome | None]:
        for name in self.play["kernels"]:
            spiceypy.furnsh(f"{self.play['folder']}/{name}")
        return [action and self.perform(action) for action in self.play["actions"]]

    def perform(self, action: dict[str, Any]) -> Outcome:
        routine = action.get("routine")
        try:
            given = [self.resolve(argument) for argument in action["arguments"]]
            try:
                result = given[0] if routine is None else call_routine(self.adapters, routine, given)
            except spiceypy.NotFoundError:
                result = NOT_FOUND
            if "save" in action and result is not NOT_FOUND:
                self.save(action["save"], result)
            is_freed = routine is not None and routine.startswith("free")
            cells = [] if is_freed else [list(value) for value in given if isinstance(value, SpiceCell)]
            return {"value": None if routine is None else self.to_data(result), "cells": self.to_data(cells)}
        except Exception as error:
            spiceypy.reset()
            short = getattr(error, "short", "")
            if short:
                message = f"{short} {getattr(error, 'long', '')}"
                return {"failure": {"kind": "SpiceError", "short": short, "message": message}}
            return {"failure": {"kind": f"Python {type(error).__name__}", "message": str(error)}}

    def save(self, names: str | list[str], result: Any) -> None:
        if isinstance(names, str):
            self.saved[names] = result
        else:
            is_several = isinstance(result, tuple) or len(names) > 1
            self.saved.update(zip(names, result if is_several else [result]))

    def resolve(self, argument: Any) -> Any:
        if isinstance(argument, list):
            return [self.resolve(element) for element in argument]
        if isinstance(argument, dict):
            return self.resolve_map(argument)
        if not isinstance(argument, str) or not argument.startswith("$"):
            return argument
        if argument.startswith("$$"):
            return argument[1:]
        kind, _, name = argument.partition("/")
        if kind in ("$file", "$virtual", "$bytes"):
            return f"{self.play['folder']}/{name}"
        if kind == "$callback":
            return importlib.import_module("callbacks").CALLBACKS[name]
        return self.look_up(argument)

    def resolve_map(self, written: dict[str, Any]) -> Any:
        fields = {key: self.resolve(value) for key, value in written.items()}
        size = fields.get("size", 1000)
        if "$sum" in fields:
            total = 0
            for term in fields["$sum"]:  # Not sum(), which newer Pythons round differently.
                total += term
            return total
        if "$plane" in fields:
            return _from_doubles(Plane, fields["$plane"])
        if "$ellipse" in fields:
            return _from_doubles(Ellipse, fields["$ellipse"])
        if "$ints" in fields:
            return _filled(spiceypy.cell_int(size), spiceypy.insrti, fields["$ints"])
        if "$doubles" in fields:
            return _filled(spiceypy.cell_double(size), spiceypy.insrtd, fields["$doubles"])
        if "$strings" in fields:
            return _filled(spiceypy.cell_char(size, fields.get("length", 81)), spiceypy.insrtc, fields["$strings"])
        if "$window" in fields:
            window = spiceypy.cell_double(2 * size)
            for left, right in numpy.reshape(fields["$window"], (-1, 2)):
                spiceypy.wninsd(left, right, window)
            return window
        return fields

    def look_up(self, reference: str) -> Any:
        name, *fields = reference[1:].split(".")
        value = self.saved[name]
        for field in fields:
            if field.isdigit():
                value = numpy.asarray(value, dtype=object).ravel()[int(field)]
            else:
                value = value[field] if isinstance(value, dict) else getattr(value, field)
        return value

    def to_data(self, value: Any) -> Any:
        if value is NOT_FOUND:
            return {"found": False}
        if isinstance(value, (numpy.ndarray, numpy.generic)):
            return self.to_data(value.tolist())
        if isinstance(value, bytes):
            return list(value)
        if isinstance(value, str):
            return value.replace(f"{self.play['folder']}/", "$file/")
        if isinstance(value, float) and not math.isfinite(value):
            return {"$number": "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"}
        if isinstance(value, (list, tuple, SpiceCell, ctypes.Array)):
            return [self.to_data(element) for element in value]
        if isinstance(value, ctypes.Structure):
            # SpiceyPy's structures have a public property for each field.
            return [self.to_data(getattr(value, field[0].lstrip("_"))) for field in value._fields_]
        if isinstance(value, dict):
            return [self.to_data(field) for field in value.values()]
        if isinstance(value, (ctypes.c_int, ctypes.c_double)):
            return value.value
        return value


def _from_doubles(structure: type[ctypes.Structure], values: list[Any]) -> ctypes.Structure:
    return structure.from_buffer_copy(numpy.hstack(values).astype(float).tobytes())


def _filled(cell: SpiceCell, insert: Callable[[Any, SpiceCell], None], items: list[Any]) -> SpiceCell:
    for item in items:
        insert(item, cell)
    return cell
