"""Make the READMEs' screenshots and animations, in both languages.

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
COSTS, COSTS_CHAIN = "tsinghua-cheapest", 2


def screenshot(name: str, chain: int, language: str, file: Path) -> None:
    """Save the window as it shows a chain of this example."""
    window = MainWindow(example(name), language)
    window.showNormal()
    window.setGeometry(0, 0, 1600, 900)
    window.show_mode(window.watch)
    window.watch.stepper.to_chain(chain)
    QTest.qWait(1000)
    window.screen().grabWindow(window.winId()).save(str(file))
    window.close_without_asking()


def make(language: str, suffix: str) -> None:
    """Write the pictures of one README."""
    set_language(language)
    screenshot(PAPER, CHAIN, language, IMAGES / f"window{suffix}.png")
    screenshot(COSTS, COSTS_CHAIN, language, IMAGES / f"costs{suffix}.png")
    request = ExportRequest(example(PAPER), chain=CHAIN, width=960, between=6)
    export(Run(request), {IMAGES / f"fifth-chain{suffix}.gif": FORMATS["gif"]})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["MVFLOW_HOME"] = home
        QApplication([])
        make("en", "")
        make("zh", ".zh")
