"""The sheet of shortcuts, and the About box."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QMessageBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.ui.menus import TITLES, Menus
from mvflow_gui.ui.widgets import message
from mvflow_gui.version import installed_version

_MNEMONIC = re.compile(r"\(&.\)|&(?!&)")


def _key_names(action: QAction) -> str:
    """As the system names them, so with ⌘ on macOS. Chinese has one name for both Enter keys."""
    names = (keys.toString(QKeySequence.SequenceFormat.NativeText) for keys in action.shortcuts())
    return "   ".join(dict.fromkeys(names))


def shortcut_rows(menus: Menus) -> dict[str, list[tuple[str, str]]]:
    """For each menu's title, the text and keys of its commands that have any."""
    sheet = {
        _MNEMONIC.sub("", _(title)): [
            (
                _MNEMONIC.sub("", command.text),
                _key_names(menus.actions[command.name]),
            )
            for command in menus.commands.values()
            if command.menu is kind and command.keys
        ]
        for kind, title in TITLES.items()
    }
    return {title: rows for title, rows in sheet.items() if rows}


def show_shortcuts(window: QWidget, menus: Menus) -> None:
    dialog = QDialog(window)
    dialog.setWindowTitle(_("Keyboard shortcuts"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    tree = QTreeWidget()
    tree.setAccessibleName(_("Keyboard shortcuts"))
    tree.setHeaderLabels([_("Command"), _("Keys")])
    tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
    bold = tree.font()
    bold.setBold(True)
    for title, rows in shortcut_rows(menus).items():
        heading = QTreeWidgetItem(tree, [title])
        heading.setFont(0, bold)
        for row in rows:
            QTreeWidgetItem(heading, list(row))
    tree.expandAll()
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.addWidget(tree)
    layout.addWidget(buttons)
    dialog.resize(44 * dialog.font().pixelSize(), window.height() * 5 // 6)
    dialog.open()


def show_about(window: QWidget) -> None:
    message(
        window,
        _("MVFlow {version} teaches maximum flow, with one variety of goods or several.").format(
            version=installed_version()
        ),
        _(
            "The labelling method for several varieties is that of Ding, Kou and Cui (2014), "
            "DOI 10.3969/j.issn.1672-4747.2014.02.007. Constraints on transit nodes and totals, "
            "floor loops, the verdict and the exchange are MVFlow's own."
        ),
        QMessageBox.Icon.Information,
    )
