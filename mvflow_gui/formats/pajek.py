"""Pajek's .net files. networkx is not used: it silently drops a weight that it cannot read."""

import re

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.draft import Draft, DraftEdge, DraftNode
from mvflow_gui.formats.lines import numbered_lines, whole_number
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.matrix_layout import is_nothing
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown, tidy_name

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_SECTIONS = ("*network", "*vertices", "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def read_pajek(text: str, progress: Progress) -> Draft:
    """Arcs run one way and edges both. The weight is the capacity, unless a value is so named."""
    draft = Draft("pajek")
    section, count, row = "", 0, 0
    for number, line in numbered_lines(text, progress):
        words = [quoted or bare for quoted, bare in _WORD.findall(line)]
        if not words or line.lstrip().startswith(("%", "#")):
            continue
        place = refusals.line(number)
        if line.lstrip().startswith("*"):
            section, row = words[0].lower(), 0
            if section not in _SECTIONS or (section == "*vertices" and count):
                draft.notices.append(_("What follows {place} was not read.").format(place=place))
                break
            if section == "*vertices":
                count = whole_number((*words, "")[1], place)
                refusals.check_count("nodes", count, place)
        elif section == "*vertices":
            label = tidy_name(words[1]) if len(words) > 1 else ""
            at = point(*words[2:4]) if len(words) > 3 else None
            draft.declare(_node(words[0], count, place), DraftNode(label, at=at), place)
        elif section == "*matrix":
            row += 1
            _add_row(words, row, count, place, draft)
        elif section.startswith(("*arcs", "*edges")):
            _add_edges(words, section, count, place, draft)
    if section == "*matrix" and row < count:
        raise refusals.cut_off()
    for index in range(1, count + 1):
        draft.node(str(index))
    if len({node.at for node in draft.nodes.values()}) == 1:  # networkx puts them all at 0, 0
        for node in draft.nodes.values():
            node.at = None
    return draft


def _node(word: str, count: int, place: str) -> str:
    if not 1 <= (number := whole_number(word, place)) <= count:
        cause = _("there is no node {node}: the header declares {count}")
        raise InputError(cause.format(node=shown(word), count=count), place)
    return str(number)


def _add_row(words: list[str], row: int, count: int, place: str, draft: Draft) -> None:
    if len(words) != count:
        cause = _("this row of the matrix has {found} values, not {wanted}")
        raise InputError(cause.format(found=len(words), wanted=count), place)
    tail = _node(str(row), count, place)
    for column, word in enumerate(words, 1):
        if not is_nothing(word):
            draft.add(DraftEdge(tail, str(column), {"weight": word}, place))


def _add_edges(words: list[str], section: str, count: int, place: str, draft: Draft) -> None:
    tail, two_way = _node(words[0], count, place), section.startswith("*edges")
    if section.endswith("list"):
        for word in words[1:]:
            draft.add(DraftEdge(tail, _node(word, count, place), {}, place, two_way))
        return
    head = _node((*words, "")[1], count, place)
    values = {"weight": words[2]} if len(words) > 2 else {}
    for name, value in zip(words[3:40:2], words[4:41:2], strict=False):
        # Pajek's own parameters of one or two letters are about drawing: c is a colour.
        if len(name) > 2 or name == "l":
            values["label" if name == "l" else name] = value
    draft.add(DraftEdge(tail, head, values, place, two_way))
