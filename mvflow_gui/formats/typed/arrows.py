"""Edges written out on a slide or in notes: "s -> a: 5", "s → a (5), b (3)", "from s to a, 5".

Every form is first rewritten with an arrow. The text between two arrows then holds the head and
the values of one edge, and the tail of the next.
"""

import re
from itertools import islice

from mvflow_gui.errors import Progress, no_progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_unlimited, is_value, parts_of
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, end_columns, means
from mvflow_gui.formats.lines import numbered_lines
from mvflow_gui.formats.options import ReadOptions, choose
from mvflow_gui.formats.tables.table import Row, Table
from mvflow_gui.formats.typed.edges import TypedEdge, add_typed_edges, named_values
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity

_SAMPLE_LINES = 60
_LONGEST_PART = 2000
_DASH = "\x01"  # stands for a dash between two names, which does not say which way the edge runs
_NAME = r"[\w′']{1,40}+"
_VALUE = r"(?:[\d.][\d./]{0,40}+|∞|(?i:inf)\b|M\b)"
_ARROW = re.compile(
    rf"(?<!-)(?:--?+ ?[(\[]?+({_VALUE})[)\]]?+ ?(?=-+>|→))?"  # a value on the shaft: s -5-> a
    rf"(<-{{1,3}}>|<=>|[↔⟷⇄]|-{{1,4}}>|={{1,2}}>|[—–]{{1,2}}>|-?[→⟶➝➔➜⇒]"
    rf"|<-{{1,3}}+(?! ?\w{{0,9}}[(\[])|←"
    rf"|(?<=\w)--(?=\w)|(?<= )--(?= \w)|{_DASH})"
)
_BOTH_WAYS = re.compile(r"<.*>|[↔⟷⇄]|--")
_BULLET = re.compile(r"^\s*+(?:[-*•·]\s++|\(?\d{1,4}[.)、]\s++|(?:e_?|[Ee]dge )\d{1,4} ?[:=]\s*+)")
_CAPTION = re.compile(
    r"(?i)^\s*+(?:edges?|arcs?|capacities|边|弧|[AE])\s*+[:=]\s*+(?=\S+ ?(?:-+>|→))"
)
_ROW = r"(?:(?:\w++ ++){2}|(?:\w++, ?){2})\d"  # of a matrix, or one of parallel arrays
_START = r"(?:^|(?<=[,;])|(?<=\d ))\s*+"
# 由 and 至 also occur in place names, so they count only beside a space, a letter or a digit.
_FROM, _TO = r"(?:从|由(?=[ -z]))", r"(?:到|(?<=[ -z])至(?=[ -z]))"
_NODE = r"(?:[结节顶]点 )?"
_ITS_CAPACITY = re.compile(r" ?(?:的(?:[边弧]的?)?(?:最大)?[容运]量|有一条[边弧],? ?容量)")
_IS = re.compile(rf" is (?={_VALUE})")
#: Each gives the tail and the head.
_REWRITTEN = (
    (
        re.compile(
            rf"(?i)(?:\b(?:the )?(?:edge|arc|capacity) )?(?:\bfrom (?:node )?)?(?<![\w′'])"
            rf"({_NAME}) to (?:node (?=\w))?({_NAME})(?=.{{0,30}}?{_VALUE})"
        ),
        "→",
    ),
    (
        re.compile(
            rf"{_START}(?:{_FROM} ?)?{_NODE}((?:(?!到)\w){{1,40}}) ?{_TO} ?{_NODE}"
            rf"((?:(?!的\b|容量)\w){{1,40}})的?(?=.{{0,30}}?{_VALUE})"
        ),
        "→",
    ),
    (re.compile(rf"{_START}(?:[边弧] ?)?\(({_NAME}), ?({_NAME})\)(?= ?容量)"), "→"),
    (
        re.compile(
            rf"{_START}({_NAME})(?: ++|, ?)({_NAME})(?=(?: [^\W\d]{{3,20}})? ?[:=] ?\(?{_VALUE})"
        ),
        "→",
    ),
    (
        re.compile(
            rf"{_START}({_NAME}) ?[-–—] ?({_NAME})(?=[ \t]{{0,9}}[:=,( \t] ?{_VALUE}\)?\s*+"
            rf"(?:$|[,;] ?{_NAME} ?[-–—]|[,;.]$))"
        ),
        _DASH,
    ),
    (re.compile(rf"^\s*+({_NAME}) ?: ?(?!{_ROW})({_NAME})(?= ?[:=( ] ?{_VALUE})"), "→"),
    (
        re.compile(
            r"""^\s*+([^\s,{(\[']{1,200}+)[ \t,]++([^\s,{=]{1,200}+)"""
            r"""(?=[ \t,]*+"?\{(?:["'}]|\w+ ?:))"""
        ),
        "→",
    ),
)
_NARROW = str.maketrans("，；：（）＝、\u3000\xa0", ",;:()=,  ")
_LATEX = re.compile(r"\\(?:to|(?:long)?rightarrow)\b")
_NEIGHBOUR = re.compile(rf"\s*+({_NAME})\s*+(?:[:=]\s*+|\(|\s)({_VALUE})\)?\s*+")
_HEAD_ENDS = re.compile(
    r"[:=(\[{,;\t|]| (?=[-+]?[\d.∞])| ?(?=容量)| (?=(?i:inf|with|has|cap\w*|c|weight|w|M)\b)"
)
_FILLERS = re.compile(r"(?i)\b(?:with|has|and|a)\b|[(){}\[\]\"'|:=;]")


