"""The tasks of clicking a way from the source: to the sink, or until it leads nowhere."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import dropwhile

from mvflow_gui.course.names import chain_by_stops
from mvflow_gui.course.picture import Picture
from mvflow_gui.course.task import Task, TaskForm
from mvflow_gui.course.texts import Text
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.picking import Pick, fault_text, stop_at
from mvflow_gui.lesson.practice.form import Button
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.practice.typed import folded, node_names, variety_names
from mvflow_gui.lesson.steps import Adjusted
from mvflow_gui.lesson.text import Rich, compose, node_text
from mvflow_gui.lesson.wording import arc_text, quantity
from mvflow_gui.model.network import NodeRef, Ref, Stop
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.residual import arc_of, is_backward
from mvflow_gui.solver.script import Rejected, follow


@dataclass(frozen=True)
class GoTo(Move):
    """The student's move to the next stop of a walk."""

    stop: Stop


class _NextNodeForm(TaskForm):
    def __init__(self, pick: Pick) -> None:
        super().__init__(pick.flow.graph)
        self._passed = [stop.node for stop in pick.stops]
        self._here, self._variety = self._passed[-1], pick.variety
        self.focus = self.node = self.node_choice(_("Next node"))
        self.node.options = [each for each in self.node.options if each[0] not in self._passed]
        self.line.placeholder = _("Or type the next nodes")
        self.parts += _("Next node"), self.node
        self.submit_text = _("Go")
        self.other_buttons = [Button(_("Start again"), Clear, len(pick.stops) > 1)]

    def selected(self) -> list[Ref]:
        return [NodeRef(self._here)]

    def click(self, ref: Ref) -> Move | None:
        stop = stop_at(self.graph.network, ref, self._here)
        return GoTo(stop) if stop else None

    def read(self, text: str) -> list[Move]:
        """The next nodes. Those that have been passed may come first, and so may the variety."""
        network = self.graph.network
        name, rest = [*re.split("[: ]", folded(text), maxsplit=1), ""][:2]
        if name not in network.node_index and variety_names(network).find(name) == self._variety:
            text = rest
        named = node_names(network).read(text)
        stops = [Stop(self.graph.name_of(name.value), name.backward) for name in named]
        new = list(dropwhile(lambda stop: stop.node in self._passed, stops))
        return [GoTo(stop) for stop in new or stops]

    def answer(self) -> Move:
        return GoTo(Stop(self.graph.name_of(self.node.value)))


def _longer(pick: Pick, stop: Stop) -> Pick:
    return pick._replace(stops=(*pick.stops, stop))


def _walked(pick: Pick) -> Chain:
    """The way so far, which carries nothing yet."""
    residuals = follow(pick.flow, pick.scripted())
    assert not isinstance(residuals, Rejected)
    return Chain(pick.variety, tuple(residuals), 0, Purpose.AUGMENT)


