"""Short series of actions that lead where chance alone seldom does."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.native import dumps
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.ui.watch.compare_dialog import CompareDialog
from tests.ui.driving import click, press, type_text


def _to_verdict(user):
    user.window.menus.run("mode_1")
    user.window.menus.run("to_end")
    user.wait(5)


def what_if(user):
    if user.dice.random() < 0.6:
        _to_verdict(user)
    user.window.menus.run("what_if")
    if user.window.watch.interaction:
        press(user.window, *[user.dice.choice(["Up", "Down"])] * user.dice.randint(1, 9))
        type_text(user.window, user.dice.choice(["0", "1", "-1", "+1", "+5", "0.5", ">=3"]))
        press(user.window, "Return")
        user.wait(5)


def two_runs(user):
    user.window.menus.run("mode_1")
    user.window.menus.run("compare")
    user.wait(5)
    dialog = user.window.findChild(CompareDialog)
    if dialog and dialog.isVisible() and dialog.table.rowCount() > 1:
        for row in user.dice.sample(range(dialog.table.rowCount()), 2):
            dialog.table.item(row, 0).setCheckState(Qt.CheckState.Checked)
        click(dialog.side_by_side)


def proof(user):
    _to_verdict(user)
    user.window.menus.run(user.dice.choice(["test_proof", "any_cut", "widening", "model"]))


def work_on(user):
    user.window.menus.run("mode_2")
    for _step in range(user.dice.choice([5, 40])):
        user.window.menus.run("do_step")


def edit_edge(user):
    window = user.window
    window.menus.run("mode_0")
    if edges := window.document.network.edges:
        window.document.select([user.dice.choice(edges).ref])
        window.menus.run(user.dice.choice(["two_way", "cost", "flow", "back_flow", "reverse"]))
        user.main.typing()


def export(user):
    names = [name for name in user.window.menus.commands if name.startswith("export_")]
    user.window.menus.run(user.dice.choice(names))


def save_or_open(user):
    QApplication.clipboard().setText(user.folder.text())
    names = ["save", "save", "save_as", "open", "open", "open_pasted", "assign", "mark"]
    user.window.menus.run(user.dice.choice(names))


def change_on_disk(user):
    """Another program writes to the open file."""
    if (path := user.document.path) and path.is_relative_to(user.folder.path):
        path.write_text(dumps(example(user.dice.choice(EXAMPLES))), encoding="utf-8")


#: By the place where a lesson is mostly spent.
ERRANDS = {"watch": (what_if, what_if, two_runs, proof, edit_edge), "build": (edit_edge, what_if)}
OTHER_ERRANDS = (work_on,)
FILE_ERRANDS = (export, export, export, save_or_open, save_or_open, change_on_disk)
