"""The random user's files. All that it saves, exports and opens lies in one folder."""

from itertools import count

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QFileDialog, QLineEdit, QMessageBox

from mvflow_gui.formats.native import loads
from mvflow_gui.ui.homework.dialogs import AssignDialog, MarkDialog
from mvflow_gui.ui.jobs import Job
from tests.formats.fuzzing import SEEDS, damaged_text
from tests.ui.driving import click

#: The dialogs in which a path is typed, and where random typing could name any folder.
ASKING_FOR_PATHS = (QFileDialog, AssignDialog, MarkDialog)
_NAMES = ["net {}", "成都 {}", "a&b {}.v2", "net {}", "CON", "same", "same"]
_TEXTS = [text for texts in SEEDS.values() for text in texts if isinstance(text, str)]
#: How a whole file of each kind ends.
_LAST_BYTES = {
    ".png": b"IEND\xaeB`\x82",
    ".gif": b";",
    ".pdf": b"%%EOF",
    ".svg": b"</svg>",
    ".html": b"</html>",
    ".graphml": b"</graphml>",
    ".mvattempt": b"}",
}


class Folder:
    """Answers the dialogs that ask for a path, and checks what the program has written."""

    def __init__(self, path, dice, wait):
        self.path, self.dice, self._wait = path, dice, wait
        self._own, self._written = path / "own", path / "written"
        self._numbers = count()
        for folder in (self._own, self._written):
            folder.mkdir(parents=True)
        self._roster = self._own / "roster.csv"
        self._roster.write_text("name\nAnn\n张伟\n", encoding="utf-8")

    def text(self):
        """A network in any of the text formats, and now and then a damaged one."""
        text = self.dice.choice(_TEXTS)
        return damaged_text(text, self.dice) if self.dice.random() < 0.25 else text

    def _to_open(self):
        saved = sorted(file for file in self._written.rglob("*") if file.is_file())
        if saved and self.dice.random() < 0.7:
            own_formats = [file for file in saved if file.suffix.startswith(".mv")]
            return self.dice.choice(self.dice.choice([saved, own_formats or saved]))
        file = self._own / f"{next(self._numbers)}.txt"
        file.write_text(self.text(), encoding="utf-8", errors="replace")
        return file

    def _to_write(self):
        return self._written / self.dice.choice(_NAMES).format(next(self._numbers))

    def _any_folder(self):
        return self.dice.choice(sorted(each for each in self.path.rglob("*") if each.is_dir()))

    def answer(self, dialog):
        """Fill the dialog in and confirm it. Says what was given."""
        if isinstance(dialog, QFileDialog):
            return self._choose_file(dialog)
        if dialog.findChildren(Job):
            return self._wait(2)
        if isinstance(dialog, AssignDialog):
            dialog.roster.edit.setText(str(self._roster))
            dialog.folder.edit.setText(str(path := self._to_write()))
            for box in dialog.findChildren(QComboBox):
                box.setCurrentIndex(self.dice.choice([0, self.dice.randrange(box.count())]))
            dialog.printed.setChecked(self.dice.random() < 0.3)
            self._wait()
        else:
            dialog.handed_in.edit.setText(str(path := self._any_folder()))
            dialog.assigned.edit.setText(str(self.dice.choice(["", self._any_folder()])))
        click(dialog.buttons.buttons()[0])
        return path.name

    def _choose_file(self, dialog):
        saving = dialog.acceptMode() == QFileDialog.AcceptMode.AcceptSave
        path = self._to_write() if saving else self._to_open()
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        field.setText(str(path))
        # Qt's own question about replacing a file does not return until it is answered.
        timer = QTimer(interval=10, timeout=lambda: self._answer_question(dialog))
        timer.start()
        QTest.keyClick(field, Qt.Key.Key_Return)
        timer.stop()
        return path.name

    def _answer_question(self, dialog):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox) and box.parent() is dialog:
            self.dice.choice(box.buttons()).click()

    def check(self):
        """Every file is whole, and no temporary one is left. Returns their endings."""
        files = [file for file in self._written.rglob("*") if file.is_file()]
        for file in files:
            data = file.read_bytes()
            assert data and not file.name.startswith("."), file
            assert data.rstrip().endswith(_LAST_BYTES.get(file.suffix, b"")), file
            if file.suffix == ".mvflow":
                loads(data.decode())
        return [file.suffix for file in files]
