"""What a bracketed value in code holds: edges, rows of numbers, or a flat list."""

from collections.abc import Mapping

from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_unlimited, is_value
from mvflow_gui.formats.headings import end_columns, means
from mvflow_gui.formats.tables.table import Row
from mvflow_gui.formats.typed.edges import TypedEdge
from mvflow_gui.formats.typed.syntax import Atom, Group, Item, Token, items, written

_VALUE_NAMES = ("capacity", "weight", "cost", "flow", "lower bound")


class Shapes:
    """Recognises the shapes of data. A name in `constants` stands for its value."""

    def __init__(self, constants: Mapping[str, str]) -> None:
        self._constants = constants

    def cell(self, token: Token) -> str:
        text = written(token)
        is_name = isinstance(token, Atom) and token.kind == "name"
        return self._constants.get(text, text) if is_name and not is_unlimited(text) else text

    def flat(self, token: Token) -> list[str] | None:
        """The cells of a list that holds no list and no key."""
        return self._flat(items(token)) if isinstance(token, Group) else None

    def _flat(self, found: list[Item]) -> list[str] | None:
        if all(item.key is None and isinstance(item.value, Atom) for item in found):
            return [self.cell(item.value) for item in found]
        return None

    def rows(self, found: list[Item]) -> list[Row] | None:
        """A list of flat lists: a matrix, or tuples for the edges."""
        rows = []
        for key, value in found:
            if key or (cells := self.flat(value)) is None:
                return None
            rows.append(Row(value.line, cells))
        return rows if any(len(row.cells) > 1 for row in rows) else None

    def edges(self, found: list[Item]) -> list[TypedEdge] | None:
        """A list of records, a dictionary by pair of nodes, or lists of neighbours by node."""
        for shape in (self._records, self._by_pair, self._by_node):
            if edges := shape(found):
                return edges
        return None

    def edge(self, token: Token) -> TypedEdge | None:
        """From (u, v, 5), (u, v, capacity=5), (u, v, {"capacity": 5}), ((u, v), 5) or a record."""
        if not isinstance(token, Group):
            return None
        found = items(token)
        if found and found[0].key is None and len(pair := self.flat(found[0].value) or []) == 2:
            values, named = self._values(found[1:])
            return TypedEdge(pair[0], pair[1], values, named, token.line)
        if any(key and isinstance(value, Group) and value.bracket == "[" for key, value in found):
            return None  # a whole network, with its source and its sink
        values, named = self._values(found)
        keys = list(named)
        if not values and (columns := end_columns(keys)):
            values = [named.pop(keys[column]) for column in columns]
        elif not all(item.key is None and isinstance(item.value, Atom) for item in found[:2]):
            return None
        if len(values) < 2:
            return None
        return TypedEdge(values[0], values[1], values[2:], named, token.line)

    def _values(self, found: list[Item]) -> tuple[list[str], dict[str, str]]:
        values: list[str] = []
        named: dict[str, str] = {}
        for key, value in found:
            if key:
                named[written(key)] = self.cell(value)
            elif isinstance(value, Group):
                for inner_key, inner in items(value):
                    if inner_key:
                        named[written(inner_key)] = self.cell(inner)
                    else:
                        values.append(self.cell(inner))
            else:
                values.append(self.cell(value))
        return values, named

    def _records(self, found: list[Item]) -> list[TypedEdge] | None:
        if any(item.key or not isinstance(item.value, Group) for item in found):
            return None
        edges = []
        for _key, value in found:
            # [(1, 16), (2, 13)] is a list of neighbours.
            inner = items(value) if isinstance(value, Group) else []
            if all(isinstance(item.value, Group) for item in inner):
                return None
            if (edge := self.edge(value)) is None:
                return None
            edges.append(edge)
            refusals.check_count("edges", len(edges))
        return edges

    def _by_pair(self, found: list[Item]) -> list[TypedEdge] | None:
        edges = []
        for key, value in found:
            if not key or len(pair := self.flat(key) or []) != 2:
                return None
            edges.append(TypedEdge(pair[0], pair[1], *self._values([Item(None, value)]), key.line))
        return edges

    def _by_node(self, found: list[Item]) -> list[TypedEdge] | None:
        edges = []
        for index, (key, value) in enumerate(found):
            if not isinstance(value, Group) or isinstance(key, Group):
                return None
            tail = self.cell(key) if key else str(index)
            for neighbour in items(value):
                if (edge := self._to_neighbour(tail, neighbour)) is None:
                    return None
                edges.append(edge)
            refusals.check_count("edges", len(edges))
        # {"edges": [(0, 1, 5)]} has this shape too, but its key is no node.
        heads = {edge.head for edge in edges}
        joined = any(edge.tail in heads for edge in edges)
        alone = len({edge.tail for edge in edges}) == 1 and all(len(e.values) < 2 for e in edges)
        alone = alone and not means(edges[0].tail, "edges sheet")
        numbers = any(is_value(text) for e in edges for text in (*e.values, *e.named.values()))
        return edges if numbers and (joined or alone) else None

    def _to_neighbour(self, tail: str, item: Item) -> TypedEdge | None:
        """From "a": 5, "a": {"capacity": 5}, ("a", 5) or {"to": "a", "capacity": 5}."""
        key, value = item
        if key:
            if len(head := self.cell(key)) > 1 and any(means(head, m) for m in _VALUE_NAMES):
                return None
            return TypedEdge(tail, head, *self._values([Item(None, value)]), key.line)
        if not isinstance(value, Group):
            return None
        values, named = self._values(items(value))
        if not values and end_columns(list(named)):  # a whole edge
            return None
        if not values and (name := next((n for n in named if means(n, "to") or n == "node"), "")):
            values = [named.pop(name)]
        if not values or len(values) + len(named) < 2:
            return None
        return TypedEdge(tail, values[0], values[1:], named, value.line)
