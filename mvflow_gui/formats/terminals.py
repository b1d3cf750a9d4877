"""The source and the sink: as asked for, as the file names them, or where they are plain."""

import re
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from mvflow_gui.formats.options import Question, Reading, ReadOptions, listed
from mvflow_gui.formats.refusals import check_count
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.connectivity import Connectivity
from mvflow_gui.model.edits.names import shown, tidy_name
from mvflow_gui.model.network import Edge, Network, Node, Role


class _End(NamedTuple):
    """What differs between the source and the sink: option, roles and wording."""

    option: str
    role: Role
    neighbour: Role  # of the nodes next to it
    letter: str
    unknown: str
    by_name: str
    by_edges: str
    replaced: str
    joined: str


_ENDS = (
    _End(
        "sources",
        Role.SOURCE,
        Role.ORIGIN,
        "x",
        N_("The file does not say which node is the source."),
        N_("{node} was taken as the source, by its name."),
        N_("{node} was taken as the source: it is the only node without edges in."),
        N_("The file's own source, {node}, was made a transit node."),
        N_("A source {node} was added, which feeds {names} without limit."),
    ),
    _End(
        "sinks",
        Role.SINK,
        Role.DESTINATION,
        "y",
        N_("The file does not say which node is the sink."),
        N_("{node} was taken as the sink, by its name."),
        N_("{node} was taken as the sink: it is the only node without edges out."),
        N_("The file's own sink, {node}, was made a transit node."),
        N_("A sink {node} was added, which {names} feed without limit."),
    ),
)
#: By the name of a source, other letters beside which it may be an ordinary node.
_ROWS_OF_LETTERS = {"x": ("w", "z", "uv"), "s": ("r",)}
_PLAIN_PAIRS = (("s", "t"), ("x", "y"), ("source", "sink"), ("vs", "vt"), ("源点", "汇点"))


