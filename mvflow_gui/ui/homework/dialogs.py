"""Asking what homework to set, and what to mark."""

import os
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.homework.assigning import Homework, suited, usual_level
from mvflow_gui.homework.roster import read_roster
from mvflow_gui.i18n import _, ngettext, pgettext
from mvflow_gui.lesson.method import Method
from mvflow_gui.methods import METHODS
from mvflow_gui.model.edits.names import shown
from mvflow_gui.ui.files.dialogs import ask_file_to_open, ask_folder
from mvflow_gui.ui.homework.path_field import PathField
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.practice.exercise_dialog import RequestControls
from mvflow_gui.ui.widgets import plain_label
from mvflow_gui.ui.widgets.form_dialog import FormDialog

_LONGEST_NAME = 14  # in the line under the roster


class AssignDialog(FormDialog):
    """The roster, the folder, and the kind of exercise. It shows which names it has read."""

    submitted = Signal()  # in place of `accepted`: the dialog stays open

    def __init__(self, window: QWidget, start: Path) -> None:
        about = _("Each student gets a file to open in MVFlow, with an exercise of their own.")
        super().__init__(window, _("Set homework"), about, _("Write the files"))
        self.students: list[str] = []
        self._reading: Job | None = None
        self._writing = False
        self.roster = self.add(_("Roster"), PathField(ask_file_to_open, start))
        self.found = self.add("", plain_label(role="muted", wrap=True))
        self.found.setFixedSize(24 * self.font().pixelSize(), 2 * self.fontMetrics().lineSpacing())
        self.folder = self.add(_("New folder"), PathField(ask_folder, start, start / _("homework")))
        self.method = self.add_choice(
            pgettext("to be used", "Method"), [_(each.title) for each in METHODS.values()]
        )
        self.level = self.add_choice(_("Level"), [])
        self.request = RequestControls(self, _("Seed"))
        self.printed = self.add("", QCheckBox(_("Worksheets and keys too, beside the folder")))
        self.roster.edit.textChanged.connect(self._read_roster)
        self.folder.edit.textChanged.connect(self._enable)
        self.method.currentIndexChanged.connect(self._follow_method)
        self._follow_method()
        self._read_roster()

    def accept(self) -> None:
        self.submitted.emit()

    def wait_for(self, job: Job) -> None:
        """Take no second click while the files are being written."""
        self._writing = True
        self._enable()
        job.finished.connect(self._on_written)

    def _on_written(self) -> None:
        self._writing = False
        self._enable()

    def _chosen_method(self) -> Method:
        return list(METHODS.values())[self.method.currentIndex()]

    def _follow_method(self) -> None:
        method = self._chosen_method()
        self.level.clear()
        for name, title in method.rules.levels.items():
            self.level.addItem(_(title), str(name))
        self.level.setCurrentIndex(self.level.findData(usual_level(method)))
        self.request.varieties.setValue(suited(self.request.value(), method).varieties)

    def _read_roster(self) -> None:
        self.students, self._reading = [], None
        self.found.setText(_("Any table with a column of names: xlsx, CSV or a plain list."))
        if (path := self.roster.path()) and os.path.isfile(path):
            self._reading = Job(lambda _progress: read_roster(path), self, (InputError,))
            self._reading.succeeded.connect(self._show_students)
            self._reading.failed.connect(self._show_error)
        self._enable()

    def _show_students(self, students: list[str]) -> None:
        if self.sender() is self._reading:
            self.students = students
            names = students if len(students) <= 3 else [students[0], "…", students[-1]]
            listed = _(", ").join(shown(name, _LONGEST_NAME) for name in names)
            text = ngettext("{count} student: {names}", "{count} students: {names}", len(students))
            self.found.setText(text.format(count=len(students), names=listed))
            self._enable()

    def _show_error(self, error: InputError) -> None:
        if self.sender() is self._reading:
            self.found.setText(_("Not a roster: {cause}").format(cause=error.cause))

    def _enable(self) -> None:
        ready = bool(self.students and self.folder.path())
        self.buttons.buttons()[0].setEnabled(ready and not self._writing)

    def homework(self) -> Homework:
        return Homework(self.request.value(), self._chosen_method(), self.level.currentData())


class MarkDialog(FormDialog):
    """The folder of what was handed in, and that of what was assigned."""

    def __init__(
        self, window: QWidget, start: Path, handed_in: Path | None, assigned: Path | None
    ) -> None:
        about = _(
            "Every attempt in the folder is replayed and marked. With the assigned folder too, "
            "you see who is missing and whose network was changed."
        )
        super().__init__(window, _("Mark homework"), about, _("Mark them"))
        self.handed_in = self.add(_("Handed in"), PathField(ask_folder, start, handed_in))
        self.assigned = self.add(_("Assigned"), PathField(ask_folder, start, assigned))
        self.assigned.edit.setPlaceholderText(_("optional"))
        self.handed_in.edit.textChanged.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        self.buttons.buttons()[0].setEnabled(os.path.exists(self.handed_in.path() or ""))
