"""The public functions. docs/api.md describes them."""

import os
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.atomic import write_atomically
from mvflow_gui.formats.native import dumps
from mvflow_gui.formats.nx_graphs import from_networkx, to_networkx
from mvflow_gui.formats.options import Question, ReadOptions
from mvflow_gui.formats.reading import read_file
from mvflow_gui.lesson.solving import Plan, solution, step_records
from mvflow_gui.methods import method_for, with_amount
from mvflow_gui.model.network import Network
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options

__all__ = ["InputError", "from_networkx", "load", "save", "solve", "steps", "to_networkx"]


def load(
    path: str | os.PathLike[str],
    *,
    source: str | Sequence[str] = (),
    sink: str | Sequence[str] = (),
    capacity: str | None = None,
    missing_capacity: object = None,
    two_way: bool = False,
    encoding: str | None = None,
    decimal_mark: str | None = None,
    table: str | None = None,
    sheet: str | None = None,
    floor: str | None = None,
    ends: str | None = None,
    counts: str | None = None,
    placeholder: str | None = None,
    similar_names: str | None = None,
    hidden_sheets: str | None = None,
    dash: str | None = None,
    cost: str | None = None,
) -> Network:
    """Read a network in any format that MVFlow opens. What an import changes gives a warning."""
    sources, sinks = ((ends,) if isinstance(ends, str) else tuple(ends) for ends in (source, sink))
    missing = None if missing_capacity is None else str(missing_capacity)
    options = ReadOptions(
        sources,
        sinks,
        capacity,
        missing,
        two_way,
        encoding,
        decimal_mark,
        table,
        sheet,
        floor,
        ends,
        counts,
        placeholder,
        similar_names,
        hidden_sheets,
        dash,
        cost,
    )
    try:
        imported = read_file(Path(path), options)
    except Question as question:
        question.offer_keywords()
        raise
    for notice in imported.notices:
        warnings.warn(notice, stacklevel=2)
    return imported.network


def save(network: Network, path: str | os.PathLike[str]) -> None:
    """Write a .mvflow file, atomically."""
    write_atomically(Path(path), dumps(network).encode())


def _plan(
    network: Network, options: Options, chains_only: bool, time_limit: float, sensitivity: bool
) -> tuple[Graph, Plan]:
    graph, method = Graph(network), method_for(network, options)
    return graph, Plan(method, options, time_limit, not chains_only, sensitivity)


def steps(
    network: Network,
    strategy: str = "script",
    *,
    chains_only: bool = False,
    lean_floors: bool = False,
    time_limit: float = DEFAULT_TIME_LIMIT,
    method: str | None = None,
    sensitivity: bool = False,
    amount: object = None,
) -> Iterator[dict[str, Any]]:
    """Every step of the run, worked out as it is asked for, with the keys of `--steps`."""
    options = Options(strategy, lean_floors, method=method or "")
    network = with_amount(network, options, amount)
    return step_records(*_plan(network, options, chains_only, time_limit, sensitivity))


def solve(
    network: Network,
    strategy: str = "script",
    *,
    chains_only: bool = False,
    lean_floors: bool = False,
    time_limit: float = DEFAULT_TIME_LIMIT,
    method: str | None = None,
    sensitivity: bool = False,
    amount: object = None,
) -> dict[str, Any]:
    """The result of the run, with the keys of `--json`."""
    options = Options(strategy, lean_floors, method=method or "")
    network = with_amount(network, options, amount)
    return solution(*_plan(network, options, chains_only, time_limit, sensitivity)).record()
