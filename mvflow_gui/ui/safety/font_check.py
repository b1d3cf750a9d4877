"""A warning where Chinese is wanted and would show as empty boxes."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QFontDatabase

from mvflow_gui import i18n
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

# Not translated: whoever sees it cannot be shown Chinese.
_NO_FONT = (
    "No installed font has Chinese characters, so they show as empty boxes.\n\n"
    "Install one and start MVFlow again. On Debian or Ubuntu:\n"
    "sudo apt-get install fonts-noto-cjk"
)
_USE_ENGLISH = "Use English"
_DISMISS = "Close"


def has_chinese_font() -> bool:

    return bool(QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese))


class FontCheck(QObject):
    """Warns, once, if the language or the document needs a Chinese font and there is none."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._checked = False
        # Later than the window's own answer to a change of language.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._check)
        workspace.preferences.changed.connect(self._schedule)
        workspace.document.opened.connect(self._schedule)
        self._schedule()

    def _schedule(self) -> None:
        self._soon.start()

    def _chinese_is_wanted(self) -> bool:
        network = self._workspace.document.network
        names = [network.title, network.notes, *network.node_index, *network.variety_index]
        return i18n.language() == "zh" or any("\u4e00" <= c <= "\u9fff" for c in "".join(names))

    def _check(self) -> None:
        if self._checked or not self._chinese_is_wanted():
            return
        self._checked = True
        if has_chinese_font():
            return
        box = message(self._workspace.window, _NO_FONT)
        box.button(box.StandardButton.Ok).setText(_DISMISS)
        box.setEscapeButton(box.StandardButton.Ok)
        if i18n.language() == "zh":
            english = box.addButton(_USE_ENGLISH, box.ButtonRole.AcceptRole)
            english.clicked.connect(self._use_english)

    def _use_english(self) -> None:
        self._workspace.preferences.set("language", "en")
