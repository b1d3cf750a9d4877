"""Setting homework and marking it, through the dialogs and the Class window."""

from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QMessageBox

from mvflow_gui.lesson.practice.moves import Finish
from mvflow_gui.ui.homework.dialogs import AssignDialog, MarkDialog
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.style import current_theme
from tests.homework.students import opened, saved, worked
from tests.ui.dialogs import answer, dialog, give_file
from tests.ui.driving import choose, click


def set_homework(qtbot, window, tmp_path):
    (roster := tmp_path / "roster.csv").write_text("name\nAnn\n<b>Bo\nCy")
    choose(window, "assign")
    form = dialog(qtbot, AssignDialog)
    go = form.buttons.buttons()[0]
    assert not go.isEnabled()
    click(form.roster.browse)
    give_file(qtbot, roster)
    qtbot.waitUntil(go.isEnabled)
    assert form.found.text() == "3 students: Ann, <b>Bo, Cy"
    form.folder.edit.setText(str(roster))
    click(go)
    qtbot.waitUntil(lambda: form.findChild(QMessageBox) is not None, timeout=20_000)
    assert "This folder cannot be used" in answer(qtbot, form)
    form.folder.edit.setText(str(tmp_path / "given"))
    click(go)
    assert "Wrote 3 attempts" in answer(qtbot, window)
    return tmp_path / "given"


def bar_lengths(chart):
    image, colour = chart.viewport().grab().toImage(), QColor(current_theme().accent)
    middles = (chart.visualRect(chart.rows.index(row)).center().y() for row in range(2))
    return [sum(image.pixelColor(x, y) == colour for x in range(image.width())) for y in middles]


def test_from_the_roster_to_a_replayed_mistake_and_the_table(qtbot, window, tmp_path):
    given, back = set_homework(qtbot, window, tmp_path), tmp_path / "back"
    ann = worked(opened(given / "Ann.mvattempt"), 2)
    ann.act(Finish())
    saved(worked(ann, slips=(4,)), back / "ann.mvattempt")
    saved(worked(opened(given / "Cy.mvattempt"), 9, slips=(5, 6)), back / "cy.mvattempt")

    choose(window, "mark")
    form = dialog(qtbot, MarkDialog)
    assert form.assigned.path() == given
    form.handed_in.edit.setText(str(back))
    click(form.buttons.buttons()[0])
    controller = window.homework.controller
    qtbot.waitUntil(lambda: controller.class_window is not None, timeout=20_000)
    shown = controller.class_window
    table, model = shown.table, shown.table.model()
    assert [(model.index(row, 0).data(), model.index(row, 6).data()) for row in range(3)] == [
        ("<b>Bo", "Not handed in"),
        ("Ann", ""),
        ("Cy", "Unfinished"),
    ]
    assert [text[-1] for text in shown.chart.texts()] == ["2", "1"]
    longer, shorter = bar_lengths(shown.chart)
    assert shorter > 20 and abs(longer - 2 * shorter) <= 3

    table.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    where = table.visualRect(model.index(0, 1)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=where)
    qtbot.waitUntil(lambda: window.practise.assigned)
    session = window.practise.session
    assert (session.attempt.student, session.position) == ("Ann", 3)
    assert window.panels[window.practise].below.narration.text().startswith("Move 3 of")

    choose(window, "class")
    click(shown.save)
    give_file(qtbot, path := tmp_path / "marks.xlsx")
    qtbot.waitUntil(path.exists)
    assert [cell.value for cell in load_workbook(path).active["A"]][1:] == ["<b>Bo", "Ann", "Cy"]


def test_a_double_click_sets_the_homework_once(qtbot, window, tmp_path):
    (roster := tmp_path / "roster.csv").write_text("name\nAnn\nBo")
    choose(window, "assign")
    form = dialog(qtbot, AssignDialog)
    form.roster.edit.setText(str(roster))
    form.folder.edit.setText(str(tmp_path / "given"))
    go = form.buttons.buttons()[0]
    qtbot.waitUntil(go.isEnabled)
    qtbot.waitUntil(lambda: not form.findChildren(Job))
    click(go)
    click(go)
    assert len(form.findChildren(Job)) == 1
    assert "Wrote 2 attempts" in answer(qtbot, window)
