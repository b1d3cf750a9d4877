"""The list of methods. Each has a folder here, from which nothing outside this package imports."""

from dataclasses import replace

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.method import Method
from mvflow_gui.methods.cheapest.method import Cheapest
from mvflow_gui.methods.cycles.method import Cycles
from mvflow_gui.methods.dinic.method import Dinic
from mvflow_gui.methods.labelling.method import Labelling
from mvflow_gui.methods.push_relabel.method import PushRelabel
from mvflow_gui.methods.scaling.method import Scaling
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import parse_capacity
from mvflow_gui.solver.options import Options, Strategy

#: The paper's method, which takes every network.
DEFAULT: Method = Labelling()
METHODS: dict[str, Method] = {
    method.name: method
    for method in (DEFAULT, Scaling(), Dinic(), PushRelabel(), Cheapest(), Cycles())
}
STRATEGIES = list(dict.fromkeys(name for each in METHODS.values() for name in each.strategies))


def method_for(network: Network, options: Options) -> Method:
    """The options' method, or else the file's. Raises InputError where it cannot do the run."""
    name = options.method or network.method or DEFAULT.name
    if (method := METHODS.get(name)) is None:
        text = _("There is no method “{name}”. Use one of: {choices}")
        raise InputError(text.format(name=name, choices=", ".join(METHODS)))
    if objection := method.objection(network):
        text = _("{objection} Use --method {name}.")
        raise InputError(text.format(objection=objection, name=DEFAULT.name))
    if options.strategy not in (Strategy.SCRIPT, *method.strategies):
        text = _("There is no strategy “{name}”. Use one of: {choices}")
        if not method.strategies.keys() - {Strategy.SCRIPT}:
            text = _("The method {method} does not use the strategy “{name}”. Leave it out.")
        choices = ", ".join(dict.fromkeys((Strategy.SCRIPT, *method.strategies)))
        raise InputError(text.format(method=name, name=options.strategy, choices=choices))
    return method


def method_or_default(network: Network, options: Options) -> Method:
    """The options' or the file's method, or the default where that cannot take the network."""
    method = METHODS.get(options.method or network.method, DEFAULT)
    return DEFAULT if method.objection(network) else method


def with_amount(network: Network, options: Options, amount: object) -> Network:
    """The network with this amount in place of its own; ∞ asks for the maximum.

    None changes nothing, and nor does any amount for a method without costs. Raises InputError.
    """
    if amount is None:
        return network
    try:
        wanted = parse_capacity(str(amount))
    except InputError as error:
        raise InputError(error.cause, "--amount") from None
    return replace(network, amount=wanted) if method_for(network, options).uses_costs else network
