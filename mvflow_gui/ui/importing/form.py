"""A control for each thing that a file can leave open. Only those that matter are shown."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.formats.options import NO_COLUMN, Question, Setting
from mvflow_gui.i18n import N_, _
from mvflow_gui.ui.importing.attempt import Attempt
from mvflow_gui.ui.widgets import button, plain_label

_TITLES = {
    "encoding": N_("Encoding"),
    "sheet": N_("Sheet with the edges"),
    "table": N_("The table is"),
    "hidden_sheets": N_("Hidden sheets"),
    "counts": N_("The numbers beside the edges"),
    "ends": N_("Columns of the nodes"),
    "dash": N_("Edges written with a dash"),
    "similar_names": N_("Nearly equal names"),
    "capacity": N_("Capacity"),
    "floor": N_("Lower bounds"),
    "cost": N_("Unit cost"),
    "placeholder": N_("The mark in place of a capacity"),
    "decimal_mark": N_("Decimal mark"),
    "missing_capacity": N_("Where a capacity is missing"),
    "sources": N_("Source"),
    "sinks": N_("Sink"),
}
_WORDS = {
    "decimal_mark": {"point": N_("Point, as in 1,234.5"), "comma": N_("Comma, as in 1.234,5")},
    "capacity": {NO_COLUMN: N_("None of these")},
    "encoding": {
        "gb18030": N_("Simplified Chinese (GBK)"),
        "cp950": N_("Traditional Chinese (Big5)"),
        "cp932": N_("Japanese (Shift JIS)"),
        "cp949": N_("Korean (949)"),
        "cp1250": N_("Central European (1250)"),
        "cp1251": N_("Cyrillic (1251)"),
        "cp1252": N_("Western European (1252)"),
        "cp1253": N_("Greek (1253)"),
        "cp1254": N_("Turkish (1254)"),
    },
}
_MOST_BOXES = 8
_WIDEST_CHOICE = 15  # in font sizes


def _combo(name: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setPlaceholderText(_("Choose…"))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setStyleSheet("combobox-popup: 0")  # a list that scrolls, not a menu as tall as the screen
    box.setMaxVisibleItems(14)
    return box


def _wording(option: str, choice: str) -> str:
    option = "capacity" if option in ("floor", "cost") else option  # all name a column
    if words := _WORDS.get(option, {}).get(choice):
        return _(words)
    if option == "capacity" and choice.isdecimal():
        return _("Column {number}").format(number=choice)
    name, _colon, part = choice.rpartition(":")
    if option == "capacity" and name and part in ("1", "2"):
        text = _("{name}: the first number") if part == "1" else _("{name}: the second number")
        return text.format(name=name)
    return choice


class NodePicker(QWidget):
    """One node, or several."""

    picked = Signal(object)

    def __init__(self, name: str, another: str) -> None:
        super().__init__()
        self._names = QStringListModel(self)
        self._chosen: Sequence[str] = ()
        self.boxes: list[QComboBox] = []
        self._column = QVBoxLayout()
        self.more = button(another, "add")
        self.more.setAutoDefault(False)
        self.more.clicked.connect(self._offer_another)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(self._column, 1)
        row.addWidget(self.more, 0, Qt.AlignmentFlag.AlignTop)
        for _index in range(_MOST_BOXES):
            self.boxes.append(box := _combo(name))
            box.setModel(self._names)
            box.activated.connect(self._on_activated)
            self._column.addWidget(box)
        self.setFocusProxy(self.boxes[0])

    def show_nodes(self, names: Sequence[str], chosen: Sequence[str]) -> None:
        if (items := [_("(no node)"), *names]) != self._names.stringList():
            self._names.setStringList(items)
        self._chosen = chosen
        for index, box in enumerate(self.boxes):
            box.setCurrentIndex(names.index(chosen[index]) + 1 if index < len(chosen) else -1)
            box.setVisible(index < max(1, len(chosen)))
        self.more.setEnabled(0 < len(chosen) < _MOST_BOXES)

    def _offer_another(self) -> None:
        box = self.boxes[len(self._chosen)]
        box.show()
        box.setFocus()

    def _on_activated(self) -> None:
        shown = [box.currentText() for box in self.boxes if box.currentIndex() > 0]
        self.picked.emit((*shown, *self._chosen[_MOST_BOXES:]))


class _Field(QWidget):
    """A control under its title, with the question that it answers."""

    def __init__(self, title: str, control: QWidget) -> None:
        super().__init__()
        self.control = control
        self.doubt = plain_label(role="error", wrap=True)
        # A long name without spaces must not widen the form.
        self.doubt.setMinimumWidth(1)
        self.in_full = plain_label(role="muted", wrap=True)  # a choice too long for its box
        self.in_full.hide()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        for widget in (plain_label(title, "heading"), control, self.in_full, self.doubt):
            column.addWidget(widget)
        self.hide()


class Form(QWidget):
    """The fields for the options that matter for this file."""

    answered = Signal(str, object)  # a field of ReadOptions, and its value

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("side")
        self.fields = {
            option: _Field(_(title), self._control(option, _(title)))
            for option, title in _TITLES.items()
        }
        self.two_way = QCheckBox(_("Every edge runs both ways"))
        self.two_way.clicked.connect(self._on_two_way)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 2, 4, 2)
        column.setSpacing(12)
        for widget in (*self.fields.values(), self.two_way):
            column.addWidget(widget)
        column.addStretch()

    def _control(self, option: str, title: str) -> QWidget:
        if option in ("sources", "sinks"):
            another = _("Add another source") if option == "sources" else _("Add another sink")
            picker = NodePicker(title, another)
            picker.picked.connect(partial(self.answered.emit, option))
            return picker
        if option == "missing_capacity":
            line = QLineEdit(placeholderText=_("A number, or inf for no limit"))
            line.setAccessibleName(title)
            line.textEdited.connect(self._on_typed)
            return line
        box = _combo(title)
        box.setObjectName(option)
        box.activated.connect(self._on_chosen)
        return box

    def _on_two_way(self) -> None:
        self.answered.emit("two_way", self.two_way.isChecked())

    def _on_typed(self, text: str) -> None:
        self.answered.emit("missing_capacity", text.strip() or None)

    def _on_chosen(self) -> None:
        if isinstance(box := self.sender(), QComboBox):
            self.answered.emit(box.objectName(), box.currentData())

    def first_open(self) -> QWidget | None:
        return next((field.control for field in self.fields.values() if field.doubt.text()), None)

    def show_attempt(self, read: Attempt) -> None:
        found = read.found
        questions = {
            doubt.option: doubt for doubt in read.unresolved if isinstance(doubt, Question)
        }
        settings = {option: Setting(None, asked.choices) for option, asked in questions.items()}
        settings |= found.settings if found else {}
        for option, field in self.fields.items():
            control, setting, asked = field.control, settings.get(option), questions.get(option)
            field.doubt.setText(asked.doubt if asked else "")
            field.doubt.setVisible(asked is not None)
            control.setAccessibleDescription(field.doubt.text())
            if isinstance(control, NodePicker):
                if found:
                    control.show_nodes(found.names, found.terminals[option == "sinks"])
                field.setVisible(found is not None)
                continue
            if isinstance(control, QComboBox) and setting:
                _show_setting(control, option, setting)
                text = setting.texts.get(setting.present or "", "")
                field.in_full.setText(text)
                widest = _WIDEST_CHOICE * self.font().pixelSize()
                field.in_full.setVisible(self.fontMetrics().horizontalAdvance(text) > widest)
            elif isinstance(control, QLineEdit) and not control.isModified():
                control.setText(read.options.missing_capacity or "")
            # An answer that led to an error must stay within reach, to be taken back.
            answered = getattr(read.options, option) is not None and not field.isHidden()
            field.setVisible(setting is not None or answered)
        self.two_way.setChecked(read.options.two_way)
        self.two_way.setVisible(bool(found and found.directed) or read.options.two_way)


def _show_setting(box: QComboBox, option: str, setting: Setting) -> None:
    items = [(setting.texts.get(c) or _wording(option, c), c) for c in setting.choices]
    if [(box.itemText(index), box.itemData(index)) for index in range(box.count())] != items:
        box.clear()
        for text, choice in items:
            box.addItem(text, choice)
        box.view().setMinimumWidth(min(box.view().sizeHintForColumn(0) + 30, 700))
    box.setCurrentIndex(box.findData(setting.present) if setting.present else -1)
