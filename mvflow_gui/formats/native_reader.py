"""Checking the data of a .mvflow file, and making a network of it."""

import re
from collections.abc import Callable, Collection
from decimal import Decimal
from typing import Any, TypeVar

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import listed
from mvflow_gui.formats.refusals import (
    check_count,
    no_such_node,
    no_such_variety,
    used_twice,
    within,
)
from mvflow_gui.formats.rounding import Rounder
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits.costs import cost_from
from mvflow_gui.model.edits.names import checked_name, printable, shown
from mvflow_gui.model.edits.places import FARTHEST
from mvflow_gui.model.edits.varieties import checked_symbol
from mvflow_gui.model.network import (
    Amounts,
    Constraint,
    Cost,
    Edge,
    EdgeRef,
    Network,
    Node,
    NodeRef,
    Point,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)
from mvflow_gui.model.problems import cost_on_two_way
from mvflow_gui.model.reduction import ReductionKind

FORMAT = "mvflow"
VERSION = 2

Item = dict[str, Any]
T = TypeVar("T")

_KEYS = {
    "varieties": {"name", "color", "symbol"},
    "nodes": {"name", "role", "admits", "at"},
    "edges": {"from", "to", "capacity", "two_way", "cost", "flow", "back_flow", "label_at"},
    "constraints": {"node", "edge", "variety", "min", "max"},
    "script": {"variety", "chain"},
}
_PLACES = {
    "varieties": N_("variety {number}"),
    "nodes": N_("node {number}"),
    "edges": N_("edge {number}"),
    "constraints": N_("constraint {number}"),
    "script": N_("chain {number} of the script"),
}
_KINDS = {
    str: N_("“{key}” must be text, in quotes"),
    list: N_("“{key}” must be a list, in [ ]"),
    dict: N_("“{key}” must be an object, in braces"),
    bool: N_("“{key}” must be true or false"),
}


def read_data(data: Any) -> tuple[Network, list[str]]:
    """The network, and notices of what was rounded or ignored."""
    _check_version(data)
    reader = _Reader(data)
    return reader.network(), reader.notices()


def _check_version(data: Any) -> None:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(_("this is JSON, but not an MVFlow network: its “format” is not “mvflow”"))
    version = _required(data, "version")
    if not _is_number(version) or version < 1 or (version < VERSION and version != 1):
        raise InputError(_("“version” must be a whole number, from 1"))
    if version > VERSION:
        cause = _(
            "this file has version {version} of the format, and this MVFlow reads up to version "
            "{known}; a newer MVFlow is needed to open it"
        )
        raise InputError(cause.format(version=shown(str(version)), known=VERSION))


def _is_number(value: Any) -> bool:
    return type(value) in (int, Decimal, float) and value == value


def _required(item: Item, key: str) -> Any:
    if key not in item:
        raise InputError(_("“{key}” is missing").format(key=key))
    return item[key]


def of_kind(value: Any, kind: type[T], key: str) -> T:
    """The value of a JSON key. Raises InputError if it is of another kind."""
    if not isinstance(value, kind):
        raise InputError(_(_KINDS[kind]).format(key=key))
    return value


def _optional(item: Item, key: str, kind: type[T]) -> T | None:
    return None if item.get(key) is None else of_kind(item[key], kind, key)


def _name(value: Any, key: str) -> str:
    return checked_name(of_kind(value, str, key))


def _reduction(data: dict[str, Any], key: str) -> ReductionKind | None:
    name = _optional(data, key, str)
    if name is not None and name not in tuple(ReductionKind):
        cause = _("“{name}” is no kind of problem; the kinds are {kinds}")
        raise InputError(cause.format(name=shown(name), kinds=listed(ReductionKind)), key)
    return None if name is None else ReductionKind(name)


def _place(section: str, number: int, item: Any) -> str:
    place = _(_PLACES[section]).format(number=number)
    keys = ("name", "from", "to") if isinstance(item, dict) else ()
    names = [shown(item[key]) for key in keys if isinstance(item.get(key), str)]
    return f"{place} ({', '.join(names)})" if names else place


