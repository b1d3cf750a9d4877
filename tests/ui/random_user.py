"""A seeded user who clicks, drags and types at random in the real window.

python -m tests.ui.random_user ACTIONS [SEED]
"""

import gc
import os
import random
import sys
import tempfile
from collections import deque

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QLineEdit,
    QTabBar,
    QWidget,
)

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.model.network import NodeRef
from mvflow_gui.painting.fonts import measure
from mvflow_gui.ui.canvas import Part
from mvflow_gui.ui.commands import Menu
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.window import MainWindow
from tests.ui.driving import LEFT, PLAIN, at, click, double_click, drag, hover, press, type_text

KEYS = [*["PgDown"] * 6, "PgUp", "Return", "Return", "Esc", "Del", "Backspace", "Tab", "Space"]
KEYS += ["Left", "Right", "Up", "Down", "Shift+Right", "End", "Home", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y"]
WORDS = ["1", "3", "7", "12", "0", "0.5", "inf", "-2", "1e99", "v1", "<b>A&B</b>", "成都", ""]
# These open other networks, processes or the system's own dialogs.
LEFT_ALONE = (Menu.FILE, Menu.EXPORT)
LESSON_LENGTH = 400


class RandomUser:
    def __init__(self, window, seed):
        self.window, self.dice = window, random.Random(seed)
        self.canvas, self.document = window.workspace.canvas, window.document
        self.start = self.document.network
        self.recent = deque(maxlen=25)
        self.errors = []
        self.document.opened.connect(self._note_start)

    def _note_start(self):
        self.start = self.document.network

    def _spot(self):
        dice, network = self.dice, self.canvas.network
        kind = dice.random()
        if kind < 0.55 and network.nodes:
            part = dice.choice([None, None, Part.RIM, Part.RIM, Part.CHIP])
            return at(self.canvas, NodeRef(dice.choice(network.nodes).name), part)
        if kind < 0.8 and network.edges:
            return at(self.canvas, dice.choice(network.edges).ref)
        return QPointF(dice.uniform(1, self.canvas.width()), dice.uniform(1, self.canvas.height()))

    def on_canvas(self):
        gesture = self.dice.choice(["click", "click", "double", "drag", "drag", "hover", "torn"])
        start, end = self._spot(), self._spot()
        if gesture == "click":
            click(self.canvas, start, modifiers=self.dice.choice([PLAIN, PLAIN, Qt.ShiftModifier]))
        elif gesture == "double":
            double_click(self.canvas, start)
        elif gesture == "drag":
            drag(self.canvas, start, end, moves=2)
        elif gesture == "hover":
            hover(self.canvas, start)
        else:
            QTest.mousePress(self.canvas, LEFT, PLAIN, start.toPoint())
            hover(self.canvas, end, LEFT)
            gesture += " " + self.dice.choice([self.key, self.command])()
            hover(self.canvas, start / 2, LEFT)
            QTest.mouseRelease(self.canvas, LEFT, PLAIN, end.toPoint())
        return f"{gesture} {start.toTuple()} {end.toTuple()}"

    def key(self):
        press(self.window, key := self.dice.choice(KEYS))
        return key

    def typing(self):
        type_text(self.window, word := self.dice.choice(WORDS))
        press(self.window, "Return")
        return repr(word)

    def command(self):
        commands = self.window.menus.commands.values()
        names = [c.name for c in commands if c.menu not in LEFT_ALONE and c.enabled()]
        # Restyling the whole window is slow, so it is done less often.
        weights = [0.25 if name.startswith(("theme", "language")) else 1 for name in names]
        name = self.dice.choices(names, weights)[0]
        self.window.menus.actions[name].trigger()
        return name

    def mode(self):
        press(self.window, key := f"Ctrl+{self.dice.choice('11223')}")
        return key

    def control(self):
        kinds = (QAbstractButton, QAbstractItemView, QComboBox, QLineEdit, QTabBar)
        controls = [
            widget
            for panel in self.window.panels[self.window.mode]
            for widget in panel.findChildren(QWidget)
            if isinstance(widget, kinds) and widget.isVisible() and widget.isEnabled()
        ]
        if not controls:
            return "none"
        control = self.dice.choice(controls)
        name = f"{type(control).__name__} {control.accessibleName()}"
        target = control.viewport() if isinstance(control, QAbstractItemView) else control
        x, y = self.dice.uniform(0.1, 0.9), self.dice.uniform(0.1, 0.9)
        click(target, QPointF(x * target.width(), y * target.height()))
        if isinstance(control, QLineEdit):
            name += self.typing()
        return name

    def _answer_popups(self):
        if QApplication.activePopupWidget():
            press(self.window, *["Down"] * self.dice.randint(1, 4), "Return")
        while popup := QApplication.activePopupWidget():
            popup.close()
        for dialog in self.window.findChildren(QDialog):
            if dialog.isVisible():
                dialog.reject()
        if QApplication.activeWindow() is not self.window:
            self.window.activateWindow()
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def act(self):
        ways = (self.on_canvas, self.key, self.typing, self.command, self.control, self.mode)
        way = self.dice.choices(ways, (30, 28, 7, 14, 16, 5))[0]
        self.recent.append(way.__name__)
        self.recent[-1] += " " + way()
        self._answer_popups()
        assert not self.errors, self.errors
        assert self.document.network is self.document.committed
        assert self.canvas.network is self.window.workspace.network

    def check_picture(self):
        """What was patched step by step is what a fresh drawing of the model gives."""
        network, scene = self.window.workspace.network, self.canvas.scene
        if self.canvas.frame:
            assert self.canvas.frame.flow.graph.network.poses_same_problem(network)
        fresh = Drawing(network, self.canvas.drawing_style, measure).for_frame(self.canvas.frame)
        if fresh.geometry.few:
            for key in fresh.item_keys():
                assert scene.item(key).shapes == fresh.item(key, scene.highlights).shapes, key
        assert loads(dumps(network)).poses_same_problem(network)

    def undo_everything(self):
        self.window.show_mode(self.window.build)
        self.canvas.setFocus()
        self._answer_popups()
        for _edit in range(self.document.undo_stack.index()):
            press(self.window, "Ctrl+Z")
        assert self.document.network == self.start

    def lesson(self, actions):
        self.document.open(example(self.dice.choice(EXAMPLES)))
        try:
            for count in range(actions):
                self.act()
                if count % 5 == 0:
                    self.check_picture()
            self.undo_everything()
        except BaseException as error:
            error.add_note("The last actions:\n" + "\n".join(self.recent))
            raise

    def census(self):
        """How many Qt and Python objects live, once the window is back in one known state."""
        window = self.window
        self.document.open(example(EXAMPLES[0]))
        for choice in ("zh", "en"):
            window.workspace.preferences.set("language", choice)
        for mode in (window.practise, window.watch, window.build):
            window.show_mode(mode)
            assert window.panels[mode].side
        while window.findChildren(Job):
            QTest.qWait(5)
        self._answer_popups()
        gc.collect()
        qt_objects = len(window.findChildren(QObject)) + len(QApplication.allWidgets())
        # `findChildren` itself leaves wrappers behind, so they are not counted among Python's.
        return qt_objects, sum(not issubclass(type(each), QObject) for each in gc.get_objects())


def main(actions, seed=0):
    os.environ["MVFLOW_HOME"] = tempfile.mkdtemp()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    QApplication([])
    window = MainWindow()
    window.show()
    user = RandomUser(window, seed)
    sys.excepthook = lambda *error: (user.errors.append(error[1]), sys.__excepthook__(*error))
    for number in range(actions // LESSON_LENGTH):
        user.dice.seed(seed + number)
        user.lesson(LESSON_LENGTH)
        if number % 10 == 0:
            print(
                (number + 1) * LESSON_LENGTH,
                "actions; Qt and Python objects:",
                *user.census(),
                flush=True,
            )
    print(actions, "actions; Qt and Python objects:", *user.census())
    window.close_without_asking()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
