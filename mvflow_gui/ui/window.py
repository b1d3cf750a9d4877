"""The main window. It makes the modes and the services, and connects their signals."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import set_notation
from mvflow_gui.model.edits import blank
from mvflow_gui.model.network import Network
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.terms import set_terms
from mvflow_gui.ui.central_widget import CentralWidget
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.course.launcher import CourseLauncher
from mvflow_gui.ui.document import Document
from mvflow_gui.ui.editor import BuildMode, BuildView
from mvflow_gui.ui.explaining import Explainer, KeyStrip
from mvflow_gui.ui.exporting import ExportMenu
from mvflow_gui.ui.files import Files
from mvflow_gui.ui.homework import HomeworkMenu
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.language import apply_language
from mvflow_gui.ui.menus import Menus
from mvflow_gui.ui.mode import Mode, ModeView, Panels
from mvflow_gui.ui.practice import PractiseMode, PractiseView
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.style import apply_theme, current_theme, theme_named
from mvflow_gui.ui.top_bar import TopBar, mode_names
from mvflow_gui.ui.watch import WatchMode, WatchView
from mvflow_gui.ui.window_commands import window_commands
from mvflow_gui.ui.workspace import Workspace

_SIDE_WIDTH = 23  # in font sizes


class MainWindow(QMainWindow):
    """The canvas, and around it the menus and the panels of the active mode."""

    def __init__(self, network: Network | None = None, language: str | None = None) -> None:
        """`language` overrides the remembered one, for this window's lifetime only."""
        preferences = Preferences()
        apply_language(language or preferences.choices.language)
        set_terms(preferences.choices.terms)
        set_notation(preferences.choices.notation)
        apply_theme(theme_named(preferences.choices.theme))
        super().__init__()
        preferences.setParent(self)
        if language:
            preferences.assume("language", language)
        self.document = Document(network or blank(), self)
        self.menus = Menus(self)
        self.workspace = Workspace(self, self.document, preferences, self.menus)
        self.build = BuildMode(self.workspace)
        self.watch = WatchMode(self.workspace)
        self.practise = PractiseMode(self.workspace)
        self._views: dict[Mode, ModeView] = {
            self.build: BuildView(self.build),
            self.watch: WatchView(self.watch),
            self.practise: PractiseView(self.practise),
        }
        self.files = Files(self.workspace, self.practise)
        self.homework = HomeworkMenu(self.workspace, self.practise, self.files.confirm_close)
        self.export_menu = ExportMenu(self.workspace, self.watch.moment)
        self.course = CourseLauncher(self, self.workspace)
        presenting = partial(getattr, self.watch.presenter, "active")
        self.explainer = Explainer(self.workspace, presenting, lambda: self.practise.active)
        self.key = KeyStrip(
            self.workspace, presenting, lambda: self.watch.active or self.practise.active
        )
        self.mode: Mode = self.build  # entered when shown, unless a document is opened first
        self.panels: dict[Mode, Panels] = {}  # of the modes that have been shown
        self._may_close = False
        self._state_before_presenting = Qt.WindowState.WindowNoState
        self._central = CentralWidget(self.workspace.canvas_area, self)
        self.setCentralWidget(self._central)
        self._connect()
        self._fill_menus()
        self._add_top_bar()
        self._show_title()
        self._restore_layout()

    def setVisible(self, visible: bool) -> None:
        if visible and not self.mode.active:
            self.show_mode(self.mode)
        super().setVisible(visible)

    def _connect(self) -> None:
        for mode in self._views:
            mode.state_changed.connect(self.menus.refresh)
            mode.activation_requested.connect(self._show_sender)
        self.files.started.connect(self.course.offer)
        self.files.lesson_chosen.connect(self.course.show)
        self.course.exercise_requested.connect(self.practise.new_exercise)
        self.build.run_requested.connect(self._start_run)
        self.build.clipboard.table_pasted.connect(self.files.paste_text)
        self.watch.presenter.toggled.connect(self._set_presenting)
        self._central.side_toggled.connect(self.menus.refresh)
        self.document.opened.connect(self._on_opened)
        self.document.status_changed.connect(self._show_title)
        self.document.changed.connect(self._show_title)
        self.document.selection_changed.connect(self.menus.refresh)
        self.document.undo_stack.indexChanged.connect(self.menus.refresh)
        # Deferred, since opening a large file holds the interface long enough without it.
        refill = QTimer(self, singleShot=True, interval=1)
        refill.timeout.connect(self._fill_menus)
        self.files.commands_changed.connect(refill.start)
        self.workspace.commands_changed.connect(refill.start)
        self.document.opened.connect(refill.start)
        self.workspace.preferences.changed.connect(self._on_preference)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def _on_opened(self) -> None:
        """Reset everything, then show Watch or Practise if the network can run, else Build."""
        self.workspace.reset()
        for mode in self._views:
            mode.reset()
        self._show_title()
        network = self.document.network
        if not network.edges or blocking_problems(network):
            self.show_mode(self.build)
        else:
            self.show_mode(self.practise if self.practise.active else self.watch)

    def _show_title(self) -> None:
        path, title = self.document.path, self.document.network.title
        name = path.name if path else " ".join(title.split()) or _("Untitled")
        mark = "*" if self.document.modified else ""
        # Qt takes "[*]" for the place of its own mark, unless it is doubled.
        self.setWindowTitle(f"{mark}{name} – MVFlow".replace("[*]", "[*][*]"))

    def _fill_menus(self) -> None:
        commands = [*self._mode_commands(), self._central.fold_command(), *self.files.commands()]
        for view in self._views.values():
            commands += view.commands()
        commands += (
            *self.key.commands(),
            *self.explainer.commands(),
            *self.course.commands(),
            *self.homework.commands(),
        )
        self.menus.fill([*commands, *self.export_menu.commands(), *window_commands(self.workspace)])

    def _mode_commands(self) -> Iterator[Command]:
        """The commands that choose the active mode, or are passed on to it."""
        editing = partial(Command, menu=Menu.EDIT, group="undo")
        undo, can_undo = lambda: self.mode.undo(), lambda: self.mode.can_undo()
        redo, can_redo = self.document.undo_stack.redo, lambda: self.mode.can_redo()
        yield editing("undo", _("Undo"), undo, keys=("Ctrl+Z",), enabled=can_undo)
        yield editing("redo", _("Redo"), redo, keys=("Ctrl+Y", "Ctrl+Shift+Z"), enabled=can_redo)
        for index, (mode, name) in enumerate(zip(self._views, mode_names(), strict=True)):
            show, shown = partial(self.show_mode, mode), partial(getattr, mode, "active")
            keys = (f"Ctrl+{index + 1}",)
            yield Command(f"mode_{index}", name, show, Menu.VIEW, keys, "modes", checked=shown)
        stepping = partial(Command, menu=Menu.RUN, group="steps")
        yield stepping("page_down", _("Step forward"), lambda: self.mode.step(1), keys=("PgDown",))
        yield stepping("page_up", _("Step back"), lambda: self.mode.step(-1), keys=("PgUp",))

    def show_mode(self, mode: Mode) -> None:
        """Make this the active mode, and show its panels."""
        if not mode.active:
            if self.mode.active:
                self.mode.leave()
            self.mode = mode
            mode.enter()
        self._show_panels()

    def _show_mode_at(self, index: int) -> None:
        self.show_mode(list(self._views)[index])

    def _show_sender(self) -> None:
        mode = self.sender()
        assert isinstance(mode, Mode)
        self.show_mode(mode)

    def _start_run(self) -> None:
        self.show_mode(self.watch)
        self.watch.stepper.to_start()

    def _add_top_bar(self) -> None:
        self.top_bar = TopBar(self.menus.menus[Menu.EXPORT])
        self.top_bar.mode_chosen.connect(self._show_mode_at)
        self.top_bar.present.clicked.connect(self.watch.presenter.begin)
        self._central.outer_column.insertWidget(0, self.top_bar)

    def _show_panels(self) -> None:
        self.workspace.canvas.setFocus()
        if self.mode not in self.panels:
            made = self.panels[self.mode] = self._views[self.mode].make_panels()
            self._central.below_column.addWidget(made.below)
            self.top_bar.controls.addWidget(made.bar)
            self._central.side_column.addWidget(made.side)
        # The others are hidden first, or the window would grow to hold both.
        for mode in sorted(self.panels, key=lambda mode: mode is self.mode):
            for panel in self.panels[mode]:
                panel.setVisible(mode is self.mode)
        self.top_bar.modes.button(list(self._views).index(self.mode)).setChecked(True)
        for widget in (self.menuBar(), self.top_bar):
            widget.setVisible(not self.watch.presenter.active)
        self.key.refresh()
        self._central.set_presenting(self.watch.presenter.active)
        self.menus.refresh()

    def _set_presenting(self, presenting: bool) -> None:
        self._show_panels()
        if presenting:
            self._state_before_presenting = self.windowState()
            self.setWindowState(self.windowState() | Qt.WindowState.WindowFullScreen)
        else:
            self.setWindowState(self._state_before_presenting)

    def _on_preference(self, name: str) -> None:
        if name in ("language", "terms", "notation"):
            self._remove_panels()
            set_terms(self.workspace.preferences.choices.terms)
            set_notation(self.workspace.preferences.choices.notation)
            apply_language(self.workspace.preferences.choices.language)
            self._fill_menus()
            self._remake_panels()
        elif name == "theme":
            self._follow_theme()

    def _follow_theme(self) -> None:
        theme = theme_named(self.workspace.preferences.choices.theme)
        if theme != current_theme():
            self._remove_panels()
            apply_theme(theme)
            self._remake_panels()

    def _remove_panels(self) -> None:
        """Delete every widget that holds a translated text or a theme's colour."""
        for widget in (*(panel for made in self.panels.values() for panel in made), self.top_bar):
            widget.hide()
            widget.deleteLater()
            # At once, or a new theme would first restyle it.
            QCoreApplication.sendPostedEvents(widget, QEvent.Type.DeferredDelete)
        self.panels = {}

    def _remake_panels(self) -> None:
        self.workspace.restyle()
        self._add_top_bar()
        self._show_title()
        self._show_panels()

    def _restore_layout(self) -> None:
        store = self.workspace.preferences.store
        geometry, side = store.value("window/geometry"), str(store.value("window/side", ""))
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize().expandedTo(self.minimumSizeHint()))
            self.setWindowState(Qt.WindowState.WindowMaximized)
        width = int(side[:9]) if side.isdecimal() else _SIDE_WIDTH * self.font().pixelSize()
        self._central.set_side_width(width, self.width())

    def close_without_asking(self) -> None:
        self._may_close = True
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.watch.presenter.end()
        if not self._may_close:
            self.files.confirm_close(self.close_without_asking)
        if not self._may_close:
            event.ignore()
            return
        store = self.workspace.preferences.store
        store.setValue("window/geometry", self.saveGeometry())
        store.setValue("window/side", self._central.side_width())
        self.hide()  # a cancelled job may take a second to end
        self.mode.leave()
        self.files.shut_down()
        store.sync()
        Job.stop_all()
        self.document.undo_stack.blockSignals(True)  # it signals once more while it is destroyed
        event.accept()