class _Reader:
    """Checks each section of the data in turn, and names the place of any fault."""

    def __init__(self, data: Item) -> None:
        self._data = data
        self._round = Rounder()
        self._unknown = dict.fromkeys(
            key
            for key in data
            if key
            not in {"format", "version", "title", "notes", "method", "amount", "reduction", *_KEYS}
        )
        self._far: list[str] = []
        self._uncoloured: list[str] = []
        self._varieties: dict[str, None] = {}
        self._symbols: dict[str, str] = {}  # the variety of each
        self._nodes: dict[str, None] = {}
        self._edges: dict[tuple[str, str], bool] = {}  # whether each is two-way

    def network(self) -> Network:
        for section in ("varieties", "nodes", "edges"):
            check_count(section, len(of_kind(_required(self._data, section), list, section)))
        return Network(
            self._each("varieties", self._variety),
            self._each("nodes", self._node),
            self._each("edges", self._edge),
            self._each("constraints", self._constraint),
            self._each("script", self._chain),
            printable(_optional(self._data, "title", str) or ""),
            printable(_optional(self._data, "notes", str) or ""),
            method=printable(_optional(self._data, "method", str) or ""),
            amount=self._limit(self._data, "amount"),
            reduction=_reduction(self._data, "reduction"),
        )

    def notices(self) -> list[str]:
        found: list[tuple[Collection[str], str]] = [
            (self._unknown, _("Unknown keys were ignored, and will not be saved: {names}.")),
            (self._far, _("Positions too far out were ignored: {names}.")),
            (self._uncoloured, _("Colours not written as #rrggbb were ignored: {names}.")),
        ]
        return self._round.notices() + [
            text.format(names=listed(names)) for names, text in found if names
        ]

    def _each(self, section: str, read: Callable[[Item], T]) -> tuple[T, ...]:
        known, results = _KEYS[section], []
        for number, item in enumerate(_optional(self._data, section, list) or (), 1):
            try:
                if not isinstance(item, dict):
                    raise InputError(_("this must be an object, in braces"))
                if not item.keys() <= known:
                    self._unknown.update((key, None) for key in item if key not in known)
                results.append(read(item))
            except InputError as error:
                error.place = within(_place(section, number, item), error.place)
                raise
        return tuple(results)

    def _new_name(self, item: Item, taken: dict[str, None]) -> str:
        name = _name(_required(item, "name"), "name")
        if name in taken:
            raise used_twice(name)
        taken[name] = None
        return name

    def _known_node(self, value: Any, key: str) -> str:
        name = of_kind(value, str, key)
        if name not in self._nodes:
            raise no_such_node(name)
        return name

    def _known_variety(self, value: Any, key: str) -> str:
        name = of_kind(value, str, key)
        if name not in self._varieties:
            raise no_such_variety(name)
        return name

    def _amount(self, value: Any, key: str, signed: bool = False) -> Decimal:
        if not _is_number(value):
            raise InputError(_("“{key}” must be a number, without quotes").format(key=key))
        try:
            number = Decimal(repr(value)) if isinstance(value, float) else value
            return self._round.signed(number) if signed else self._round(number)
        except InputError as error:
            error.place = key
            raise

    def _limit(self, item: Item, key: str) -> Decimal | None:
        return None if item.get(key) is None else self._amount(item[key], key)

    def _variety(self, item: Item) -> Variety:
        name = self._new_name(item, self._varieties)
        color = _optional(item, "color", str)
        if color is not None and re.fullmatch("#[0-9a-fA-F]{3}", color):
            color = "#" + "".join(digit * 2 for digit in color[1:])
        if color is not None and not re.fullmatch("#[0-9a-fA-F]{6}", color):
            self._uncoloured.append(name)
            color = None
        symbol = checked_symbol(_optional(item, "symbol", str) or "")
        if symbol and self._symbols.setdefault(symbol, name) != name:
            cause = _("“{symbol}” stands for {name} already")
            raise InputError(cause.format(symbol=symbol, name=self._symbols[symbol]))
        return Variety(name, color, symbol)

    def _node(self, item: Item) -> Node:
        name = self._new_name(item, self._nodes)
        role = _optional(item, "role", str)
        if role is not None and role not in tuple(Role):
            cause = _("“{role}” is not a role; the roles are {roles}")
            raise InputError(cause.format(role=shown(role), roles=listed(Role)))
        admits = _optional(item, "admits", list)
        return Node(
            name,
            Role.TRANSIT if role is None else Role(role),
            None if admits is None else frozenset(self._known_variety(k, "admits") for k in admits),
            self._position(name, _optional(item, "at", list)),
        )

    def _position(self, name: str, at: list[Any] | None) -> Point | None:
        if at is None:
            return None
        if len(at) != 2 or not all(map(_is_number, at)):
            raise InputError(_("“at” must be two numbers, as in [120, 40]"))
        if not all(-FARTHEST <= coordinate <= FARTHEST for coordinate in at):
            self._far.append(name)
            return None
        return float(at[0]), float(at[1])

    def _edge(self, item: Item) -> Edge:
        tail = self._known_node(_required(item, "from"), "from")
        head = self._known_node(_required(item, "to"), "to")
        if tail == head:
            raise InputError(_("an edge cannot join a node to itself"))
        two_way = bool(_optional(item, "two_way", bool))
        if (two_way or self._edges.get((tail, head))) and (head, tail) in self._edges:
            raise InputError(_("no other edge may join the two nodes of a two-way edge"))
        if (tail, head) in self._edges:
            raise InputError(_("this edge is given twice"))
        self._edges[tail, head] = two_way
        if two_way:
            self._edges[head, tail] = two_way
        _required(item, "capacity")
        flow, back_flow = self._flow(item, "flow"), self._flow(item, "back_flow")
        if back_flow and not two_way:
            raise InputError(_("“back_flow” needs “two_way”: true"))
        label_at = item.get("label_at")
        if label_at is not None and not (_is_number(label_at) and 0 <= label_at <= 1):
            raise InputError(_("“label_at” must be a number from 0 to 1"))
        along = None if label_at is None else float(label_at)
        capacity, cost = self._limit(item, "capacity"), self._cost(item.get("cost"))
        if two_way and cost:
            raise InputError(cost_on_two_way(EdgeRef(tail, head)))
        return Edge(
            tail, head, capacity, flow, along, two_way, back_flow, None if two_way else cost
        )

    def _cost(self, written: Any) -> Cost:
        if not isinstance(written, dict):
            return None if written is None else self._amount(written, "cost", signed=True)
        costs = {
            self._known_variety(name, "cost"): self._amount(cost, "cost", signed=True)
            for name, cost in written.items()
        }
        return cost_from(self._varieties, [costs.get(k, Decimal(0)) for k in self._varieties])

    def _flow(self, item: Item, key: str) -> Amounts:
        if not (written := _optional(item, key, dict)):
            return ()
        amounts = {
            self._known_variety(name, key): self._amount(amount, key)
            for name, amount in written.items()
        }
        return tuple((name, amounts[name]) for name in self._varieties if amounts.get(name))

    def _constraint(self, item: Item) -> Constraint:
        if ("node" in item) == ("edge" in item):
            raise InputError(_("a constraint needs either “node” or “edge”"))
        return Constraint(
            NodeRef(self._known_node(item["node"], "node"))
            if "node" in item
            else self._known_edge(of_kind(item["edge"], list, "edge")),
            self._known_variety(_required(item, "variety"), "variety"),
            self._limit(item, "min"),
            self._limit(item, "max"),
        )

    def _known_edge(self, ends: list[Any]) -> EdgeRef:
        if len(ends) != 2:
            raise InputError(_("“edge” must be two names, [from, to]"))
        tail, head = (self._known_node(end, "edge") for end in ends)
        if (tail, head) not in self._edges:
            cause = _("there is no edge ({tail}, {head})")
            raise InputError(cause.format(tail=shown(tail), head=shown(head)))
        return EdgeRef(tail, head)

    def _chain(self, item: Item) -> ScriptedChain:
        """Its names need not exist: the run explains a chain that is not valid."""
        stops = of_kind(_required(item, "chain"), list, "chain")
        return ScriptedChain(
            _name(_required(item, "variety"), "variety"), tuple(map(self._stop, stops))
        )

    def _stop(self, stop: Any) -> Stop:
        if not isinstance(stop, dict):
            return Stop(_name(stop, "chain"))
        self._unknown.update((key, None) for key in stop if key not in ("node", "backward"))
        return Stop(_name(_required(stop, "node"), "node"), bool(_optional(stop, "backward", bool)))
