"""A seeded user who clicks, drags and types at random in the real windows.

python -m tests.ui.random_user ACTIONS [SEED]

It works in lessons of 200 actions, each with the next seed. To repeat a failure, start from the
same SEED, since settings carry over. Background jobs end when they will, so runs may still differ.
"""

import gc
import os
import random
import sys
import tempfile
import time
import traceback
from collections import Counter, deque
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QColorDialog, QDialog, QProgressDialog

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.painting.fonts import measure
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.widgets.form_dialog import FormDialog
from mvflow_gui.ui.window import MainWindow
from tests.ui.driving import click, press
from tests.ui.homework.marked_class import hand_in
from tests.ui.random_errands import ERRANDS, FILE_ERRANDS, OTHER_ERRANDS
from tests.ui.random_files import ASKING_FOR_PATHS, Folder
from tests.ui.random_gestures import Gestures, may_run
from tests.ui.screen_reader import unnamed_controls

LESSON_LENGTH = 200
MODE_KEYS = {"build": "Ctrl+1", "watch": "Ctrl+2", "practise": "Ctrl+3"}
_PATIENCE = 0.3  # seconds, for a background job


class RandomUser:
    """Acts in the main window, the course, the Class window and their dialogs."""

    def __init__(self, window, seed):
        self.window, self.dice = window, random.Random(seed)
        self.folder = None  # each lesson has a new one
        self.canvas, self.document = window.workspace.canvas, window.document
        self.start = self.document.network
        self.recent = deque(maxlen=25)
        self.errors = []
        self.reached = Counter()  # how many actions ended in each state
        self.main = Gestures(window, self.dice)
        self._favourite = "watch"  # where most of a lesson is spent
        self.document.opened.connect(self._note_start)
        self.document.undo_stack.indexChanged.connect(self._note_translation)

    def _note_start(self):
        self.start = self.document.network

    def _note_translation(self):
        """An unchanged example follows the language, and that is not there to undo."""
        if self.window.files._opener.example and not self.document.undo_stack.count():
            self._note_start()

    def _class_window(self):
        return self.window.homework.controller.class_window

    def _front(self):
        """The window in which the user acts."""
        others = filter(None, (self._class_window(), self.window.course.course))
        return next((each for each in others if each.isVisible()), self.window)

    def mode(self):
        if self._favourite == "class" and self._class_window() and self.dice.random() < 0.6:
            self.window.menus.run("class")
            return "class"
        favourite = MODE_KEYS.get(self._favourite, "Ctrl+3")
        press(self.window, key := self.dice.choice([*MODE_KEYS.values(), *[favourite] * 6]))
        return key

    def errand(self):
        with_files = self.dice.random() < 0.3
        errands = FILE_ERRANDS if with_files else ERRANDS.get(self._favourite, OTHER_ERRANDS)
        errand = self.dice.choice(errands)
        self.recent[-1] += " " + errand.__name__
        errand(self)
        return ""

    def wait(self, seconds=_PATIENCE):
        """Let jobs end. QTest.qWait would keep the interpreter from their threads."""
        end = time.monotonic() + seconds
        while self.window.findChildren(Job) and time.monotonic() < end:
            time.sleep(0.003)
            self._handle_events()
        return ""

    def _handle_events(self):
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _dialog(self):
        shown = (w for w in QApplication.topLevelWidgets() if w.isVisible())
        dialogs = (w for w in shown if isinstance(w, QDialog))
        return QApplication.activeModalWidget() or next(dialogs, None)

    def _answer_menus(self):
        if QApplication.activePopupWidget():
            press(self.window, *["Down"] * self.dice.randint(1, 6), "Return")
        while popup := QApplication.activePopupWidget():
            popup.close()

    def _answer(self, dialog):
        """One action in a dialog. Most are seen through, so that what follows them is reached."""
        if isinstance(dialog, ASKING_FOR_PATHS):
            if self.dice.random() < 0.85:
                return self.folder.answer(dialog)
            dialog.reject()
        elif isinstance(dialog, QProgressDialog) and self.dice.random() < 0.6:
            self.wait(2)
        elif isinstance(dialog, FormDialog) and self.dice.random() < 0.4:
            click(dialog.buttons.buttons()[0])
        else:
            return self.main.control(dialog)
        return ""

    def _answer_popups(self, clicks=8):
        """Choose from any menu, click about in any dialog, and cancel what is still open."""
        self._answer_menus()
        while dialog := self._dialog():
            self.reached[type(dialog).__name__] += 1
            if (clicks := clicks - 1) < 0 or isinstance(dialog, QColorDialog):
                dialog.reject()
            else:
                dialog.activateWindow()
                self._handle_events()
                if self._dialog() is dialog:
                    self.recent.append(f"  {type(dialog).__name__}")
                    self.recent[-1] += " " + self._answer(dialog)
                    self._answer_menus()
                    self.wait()
        if QApplication.activeWindow() is not self._front():
            self._front().activateWindow()
        self._handle_events()

    def _ways(self):
        """What can be done in the window in front, each with its weight."""
        front = self._front()

        def leave():
            return front.close() and ""

        def in_class():
            return self.main.control(front) + self.wait()

        if front is self._class_window():
            return {in_class: 3, leave: 1}
        if front is self.window:
            user, more = self.main, {self.mode: 3, self.errand: 4}
        else:
            user = Gestures(front, self.dice)
            more = {leave: 0.2 if self._favourite == "course" else 8}
        ways = (user.on_canvas, user.key, user.typing, user.command, user.control, self.wait)
        return dict(zip(ways, (24, 27, 10, 18, 14, 3), strict=True)) | more

    def act(self):
        ways = self._ways()
        way = self.dice.choices([*ways], [*ways.values()])[0]
        self.recent.append(way.__name__)
        done = way()
        self.recent[-1] += " " + done
        self._answer_popups()
        assert not self.errors, self.errors
        assert self.document.network is self.document.committed
        assert self.canvas.network is self.window.workspace.network
        self.reached.update(filter(None, self._states()))

    def _states(self):
        window, workspace = self.window, self.window.workspace
        if (front := self._front()) is not window:
            return [type(front).__name__]
        network, watch = workspace.network, window.watch
        method = window.practise.method if window.practise.active else workspace.method
        return [
            type(window.mode).__name__ + ("" if window.build.active else f" {method.name}"),
            f"view {workspace.view_options.view.value}",
            watch.interaction and type(watch.interaction).__name__,
            workspace.what_if and "what-if",
            watch.second_run and "two runs",
            watch.presenter.active and "Present",
            window.practise.assigned and "homework",
            network.has_costs and "costs",
            any(edge.two_way for edge in network.edges) and "two-way edges",
            network.reduction and "problem",
        ]

    def check_picture(self):
        """What was patched step by step is what a fresh drawing of the model gives."""
        front = self._front()
        workspace = getattr(front, "workspace", self.window.workspace)
        network = workspace.network
        for canvas in workspace.canvas_area.canvases():
            if canvas.frame:
                shown = canvas.frame.flow.graph.network
                if self.window.practise.active:  # an attempt outlives a change of the script
                    shown = replace(shown, script=network.script)
                assert shown.poses_same_problem(network)
            scene = canvas.scene
            fresh = Drawing(network, canvas.drawing_style, measure)
            fresh = fresh.for_frame(canvas.frame, canvas._progress)  # a node may be changing level
            for key in fresh.item_keys() if fresh.geometry.few else ():
                drawn, due = scene.item(key).shapes, fresh.item(key, scene.highlights).shapes
                assert drawn == due, f"{key} is\n{drawn}\nand should be\n{due}"
        assert loads(dumps(network)).poses_same_problem(network)

    def _return_to_main(self):
        self.wait(30)
        self._answer_popups(clicks=0)
        while (front := self._front()) is not self.window:
            front.close()
        self._answer_popups(clicks=0)

    def undo_everything(self):
        self._return_to_main()
        self.window.show_mode(self.window.build)
        self.canvas.setFocus()
        self._answer_popups(clicks=0)
        for _edit in range(self.document.undo_stack.index()):
            press(self.window, "Ctrl+Z")
        now, left = self.document.network, self.document.undo_stack.index()
        assert now == self.start, f"{left} edits left:\n{dumps(now)}\nwas\n{dumps(self.start)}"

    def lesson(self, actions, folder):
        """Open an example, choose a method that takes it, and act. Files go in a new `folder`."""
        self._return_to_main()
        self.folder = Folder(folder, self.dice, self.wait)
        self.document.open(example(self.dice.choice(EXAMPLES)))
        self.window.workspace.preferences.set("reduced_motion", self.dice.random() < 0.7)
        self._favourite = self.dice.choice(
            ["build"] * 2 + ["watch"] * 5 + ["practise"] * 3 + ["course", "class"]
        )
        try:
            self._begin()
            for count in range(actions):
                self.act()
                if count % 5 == 0:
                    self.check_picture()
                if count % 50 == 49:
                    assert not (unnamed := unnamed_controls()), unnamed
            self.undo_everything()
            self.reached.update(f"{ending} files" for ending in self.folder.check())
        except BaseException as error:
            error.add_note("The last actions:\n" + "\n".join(self.recent))
            raise

    def _begin(self):
        menus = self.window.menus
        if self._favourite == "course":
            menus.run("course")
            player = self.window.course.course.player
            lesson = self.dice.choice(player.lessons)
            player.progress.note_done(lesson, self.dice.randrange(len(lesson.steps)))
            player.show_lesson(lesson)
        else:
            press(self.window, MODE_KEYS.get(self._favourite, "Ctrl+3"))
        self._handle_events()
        methods = [c.name for c in menus.commands.values() if "_method_" in c.name and c.enabled()]
        if methods and self.dice.random() < 0.7:
            menus.run(self.dice.choice(methods))
        self._answer_popups()

    def census(self):
        """How many Qt and Python objects live, once the window is back in one known state."""
        window = self.window
        self._return_to_main()
        window.workspace.preferences.set("level", "chains")  # whose form has its own controls
        self.document.open(example(EXAMPLES[0]))
        if "recent_clear" in window.menus.commands:  # each recent file has a menu entry
            window.menus.run("recent_clear")
        for choice in ("zh", "en"):
            window.workspace.preferences.set("language", choice)
        for mode in (window.practise, window.watch, window.build):
            window.show_mode(mode)
            assert window.panels[mode].side
        self._return_to_main()
        gc.collect()
        qt_objects = len(window.findChildren(QObject)) + len(QApplication.allWidgets())
        # `findChildren` itself leaves wrappers behind, so they are not counted among Python's.
        return qt_objects, sum(not issubclass(type(each), QObject) for each in gc.get_objects())


