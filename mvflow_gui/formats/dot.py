"""Graphviz DOT, parsed by Lark. pydot would take 2 ms an edge, and double that with each brace."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice, pairwise, product
from typing import Any

from lark import Lark, Token, UnexpectedInput

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.attributes import DRAWN_LABEL, Attributes, GraphBuilder, label_text
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.stated_ends import note_stated_ends
from mvflow_gui.formats.typed.edges import label_values
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_MOST_TOKENS = 1_200_000
_MOST_ATTRIBUTES = 100
_MOST_VALUES = 1_500_000
_DEEPEST = 50
_ARROWS_IN_REMARKS = 1000
_GRAMMAR = r"""
start: graph+
graph: "strict"i? (GRAPH | DIGRAPH) _id? body
body: "{" (_statement ";"?)* "}"
_statement: defaults | setting | chain
defaults: (GRAPH | NODE | EDGE) attributes
setting: _id "=" _id
chain: _end (ARROW _end)* attributes?
_end: nodes | subgraph
nodes: node ("," node)*
node: _id (":" _id)*
subgraph: ("subgraph"i _id?)? body
attributes: ("[" (_id "=" _id ("," | ";")?)* "]")+
_id: NAME | NUMBER | STRING | HTML
GRAPH: "graph"i
DIGRAPH: "digraph"i
NODE: "node"i
EDGE: "edge"i
ARROW: "->" | "--"
NAME: /[A-Za-z_\x80-\U0010ffff][\w\x80-\U0010ffff]*/
NUMBER: /-?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?/
STRING: /"(?:[^"\\]|\\.){0,2000000}"(?:\s*\+\s*"(?:[^"\\]|\\.){0,99999}")*/s
HTML: /<(?:[^<>]|<[^<>]{0,9999}>){0,99999}>/
%ignore /\s+/
%ignore /(\/\/|#)[^\n]*/
%ignore /\/\*(.|\n)*?\*\//
"""
_LABELS = ("label", "xlabel", "headlabel", "taillabel")


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic")


def read_dot(text: str, progress: Progress) -> Draft:
    """Read the first graph. An edge's `capacity` is its capacity, or else its label or weight."""
    first, *others = _parsed(text, progress).children
    reader = _Reader(strict=bool(re.search(r"(?im)^\s*+strict\s", text[:9999])))
    reader.read(first.children[-1], {}, {}, top=True)
    draft = reader.finish()
    if not draft.from_mvflow:
        note_stated_ends("\n".join(re.findall(r"(?://|#|/\*).*", text[:9999])), draft)
    if others:
        notice = _("The file holds {count} graphs; only the first was read.")
        draft.notices.append(notice.format(count=len(others) + 1))
    return draft


def _parsed(text: str, progress: Progress) -> Any:
    # Counting is many times quicker than parsing.
    refusals.check_count("edges", text.count("->") - _ARROWS_IN_REMARKS)
    if next(islice(re.finditer(r'"[^"]*+"|\w++|\S', text), _MOST_TOKENS, None), None):
        raise refusals.too_much()
    parser: Any = _parser().parse_interactive(text)
    depth = arrows = 0
    try:
        for count, token in enumerate(parser.iter_parse()):
            depth += (token.type == "LBRACE") - (token.type == "RBRACE")
            arrows += token.type == "ARROW"
            if depth > _DEEPEST:
                raise refusals.too_deep(refusals.line(token.line or 1))
            if not count % 4096:
                progress(token.start_pos or 0, len(text))
                refusals.check_count("edges", arrows)
        if depth > 0:
            raise refusals.cut_off(refusals.line_at(text, len(text)))
        return parser.feed_eof()
    except UnexpectedInput as error:
        at = error.pos_in_stream or 0
        cause = _("this is not valid DOT, at “{text}”; write an edge as “s -> a [label=5]”")
        near = text[at : at + 99].partition("\n")[0]
        raise InputError(cause.format(text=shown(near, 20)), refusals.line_at(text, at)) from None


def _text(token: Token) -> str:
    if token.type == "HTML":
        return label_text("<html>" + token[1:-1])
    if token.type != "STRING":
        return str(token)
    pieces = re.findall(r'"((?:[^"\\]++|\\.)*+)"', token, re.DOTALL)
    escapes = {'"': '"', "\\": "\\", "\n": "", "n": "\n", "l": "\n", "r": "\n"}
    return re.sub(r"\\(.)", lambda m: escapes.get(m[1], m[0]), "".join(pieces), flags=re.DOTALL)


def _attributes(tree: Any) -> Attributes:
    words = [_text(token) for token in tree.children]
    return dict(zip(words[::2], words[1::2], strict=True))


class _Reader:
    """Goes through the statements, with the defaults that hold in each pair of braces."""

    def __init__(self, strict: bool) -> None:
        self._strict = strict  # a repeated edge is then the same edge
        self._builder = GraphBuilder("dot")
        self._nodes: dict[str, tuple[Attributes, int]] = {}
        self._edges: dict[object, tuple[str, str, bool, Attributes, int]] = {}
        self._values = 0

    def read(self, body: Any, for_nodes: Attributes, for_edges: Attributes, top: bool) -> list[str]:
        """Returns the nodes that are named inside."""
        defaults = {"NODE": dict(for_nodes), "EDGE": dict(for_edges)}
        defaults["GRAPH"] = self._builder.graph if top else {}
        named: dict[str, None] = {}
        for statement in body.children:
            parts = statement.children
            if statement.data == "setting":
                defaults["GRAPH"].update(_attributes(statement))
            elif statement.data == "defaults":
                defaults[parts[0].type].update(_attributes(parts[1]))
            else:
                named |= dict.fromkeys(self._chain(parts, defaults["NODE"], defaults["EDGE"]))
            if max(map(len, defaults.values())) > _MOST_ATTRIBUTES:
                raise refusals.too_much()
        return list(named)

    def _chain(
        self, parts: list[Any], for_nodes: Attributes, for_edges: Attributes
    ) -> Iterator[str]:
        given = _attributes(parts.pop()) if parts[-1].data == "attributes" else {}
        ends = [self._end(part, for_nodes, for_edges) for part in parts[::2]]
        if len(ends) == 1 and parts[0].data == "nodes":
            for key in ends[0]:
                self._count(given)
                self._nodes[key][0].update(given)
        for arrow, (tails, heads) in zip(parts[1::2], pairwise(ends), strict=True):
            for tail, head in product(tails, heads):
                self._add_edge(tail, head, arrow, for_edges, given)
        return (key for keys in ends for key in keys)

    def _count(self, attributes: Attributes) -> None:
        self._values += 1 + len(attributes)
        if self._values > _MOST_VALUES:
            raise refusals.too_much()

    def _end(self, part: Any, for_nodes: Attributes, for_edges: Attributes) -> list[str]:
        if part.data == "subgraph":
            return self.read(part.children[-1], for_nodes, for_edges, top=False)
        keys = []
        for node in part.children:
            token = node.children[0]
            keys.append(key := _text(token))
            if key not in self._nodes:
                refusals.check_count("nodes", len(self._nodes) + 1, refusals.line(token.line))
                self._count(for_nodes)
                self._nodes[key] = (dict(for_nodes), token.line)
        return keys

    def _add_edge(
        self, tail: str, head: str, arrow: Token, defaults: Attributes, given: Attributes
    ) -> None:
        undirected = arrow == "--"
        key: object = len(self._edges)
        if self._strict:
            key = frozenset((tail, head)) if undirected else (tail, head)
        edge = self._edges.setdefault(
            key, (tail, head, undirected, dict(defaults), arrow.line or 1)
        )
        edge[3].update(given)
        self._count(edge[3])
        refusals.check_count("edges", len(self._edges), refusals.line(edge[4]))

    def finish(self) -> Draft:
        builder = self._builder
        for key, (attributes, line) in self._nodes.items():
            label = attributes.pop("label", "").replace("\\N", key)
            builder.add_node(key, attributes | {DRAWN_LABEL: label}, refusals.line(line))
        labelled = False
        edges = []
        for tail, head, undirected, attributes, line in self._edges.values():
            if "invis" in attributes.get("style", ""):  # it only steers the layout
                continue
            values = {k: v.strip() for k, v in attributes.items() if k not in _LABELS}
            label = next(filter(None, (attributes.get(name, "").strip() for name in _LABELS)), "")
            labelled |= bool(re.search(r"\d", label))
            if "capacity" not in values:
                values = label_values(label) | values
            direction = attributes.get("dir", "none" if undirected else "forward")
            ends = (head, tail) if direction == "back" else (tail, head)
            edges.append(
                DraftEdge(*ends, values, refusals.line(line), direction in ("both", "none"))
            )
        # To Graphviz a weight steers the layout; networkx gives every edge one, as data.
        layout_weights = labelled and not all("weight" in edge.values for edge in edges)
        for edge in edges:
            values = {k: v for k, v in edge.values.items() if k != "weight" or not layout_weights}
            builder.add_edge(edge._replace(values=values))
        return builder.finish()