def read_arrows(text: str, draft: Draft, options: ReadOptions, progress: Progress) -> bool:
    """Add the edges to the draft, if most lines are of this kind. Says whether they are."""
    headings = _headings(text)
    if headings is None:
        return False
    edges: list[TypedEdge] = []
    others: list[Row] = []
    dashed: list[int] = []
    for number, written in numbered_lines(text, progress):
        if not written.strip() or written.lstrip().startswith(("#", "%", "//")):
            continue
        line = _with_arrows(written)
        if _ARROW.search(line):
            start = len(edges)
            _read_line(line, number, written, edges)
            dashed += range(start, len(edges)) if _DASH in line else ()
        elif not re.fullmatch(rf"\s*+{_NAME} ?:[\s\-–—∅]*+", line):  # a node without edges out
            others.append(Row(number, [written.strip()]))
    if (
        edges
        and end_columns(edges[0][:2]) == (0, 1)
        and means("".join(edges[0].values), "capacity")
    ):
        del edges[0]  # a header, "from -> to: capacity"
        dashed = [index - 1 for index in dashed if index]
    _check_others(others, edges)
    _check_units(edges)
    draft.notices += Table([]).left_out(others[bool(headings) :])
    if dashed and _dashes_run_both_ways(edges, draft, options):
        for index in dashed:
            edges[index] = edges[index]._replace(two_way=True)
    add_typed_edges([edge._replace(named=_numbers(edge)) for edge in edges], draft, headings)
    return True


def _with_arrows(written: str) -> str:
    line = _LATEX.sub("→", written.translate(_NARROW)).replace("$", "").replace(_DASH, "")
    line = _CAPTION.sub("", _BULLET.sub("", re.sub(r"\s(?:# |//).*", "", line)))
    line = _IS.sub(" ", _ITS_CAPACITY.sub(" 容量", line))
    if _ARROW.search(line):
        return line
    for pattern, arrow in _REWRITTEN:
        if pattern.match(line.lstrip()):
            return pattern.sub(rf" \1{arrow}\2", line.lstrip())
    return line


def _headings(text: str) -> list[str] | None:
    """The names that a header gives the values. None if the text is a table, or has no arrows."""
    lines = (line[:_LONGEST_PART] for _n, line in numbered_lines(text[:100_000], no_progress))
    full = (
        line for line in lines if line.strip() and not line.lstrip().startswith(("#", "%", "//"))
    )
    sample = list(islice(full, _SAMPLE_LINES))
    others = [line for line in sample if not _begins_with_edge(line)]
    with_numbers = [line for line in others if re.search(r"\d", line)]
    if len(sample) - len(others) <= len(with_numbers) or any(map(_is_counts, others)):
        return None
    for line in others:
        cells = re.split(r"[,;|\t，]", line)
        if len(cells) > 1 and (end_columns(cells) or column_of(cells, "edge") is not None):
            return None
        words = [word for word in line.split() if not _ARROW.fullmatch(word)]
        ends = 2 if end_columns(words) == (0, 1) else int(means(words[0], "edge"))
        if ends and line is others[0] and column_of(words[ends:], "capacity") is not None:
            return words[ends:] if words[ends] not in ("and", "with") else []
    return []


def _begins_with_edge(line: str) -> bool:
    """Rather than having an arrow in some later cell, or none."""
    before, *rest = _ARROW.split(_with_arrows(line), maxsplit=1)
    return bool(rest) and len(re.findall(r"[,;\t]", before.strip())) < 2


def _is_counts(line: str) -> bool:
    return all(map(str.isdecimal, line.split()))


def _read_line(line: str, number: int, written: str, edges: list[TypedEdge]) -> None:
    parts = _ARROW.split(line.strip().rstrip(".。;,"))  # text, value on the shaft, arrow, text, …
    tail = parts[0].strip(" \t,{([\"'")
    for at in range(1, len(parts), 3):
        on_shaft, arrow, rest = parts[at : at + 3]
        quoted = written if len(parts) == 4 else f"{tail} → {rest.strip()}"
        if not tail or len(rest) > _LONGEST_PART or re.search(r"[,;:=\t({\[]", tail):
            raise refusals.not_understood(written, refusals.line(number))
        rest, following = _without_next_tail(rest.strip()) if at + 3 < len(parts) else (rest, "")
        heads = _heads(rest.strip(), len(tail.split()))
        if not heads or (
            len(parts) > 4
            and not following
            and not on_shaft
            and heads[0][1]
            and at + 3 < len(parts)
        ):
            raise refusals.not_understood(quoted, refusals.line(number))
        for head, after in heads:
            values, named = _values(after)
            ends = (head, tail) if arrow[0] in "<←" else (tail, head)
            if both_ways := bool(_BOTH_WAYS.fullmatch(arrow)):
                ends = (tail, head)
            values = [on_shaft, *values] if on_shaft else values
            edges.append(TypedEdge(ends[0], ends[1], values, named, number, both_ways, quoted))
        refusals.check_count("edges", len(edges), refusals.line(number))
        tail = following or heads[0][0]  # a chain goes on from its head