def _quiet(_kind, _context, text):
    if not text.startswith("This plugin does not support"):
        print(text, file=sys.stderr)


def main(actions, seed=0):
    """Returns how many lessons failed."""
    os.environ["MVFLOW_HOME"] = home = tempfile.mkdtemp()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    qInstallMessageHandler(_quiet)
    QApplication([])
    window = MainWindow()
    window.show()
    hand_in(window, Path(home))
    user, failed, began = RandomUser(window, seed), [], time.monotonic()
    sys.excepthook = lambda *error: (user.errors.append(error[1]), sys.__excepthook__(*error))
    lessons = actions // LESSON_LENGTH
    for number in range(1, lessons + 1):
        user.dice.seed(own_seed := seed + number - 1)
        try:
            user.lesson(LESSON_LENGTH, Path(home, str(own_seed)))
        except Exception:
            print(f"The lesson with seed {own_seed} failed.", traceback.format_exc(), flush=True)
            failed.append(own_seed)
            user.errors.clear()
        if number % 10 == 1 or number == lessons:
            done = number * LESSON_LENGTH
            print(done, "actions; Qt and Python objects:", *user.census(), flush=True)
    done = lessons * LESSON_LENGTH
    pace, cpu_pace = (60 * done / s for s in (time.monotonic() - began, time.process_time()))
    offered = {c.name for c in window.menus.commands.values() if may_run(c)}
    print(
        "Reached:", ", ".join(f"{state} {count}" for state, count in sorted(user.reached.items()))
    )
    print("Commands never chosen:", *sorted(offered - user.main.commands_run.keys()))
    print(f"{pace:.0f} actions a minute, or {cpu_pace:.0f} a minute of CPU time.")
    print("Lessons that failed:", *failed or ["none"])
    window.close_without_asking()
    return len(failed)


if __name__ == "__main__":
    sys.exit(bool(main(*map(int, sys.argv[1:]))))
