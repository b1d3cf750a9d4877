"""Single random actions in a window that has a canvas, and in dialogs."""

from collections import Counter

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QInputMethodEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QTabBar,
    QWidget,
)

from mvflow_gui.model.network import ConstraintRef, NodeRef
from mvflow_gui.ui.canvas import Canvas, Part
from mvflow_gui.ui.commands import Menu
from mvflow_gui.ui.watch.timeline_bar import TimelineBar
from tests.ui.driving import (
    LEFT,
    NO_BUTTON,
    PLAIN,
    at,
    click,
    double_click,
    drag,
    hover,
    press,
    type_text,
)

KEYS = [*["PgDown"] * 6, "PgUp", "Return", "Return", "Esc", "Del", "Backspace", "Tab", "Space"]
KEYS += ["Left", "Right", "Up", "Down", "Shift+Right", "End", "End", "Home", "Ctrl+Z", "Ctrl+Y"]
KEYS += ["F4", "F4", "F4", "W", "X", "T", "N", "V"]
WORDS = ["1", "3", "7", "12", "0", "0.5", "inf", "-2", "1e99", "v1", "<b>A&B</b>", "成都", ""]
WORDS += ["+1", "-1", ">=2", "<=1", "2..5", "8 b=4", "5 (1, 0)", "６"]
#: How the answers of Practise are written, with nodes {a} and {b} at the ends of an edge.
ANSWERS = ["{a} {b}", "{a} {b} 1", "{b} ({a}, +, 2)", "{b} (-{a}, 1)", "{a}", "{path}", "{path} 1"]
_CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSlider, QComboBox, QLineEdit, QTabBar)


def may_run(command):
    return command.name not in ("new_window", "quit")  # they start or end a process


class Gestures:
    """Each method acts once in `window`, and says what it did."""

    def __init__(self, window, dice):
        self.window, self.dice = window, dice
        self.commands_run = Counter()

    def _canvas(self):
        shown = [each for each in self.window.workspace.canvas_area.canvases() if each.isVisible()]
        return self.dice.choice(shown or [self.window.workspace.canvas])

    def _spot(self, canvas: Canvas):
        dice, network, kind = self.dice, canvas.network, self.dice.random()
        # A drawing of one variety shows only a part of the network.
        whole = canvas.drawing_style.copy_of is None
        if whole and kind < 0.5 and network.nodes:
            part = dice.choice([None, None, Part.RIM, Part.RIM, Part.CHIP])
            return at(canvas, NodeRef(dice.choice(network.nodes).name), part)
        if whole and kind < 0.8 and network.edges:
            return at(canvas, dice.choice(network.edges).ref)
        if whole and kind < 0.85 and network.constraints:
            return at(canvas, ConstraintRef(dice.randrange(len(network.constraints))))
        return QPointF(dice.uniform(1, canvas.width()), dice.uniform(1, canvas.height()))

    def on_canvas(self):
        gesture = self.dice.choice([*["click", "drag"] * 3, "double", "hover", "torn", "scroll"])
        canvas = self._canvas()
        start, end = self._spot(canvas), self._spot(canvas)
        if gesture == "click":
            click(canvas, start, modifiers=self.dice.choice([PLAIN, PLAIN, Qt.ShiftModifier]))
        elif gesture == "double":
            double_click(canvas, start)
        elif gesture == "drag":
            drag(canvas, start, end, moves=2)
        elif gesture == "hover":
            hover(canvas, start)
        elif gesture == "scroll":
            turn, phase = QPoint(0, self.dice.choice([-120, 120, 38])), Qt.NoScrollPhase
            wheel = QWheelEvent(start, start, QPoint(), turn, NO_BUTTON, PLAIN, phase, False)
            QApplication.sendEvent(canvas, wheel)
        else:
            QTest.mousePress(canvas, LEFT, PLAIN, start.toPoint())
            hover(canvas, end, LEFT)
            gesture += " " + self.dice.choice([self.key, self.command])()
            hover(canvas, start / 2, LEFT)
            QTest.mouseRelease(canvas, LEFT, PLAIN, end.toPoint())
        return f"{gesture} {start.toTuple()} {end.toTuple()}"

    def key(self):
        press(self.window, key := self.dice.choice(KEYS))
        return key

    def _answer(self):
        """A line such as a student would type, from a walk along the network's edges."""
        edges = self.window.workspace.network.edges
        walk = [self.dice.choice(edges[:3] if self.dice.random() < 0.5 else edges)]
        while len(walk) < 6 and (onward := [e for e in edges if e.tail == walk[-1].head]):
            walk.append(self.dice.choice(onward))
        path = " ".join([walk[0].tail, *(edge.head for edge in walk)])
        return self.dice.choice(ANSWERS).format(a=walk[0].tail, b=walk[0].head, path=path)

    def typing(self):
        focused, word = QApplication.focusWidget(), self.dice.choice(WORDS)
        composes = focused and focused.testAttribute(Qt.WA_InputMethodEnabled)
        edges = self.window.workspace.network.edges
        if isinstance(focused, QLineEdit) and edges and self.dice.random() < 0.3:
            focused.selectAll()
            word = self._answer()
        if composes and self.dice.random() < 0.2:
            QApplication.sendEvent(focused, QInputMethodEvent("c", []))
            (event := QInputMethodEvent()).setCommitString(word)
            QApplication.sendEvent(focused, event)
        else:
            type_text(self.window, word)
        press(self.window, "Return")
        return repr(word)

    def _weight(self, command):
        """What has seldom run is preferred. Restyling the whole window is slow, so it is rare."""
        slow = command.name.startswith(("theme", "language", "notation", "terms"))
        dull = command.name.startswith(("speed", "time_limit", "walk", "about", "shortcuts"))
        dull |= command.menu in (Menu.FILE, Menu.EXPORT)  # they have errands of their own
        return (0.03 if slow else 0.1 if dull else 1) / (3 + self.commands_run[command.name])

    def command(self):
        commands = self.window.menus.commands.values()
        offered = [c for c in commands if may_run(c) and c.enabled()]
        name = self.dice.choices(offered, [*map(self._weight, offered)])[0].name
        self.commands_run[name] += 1
        self.window.menus.refresh()  # as opening a menu does
        self.window.menus.actions[name].trigger()
        return name

    def control(self, window=None):
        """Click a control of this window, by default the one with the canvas."""
        window = window or self.window
        controls = [
            widget
            for widget in window.findChildren(QWidget)
            if isinstance(widget, (*_CONTROLS, QPlainTextEdit, TimelineBar)) and widget.isVisible()
            if widget.isEnabled() and widget.window() is window
        ]
        if not controls:
            return "none"
        control = self.dice.choice(controls)
        name = f"{type(control).__name__} {control.accessibleName()}"
        target = control.viewport() if isinstance(control, QAbstractScrollArea) else control
        x, y = self.dice.uniform(0.02, 0.9), self.dice.uniform(0.1, 0.9)
        click(target, QPointF(x * target.width(), y * target.height()))
        if isinstance(control, QLineEdit | QPlainTextEdit):
            name += self.typing()
        return name
