"""The shape of the package's imports. Layers are import-linter's job; see pyproject.toml."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

PACKAGE = Path(__file__).parent.parent / "mvflow_gui"
MOST_LATE_IMPORTS = 25


def late_imports(source):
    """The lines on which a function imports, by a statement or by a call."""
    lines = set()
    for function in ast.walk(ast.parse(source)):
        if isinstance(function, ast.FunctionDef | ast.Lambda):
            for node in ast.walk(function):
                called = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
                by_call = called.endswith(("import_module", "__import__"))
                if by_call or isinstance(node, ast.Import | ast.ImportFrom):
                    lines.add(node.lineno)
    return sorted(lines)


def test_late_imports_are_found():
    source = "import a\ndef f():\n import b\n def g():\n  from c import d\n  import_module('e')"
    assert late_imports(source) == [3, 5, 6]


def test_few_imports_are_inside_functions():
    found = [
        f"{path.relative_to(PACKAGE)}:{line}"
        for path in sorted(PACKAGE.rglob("*.py"))
        for line in late_imports(path.read_text(encoding="utf-8"))
    ]
    assert len(found) <= MOST_LATE_IMPORTS, "\n".join(found)


def test_no_modules_import_each_other_in_a_circle():
    """Imports under TYPE_CHECKING and inside functions count too."""
    graph = grimp.build_graph("mvflow_gui", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # raises CycleError, naming one
    assert order.index("mvflow_gui.ui.workspace") < order.index("mvflow_gui.ui.window")
