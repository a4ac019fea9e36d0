"""Finds and calls the SpiceyPy function, or the adapter, for one of our routines."""

import importlib
import inspect
import pkgutil
from typing import Any

import adapters as adapter_package
import spiceypy
from spiceypy.utils.support_types import SpiceCell

from player.adapting import Adapters, WithArguments

CELL_METHODS: Adapters = {
    "newIntCell": spiceypy.cell_int,
    "newDoubleCell": spiceypy.cell_double,
    "newCharCell": spiceypy.cell_char,
    "newWindow": lambda intervals: spiceypy.cell_double(2 * intervals),
    "freeCell": lambda cell: None,
    "freeWindow": lambda window: None,
    "cellGeti": lambda cell, index: cell[index],
    "cellGetd": lambda cell, index: cell[index],
    "cellGetc": lambda cell, index: cell[index],
}


def load_adapters() -> Adapters:
    """The adapters of every domain."""
    found: Adapters = {}
    for module in pkgutil.iter_modules(adapter_package.__path__):
        for name, adapter in importlib.import_module(f"adapters.{module.name}").ADAPTERS.items():
            if name in found:
                raise ValueError(f"two modules adapt {name}")
            found[name] = adapter
    return CELL_METHODS | found


def call_routine(adapters: Adapters, name: str, arguments: list[Any]) -> Any:
    """The routine's outputs as we define them: cells that are our arguments are not among them."""
    adapter = adapters.get(name)
    if isinstance(adapter, WithArguments):
        result = adapter.call(getattr(spiceypy, name), arguments)
    elif adapter is not None:
        result = adapter(*arguments)
    else:
        result = _call_same_name(name, arguments)

    outputs = result if isinstance(result, tuple) else (result,)
    kept = tuple(x for x in outputs if not (isinstance(x, SpiceCell) and any(x is given for given in arguments)))
    if len(kept) == len(outputs):
        return result
    return kept[0] if len(kept) == 1 else kept


def _call_same_name(name: str, arguments: list[Any]) -> Any:
    function = getattr(spiceypy, name)
    count = len(inspect.signature(function).parameters)
    output_cells = arguments[count:]
    if not output_cells or not all(isinstance(cell, SpiceCell) for cell in output_cells):
        return function(*arguments)

    result = function(*arguments[:count])
    outputs = list(result) if isinstance(result, tuple) else [result]
    new_cells = [output for output in outputs if isinstance(output, SpiceCell)]
    for source, destination in zip(new_cells, output_cells, strict=True):
        _copy_cell(source, destination)
    return tuple(output for output in outputs if not isinstance(output, SpiceCell))


def _copy_cell(source: SpiceCell, destination: SpiceCell) -> None:
    append: Any = spiceypy.appndc if source.is_char() else spiceypy.appndi if source.is_int() else spiceypy.appndd
    items = list(source)
    spiceypy.scard(0, destination)
    for item in items:
        append(item, destination)
    destination.isSet = source.isSet
