"""The choice of method, for the top bar and the menus of Watch and Practise alike."""

from collections.abc import Callable, Iterator
from functools import partial

from mvflow_gui.i18n import _, pgettext
from mvflow_gui.lesson.method import Method
from mvflow_gui.methods import METHODS
from mvflow_gui.model.network import Network
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.widgets import Choice, Dropdown


def _entry_text(method: Method, network: Network) -> str:
    """A method that cannot take the network says why."""
    return method.objection(network) or _(method.title)


def has_choice(network: Network) -> bool:
    """Whether more than one method suits the network."""
    return sum(method.suits(network) for method in METHODS.values()) > 1


class MethodDropdown(Dropdown):
    """A menu of the methods, whose `chosen` signal gives a method's name."""

    def __init__(self) -> None:
        super().__init__(pgettext("to be used", "Method"), _("Method: {choice}"))

    def show_methods(self, network: Network, present: Method) -> None:
        choices = [Choice(name, _entry_text(each, network)) for name, each in METHODS.items()]
        self.show_choices(choices, present.name)
        for action, method in zip(self.list.actions(), METHODS.values(), strict=True):
            action.setEnabled(not method.objection(network))


def method_commands(
    menu: Menu, network: Network, present: Method, choose: Callable[[str], None]
) -> Iterator[Command]:
    """A submenu of the methods. The menus are filled anew when either argument would change it."""
    for name, method in METHODS.items():
        yield Command(
            f"{menu.name.lower()}_method_{name}",
            _entry_text(method, network),
            partial(choose, name),
            menu,
            group="method",
            submenu=pgettext("to be used", "Method"),
            enabled=partial(bool, not method.objection(network)),
            checked=partial(bool, method is present),
        )
