"""Mermaid flowcharts. The text on a link is its capacity."""

import html
import re
from itertools import product

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.lines import numbered_lines
from mvflow_gui.formats.stated_ends import note_stated_ends
from mvflow_gui.formats.typed.edges import label_values
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown, tidy_name

_OPENING = re.compile(r"\s*+(?:graph|flowchart(?:-elk)?)\b[ \t]*+(?:LR|RL|TB|TD|BT)?")
_IGNORED = re.compile(
    r"(?:subgraph|style|classDef|class|linkStyle|click|direction)[ \t]++(?![-=&])[^;]*+"
    r"|end\s*+(?=;|$)|acc(?:Title|Descr)\b.*|%%.*"
)
_NODE = re.compile(
    r"(?P<id>\w(?:\w|[-.](?=\w)){0,200}+)"
    r"(?:[ \t]?[(\[{>][(\[{/\\]{0,2}+\s*+"
    r"(?:\"(?P<quoted>[^\"]{0,999}+)\"|(?P<text>[^)\]}\"]{0,999}+))\s*+[)\]}/\\]{1,3}+"
    r"|@\{[^}]{0,999}+\})?(?::::[\w-]++)?\s*+"
)
_LINK = re.compile(
    r"(?:\w{1,40}@)?(?P<back>[<ox])?"
    r"(?:(?:--|==|-\.)(?![-=.>])(?![ox]\s)(?P<inside>.{1,400}?)(?:-{2,9}|={2,9}|\.{1,9}-)"
    r"|-{2,99}+|={2,99}+|-\.{1,99}+-|(?P<unseen>~{3,99}+))"
    r"(?P<tip>>|[ox](?=[\s|]))?\s*+(?:\|(?P<after>[^|]{0,999}+)\|\s*+)?"
)
_GAP = re.compile(r"[\s;]*+")
_AND = re.compile(r"&\s*+")


def read_mermaid(text: str, progress: Progress) -> Draft:
    """Read the nodes and links. A link without an arrowhead, or with two, runs both ways."""
    draft = Draft("mermaid")
    note_stated_ends(text, draft)
    opened = not re.search(r"(?m)^[ \t]*+(?:graph|flowchart)\b", text)  # links copied without it
    for number, line in numbered_lines(text, progress):
        at = 0
        if not opened:  # settings may stand above
            if not (opening := _OPENING.match(line)):
                continue
            opened, at = True, opening.end()
        while (at := _after(_GAP, line, at)) < len(line):
            ignored = _IGNORED.match(line, at)
            at = (
                ignored.end()
                if ignored
                else _read_statement(line, at, refusals.line(number), draft)
            )
    return draft


def _after(pattern: re.Pattern[str], line: str, at: int) -> int:
    found = pattern.match(line, at)
    return found.end() if found else at


def _plain(text: str) -> str:
    text = re.sub(
        "<[^<>]*>", " ", re.sub(r"#(\w+);", lambda m: f"&{'#' * m[1].isdigit()}{m[1]};", text)
    )
    return tidy_name(html.unescape(text).strip().strip('"`'))


def _read_statement(line: str, at: int, place: str, draft: Draft) -> int:
    """A chain such as `a -->|5| b & c --> d`. Returns where it ends."""
    tails, at = _read_nodes(line, at, place, draft)
    while link := _LINK.match(line, at):
        heads, at = _read_nodes(line, link.end(), place, draft)
        values = label_values(_plain(link["inside"] or link["after"] or ""))
        two_way = bool(link["back"]) == bool(link["tip"])
        for ends in product(tails, heads) if not link["unseen"] else ():
            tail, head = ends if link["tip"] or two_way else ends[::-1]
            draft.add(DraftEdge(tail, head, values, place, two_way))
        tails = heads
    if at < len(line) and line[at] != ";" and not line.startswith("%%", at):
        raise _invalid(line, place)
    return at


def _read_nodes(line: str, at: int, place: str, draft: Draft) -> tuple[list[str], int]:
    keys = []
    while found := _NODE.match(line, at):
        keys.append(found["id"])
        node = draft.node(found["id"], place)
        if label := _plain(found["quoted"] or (found["text"] or "").rstrip("/\\")):
            node.label, node.alias = label[:150], found["id"]
        if (at := _after(_AND, line, found.end())) == found.end():
            return keys, at
    raise _invalid(line, place)


def _invalid(line: str, place: str) -> InputError:
    cause = _("“{text}” was not understood; in Mermaid, write an edge as “s -->|5| a”")
    return InputError(cause.format(text=shown(line.strip(), 60)), place)
