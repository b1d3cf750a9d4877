"""The main window: the canvas, and around it the panels of the present mode."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow

from mvflow_gui.i18n import _
from mvflow_gui.model.edits import blank
from mvflow_gui.model.network import Network
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.body import Body
from mvflow_gui.ui.commands import Menu
from mvflow_gui.ui.document import Document
from mvflow_gui.ui.exporting import Exporter
from mvflow_gui.ui.files import Files
from mvflow_gui.ui.first_picture import FirstPicture
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.language import apply_language
from mvflow_gui.ui.menus import Menus
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.panels import Panels, Places, delete_now
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.style import apply_theme, current_theme, theme_named
from mvflow_gui.ui.top_bar import TopBar
from mvflow_gui.ui.watch import WatchMode
from mvflow_gui.ui.window_commands import leading_commands, trailing_commands
from mvflow_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from mvflow_gui.ui.build.mode import BuildMode

_SIDE_WIDTH = 23  # in type sizes


class MainWindow(QMainWindow):
    completed = Signal()

    def __init__(self, network: Network | None = None, language: str | None = None) -> None:
        """`language` overrides the remembered one, for this window's lifetime only."""
        preferences = Preferences()
        apply_language(language or preferences.choices.language)
        apply_theme(theme_named(preferences.choices.theme))
        super().__init__()
        preferences.setParent(self)
        if language:
            preferences.assume("language", language)
        self.document = Document(network or blank(), self)
        self.workspace = Workspace(self, self.document, preferences)
        self.menus = Menus(self)
        self._build: BuildMode | None = None
        self.watch = WatchMode(self.workspace)
        self.practise = PractiseMode(self.workspace)
        self.files = Files(self.workspace, self.practise)
        self.exporter = Exporter(self.workspace, self.watch.moment)
        self.mode: Mode = self.watch  # not entered: the window opens in the first that is shown
        self.panels: dict[Mode, Panels] = {}
        self._bare = False
        self._may_close = False
        self.top_bar: TopBar | None = None
        self._body = Body(self.workspace.stage, self)
        self.setCentralWidget(self._body)
        self._connect()
        self._dress()
        self._fill_menus()
        self._restore_layout()
        FirstPicture(self).shown.connect(self._complete)

    @property
    def build(self) -> "BuildMode":
        return self._build or self._complete()

    def _complete(self) -> "BuildMode":
        """Make what the first picture can do without: Build, the menus' entries and the side."""
        if self._build is None:
            from mvflow_gui.ui.build.mode import BuildMode

            self._build = BuildMode(self.workspace)
            self._adopt(self._build)
            self._fill_menus()
            if self.mode.active:
                self._show_panels()
            self.completed.emit()
        return self._build

    def setVisible(self, visible: bool) -> None:
        if visible and not self.mode.active:
            self.show_mode(self.build)
        super().setVisible(visible)

    def _adopt(self, mode: Mode) -> None:
        mode.setParent(self)
        mode.state_changed.connect(self.menus.refresh)
        mode.wants_showing.connect(self._show_sender)

    def _connect(self) -> None:
        self._adopt(self.watch)
        self._adopt(self.practise)
        self.document.status_changed.connect(self._show_title)
        self.document.changed.connect(self._show_title)
        self.document.opened.connect(self._on_opened)
        self.document.selection_changed.connect(self.menus.refresh)
        self.document.undo_stack.indexChanged.connect(self.menus.refresh)
        # In a turn of its own, since opening a file takes long enough without it.
        refill = QTimer(self, singleShot=True, interval=1)
        refill.timeout.connect(self._fill_menus)
        self.files.commands_changed.connect(refill.start)
        self.workspace.preferences.changed.connect(self._on_preference)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def _undress(self) -> None:
        old = [widget for panels in self.panels.values() for widget in panels.made()]
        for widget in filter(None, (*old, self.top_bar)):
            delete_now(widget)
        self.panels, self.top_bar = {}, None

    def _dress(self) -> None:
        """Make everything that holds a translated text or a theme's colour."""
        self.top_bar = TopBar(self.menus.menus[Menu.EXPORT])
        self.top_bar.mode_chosen.connect(self.show_mode_at)
        self.top_bar.present.clicked.connect(self.watch.presenter.begin)
        self._body.outer_column.insertWidget(0, self.top_bar)
        self._show_title()

    def _fill_menus(self) -> None:
        if self._build is None:
            self.menus.declare([*self.watch.commands(), *self.practise.commands()])
            return
        owners = (self.files, self.build, self.watch, self.practise, self.exporter)
        owned = [command for owner in owners for command in owner.commands()]
        self.menus.fill([*leading_commands(self), *owned, *trailing_commands(self)])

    def _show_title(self) -> None:
        path, title = self.document.path, self.document.network.title
        name = path.name if path else " ".join(title.split()) or _("Untitled")
        mark = "*" if self.document.modified else ""
        # Qt takes "[*]" for the place of its own mark, unless it is doubled.
        self.setWindowTitle(f"{mark}{name} – MVFlow".replace("[*]", "[*][*]"))

    @property
    def mode_index(self) -> int:
        return (self._build, self.watch, self.practise).index(self.mode)

    def show_mode(self, mode: Mode) -> None:
        if not mode.active:
            if self.mode.active:
                self.mode.leave()
            self.mode = mode
            mode.enter()
        self._show_panels()

    def show_mode_at(self, index: int) -> None:
        self.show_mode((self.build, self.watch, self.practise)[index])

    def _show_sender(self) -> None:
        mode = self.sender()
        assert isinstance(mode, Mode)
        self.show_mode(mode)

    def _show_panels(self) -> None:
        assert self.top_bar
        self.workspace.canvas.setFocus()
        if self.mode not in self.panels:
            places = Places(self._body.main_column, self.top_bar.controls, self._body.side_column)
            self.panels[self.mode] = Panels(self.mode, places)
        if self._build:  # at launch, the first picture comes first
            self.panels[self.mode].make_side_soon()
        for mode in sorted(self.panels, key=lambda mode: mode is self.mode):
            for widget in self.panels[mode].made():
                widget.setVisible(mode is self.mode)
        self.top_bar.modes.button(self.mode_index).setChecked(True)
        for chrome in (self.menuBar(), self.top_bar, self._body.side):
            chrome.setVisible(not self._bare)
        self.menus.refresh()

    def set_bare(self, bare: bool) -> None:
        """Hide all but the canvas and the panel below it."""
        self._bare = bare
        self._show_panels()

    def show_opening_mode(self) -> None:
        """Watch where there is something to watch; otherwise Build."""
        network = self.document.network
        if self.mode is not self.practise:
            ready = network.edges and not blocking_problems(network)
            self.show_mode(self.watch if ready else self.build)

    def _on_opened(self) -> None:
        network = self.document.network
        if not network.edges or blocking_problems(network):
            self.show_mode(self.build)

    def step(self, delta: int) -> None:
        """A clicker's key. From Build it starts the run."""
        if self.mode is self.watch:
            self.watch.step(delta)
        elif self.mode is self.practise:
            self.practise.step(delta)
        elif found := blocking_problems(self.document.network):
            self.workspace.notify(found[0].text)
        else:
            self.show_mode(self.watch)
            self.watch.stepper.to_start()

    def can_undo(self) -> bool:
        if self.mode is self.practise:
            return self.practise.can_undo()
        return self.document.undo_stack.canUndo()

    def can_redo(self) -> bool:
        return self.mode is not self.practise and self.document.undo_stack.canRedo()

    def undo(self) -> None:
        if self.mode is self.practise:
            self.practise.undo()
        else:
            self.document.undo_stack.undo()

    def redo(self) -> None:
        self.document.undo_stack.redo()

    def _on_preference(self, name: str) -> None:
        if name == "language":
            self._undress()
            apply_language(self.workspace.preferences.choices.language)
            self._fill_menus()
            self._redress()
        elif name == "theme":
            self._follow_theme()

    def _follow_theme(self) -> None:
        theme = theme_named(self.workspace.preferences.choices.theme)
        if theme != current_theme():
            self._undress()
            apply_theme(theme)
            self._redress()

    def _redress(self) -> None:
        self.workspace.restyle()
        self._dress()
        self._show_panels()

    def _restore_layout(self) -> None:
        store = self.workspace.preferences.store
        geometry, side = store.value("window/geometry"), str(store.value("window/side", ""))
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize().expandedTo(self.minimumSizeHint()))
            self.setWindowState(Qt.WindowState.WindowMaximized)
        width = int(side) if side.isdecimal() else _SIDE_WIDTH * self.font().pixelSize()
        self._body.set_side_width(width, self.width())

    def close_for_good(self) -> None:
        self._may_close = True
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.watch.presenter.end()
        if not self._may_close:
            self.files.confirm_close(self.close_for_good)
        if not self._may_close:
            event.ignore()
            return
        store = self.workspace.preferences.store
        store.setValue("window/geometry", self.saveGeometry())
        store.setValue("window/side", self._body.side.width())
        self.mode.leave()
        self.files.shut_down()
        store.sync()
        Job.stop_all()
        self.document.undo_stack.blockSignals(True)  # it signals once more while it is destroyed
        event.accept()