class _WalkTask(Task):
    """Each click goes one node further, where the edge has room."""

    shows_total = True

    def __init__(self, picture: Picture, advice: Text, variety: int) -> None:
        super().__init__(picture, advice)
        self._start = Pick(picture.flow, 0, variety, (Stop(self.graph.name_of(self.graph.source)),))
        self._go_to(self._start)

    def _go_to(self, pick: Pick) -> None:
        self._pick, self.form = pick, _NextNodeForm(pick)
        chain = _walked(pick)
        self._frame = Frame(pick.flow, chains=(chain,) if chain.residuals else ())
        way = chain_text(self.graph, chain) if chain.residuals else node_text(pick.stops[0].node)
        self.told = Feedback(compose(_("**Click the next node:** {chain} …"), chain=way))

    def frame(self) -> Frame:
        return self._frame

    def _objection(self, pick: Pick) -> Rich:
        """What this task has against a way that is valid in itself."""
        return ()

    def _ways_on(self, pick: Pick) -> Iterator[Pick]:
        """Each way that is one node longer, and allowed."""
        passed = [stop.node for stop in pick.stops]
        for node in self.graph.network.node_index:
            for longer in (_longer(pick, Stop(node)), _longer(pick, Stop(node, backward=True))):
                if node not in passed and not longer.fault() and not self._objection(longer):
                    yield longer

    def _completed(self, pick: Pick, seen: set[str]) -> Pick | None:
        """The way, continued to the sink."""
        if pick.complete:
            return pick
        for longer in self._ways_on(pick):
            if (node := longer.stops[-1].node) not in seen:
                seen.add(node)
                if whole := self._completed(longer, seen):
                    return whole
        return None

    def act(self, move: Move) -> None:
        if not isinstance(move, GoTo):
            self._go_to(self._start)
            return
        pick, node = _longer(self._pick, move.stop), NodeRef(move.stop.node)
        if any(stop.node == node.name for stop in self._pick.stops):
            template = _("{node} is on the way already. Choose another node, or start again.")
            self._refuse(compose(template, node=node_text(node.name)))
        elif fault := pick.fault():
            at = node if fault.residual is None else self.graph.ref_of(arc_of(fault.residual))
            self._refuse(fault_text(pick.flow, fault), at)
        elif objection := self._objection(pick):
            self._refuse(objection, node)
        elif pick.complete:
            self._send(chain_by_stops(pick.flow, pick.scripted()))
        else:
            self._go_to(pick)

    def _send(self, chain: Chain) -> None:
        flow = self.picture.flow.adjusted([chain])
        self._frame = Frame(flow, Adjusted((chain,), flow.value), (chain,))
        sent = compose(
            _("{chain} carries {amount}, so the total is now {value}."),
            chain=chain_text(self.graph, chain),
            amount=quantity(self.graph, chain.variety, chain.amount),
            value=self.graph.unit.text(flow.value),
        )
        self._accept(sent)


class SendTask(_WalkTask):
    """Click out a given chain, or any. The program then sends all that it can carry."""

    def __init__(self, picture: Picture, advice: Text, variety: int, chain: Chain | None) -> None:
        super().__init__(picture, advice, variety)
        self._chain = chain

    def _objection(self, pick: Pick) -> Rich:
        if self._chain is None:
            return ()
        walked = _walked(pick).on_edges(self.graph)
        if walked == self._chain.on_edges(self.graph)[: len(walked)]:
            return ()
        template = _("There is room that way too, but this step asks for {chain}.")
        return compose(template, chain=chain_text(self.graph, self._chain))

    def good_move(self) -> Move:
        whole = self._completed(self._pick, set())
        return GoTo(whole.stops[len(self._pick.stops)]) if whole else Clear()


class StuckTask(_WalkTask):
    """Follow the arrows as far as they have room, and say so when nothing leads on."""

    def _disapproval(self) -> Rich:
        """Trying is the point here, so a try is not called wrong."""
        return compose(_("**Not that way.**"))

    def _go_to(self, pick: Pick) -> None:
        super()._go_to(pick)
        assert self.form
        self.form.other_buttons.append(Button(_("I am stuck"), Finish))

    def _objection(self, pick: Pick) -> Rich:
        if not is_backward(last := _walked(pick).on_edges(self.graph)[-1]):
            return ()
        template = _("For now, follow the arrows: {place} points the other way.")
        return compose(template, place=arc_text(self.graph, arc_of(last)))

    def good_move(self) -> Move | None:
        if self._completed(self._start, set()):
            return None
        return next((GoTo(way.stops[-1]) for way in self._ways_on(self._pick)), Finish())

    def act(self, move: Move) -> None:
        here = node_text(self._pick.stops[-1].node)
        if not isinstance(move, Finish):
            super().act(move)
        elif any(self._ways_on(self._pick)):
            self.refused = True
            self.told = Feedback(compose(_("You can still go on from {node}."), node=here))
        else:
            self._accept(compose(_("No arrow with room leads on from {node}."), node=here))
