"""The numbers around a list of edges, as programming contests write them: `n m s t` and its kin.

A layout has a letter for each number: n nodes, m edges, source s, sink t, and x for one that is
not used. Each layout is scored against the edges, and the user is asked where two fit.
"""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import is_value
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.options import NO_COLUMN, ReadOptions, choose
from mvflow_gui.formats.tables.table import Row, Table
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity, Ends
from mvflow_gui.model.edits.names import shown

#: The more usual comes first.
_LAYOUTS = "n m x nm st mn mst nst stm xnm nmx nmst nstm stnm mnst xnmst nmstx nmxst"
_REACH = 8
_SAMPLE = 500


class Margins(NamedTuple):
    """A table's rows, apart from the short rows of numbers above and below them."""

    rows: list[Row]
    counts: list[Row]
    width: int  # of most rows

    @property
    def words(self) -> list[str]:
        return [cell for row in self.counts for cell in row.filled]


class _Fit(NamedTuple):
    """How well a layout fits the edges."""

    letters: str
    stated: dict[str, str]  # by letter
    exact: str  # those of n and m that the edges bear out
    dangling: int | None  # nodes on no route from s to t; None without s and t, or any route

    @property
    def score(self) -> int:
        return 2 * len(self.exact) + (0 if self.dangling is None else 1 if self.dangling else 3)

    @property
    def ends(self) -> tuple[str | None, str | None]:
        return self.stated.get("s"), self.stated.get("t")


def _is_count(cell: str) -> bool:
    return cell.isdecimal() and len(cell) < 10


def margins(rows: list[Row]) -> Margins:
    """Set apart the rows that cannot be edges or rows of a matrix, since their width differs."""
    sample = [row.filled for row in reversed(rows[:_SAMPLE]) if any(map(is_value, row.filled))]
    widths = Counter(map(len, sample))
    wide = Counter({width: count for width, count in widths.items() if width > 2})
    width = max(wide if 3 * wide.total() >= len(sample) > 0 else [2], key=widths.__getitem__)
    names = {cell for cells in sample if len(cells) == width for cell in cells[:2]}
    found: list[int] = []
    for indices in (range(len(rows)), range(len(rows) - 1, -1, -1)):
        for index in indices[:_REACH]:
            cells = rows[index].filled
            if len(cells) == width and any(map(is_value, cells)):
                break
            numbers = all(_is_count(cell) or cell in names for cell in cells)
            if numbers and width != len(cells) <= 5 and index not in found:
                found.append(index)
    kept = [row for index, row in enumerate(rows) if index not in found]
    return Margins(kept, [rows[index] for index in sorted(found)], width)


def take_count_lines(
    table: Table, draft: Draft, options: ReadOptions, columns: tuple[int, int] | None = None
) -> Table:
    """The table without its counts. A stated source and sink go into the draft.

    `columns` are those of the ends, where a header names them.
    """
    table = table._replace(rows=_without_terminator(table.rows))
    split = margins(table.rows)
    data = [r for r in split.rows if len(r.filled) > 1 and any(map(is_value, r.cells))]
    if not data or (columns and not split.counts):
        return table
    at = columns or _after_serial(data)
    pairs = [_ends(row, at) for row in data]
    words, first = split.words, data[0]
    apart = _fits(words, pairs, options)
    if options.missing_capacity is not None or options.counts == NO_COLUMN:
        # Then a row of two names may well be an edge.
        apart = [fit for fit in apart if fit.letters != "st" or options.counts == "st"]
    alike: list[_Fit] = []
    if not columns and len(words) < 3 and not any("m" in fit.exact for fit in apart):
        alike = _fits([*words, *first.filled], pairs[1:], options)
        alike = [
            fit
            for fit in alike
            if _rivals_an_edge(fit, pairs, split.width) or fit.letters == options.counts
        ]
    if not apart and not alike:
        if not columns and len(words) > 1 and any(len(r.filled) != 2 for r in split.counts):
            _refuse(table, split)
        return table
    quoted = shown(" ".join([*words, *first.filled] if alike else words))
    place = table.place(first if alike else split.counts[0])
    offered, best = _weighed(apart, alike)
    texts = {fit.letters: _described(fit) for fit in offered}
    if not (alike and apart) and (alike or offered[0].letters == "st"):
        texts[NO_COLUMN] = _("It is an edge like the others")
    if asked := [fit for fit in (*apart, *alike) if fit.letters == options.counts]:
        texts[asked[0].letters] = _described(asked[0])
    doubt = _("“{text}” can be read in more than one way.").format(text=quoted)
    setting = choose("counts", doubt, texts, options.counts or best, place)
    if len(texts) > 1:
        draft.settings["counts"] = setting
    fit = next((fit for fit in (*apart, *alike) if fit.letters == setting.present), None)
    if fit is None:
        return table
    _apply(fit, len(pairs) - (fit in alike), draft)
    return table._replace(rows=[r for r in split.rows if r is not first or fit not in alike])


def _without_terminator(rows: list[Row]) -> list[Row]:
    """Contests end their input with a row of zeros, or of -1."""
    last = {*rows[-1].filled} if len(rows) > 2 else set()
    return rows[:-1] if last in ({"0"}, {"-1"}) else rows


