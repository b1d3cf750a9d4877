"""The strategies and views on offer, for the top bar and the menus alike."""

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.comparison import order_text
from mvflow_gui.lesson.method import Method
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.widgets import Choice
from mvflow_gui.ui.workspace import ViewOptions

#: (the canvas's view, whether the residual network stands beside it)
ViewChoice = tuple[View, bool]
VIEW_NAMES: dict[ViewChoice, str] = {
    (View.FLOWS, False): N_("flows"),
    (View.RESIDUAL, False): N_("residual network"),
    (View.FLOWS, True): N_("flows and residual"),
    (View.ROUTES, False): N_("routes"),
}


def plain_strategy(method: Method, network: Network, options: Options) -> str | None:
    """The run's strategy; None if picked chains or another order of varieties alter the run."""
    if options.opening or options.variety_order:
        return None
    return method.strategy_of(network, options)


def strategy_choices(
    method: Method, network: Network, options: Options
) -> tuple[list[Choice], str | None]:
    """The entries of the strategy menu, and the value of the present one."""
    choices = [Choice(each, _(method.strategies[each])) for each in method.strategies_for(network)]
    if options.opening:
        choices.append(Choice(None, _("as picked")))
    elif options.variety_order:
        name = _(method.strategies[method.strategy_of(network, options)])
        choices.append(Choice(None, f"{name} ({order_text(network, options.variety_order)})"))
    return choices, plain_strategy(method, network, options)


def view_names(method: Method, network: Network) -> dict[ViewChoice, str]:
    """The untranslated names of the views that a method has on a network."""
    names = dict(VIEW_NAMES)
    if method.uses_costs:
        names[View.RESIDUAL, False] = N_("cost network W(f)")
        names[View.FLOWS, True] = N_("flows and W(f)")
    if len(network.varieties) > 1:
        names[View.VARIETIES, False] = N_("by variety")
    return names | ({(View.LEVELS, False): method.levels_title} if method.levels_title else {})


def view_choices(
    method: Method, network: Network, view_options: ViewOptions
) -> tuple[list[Choice], ViewChoice]:
    """The entries of the view menu, and the value of the present one."""
    choices = [Choice(choice, _(name)) for choice, name in view_names(method, network).items()]
    return choices, (view_options.view, view_options.side_by_side)
