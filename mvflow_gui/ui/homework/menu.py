"""The homework entries of the Practise menu. What they do is loaded on first use."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.files.saving import Then
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from mvflow_gui.ui.homework.controller import HomeworkController


class HomeworkMenu:
    """Declares the commands. `confirm` calls its argument once unsaved work is dealt with."""

    def __init__(
        self, workspace: Workspace, practise: PractiseMode, confirm: Callable[[Then], None]
    ) -> None:
        self._arguments = workspace, practise, confirm

    @cached_property
    def controller(self) -> "HomeworkController":
        from mvflow_gui.ui.homework.controller import HomeworkController

        return HomeworkController(*self._arguments)

    def commands(self) -> Iterator[Command]:
        command = partial(Command, menu=Menu.PRACTISE, group="homework")
        yield command("assign", _("Set homework…"), lambda: self.controller.ask_to_assign())
        yield command("mark", _("Mark homework…"), lambda: self.controller.ask_to_mark())
        yield command(
            "class", _("Class window"), lambda: self.controller.show_class(), keys=("Ctrl+Shift+K",)
        )