def _without_next_tail(text: str) -> tuple[str, str]:
    """Of "a: 5, s": the head with its values, and the tail of the next edge."""
    found = re.fullmatch(r"(.*)[,;]([^,;)\]]+)", text)
    if found and not re.match(r"\d+ ", found[2]):
        return found[1], found[2].strip(" \t([")
    found = re.fullmatch(r"(\S.*[\s:=(].*?[\d∞)\]fM])\s+(\S+)", text)
    return (found[1], found[2]) if found else (text, "")


def _heads(text: str, words: int) -> list[tuple[str, str]]:
    """Each head after an arrow, with the text of its values. The tail has so many `words`."""
    pieces = re.split(r"[,;]|(?<=\)) ", text)
    found = [match for piece in pieces if (match := _NEIGHBOUR.fullmatch(piece))]
    if len(found) == len(pieces) > 1 and not any(_names_a_value(match[1]) for match in found[1:]):
        return [(match[1], match[2]) for match in found]
    # In "Node 1 -> Node 2 5", the head is as long as the tail.
    numbered = re.match(r"[^\W\d]+ \d+\b(?=.*[\d∞])", text) if words > 1 else None
    end = _HEAD_ENDS.search(text, numbered.end() if numbered else 1)
    head, after = (text[: end.start()], text[end.start() :]) if end else (text, "")
    return [(head, after)] if (head := head.strip(" \"')]}")) else []


def _names_a_value(word: str) -> bool:
    return len(word) > 1 and any(
        means(word, m) for m in ("capacity", "cost", "flow", "lower bound")
    )


def _values(text: str) -> tuple[list[str], dict[str, str]]:
    """The values without a name, and those with one. A word after a number has the name ""."""
    listed = text.startswith(",")
    text = text.strip(" \t,;:=|")
    if not listed and (is_value(text) or is_unlimited(text)):
        return [text], {}
    named, rest = named_values(text)
    if text.startswith(("{", '"{')):  # a dictionary may also hold words
        return [], named
    words = re.sub(r"(?<=\d)(?=[^\W\d_eE])", " ", _FILLERS.sub(" ", rest)).replace(",", " ").split()
    values = [
        word for word in words if re.search(r"\d", word) or is_unlimited(word) or parts_of(word)
    ]
    unit = " ".join(word for word in words if word not in values)
    if unit and not values and not named:
        return [unit], {}  # refused later, as no number
    return values, named | ({"": unit} if unit else {})


def _numbers(edge: TypedEdge) -> dict[str, str]:
    return {name: value for name, value in edge.named.items() if name}


def _check_units(edges: list[TypedEdge]) -> None:
    """Words after the numbers must be the same throughout: 5 Gb is more than 10 Mb."""
    worded = [edge for edge in edges if "" in edge.named]
    for edge in worded:
        if edge.named[""].rstrip("s") != worded[0].named[""].rstrip("s"):
            raise refusals.not_understood(edge.text, refusals.line(edge.line))


def _check_others(others: list[Row], edges: list[TypedEdge]) -> None:
    """A line without an arrow is a title or a note, unless it has a number among edges or nodes."""
    names = {name for edge in edges for name in edge[:2]}
    for row in others:
        words = re.findall(r"[\w.]+", row.cells[0])
        inside = bool(edges) and edges[0].line < row.number < edges[-1].line
        if any(map(is_value, words)) and (inside or words[0] in names):
            raise refusals.not_understood(row.cells[0], refusals.line(row.number))


def _dashes_run_both_ways(edges: list[TypedEdge], draft: Draft, options: ReadOptions) -> bool:
    """Roads are written A-B, but so are the edges of a network from s to t."""
    graph = Connectivity(edge[:2] for edge in edges)
    directed = graph.is_plain and graph.without_edges_in[0].lower() in ("s", "vs", "source")
    best = "two-way" if options.two_way else "one-way" if directed else None
    texts = {
        "one-way": _("Each runs from its first node to its second"),
        "two-way": _("Each runs both ways"),
    }
    doubt = _("Edges written with a dash do not say which way they run.")
    setting = draft.settings["dash"] = choose("dash", doubt, texts, options.dash or best)
    if setting.present == "one-way":
        draft.notices.append(_("Edges written with a dash run from the first node to the second."))
    return setting.present == "two-way"
