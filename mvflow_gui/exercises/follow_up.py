"""The exercise to take after an attempt, aimed at its most frequent mistake."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.exercises.dice import Dice
from mvflow_gui.exercises.drafts import draft
from mvflow_gui.exercises.request import MOST_VARIETIES, Need, Request, Size
from mvflow_gui.exercises.selection import generate
from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.mistakes import SharedKind, Topic
from mvflow_gui.model.network import Network, Role

_SEEDS_TRIED = 20
_SMALL_NODES = 8


def _bars_a_variety(network: Network) -> bool:
    inner = (node for node in network.nodes if node.role is Role.TRANSIT)
    return any(not node.admits_variety(k) for node in inner for k in network.variety_index)


def _has_ceiling(network: Network) -> bool:
    return any(constraint.ceiling is not None for constraint in network.constraints)


class _Aim(NamedTuple):
    text: str
    needs: tuple[Need, ...] = ()
    several: bool | None = None  # whether it has several varieties; None: as the attempt had
    holds: Callable[[Network], bool] | None = None  # what no Need asks for


_AIMS = {
    None: _Aim(N_("A fresh exercise gives more practice.")),
    Topic.BACKWARD: _Aim(N_("The next exercise needs a backward edge."), (Need.BLOCKED,)),
    Topic.HIDDEN_CHAIN: _Aim(
        N_("The next exercise starts from a flow that looks maximal, but is not."), (Need.BLOCKED,)
    ),
    Topic.SHARING: _Aim(
        N_("In the next exercise, varieties share an edge."), (Need.SHARING,), True
    ),
    Topic.ADMISSION: _Aim(
        N_("In the next exercise, some nodes bar a variety."), (), True, _bars_a_variety
    ),
    Topic.FLOOR: _Aim(N_("The next exercise has a floor."), (Need.FLOOR,)),
    Topic.CEILING: _Aim(N_("The next exercise has a ceiling."), (Need.FLOOR,), None, _has_ceiling),
    Topic.CUT: _Aim(N_("The next exercise ends with a cut."), (), False),
    Topic.TWO_WAY: _Aim(N_("The next exercise has two-way edges."), (Need.BACKWARD,)),
}


def _with_two_way_edges(network: Network) -> Network:
    """Two-way between transit nodes. No seed gives this network, so it names none."""
    inner = {node.name for node in network.nodes if node.role is Role.TRANSIT}
    edges = tuple(replace(e, two_way={e.tail, e.head} <= inner) for e in network.edges)
    return replace(network, edges=edges, title="", notes="")


class FollowUp(NamedTuple):
    """What the next exercise is to be."""

    mistake: Enum | None
    topic: Topic | None
    request: Request

    @property
    def text(self) -> str:
        return _(_AIMS[self.topic].text)

    def make(self, seed: int, progress: Progress = no_progress) -> Network:
        """The first fitting exercise from this seed on. Raises InputError."""
        holds = _AIMS[self.topic].holds
        for tried in range(seed, seed + _SEEDS_TRIED):
            try:
                network = generate(self.request._replace(seed=tried), progress)
            except InputError:
                continue
            if holds is None or holds(network):
                return _with_two_way_edges(network) if self.topic is Topic.TWO_WAY else network
        raise InputError(_("No exercise was found this time. Try again."))


def follow_up(attempt: Attempt) -> FollowUp | None:
    """None where the attempt's method cannot take a generated exercise."""
    mistake = next((kind for kind, _count in attempt.score().mistakes.most_common(1)), None)
    topics = {SharedKind.NOT_MINIMUM: Topic.CUT, **attempt.rules.topics}
    topic = topics.get(mistake) if mistake else None
    aim, network = _AIMS[topic], attempt.network
    varieties = min(len(network.varieties), MOST_VARIETIES)
    if aim.several is not None:
        varieties = max(varieties, 2) if aim.several else 1
    small = len(network.nodes) <= _SMALL_NODES and topic is not Topic.CEILING
    request = Request(0, varieties, Size.SMALL if small else Size.MEDIUM, frozenset(aim.needs))
    refused = attempt.method.objection(draft(Dice(request.command()), request))
    return None if refused else FollowUp(mistake, topic, request.for_method(attempt.method))
