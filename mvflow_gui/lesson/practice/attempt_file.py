"""The .mvattempt file: a network and the moves made on it. It holds no score.

Version 2 names its method, and is written only for a method other than labelling.
"""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.formats.json_text import json_line, parse_json
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.i18n import _
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.practice.attempt import Actor, Attempt, Entry
from mvflow_gui.lesson.practice.moves import SHARED_MOVES, Move
from mvflow_gui.model import limits
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import checked, checked_product

ENDING = ".mvattempt"
FORMAT = "mvflow-attempt"
VERSION = 2
_METHOD_OF_VERSION_1 = "labelling"
MOST_MOVES = 200_000
# A move's fields are written by their names.
_NODE_KEYS = ("node", "previous", "target")


def is_attempt(data: bytes) -> bool:
    head = data[:400].replace(b"\0", b"")  # Notepad may have saved it as UTF-16
    return bool(re.search(rb'"format"\s*:\s*"' + FORMAT.encode() + b'"', head))


def _move_types(attempt: Attempt) -> dict[str, type[Move]]:
    return {**attempt.rules.moves, **SHARED_MOVES}


def _written(network: Network, entry: Entry, names: Mapping[type[Move], str]) -> dict[str, Any]:
    data: dict[str, Any] = {"do": names[type(entry.action)]}
    for key, value in vars(entry.action).items():
        if key in _NODE_KEYS and value is not None:
            value = network.nodes[value].name
        elif key == "variety":
            value = network.varieties[value].name
        elif key == "edge":
            value = [network.arcs[value].tail, network.arcs[value].head]
        elif key == "side":
            value = [network.nodes[node].name for node in sorted(value)]
        data[key] = value
    return data if entry.actor is Actor.STUDENT else data | {"by": entry.actor.value}


def dumps(attempt: Attempt) -> str:
    released = attempt.method.name == _METHOD_OF_VERSION_1
    names = {kind: name for name, kind in _move_types(attempt).items()}
    head = {
        "format": FORMAT,
        "version": 1 if released else VERSION,
        **({} if released else {"method": attempt.method.name}),
        **({"student": attempt.student} if attempt.student else {}),
        "level": str(attempt.level),
        "lean_floors": attempt.lean_floors,
        "network": to_data(attempt.network),
    }
    lines = [f'  "{key}": {json_line(value)},' for key, value in head.items()]
    done = ",\n".join(f"    {json_line(_written(attempt.network, e, names))}" for e in attempt.log)
    return "\n".join(["{", *lines, '  "moves": [', done, "  ]", "}", ""])


def _number(value: object) -> Decimal:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise TypeError
    return checked(Decimal(value))


def _field(network: Network, key: str, value: Any) -> object:
    if value is None and key in ("previous", "amount"):
        return None
    if key in _NODE_KEYS:
        return network.node_index[value]
    if key == "variety":
        return network.variety_index[value]
    if key == "edge":
        return network.arc_index[value[0], value[1]]
    if key == "side":
        return frozenset(network.node_index[name] for name in value)
    if key in ("amount", "number"):
        return _number(value)
    if key in ("length", "cost") and type(value) in (int, Decimal):
        return checked_product(Decimal(value))
    if key == "amounts" and len(value) == len(network.varieties):
        return tuple(map(_number, value))
    if key == "sign":
        return {1: 1, -1: -1}[value]
    if key == "backward" and isinstance(value, bool):
        return value
    raise ValueError


def _replay(attempt: Attempt, data: Any) -> None:
    fields = {
        key: _field(attempt.network, key, value)
        for key, value in data.items()
        if key not in ("do", "by")
    }
    kind: Any = _move_types(attempt)[data["do"]]
    actor = Actor(data.get("by", Actor.STUDENT))
    if actor is Actor.RUN and not attempt.rules.has_routine_moves(attempt.level):
        actor = Actor.HELP
    attempt.record(kind(**fields), actor)


def loads(text: str, methods: Mapping[str, Method], progress: Progress = no_progress) -> Attempt:
    """Read an attempt by replaying its moves. Raises InputError."""
    data = parse_json(text)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(_("this is not a practice attempt"))
    if data.get("version") not in (1, VERSION):
        cause = _("this attempt has version {version}, and this MVFlow reads up to version {known}")
        raise InputError(cause.format(version=str(data.get("version"))[:20], known=VERSION))
    student = data.setdefault("student", "")
    kinds = {"network": dict, "moves": list, "lean_floors": bool, "level": str, "student": str}
    for key, kind in kinds.items():
        if not isinstance(data.get(key), kind):
            raise InputError(_("it is missing or damaged"), key)
    network = from_data(data["network"])
    method = methods.get(str(data.get("method", _METHOD_OF_VERSION_1)))
    if method is None or method.objection(network) or data["level"] not in method.rules.levels:
        key = "level" if method and not method.objection(network) else "method"
        raise InputError(_("it is missing or damaged"), key)
    too_large = len(network.nodes) > limits.CANVAS_NODES or len(network.edges) > limits.CANVAS_EDGES
    if too_large or len(data["moves"]) > MOST_MOVES:
        cause = _("an attempt holds at most {most} moves, on a network that fits the canvas")
        raise InputError(cause.format(most=MOST_MOVES))
    attempt = Attempt(network, method, data["level"], data["lean_floors"], student)
    for number, move in enumerate(data["moves"], 1):
        progress(number, len(data["moves"]))
        try:
            _replay(attempt, move)
        except (AttributeError, LookupError, TypeError, ValueError):
            cause = _("it is damaged, or names something that the network lacks")
            raise InputError(cause, _("move {number}").format(number=number)) from None
    attempt.go_on()
    return attempt
