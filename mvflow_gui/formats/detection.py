"""Tells the format of a text from its content, and refuses formats that are known but not read."""

import re

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.formats.native_reader import FORMAT
from mvflow_gui.i18n import N_, _

_HEAD = 200_000
_XML = r"\A\s*+(?:<[?!][^>]{0,2000}+>\s*+){0,9}+<(?:\w++:)?"
#: Tried in order on the head of a text. What matches none is a table, arrows or code.
_SIGNS = {
    "json": r'\A\s*+(?:\{\s*+(?:["\'}]|\Z)|\[\s*+[\[{"\]])',
    "tntp": r"(?i)^[ \t]*+<(?:NUMBER OF (?:ZONES|NODES|LINKS)|FIRST THRU NODE|END OF METADATA)>",
    "draw.io": r"\A\s*+<[\s\S]{0,2000}?(?:<|&lt;)?(?:mxfile|mxGraphModel)\b",
    "gexf": _XML + "gexf",
    "graphml": r"(?i)\A\s*+<(?:[?!]|(?:\w++:)?(?:graph|html|svg))",
    "dimacs": r"(?i)^[ \t]*+(?:p[ \t]++(?:max|min|sp|edge|col|asn|cnf)[ \t]++\S++[ \t]++\S"
    r"|n[ \t]++\d++[ \t]++[st][ \t]*+\n(?=[nac][ \t]))",
    "mermaid": r"^[ \t]*+(?:(?:graph|flowchart(?:-elk)?)[ \t]++(?:LR|RL|TB|TD|BT)\b(?!\s{0,99}\{)"
    r"|(?:graph|flowchart)[ \t;]*+\n(?=.{0,200}--[->])|\w{1,40} ?-->\|)",
    "dot": r"(?i)^[ \t]*+(?:strict\s++)?(?:di)?graph\b[ \t]*+"
    r"(?:\w{1,200}+|\"[^\"\n]{0,200}+\")?\s{0,99}+\{",
    "pajek": r"(?i)^[ \t]*+\*vertices\b",
    "other": r"(?i)^(?:%PDF|\{\\rtf)",
    "gml": r'(?i)(?:^|["\d][ \t])[ \t]*+graph\s{0,99}+\[\s*+[a-z#\]]\w*+(?![\]\[])',
    "LINGO": r"(?i)^[ \t]*+(?:endsets|enddata)\b|\bsets:[^;]{0,999};|@(?:for|sum|bnd) ?\(\w",
    "AMPL": r"^[ \t]*+(?:param\b[^;=]{0,999}(?::=|\{)|set[ \t]++\w++\s*+(?::=|;|within\b))",
}
_REFUSED = {
    "draw.io": N_(
        "this is a draw.io diagram, which MVFlow does not read; write each arrow and its "
        "capacity on a line of its own, as “s a 5”, and open or paste that"
    ),
    "LINGO": N_(
        "this is a LINGO model, which MVFlow does not read; write each link and its capacity on "
        "a line of its own, as “s a 5”, and open or paste that"
    ),
    "AMPL": N_(
        "this is an AMPL or MathProg file, which MVFlow does not read; copy the rows of its "
        "capacity parameter, one to a line as “s a 5”, and open or paste those"
    ),
}
_NATIVE = re.compile(r'"format"\s*+:\s*+"mv|"varieties"\s*+:')
_FENCE = re.compile(r"^[ \t]*+(?:```|~~~).*", re.MULTILINE)


def format_of_text(text: str) -> str:
    """The name of the text's format; "text" for a table, arrows or code."""
    head = text[:_HEAD]
    kind = next((k for k, sign in _SIGNS.items() if re.search(sign, head, re.MULTILINE)), "text")
    if kind in _REFUSED:
        raise InputError(_(_REFUSED[kind]))
    if kind == "other":
        raise refusals.unknown_kind()
    return FORMAT if kind == "json" and _NATIVE.search(text) else kind


def unfenced(text: str) -> tuple[str, str]:
    """What stands inside the one fence of a chat or a README, and what stands around it.

    Lines keep their numbers. Any other text is all inside.
    """
    opening = _FENCE.search(text, 0, _HEAD) if "```" in text or "~~~" in text else None
    if not opening:
        return text, ""
    closing = _FENCE.search(text, opening.end())
    if closing and _FENCE.search(text, closing.end()):
        cause = _("the text holds several blocks of code; keep only the one with the network")
        raise InputError(cause, refusals.line_at(text, closing.end()))
    before, after = text[: opening.start()], text[closing.end() :] if closing else ""
    inside = text[opening.end() : closing.start() if closing else None].rstrip().removesuffix("```")
    return "\n" * before.count("\n") + inside, before + after