def _after_serial(rows: list[Row]) -> tuple[int, int] | None:
    """The columns of the ends, if the first only numbers the rows, of which one may be counts."""
    numbers = [row.cell(0) for row in rows[1:_SAMPLE]]
    counting = any(numbers == [str(n + i) for i in range(len(numbers))] for n in (0, 1, 2))
    path = all(row.cell(1) == after.cell(0) for row, after in pairwise(rows[1:_SAMPLE]))
    return (1, 2) if counting and not path and len(rows[-1].filled) > 3 else None


def _ends(row: Row, columns: tuple[int, int] | None) -> Ends:
    tail, head = map(row.cell, columns) if columns else row.filled[:2]
    return tail, head


def _fits(words: list[str], pairs: list[Ends], options: ReadOptions) -> list[_Fit]:
    """The layouts that the edges do not contradict, the best first."""
    layouts = [letters for letters in _LAYOUTS.split() if len(letters) == len(words)]
    if not layouts or not pairs:
        return []
    graph = Connectivity([*pairs, *((head, tail) for tail, head in pairs if options.two_way)])
    fits = (_fit(letters, words, len(pairs), graph) for letters in layouts)
    return sorted(filter(None, fits), key=lambda fit: -fit.score)


def _fit(letters: str, words: list[str], edges: int, graph: Connectivity) -> _Fit | None:
    stated = dict(zip(letters, words, strict=True))
    if not all(_is_count(stated[letter]) for letter in letters if letter not in "st"):
        return None
    exact = "m" if int(stated.get("m", -1)) == edges else ""
    if "n" in stated:
        highest = max((int(node) for node in graph.nodes if _is_count(node)), default=0)
        if int(stated["n"]) in (len(graph.nodes), highest + ("0" in graph.nodes)):
            exact += "n"
        elif int(stated["n"]) < len(graph.nodes) - 2:  # the source and sink may be uncounted
            return None
    dangling = None
    if "s" in stated:
        source, sink = stated["s"], stated["t"]
        declared = int(stated["n"]) if "n" in stated and "m" in exact else -1
        known = (e in graph.nodes or (_is_count(e) and int(e) <= declared) for e in (source, sink))
        if source == sink or not all(known):
            return None
        if sink in graph.reached_from([source]):
            dangling = len(graph.dangling([source], [sink]))
    fit = _Fit(letters, stated, exact, dangling)
    return fit if fit.score or letters == "x" else None


def _rivals_an_edge(fit: _Fit, pairs: list[Ends], width: int) -> bool:
    """Whether a first row as wide as the others may hold counts, rather than be an edge."""
    if fit.letters == "xnm" and len(fit.stated) == width:  # a count of cases has its own line
        return False
    if len(fit.exact) == 2:
        return len(pairs) > 3 or fit.dangling is not None or fit.letters == "nm"
    # As "stm", an edge from the source to the sink looks just the same.
    if fit.dangling is None or fit.letters == "stm":
        return False
    rest = Connectivity(pairs[1:])
    numbers = sorted(int(name) for name in rest.nodes if _is_count(name)) or [0]
    stranger = pairs[0][0] not in rest.nodes
    if "m" in fit.stated and "m" not in fit.exact:  # a miscount, or a file that is cut off
        return stranger and not fit.dangling and int(fit.stated["m"]) > numbers[-1] + 1
    from_first = fit.stated["s"] in (*rest.without_edges_in, str(numbers[0]))
    better = not fit.dangling or not Connectivity(pairs).is_plain
    return bool(fit.exact) and len(pairs) > 2 and (stranger or (from_first and better))


def _weighed(apart: list[_Fit], alike: list[_Fit]) -> tuple[list[_Fit], str | None]:
    """The layouts to offer, and the letters of the one that is plainly the best, if any is."""
    top, *rest = alike or apart
    rivals = [fit for fit in rest if fit.score == top.score and fit.ends != top.ends]
    plain = not rivals or (top.letters in ("nm", "nmst") and "m" in top.exact)
    if alike:
        # Two counts, a source and a sink do not all fit by chance.
        certain = len(top.exact) == 2 and (top.dangling is not None or top.letters == "nm")
        return [top, *rivals[:1], *apart[:1]], top.letters if plain and certain else None
    if top.letters == "st" and top.dangling:
        plain = False
    return [top, *rivals[:2]], top.letters if plain else None


def _described(fit: _Fit) -> str:
    texts = {
        "n": _("number of nodes {number}"),
        "m": _("number of edges {number}"),
        "s": _("source {number}"),
        "t": _("sink {number}"),
        "x": _("{number} is not used"),
    }
    text = _(", ").join(
        texts[letter].format(number=shown(word)) for letter, word in fit.stated.items()
    )
    return text[0].upper() + text[1:]


def _apply(fit: _Fit, edges: int, draft: Draft) -> None:
    if "m" in fit.stated:
        draft.check_declared_edges(int(fit.stated["m"]), edges)
    text = _("The numbers beside the edges were read as: {reading}.")
    draft.notices.append(text.format(reading=_described(fit)))
    for name, terminals in zip(fit.ends, (draft.sources, draft.sinks), strict=True):
        if name is not None:
            terminals.append(name)
            draft.node(name)


def _refuse(table: Table, split: Margins) -> None:
    cause = _(
        "“{text}” is no edge, and does not fit the edges as their counts, source and sink; "
        "write those as “NODES EDGES SOURCE SINK”, or leave them out"
    )
    raise InputError(cause.format(text=shown(" ".join(split.words))), table.place(split.counts[0]))
