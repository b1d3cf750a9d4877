"""The protocol between a method and the rest of the program, which knows none of its steps."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.practice.rules import Rules
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.steps import Step
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options


class Method(ABC):
    """An algorithm that can be watched, exported and practised. Its texts are untranslated."""

    name: ClassVar[str]  # in files and after --method
    title: ClassVar[str]
    task: ClassVar[str]  # a worksheet's first sentence, with {x} and {y}
    amount_task: ClassVar[str] = ""  # the same, where the method heeds an {amount}
    table_title: ClassVar[str]  # of `Frame.table`
    levels_title: ClassVar[str] = ""  # of the view by `Frame.levels`, where it has one
    levels_across: ClassVar[bool] = False  # that view's axis runs to the right, not upward

    #: Titles by name. The first is the default.
    strategies: ClassVar[Mapping[str, str]] = {}
    #: Those among them that change only how a run is shown, and so are not compared.
    display_strategies: ClassVar[tuple[str, ...]] = ()
    strategy_title: ClassVar[str] = N_("How chains are chosen")
    strategy_template: ClassVar[str] = N_("Chains: {choice}")

    #: Whether it seeks the cheapest flow, of the network's amount if it has one.
    uses_costs: ClassVar[bool] = False
    #: Whether chains can be picked by hand or scripted. It then has `picked_frame`.
    takes_scripts: ClassVar[bool] = False
    #: A method without chains lists its moves instead: see `move_row`.
    has_chains: ClassVar[bool] = True
    move_columns: ClassVar[tuple[str, ...]] = ()
    move_task: ClassVar[str] = N_("**1.** List your chains in order. Mark a backward edge with ←.")
    # A segment of the timeline is a chain, or whatever else a round's caption stands for.
    next_segment: ClassVar[str] = N_("Next chain")
    previous_segment: ClassVar[str] = N_("Previous chain")
    per_segment: ClassVar[str] = N_("Each chain")

    rules: ClassVar[Rules[Any]]  # of practice

    def objection(self, network: Network) -> str:
        """Why it cannot take the network; empty where it can."""
        return ""

    def suits(self, network: Network) -> bool:
        """Whether it is worth offering: it can take the network, and has something to work on."""
        has_aim = network.has_costs or network.amount is not None
        return not self.objection(network) and (has_aim or not self.uses_costs)

    def strategies_for(self, network: Network) -> list[str]:
        return list(self.strategies)

    def strategy_of(self, network: Network, options: Options) -> str:
        """The strategy in force: the options' where it applies, else the default."""
        offered = self.strategies_for(network)
        return options.strategy if options.strategy in offered else next(iter(offered), "")

    @abstractmethod
    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> Run:
        """A run from the given flow, or else from the network's initial one."""

    @abstractmethod
    def outline(self, graph: Graph) -> list[Rich]:
        """The lines of the Method panel."""

    @abstractmethod
    def outline_line(self, frame: Frame) -> int:
        """The index of the line that a frame belongs to."""

    @abstractmethod
    def record(self, recorder: Recorder, step: Step) -> Record:
        """The JSON of one of its own steps."""

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        """For the key to the notation: each form of its tags in letters, and a few words on it."""
        return []

    def picked_frame(self, pick: Pick) -> Frame:
        """The picture of a chain that is being picked."""
        return Frame(pick.flow, chain_number=pick.number)

    def move_row(self, graph: Graph, step: Step) -> Sequence[Rich]:
        """The cells under `move_columns`; none where the step is no move."""
        return ()

    def move_rows(self, graph: Graph, options: Options) -> Iterator[Sequence[Rich]]:
        run = self.start(graph, options)
        steps = (step for found in run.rounds() for step in run.steps(found))
        return filter(None, (self.move_row(graph, step) for step in steps))


def one_variety_only(method: Method, network: Network) -> str:
    """The objection of a method that knows no varieties."""
    if len(network.varieties) <= 1:
        return ""
    text = _("{method} moves one variety only, and this network has {count}.")
    return text.format(method=_(method.title), count=len(network.varieties))
