"""Make the READMEs' screenshots and animations: the fifth chain of the paper's example.

xvfb-run -s "-screen 0 1600x900x24" python scripts/pictures.py
"""

import os
import tempfile
from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mvflow_gui.export.registry import FORMATS, export
from mvflow_gui.export.request import ExportRequest
from mvflow_gui.export.run import Run
from mvflow_gui.i18n import set_language
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.ui.window import MainWindow

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
CHAIN = 5


def make(language: str, suffix: str) -> None:
    set_language(language)
    network = example(PAPER)
    window = MainWindow(network, language)
    window.showNormal()
    window.setGeometry(0, 0, 1600, 900)
    window.show_mode(window.watch)
    window.watch.stepper.to_chain(CHAIN)
    QTest.qWait(1000)
    window.screen().grabWindow(window.winId()).save(str(IMAGES / f"window{suffix}.png"))
    window.close_without_asking()
    order = ExportRequest(network, chain=CHAIN, width=960, between=6)
    export(Run(order), {IMAGES / f"fifth-chain{suffix}.gif": FORMATS["gif"]})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["MVFLOW_HOME"] = home
        QApplication([])
        make("en", "")
        make("zh", ".zh")
