"""No text that users read bypasses the catalogue. scripts/translations.py checks the catalogue."""

import ast
import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "mvflow_gui"
CATALOGUED = {"_", "N_", "ngettext", "pgettext"}
#: Calls that show their text, where even one word is a fault.
SHOWING = re.compile(
    r"set(\w*Text|\w*Title|ToolTip|StatusTip|Accessible\w+|\w*Labels|Suffix|Prefix)"
    r"|add(Action|Items?|Tab|Menu|Row|Button|Section)|drawText|notify|set_hint|message|ask"
    r"|Q(Label|Action|Menu|GroupBox|CheckBox|\w+Button|\w+WidgetItem)|button|Card|Dropdown"
    r"|InputError|show_progress"
)
SHOWING_KEYWORDS = {"text", "title", "help", "description", "toolTip", "accessibleName", "submenu"}
#: Calls that show one of their arguments, by its position.
SHOWING_ONE = {
    "Command": 1,
    "Choice": 1,
    "Answer": 1,
    "make_button": 1,
    "plain_label": 0,
    "edit": 0,
}
#: Arguments that are names, not texts, by their position.
NAMING = {"button": 1}
WORD = re.compile(r"[A-Za-z]{3,}")
PROSE = re.compile(r"(?<!\S)(?:[A-Z][a-z]+ [a-z]{2,}|[a-z]{2,} [a-z]+ [a-z]{2,})(?=[\s.,:?…]|$)")
MARKUP = re.compile(r"\{[^{}]*\}|<[^<>]*>|\\[A-Za-z]+|MVFlow|NaN|Ctrl|--[a-z]+")
#: Files whose English is meant, and why.
EXEMPT = {
    "ui/safety/font_check.py": "it is shown where Chinese cannot be",
    "export/glyphs.py": "it is shown where Chinese cannot be",
    "export/tikz.py": "its comments must compile without a Chinese font",
    "formats/heading_words.py": "the words that files use, in both languages",
    "formats/tables/count_lines.py": "the letters of the orders in which counts are given",
    "formats/tntp.py": "the format's own column names",
}


def _called(node):
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", "")


def _is_for_programmers(node):
    if isinstance(node, ast.Expr):  # a docstring
        return isinstance(node.value, ast.Constant)
    if isinstance(node, ast.Raise):
        return bool(
            re.fullmatch(r"(Value|Type|Runtime|Attribute|Key|Assertion)Error", _called(node.exc))
        )
    return isinstance(node, ast.Assert | ast.Compare | ast.MatchValue)


def _shown_children(node):
    if isinstance(node, ast.Call):
        name = _called(node)
        yield from (word.value for word in node.keywords if word.arg in SHOWING_KEYWORDS)
        for position, argument in enumerate(node.args):
            shows = SHOWING.fullmatch(name) and NAMING.get(name) != position
            if shows or SHOWING_ONE.get(name) == position:
                yield argument


def _passed_on(node):
    """The parts of an expression that end up in its value."""
    match node:
        case ast.JoinedStr(values=parts) | ast.BoolOp(values=parts):
            return parts
        case ast.List(elts=parts) | ast.Tuple(elts=parts):
            return parts
        case ast.BinOp(left=left, right=right) | ast.IfExp(body=left, orelse=right):
            return [left, right]
        case ast.Call(func=ast.Attribute(attr="format")):
            return [node.func]
        case ast.Attribute(attr="format", value=template):
            return [template]
    return []


def bypasses(source):
    found, waiting = [], [(ast.parse(source), False)]
    while waiting:
        node, shown = waiting.pop()
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            if (WORD if shown else PROSE).search(MARKUP.sub(" ", node.value)):
                found.append(f"{node.lineno}: {node.value[:70]!r}")
        elif _called(node) in CATALOGUED:
            texts = node.args[: 1 + (_called(node) in ("ngettext", "pgettext"))]
            if any(
                isinstance(text, ast.JoinedStr | ast.BinOp) or _called(text) == "format"
                for text in texts
            ):
                found.append(f"{node.lineno}: a text that is made before it is looked up")
        elif not _is_for_programmers(node):
            showing = [*_shown_children(node), *(_passed_on(node) if shown else ())]
            waiting += [(child, True) for child in showing]
            for child in ast.iter_child_nodes(node):
                if child not in showing and getattr(child, "value", None) not in showing:
                    waiting.append((child, False))
    return found


@pytest.mark.parametrize(
    "source",
    [
        'label.setText("Ready")',
        'QPushButton("Close")',
        'box.setToolTip(f"{count} nodes")',
        'label.setText("Step {n}".format(n=1))',
        'label.setText(_("Ready") if ready else "Waiting")',
        'Command("save", "Save", run, menu)',
        'parser.add_argument("--seed", help="seed")',
        'raise InputError("empty")',
        'def advice(): return "this edge is full"',
        'NAMES = {1: "Widest first"}',
        '_(f"Step {n}")',
        '_("Step {n}".format(n=1))',
    ],
)
def test_a_bypass_is_found(source):
    assert len(bypasses(source)) == 1


@pytest.mark.parametrize(
    "source",
    [
        'label.setText(_("Step {n} of the run").format(n=row["number"]))',
        'Command("save", _("Save"), run, menu, ("Ctrl+S",))',
        'plain_label(text, "muted")',
        'def f():\n    """This is for programmers."""',
    ],
)
def test_other_literals_pass(source):
    assert not bypasses(source)


def test_no_text_bypasses_the_catalogue():
    sources = {path.relative_to(PACKAGE).as_posix(): path for path in PACKAGE.rglob("*.py")}
    found = {name: bypasses(path.read_text(encoding="utf-8")) for name, path in sources.items()}
    assert [f"{name}:{each}" for name in found.keys() - EXEMPT for each in found[name]] == []
    assert all(found[name] for name in EXEMPT)
