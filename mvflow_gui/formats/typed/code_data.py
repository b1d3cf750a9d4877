"""Collects the data in a piece of code: its lists, its constants, and calls that add edges."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_unlimited, is_value
from mvflow_gui.formats.tables.table import Row
from mvflow_gui.formats.typed.edges import TypedEdge
from mvflow_gui.formats.typed.shapes import Shapes
from mvflow_gui.formats.typed.syntax import Atom, Group, Token, is_mark, items, value_of, written

_ADDS_EDGE = re.compile(r"(?i)(?:.*\.)?(?:\w*(?:edge|arc)\w*|add|ins(?:ert)?|link|connect|ae)$")
_SOLVES = re.compile(r"(?i)max\w*flow|fulkerson|karp|dinic|solve|min\w*cut|relabel|(?:\.|^)flow$")
_ASSIGNS = ("=", ":", ":=", "<-")
_ENDS_STATEMENT = (",", ";", "\n")


class Found(NamedTuple):
    """A list, a matrix or a dictionary, with the name that it is given, if any."""

    name: str
    line: int
    rows: Sequence[Row] = ()
    edges: Sequence[TypedEdge] = ()
    matlab: bool = False  # its rows end in semicolons, so its nodes count from 1


class CodeData:
    """Walks through parsed code. In a whole `program`, what holds variables is not data."""

    def __init__(self, root: Group, program: bool) -> None:
        self._program = program
        self.constants: dict[str, str] = {}
        self._shapes = Shapes(self.constants)
        self.nested: list[Found] = []  # lists of lists, and dictionaries
        self.flat: list[Found] = []  # each with one row
        self.loose: list[Row] = []  # tuples that stand in no list
        self.added: list[TypedEdge] = []  # by calls such as add_edge(0, 1, 5)
        self.cells: list[tuple[str, TypedEdge]] = []  # as in c[0][1] = 5, with the array's name
        self.solved_for: tuple[str, str] | None = None  # as in max_flow(0, 5)
        self.unused: list[Atom] = []  # numbers that are part of none of these
        self._walk(root)

    def _walk(self, group: Group) -> None:
        tokens, at = group.tokens, 0
        while at < len(tokens):
            token = tokens[at]
            if isinstance(token, Group):
                at = self._cell(tokens, at) or self._group(tokens, at, token)
            elif is_mark(token, *_ASSIGNS):
                at = self._constants(tokens, at)
            else:
                self.unused += [token] * (token.kind == "number")
                at += 1

    def _constants(self, tokens: list[Token], at: int) -> int:
        """From `source = 0` or `s, t = 0, 5`. Returns where to go on."""
        for count in (2, 1):
            width = 2 * count - 1
            names, values = tokens[max(0, at - width) : at], tokens[at + 1 : at + 1 + width]
            after = tokens[at + 1 + width : at + 2 + width] or [Atom("\n", "mark", 0)]
            before = tokens[at - width - 1] if at > width else None
            simple = all(
                isinstance(t, Atom) and t.kind != "mark" for t in (*names[::2], *values[::2])
            )
            commas = all(is_mark(token, ",") for token in (*names[1::2], *values[1::2]))
            whole = len(names) == len(values) == width and is_mark(after[0], *_ENDS_STATEMENT)
            if simple and commas and whole and not (count == 2 and is_mark(before, *_ASSIGNS)):
                for name, value in zip(names[::2], values[::2], strict=True):
                    self.constants.setdefault(written(name), self._shapes.cell(value))
                return at + 1 + width
        return at + 1

    def _cell(self, tokens: list[Token], at: int) -> int | None:
        """From `c[0][1] = 5`, `c(s, a) = 5` or `(s, a): 5`. If it is one, says where to go on."""
        indices: list[str] = []
        stop = at
        while stop < min(len(tokens), at + 3) and isinstance(tokens[stop], Group):
            if len(getattr(tokens[stop], "tokens", ())) > 9:
                return None
            indices += self._shapes.flat(tokens[stop]) or [""] * 4
            stop += 1
        following = tokens[stop] if stop < len(tokens) else None
        spaced = getattr(following, "kind", "") == "number" and len(indices) == 2  # (s, a) 5
        if len(indices) not in (2, 3) or not (spaced or is_mark(following, *_ASSIGNS)):
            return None
        stop -= spaced
        end = stop + 2
        while end + 1 < len(tokens) and is_mark(tokens[end], "/", "*", "+", "-"):
            end += 2
        if end > len(tokens) or not isinstance(first := tokens[at], Group):
            return None
        value = value_of(tokens[stop + 1 : end])
        text = self._shapes.cell(value)
        if not (is_value(text) or is_unlimited(text)) or self._has_variables(
            tokens[at : stop + spaced]
        ):
            return None
        if self._program and indices[0] == indices[1]:
            return end
        name = indices[2] if len(indices) == 3 else first.callee.rstrip("_")
        self.cells.append((name, TypedEdge(indices[0], indices[1], [text], {}, first.line)))
        refusals.check_count("edges", len(self.cells) // 4)
        return end

    def _has_variables(self, tokens: Sequence[Token]) -> bool:
        """Whether a program has to be run to know these values."""
        if not self._program:
            return False
        return any(
            self._is_variable(item.value)
            for t in tokens
            if isinstance(t, Group)
            for item in items(t)
        )

    def _is_variable(self, token: Token) -> bool:
        if isinstance(token, Group):
            return (token.bracket == "[" and bool(token.callee)) or self._has_variables([token])
        known = (
            token.text in self.constants
            or is_unlimited(token.text)
            or token.text in ("None", "null", "True", "False", "true", "false")
        )
        return token.kind == "expression" or (token.kind == "name" and not known)

    def _group(self, tokens: list[Token], at: int, group: Group) -> int:
        if group.bracket == "(" and _ADDS_EDGE.match(group.callee):
            self._add(group)
        elif group.bracket == "(" and _SOLVES.search(group.callee):
            arguments = [i.value for i in items(group) if i.key is None]
            ends = [a for a in arguments if isinstance(a, Atom) and not self._is_variable(a)]
            if len(ends) >= 2 and len(arguments) <= 3:
                self.solved_for = (self._shapes.cell(ends[-2]), self._shapes.cell(ends[-1]))
            else:
                self._walk(group)
        elif not self._take_data(tokens, at, group):
            if (
                group.callee
                and group.bracket == "("
                and any(isinstance(t, Group) for t in group.tokens[:2])
            ):
                # As in np.array([…]): the list inside takes the name.
                prefix = [Atom(_name_before(tokens, at), "name", group.line), Atom("=", "mark", 0)]
                group = Group("(", group.line, "", [*prefix, *group.tokens])
            self._walk(group)
        return at + 1

    def _add(self, call: Group) -> None:
        """A call that adds one edge, or a list of them."""
        found = items(call)
        lists = [i.value for i in found if isinstance(i.value, Group) and i.key is None]
        if not any(_holds_literal(item.value) for item in found):
            return  # a definition, or a loop over a list
        edges = None
        if lists and lists[0] is found[0].value and not self._has_variables(lists[:1]):
            shared = {
                written(k): self._shapes.cell(v) for k, v in found if k and written(k) != "weight"
            }
            inner = self._shapes.edges(items(lists[0])) or ()
            edges = [edge._replace(named=shared | dict(edge.named)) for edge in inner]
        if (
            not edges
            and self._program
            and found
            and self._is_variable(found[0].value)
            and len(found) > 3
        ):
            call = Group("(", call.line, call.callee, call.tokens[2:])  # add_edge(graph, 0, 1, 5)
        if not edges and not self._has_variables([call]) and (edge := self._shapes.edge(call)):
            edges = [edge]
        if edges:
            self.added += edges
            refusals.check_count("edges", len(self.added))
        if "remove" in call.callee or (not edges and len(found) > 1 and _holds_literal(call, "0")):
            raise refusals.needs_running(written(call), refusals.line(call.line))

    def _take_data(self, tokens: list[Token], at: int, group: Group) -> bool:
        if (group.callee and group.bracket == "[") or self._has_variables([group]):
            return False
        found, name = items(group), _name_before(tokens, at)
        if rows := self._shapes.rows(found):
            if group.callee and len(rows) == 1:
                return False
            matlab = getattr(found[0].value, "bracket", "") == ";"
            self.nested.append(Found(name, group.line, rows, matlab=matlab))
        elif not (group.callee and len(found) == 1) and (edges := self._shapes.edges(found)):
            self.nested.append(Found(name, group.line, edges=edges))
        elif (cells := self._shapes.flat(group)) and name and group.callee in ("", "c"):
            if _is_followed_by_group(tokens, at):  # the first of several, as in "Edges: (…), (…)"
                self.loose.append(Row(group.line, cells))
                return True
            self.flat.append(Found(name, group.line, [Row(group.line, cells)]))
        elif not group.callee and _stands_alone(tokens, at):
            if cells:
                self.loose.append(Row(group.line, cells))
            elif edge := self._shapes.edge(group):
                self.added.append(edge)
            else:
                return False
        else:
            return False
        return True


def _holds_literal(token: Token, *apart_from: str) -> bool:
    if isinstance(token, Group):
        indexing = token.bracket == "[" and bool(token.callee)
        return not indexing and any(_holds_literal(t, *apart_from) for t in token.tokens)
    return token.kind in ("number", "string") and token.text not in apart_from


def _name_before(tokens: list[Token], at: int) -> str:
    """The name in `name = …`, `"name": …` or `int name[6][6] = new int[][] …`."""
    near = tokens[max(0, at - 8) : at]
    while near and (is_mark(near[-1], "\n") or written(near[-1]) in ("new", "int", "int[]", "[]")):
        near.pop()
    if not near or not is_mark(near.pop(), *_ASSIGNS):
        return ""
    names = (t.callee if isinstance(t, Group) else t.text for t in reversed(near))
    return next(filter(None, names), "")


def _is_followed_by_group(tokens: list[Token], at: int) -> bool:
    after = (token for token in tokens[at + 1 : at + 5] if not is_mark(token, *_ENDS_STATEMENT))
    return isinstance(following := next(after, None), Group) and not following.callee


def _stands_alone(tokens: list[Token], at: int) -> bool:
    """Whether a group begins its line or follows another, rather than being a cell in a row."""
    before = [token for token in tokens[max(0, at - 2) : at] if not is_mark(token, ",", ";")]
    return not before or isinstance(before[-1], Group) or is_mark(before[-1], "\n")
