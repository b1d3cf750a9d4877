"""The source and the sink as a text states them in words: "source: s", "from 1 to 6", "汇点 6"."""

import re

from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.options import Question, ReadOptions
from mvflow_gui.formats.similar_names import name_key
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown, tidy_name

_REACH = 4000  # characters at each end of a text in which to look
_WORDS = (
    r"source|start|origin|quelle|origen|fuente|исток|源点|发点|起点|始点|소스|시작점?",
    r"sink|target|destination|terminal|end|senke|puits|destino|sumidero|сток|汇点|收点|终点|終点|싱크|도착점?",
)
_NAME = r"""["'“]?((?:(?![的到为是和])\w){1,40})["'”]?"""
_IS = r"[ \t]*+(?:[:=：]|is\b|为|是)[ \t]*+(?:(?:node|vertex) )?"
_KIND = r"(?: node| vertex| [st](?= ?[:=]))?"
_SOURCE, _SINK = (
    re.compile(rf"(?i)(?<![a-z_])(?:(?:{words}){_KIND}{_IS}|{letter} ?= ?){_NAME}(?! ?-+>| ?→|\()")
    for words, letter in zip(_WORDS, "st", strict=True)
)
#: A line of its own, without a colon. Only both together count, since "source a" may be an edge.
_BARE = tuple(
    re.compile(rf"(?im)^[#%/ \t]*+(?:{words}|{letter}(?= \d))[ \t,;]++{_NAME}[ \t,;]*+$")
    for words, letter in zip(_WORDS, "st", strict=True)
)
_BOTH = re.compile(rf"(?im)^[#%/ \t]*+(?:{_WORDS[0]}) {_NAME}[,;]? (?:{_WORDS[1]}) {_NAME}[ \t.]*$")
_FROM_TO = re.compile(
    rf"(?i)flow\b.{{0,40}}?\bfrom (?:node |vertex )?{_NAME} to (?:node |vertex )?{_NAME}\b"
    r"(?![ :=,(]*+(?:is )?\d)"
    rf"|[从求]从?+ ?{_NAME} ?到 ?{_NAME} ?的?最大流"
)
_COUNT = re.compile(
    r"(?i)\b(?:[nmve]|nodes|vertices|edges|arcs) ?[:=] ?\d+|\d+ (?:nodes|vertices|edges|arcs)"
)
_FILLER = re.compile(r"(?i)\b(?:the|and|with|let|int)\b|[\s#%/,;.，；。、]")


def note_stated_ends(text: str, draft: Draft) -> str:
    """Put what the text says into `draft.mentioned`. Returns it without lines that say only that.

    The other lines keep their numbers.
    """
    cut = text.find("\n", _REACH) + 1 or len(text)
    resume = max(cut, text.rfind("\n", 0, max(0, len(text) - _REACH)) + 1)
    margins = [text[:cut], text[resume:]]
    if max(map(len, margins)) > 4 * _REACH:
        return text
    near = "\n".join(margins)
    found = [{match[1] for match in pattern.finditer(near)} for pattern in (_SOURCE, _SINK)]
    removed = []
    if not any(found):
        bare = [{match[1] for match in pattern.finditer(near)} for pattern in _BARE]
        if len(bare[0]) == len(bare[1]) == 1:
            found, removed = bare, list(_BARE)
        elif both := _BOTH.search(near) or _FROM_TO.search(near):
            found, removed = [{name} for name in both.groups() if name], [both.re]
    source, sink = (tidy_name(names.pop()) if len(names) == 1 else None for names in found)
    draft.mentioned = (source, sink)

    def kept(line: str) -> str:
        rest = _COUNT.sub("", _SINK.sub("", _SOURCE.sub("", line))) if source or sink else line
        said = rest != line and not _FILLER.sub("", rest)
        return "" if said or any(_says_only(pattern, line) for pattern in removed) else line

    top, bottom = ("\n".join(map(kept, margin.split("\n"))) for margin in margins)
    return top + text[cut:resume] + bottom


def _says_only(pattern: re.Pattern[str], line: str) -> bool:
    """Whether a line has this statement, and no edges beside it."""
    found = pattern.search(line)
    return bool(found and not re.search(r"\d", line[found.end() :]) and "->" not in line)


def take_mentioned_ends(draft: Draft, options: ReadOptions) -> None:
    """Make the mentioned nodes the source and the sink. "Source: Wikipedia" names no node."""
    if not any(draft.mentioned):
        return
    keys = {name_key(node.label or key): key for key, node in draft.nodes.items()}
    found = [
        name if name in draft.nodes else keys.get(name_key(name or "")) for name in draft.mentioned
    ]
    sides = zip(("sources", "sinks"), draft.mentioned, found, strict=True)
    for option, name, key in sides:
        terminals = draft.sources if option == "sources" else draft.sinks
        if terminals or not name:
            continue
        if key is not None:
            terminals.append(key)
            text = (
                _("The text names {node} as the source.")
                if option == "sources"
                else _("The text names {node} as the sink.")
            )
            draft.notices.append(text.format(node=shown(draft.nodes[key].label or key)))
        elif not getattr(options, option) and (any(found) or name.isdecimal()):
            doubt = _("There is no node “{name}”.").format(name=shown(name))
            raise Question(option, doubt, (n.label or key for key, n in draft.nodes.items()))
