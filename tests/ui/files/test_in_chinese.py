import re

from PySide6.QtWidgets import QAbstractButton, QFileDialog, QLabel

from mvflow_gui.paths import RESOURCES
from tests.ui.dialogs import dialog, give_file
from tests.ui.driving import choose


def test_the_open_dialog_and_an_example_opened_with_it_are_chinese(qtbot, open_window):
    window = open_window(language="zh")
    choose(window, "open")
    chooser = dialog(qtbot, QFileDialog)
    texts = [w.text() for kind in (QLabel, QAbstractButton) for w in chooser.findChildren(kind)]
    assert "文件类型(&T)：" in texts and not re.search("[a-z]", "".join(texts))
    give_file(qtbot, RESOURCES / "examples" / "rail-freight.mvflow")
    qtbot.waitUntil(lambda: "编组站" in window.document.network.node_index)
    assert window.document.network.title == "铁路运输煤炭和粮食" and not window.document.modified
