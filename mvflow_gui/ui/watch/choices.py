"""The strategies and views on offer, for the top bar and the menus alike."""

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.ui.widgets import Choice
from mvflow_gui.ui.workspace import ViewOptions

STRATEGY_NAMES = {
    Strategy.SCRIPT: N_("as scripted"),
    Strategy.BREADTH: N_("breadth-first"),
    Strategy.DEPTH: N_("depth-first"),
    Strategy.WIDEST: N_("widest-first"),
}
#: (the canvas's view, whether the residual network stands beside it)
ViewChoice = tuple[View, bool]
VIEW_NAMES: dict[ViewChoice, str] = {
    (View.FLOWS, False): N_("flows"),
    (View.RESIDUAL, False): N_("residual network"),
    (View.FLOWS, True): N_("flows and residual"),
    (View.ROUTES, False): N_("routes"),
}


def strategies_for(network: Network) -> list[Strategy]:
    """The strategies on offer: "as scripted" only where the network has a script."""
    return [s for s in Strategy if network.script or s is not Strategy.SCRIPT]


def order_text(network: Network, order: tuple[int, ...]) -> str:
    """The varieties' names, in the order in which a run tries them."""
    return _(", ").join(network.varieties[variety].name for variety in order)


def plain_strategy(network: Network, options: Options) -> Strategy | None:
    """The run's strategy; None if picked chains or another order of varieties alter the run."""
    if options.opening or options.variety_order:
        return None
    return options.strategy if options.strategy in strategies_for(network) else Strategy.BREADTH


def strategy_choices(network: Network, options: Options) -> tuple[list[Choice], Strategy | None]:
    """The entries of the strategy menu, and the value of the present one."""
    choices = [Choice(each, _(STRATEGY_NAMES[each])) for each in strategies_for(network)]
    if options.opening:
        choices.append(Choice(None, _("as picked")))
    elif options.variety_order:
        name = _(STRATEGY_NAMES[options.strategy])
        choices.append(Choice(None, f"{name} ({order_text(network, options.variety_order)})"))
    return choices, plain_strategy(network, options)


def view_choices(view_options: ViewOptions) -> tuple[list[Choice], ViewChoice]:
    """The entries of the view menu, and the value of the present one."""
    choices = [Choice(choice, _(name)) for choice, name in VIEW_NAMES.items()]
    return choices, (view_options.view, view_options.side_by_side)