class Terminals:
    """Settles the source and the sink of a network.

    `network` has those that could be settled; `unresolved` asks for the others.
    """

    def __init__(
        self,
        network: Network,
        options: ReadOptions,
        aliases: Sequence[Mapping[str, list[str]]] = (),
        named: tuple[Sequence[str], Sequence[str]] = ((), ()),
        infer: bool = False,
    ) -> None:
        self.network = network
        self.notices: list[str] = []
        self.unresolved: list[Question] = []
        self._aliases = aliases
        #: The names of the sources, and of the sinks.
        self.chosen: tuple[list[str], list[str]] = ([], [])
        asked = (options.sources, options.sinks)
        for side, end in enumerate(_ENDS):
            own = list(named[side]) or self._with_role(end.role)
            if infer:
                own = own or self._with_role(end.neighbour)
            try:
                found = [self._find(name, end) for name in asked[side]]
            except Question as question:
                self.unresolved.append(question)
                continue
            self.chosen[side].extend(dict.fromkeys(found or own))
            if found and (dropped := [name for name in own if name not in found]):
                self.notices.append(_(end.replaced).format(node=listed(dropped)))
        open_sides = [side for side in (0, 1) if not asked[side] and not self.chosen[side]]
        if infer and open_sides:
            self._infer(open_sides)
        if both := sorted({*self.chosen[0]} & {*self.chosen[1]}):
            doubt = _("{node} cannot be both a source and a sink.").format(node=shown(both[0]))
            self.unresolved.append(Question("sinks", doubt, network.node_index))
            self.chosen[1].clear()
        for side, end in enumerate(_ENDS):
            if self.chosen[side] and (infer or asked[side]):
                self._appoint(self.chosen[side], end)

    def _with_role(self, role: Role) -> list[str]:
        return [node.name for node in self.network.nodes if node.role is role]

    def _find(self, wanted: str, end: _End) -> str:
        names = self.network.node_index
        for name in (wanted, tidy_name(wanted)):
            if name in names:
                return name
            found = next((each[name] for each in self._aliases if name in each), [])
            if len(found) == 1:
                return found[0]
            if found:
                doubt = _("Several nodes are called “{name}”.").format(name=shown(name))
                raise Question(end.option, doubt, found)
        doubt = _("There is no node “{name}”.").format(name=shown(wanted))
        raise Question(end.option, doubt, names)

    def _infer(self, open_sides: list[int]) -> None:
        """By name or by the edges. Where the two disagree, the user is asked."""
        graph = Connectivity((edge.tail, edge.head) for edge in self.network.arcs)
        by_edges = graph.without_edges_in, graph.without_edges_out
        pairs = self._plain_pairs()
        if len(pairs) > 1:
            pairs = [pair for pair in pairs if pair[0] in by_edges[0] and pair[1] in by_edges[1]]
        by_name = pairs[0] if len(pairs) == 1 else None
        if by_name and (question := self._inner_names(by_name, graph, open_sides)):
            self.unresolved.append(question)
            return
        for side in open_sides:
            end, taken = _ENDS[side], self.chosen[1 - side]
            if by_name and by_name[side] not in taken:
                name, reason = by_name[side], end.by_name
            elif len(by_edges[side]) == 1 and by_edges[side][0] not in taken:
                name, reason = by_edges[side][0], end.by_edges
            else:
                question = Question(end.option, _(end.unknown), self.network.node_index)
                self.unresolved.append(question)
                continue
            self.chosen[side].append(name)
            self.notices.append(_(reason).format(node=shown(name)))

    def _inner_names(
        self, by_name: tuple[str, str], graph: Connectivity, open_sides: list[int]
    ) -> Question | None:
        """The question, if x and y or s and t are only letters in a row, or the wrong way round."""
        named, outer = list(by_name), list(by_name)
        letters = {name.lower() for name in graph.nodes}
        in_a_row = any(set(row) <= letters for row in _ROWS_OF_LETTERS.get(by_name[0].lower(), ()))
        backward = graph.is_plain and by_name == (*graph.without_edges_out, *graph.without_edges_in)
        if not in_a_row and not backward:
            return None
        for side, ends in enumerate((graph.without_edges_in, graph.without_edges_out)):
            if side not in open_sides:
                named[side] = outer[side] = next(iter(self.chosen[side]), by_name[side])
            elif ends and by_name[side] not in ends:
                outer[side] = ends[0]
        dangling = [len(graph.dangling(pair[:1], pair[1:])) for pair in (named, outer)]
        option = _ENDS[open_sides[0]].option
        if not graph.without_edges_in and not graph.without_edges_out:  # the edges give no sign
            return Question(option, _(_ENDS[open_sides[0]].unknown), self.network.node_index)
        if dangling[1] >= dangling[0] or outer[0] == outer[1]:
            return None
        readings = [
            Reading(
                _("From {source} to {sink}").format(source=shown(pair[0]), sink=shown(pair[1])),
                {_ENDS[side].option: (pair[side],) for side in open_sides},
            )
            for pair in (outer, named)
        ]
        doubt = _(
            "{source} and {sink} are named like a source and a sink, but the edges lead from "
            "{first} to {last}."
        )
        source, sink, first, last = map(shown, (*by_name, *outer))
        doubt = doubt.format(source=source, sink=sink, first=first, last=last)
        return Question(option, doubt, self.network.node_index, "", readings)

    def _plain_pairs(self) -> list[tuple[str, str]]:
        names = self.network.node_index
        spellings: dict[str, list[str]] = {}
        for name in names:
            spellings.setdefault(name.casefold().replace("_", ""), []).append(name)
        return [
            (spellings[source][0], spellings[sink][0])
            for source, sink in _PLAIN_PAIRS
            if len(spellings.get(source, ())) == len(spellings.get(sink, ())) == 1
        ]

    def _appoint(self, names: list[str], end: _End) -> None:
        network = self.network
        present = self._with_role(end.role)
        if present == names:
            return
        roles = dict.fromkeys(
            present + self._with_role(end.neighbour) * bool(present), Role.TRANSIT
        )
        nodes, edges = network.nodes, network.edges
        if len(names) == 1 and (present or network.node(names[0]).role is not end.neighbour):
            roles |= dict.fromkeys(self._named_as_neighbours(names[0], end), end.neighbour)
            roles[names[0]] = end.role
        else:
            roles |= dict.fromkeys(names, end.neighbour)
            added = Node(unique_name(end.letter, network.node_index), end.role)
            if end.role is Role.SOURCE:
                nodes = (added, *nodes)
                edges = (*(Edge(added.name, name, None) for name in names), *edges)
            else:
                nodes = (*nodes, added)
                edges = (*edges, *(Edge(name, added.name, None) for name in names))
            check_count("nodes", len(nodes))
            check_count("edges", len(edges))
            self.notices.append(_(end.joined).format(node=added.name, names=listed(names)))
        nodes = tuple(replace(n, role=roles[n.name]) if n.name in roles else n for n in nodes)
        self.network = replace(network, nodes=nodes, edges=edges)

    def _named_as_neighbours(self, terminal: str, end: _End) -> list[str]:
        """The paper's x1, x2, … where x alone feeds them, so that the role changes no result."""
        if terminal != end.letter:
            return []
        flip = 1 if end.role is Role.SOURCE else -1
        ends = [(edge.tail, edge.head)[::flip] for edge in self.network.arcs]
        degree = Counter(far for _near, far in ends)
        return [
            far
            for near, far in ends
            if near == terminal and degree[far] == 1 and re.fullmatch(rf"{terminal}_?\d+", far)
            if self.network.node(far).role is Role.TRANSIT and far not in self.chosen[1]
        ]


def unique_name(wanted: str, taken: Container[str]) -> str:
    """`wanted`, with a prime or a number after it if it is taken."""
    name, count = wanted, 1
    while name in taken:
        count += 1
        name = wanted + "′" if count == 2 else f"{wanted}{count}"
    return name
