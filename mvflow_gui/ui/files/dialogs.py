"""Questions and file dialogs, none of which blocks."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QTreeView, QWidget

from mvflow_gui.i18n import _, language

_TYPE_COLUMN = 2


class Answer(NamedTuple):
    """One button of a question, and what it does."""

    name: str  # its button's object name
    text: str
    then: Callable[[], object] | None = None
    role: QMessageBox.ButtonRole = QMessageBox.ButtonRole.AcceptRole


def cancel() -> Answer:
    return Answer("cancel", _("Cancel"), None, QMessageBox.ButtonRole.RejectRole)


def ask(parent: QWidget, text: str, *answers: Answer) -> None:
    """Ask a question in a message box. Enter gives the first answer, and Esc the last."""
    box = QMessageBox(parent)
    box.setIcon(QMessageBox.Icon.Question)
    box.setWindowTitle("MVFlow")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    buttons = [box.addButton(answer.text, answer.role) for answer in answers]
    for made, answer in zip(buttons, answers, strict=True):
        made.setObjectName(answer.name)
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])

    def act() -> None:
        for made, answer in zip(buttons, answers, strict=True):
            if made is box.clickedButton() and answer.then:
                answer.then()

    box.finished.connect(act)
    box.open()


def _complete_translation(dialog: QFileDialog) -> None:
    """Qt's Chinese catalogue lacks two of the labels, and the names of file types."""
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, _("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, _("Files of &type:"))
    if files := dialog.findChild(QTreeView):  # a native dialog has none
        files.setColumnHidden(_TYPE_COLUMN, language() == "zh")


def _show(dialog: QFileDialog, then: Callable[[Path], object]) -> None:
    _complete_translation(dialog)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.accepted.connect(lambda: then(Path(dialog.selectedFiles()[0])))
    dialog.open()


def ask_file_to_open(parent: QWidget, folder: Path, then: Callable[[Path], object]) -> None:
    """Ask for an existing file, and call `then` with its path."""
    # The kind of a file is told from its content, so every file is shown at first.
    kinds = [_("All files") + " (*)", _("MVFlow networks") + " (*.mvflow)"]
    dialog = QFileDialog(parent, _("Open"), str(folder), ";;".join(kinds))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    _show(dialog, then)


def ask_folder(parent: QWidget, folder: Path, then: Callable[[Path], object]) -> None:
    """Ask for a folder, and call `then` with its path."""
    dialog = QFileDialog(parent, _("Choose a folder"), str(folder))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    _show(dialog, then)


def ask_file_to_save(
    parent: QWidget,
    suggested: Path,
    kind: str,
    then: Callable[[Path], object],
    others: Mapping[str, str] | None = None,
) -> None:
    """Ask where to save, and call `then` with the path.

    `kind` names the file type, and `others` any further ones, by their endings.
    """
    ending = suggested.suffix
    endings = {f"{name} (*{end})": end for end, name in {ending: kind, **(others or {})}.items()}
    dialog = QFileDialog(parent, _("Save as"), str(suggested.parent), ";;".join(endings))
    dialog.filterSelected.connect(lambda text: dialog.setDefaultSuffix(endings.get(text, ending)))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(ending)
    dialog.selectFile(suggested.name)
    _show(dialog, then)
