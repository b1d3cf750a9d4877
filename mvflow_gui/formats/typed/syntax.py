"""The brackets, numbers and names in a piece of code, in any usual language. Nothing is run."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mvflow_gui.errors import Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Exact, is_unlimited

_MOST_TOKENS = 2_200_000
_DEEPEST = 50
_TOKEN = re.compile(
    r"""(?P<comment>(?:\#|//(?![^()\n]{0,99}+\))|(?:^[ \t]*+|(?<=[;\d\]]) *+)%).*+"""
    r"""|/\*(?:[^*]++|\*(?!/))*+(?:\*/)?|\.\.\.\n)"""
    r"""|(?<![\w)\]])(?:'(?P<single>[^'\n]{0,400}+)'|"(?P<double>[^"\n]{0,400}+)")"""
    r"""|(?P<number>(?:(?<![\w)\]])-)?\d++(?:\.\d++)?(?:[eE][-+]?\d++)?)[LlfF]{0,2}(?![\w.])"""
    r"""|(?P<name>\w[\w.′]*+|∞)|(?P<mark><-|[-+*/<>!=:]=|\S|\n)""",
    re.MULTILINE,
)
_PLAIN = str.maketrans("，；：（）【】＝‘’“”⟨⟩〈〉−、", ",;:()[]=''\"\"()()-,")
_CLOSERS = {")": "(", "]": "[", "}": "{"}
_TYPE_WORDS = ("new", "int", "long", "double", "float")


class Atom(NamedTuple):
    """A number, a string, a name or a mark."""

    text: str
    kind: str  # "number", "string", "name" or "mark"
    line: int


@dataclass(slots=True)
class Group:
    """What stands between two brackets."""

    bracket: str
    line: int
    callee: str = ""  # the name right before the bracket
    tokens: list["Atom | Group"] = field(default_factory=list)


Token = Atom | Group


class Item(NamedTuple):
    """One element of a list, a dictionary or a call."""

    key: Token | None
    value: Token


def parse(text: str, progress: Progress) -> Group:
    """The whole text, as a group without brackets."""
    if 2 * text.count(",") > _MOST_TOKENS:  # counting is many times quicker than parsing
        raise refusals.too_much()
    text = re.sub(r"<([\w ,.]{3,99})>(?= ?[,;:=}\n]|\Z)", r"(\1)", text.translate(_PLAIN))
    stack, line, name_end = [Group("", 1)], 1, -1
    for count, found in enumerate(_TOKEN.finditer(text)):
        if not count % 8192:
            progress(found.start(), len(text))
            if count > _MOST_TOKENS:
                raise refusals.too_much()
        kind, tokens = found.lastgroup or "", stack[-1].tokens
        word = found[kind]
        if kind == "mark" and word in "([{":
            before = tokens[-1] if name_end == found.start() else None
            group = Group(word, line, before.text if isinstance(before, Atom) else "")
            tokens[len(tokens) - bool(group.callee) :] = [group]
            stack.append(group)
            if len(stack) > _DEEPEST:
                raise refusals.too_deep(refusals.line(line))
        elif kind == "mark" and _CLOSERS.get(word) == stack[-1].bracket:
            stack.pop()
        elif kind != "comment":
            tokens.append(Atom(word, "string" if kind in ("single", "double") else kind, line))
        name_end = found.end() if kind == "name" else -1
        line += word.count("\n")
    if len(stack) > 1:
        raise refusals.never_closed(stack[-1].bracket, refusals.line(stack[-1].line))
    return stack[0]


def is_mark(token: Token | None, *marks: str) -> bool:
    return isinstance(token, Atom) and token.kind == "mark" and token.text in marks


def _split(tokens: Sequence[Token], *marks: str) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if is_mark(token, *marks):
            parts.append([])
        else:
            parts[-1].append(token)
    return [part for part in parts if part]


def items(group: Group) -> list[Item]:
    """The elements of a group. MATLAB's rows, set apart by semicolons or lines, become groups."""
    tokens = group.tokens
    if all(isinstance(token, Atom) for token in tokens):
        commas = any(is_mark(token, ",", ":") for token in tokens)
        if len(rows := _split(tokens, ";") if commas else _split(tokens, ";", "\n")) > 1:
            return [Item(None, Group(";", row[-1].line, "", row)) for row in rows]
    found = []
    for part in _split([token for token in tokens if not is_mark(token, "\n")], ",", ";"):
        at = next((i for i, token in enumerate(part) if is_mark(token, ":", "=")), 0)
        if 0 < at < len(part) - 1:
            found.append(Item(part[at - 1], value_of(part[at + 1 :])))
        elif len(part) > 1 and _set_apart_by_spaces(part):
            found += [Item(None, token) for token in part]
        else:
            found.append(Item(None, value_of(part)))
    return found


def _set_apart_by_spaces(tokens: Sequence[Token]) -> bool:
    if all(isinstance(token, Group) and not token.callee for token in tokens):
        return True
    return all(isinstance(token, Atom) and token.kind != "mark" for token in tokens)


def value_of(tokens: Sequence[Token]) -> Token:
    """One value from its tokens. An expression stays a text, which is then no number."""
    first, last = tokens[0], tokens[-1]
    if isinstance(last, Group) and (len(tokens) == 1 or getattr(first, "text", "") in _TYPE_WORDS):
        inner = last.tokens[0] if len(last.tokens) == 1 and last.callee else None
        # As in float("inf") and np.int64(5).
        if isinstance(inner, Atom) and (
            is_unlimited(inner.text) or "int" in last.callee or "float" in last.callee
        ):
            return inner
        return last
    if len(tokens) == 1:
        return first
    return Atom("".join(map(written, tokens[:40])), "expression", first.line)


def written(token: Token) -> str:
    """A token as text, for a cell or a message."""
    if isinstance(token, Atom):
        return Exact(token.text) if token.kind == "number" else token.text
    closer = {opener: closer for closer, opener in _CLOSERS.items()}.get(token.bracket, "")
    inside = "".join(map(written, token.tokens[:40]))
    return f"{token.callee}{token.bracket if closer else ''}{inside[:200]}{closer}"
