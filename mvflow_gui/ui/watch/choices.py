"""The strategies and views on offer, for the top bar and the menus alike."""

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.ui.widgets import Choice
from mvflow_gui.ui.workspace import Showing

STRATEGY_NAMES = {
    Strategy.SCRIPT: N_("as scripted"),
    Strategy.BREADTH: N_("breadth-first"),
    Strategy.DEPTH: N_("depth-first"),
    Strategy.WIDEST: N_("widest-first"),
}
#: (the canvas's view, whether the residual network stands beside it)
Look = tuple[View, bool]
LOOK_NAMES: dict[Look, str] = {
    (View.FLOWS, False): N_("flows"),
    (View.RESIDUAL, False): N_("residual network"),
    (View.FLOWS, True): N_("flows and residual"),
    (View.ROUTES, False): N_("routes"),
}


def strategies_for(network: Network) -> list[Strategy]:
    return [s for s in Strategy if network.script or s is not Strategy.SCRIPT]


def order_text(network: Network, order: tuple[int, ...]) -> str:
    return _(", ").join(network.varieties[variety].name for variety in order)


def plain_strategy(network: Network, options: Options) -> Strategy | None:
    """None where picked chains or another order of varieties make the run something else."""
    if options.opening or options.variety_order:
        return None
    return options.strategy if options.strategy in strategies_for(network) else Strategy.BREADTH


def strategy_choices(network: Network, options: Options) -> tuple[list[Choice], Strategy | None]:
    choices = [Choice(each, _(STRATEGY_NAMES[each])) for each in strategies_for(network)]
    if options.opening:
        choices.append(Choice(None, _("as picked")))
    elif options.variety_order:
        name = _(STRATEGY_NAMES[options.strategy])
        choices.append(Choice(None, f"{name} ({order_text(network, options.variety_order)})"))
    return choices, plain_strategy(network, options)


def view_choices(showing: Showing) -> tuple[list[Choice], Look]:
    choices = [Choice(look, _(name)) for look, name in LOOK_NAMES.items()]
    return choices, (showing.view, showing.side_by_side)
