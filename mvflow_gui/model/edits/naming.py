"""Default names for new nodes and varieties, renaming, and the title and notes."""

import re
from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from itertools import count

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.names import checked_name, printable, shown, tidy_name
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Role

_LETTERS = {
    Role.SOURCE: "x",
    Role.ORIGIN: "x",
    Role.TRANSIT: "v",
    Role.DESTINATION: "y",
    Role.SINK: "y",
}
_NUMERALS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_LONGEST_TEXT = 100_000


class NameGenerator:
    """Generates node names that are not in `taken`, never the same one twice."""

    def __init__(self, taken: Container[str]) -> None:
        self._taken = taken
        self._given: set[str] = set()
        self._numbers: dict[str, Iterator[int]] = {}

    def _first_free(self, stem: str, wanted: str = "") -> str:
        numbers = self._numbers.setdefault(stem, count(1))
        name = wanted or f"{stem}{next(numbers)}"
        while name in self._taken or name in self._given:
            name = f"{stem}{next(numbers)}"
        self._given.add(name)
        return name

    def for_role(self, role: Role) -> str:
        """The next default name for a role: x or y for the source or sink, else x1, v1, y1, …."""
        letter = _LETTERS[role]
        return self._first_free(letter, letter if role in (Role.SOURCE, Role.SINK) else "")

    def like(self, name: str) -> str:
        """The name itself if it is free; else v7 for v1, and Depot1 for Depot."""
        return self._first_free(name.rstrip("0123456789")[: limits.NAME_LENGTH - 6], name)


def is_default_name(name: str, role: Role) -> bool:
    """Whether the name has the form that `NameGenerator.for_role` gives to this role."""
    number = "" if role in (Role.SOURCE, Role.SINK) else "[0-9]+"
    return re.fullmatch(_LETTERS[role] + number, name) is not None


def next_variety_name(network: Network) -> str:
    """The first free Roman numeral after the number of varieties."""
    numerals = ("X" * (n // 10) + _NUMERALS[n % 10] for n in count(len(network.varieties) + 1))
    return next(name for name in numerals if name not in network.variety_index)


def _free_name(typed: str, old: str, taken: Container[str]) -> str:
    name = old if typed == old else checked_name(tidy_name(typed))
    if name != old and name in taken:
        raise InputError(_("the name “{name}” is taken").format(name=shown(name)))
    return name


def with_node_names(network: Network, names: Mapping[str, str]) -> Network:
    """Rename nodes, from old name to new, in edges, constraints and the script too.

    The new names are not checked: the caller makes sure that they are valid and unique.
    """

    def named(name: str) -> str:
        return names.get(name, name)

    def place(on: NodeRef | EdgeRef) -> NodeRef | EdgeRef:
        if isinstance(on, NodeRef):
            return NodeRef(named(on.name))
        return EdgeRef(named(on.tail), named(on.head))

    return replace(
        network,
        nodes=tuple(
            replace(n, name=names[n.name]) if n.name in names else n for n in network.nodes
        ),
        edges=tuple(
            replace(e, tail=named(e.tail), head=named(e.head))
            if e.tail in names or e.head in names
            else e
            for e in network.edges
        ),
        constraints=tuple(replace(c, on=place(c.on)) for c in network.constraints),
        script=tuple(
            replace(chain, stops=tuple(replace(s, node=named(s.node)) for s in chain.stops))
            if any(stop.node in names for stop in chain.stops)
            else chain
            for chain in network.script
        ),
    )


def rename_node(network: Network, old: str, typed: str) -> Network:
    """Rename a node everywhere. Raises InputError if the typed name is invalid or taken."""
    return with_node_names(network, {old: _free_name(typed, old, network.node_index)})


def rename_variety(network: Network, old: str, typed: str) -> Network:
    """Rename a variety everywhere. Raises InputError if the typed name is invalid or taken."""
    new = _free_name(typed, old, network.variety_index)

    def named(name: str) -> str:
        return new if name == old else name

    return replace(
        network,
        varieties=tuple(replace(v, name=named(v.name)) for v in network.varieties),
        nodes=tuple(
            replace(n, admits=frozenset(map(named, n.admits))) if n.admits else n
            for n in network.nodes
        ),
        edges=tuple(
            e.with_varieties(lambda pairs: ((named(k), number) for k, number in pairs))
            for e in network.edges
        ),
        constraints=tuple(replace(c, variety=named(c.variety)) for c in network.constraints),
        script=tuple(replace(chain, variety=named(chain.variety)) for chain in network.script),
    )


def _checked_text(text: str) -> str:
    if len(text) > _LONGEST_TEXT:
        cause = _("the text is longer than the limit of {limit} characters")
        raise InputError(cause.format(limit=f"{_LONGEST_TEXT:,}"))
    return printable(text)


def set_title(network: Network, title: str) -> Network:
    return replace(network, title=_checked_text(title.strip()))


def set_notes(network: Network, notes: str) -> Network:
    return replace(network, notes=_checked_text(notes))
