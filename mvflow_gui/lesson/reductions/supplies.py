"""Supplies and demands: the plan, and the shortage where not every demand can be met."""

from typing import Any

from mvflow_gui.i18n import _
from mvflow_gui.lesson.reductions.reduction import (
    AnswerRow,
    Misfit,
    Reading,
    Reduction,
    Statement,
    arcs_out_of,
    in_a_row,
    reached_by_room,
)
from mvflow_gui.lesson.text import Rich, compose, pointing, rich, variety_text
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.wording import Narration, quantity, sentences, terminals
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Limit
from mvflow_gui.solver.proof import Proof
from mvflow_gui.solver.verdict import Status, Verdict


class Supplies(Reduction):
    """An edge from the source is a supply, an edge to the sink a demand, and any other a link.

    Admission and ceilings divide a supply or a demand among the varieties.
    """

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.supplying = frozenset(e for e in self.edges if graph.ends[e][0] == graph.source)
        self.demanding = frozenset(e for e in self.edges if graph.ends[e][1] == graph.sink)
        outer = self.supplying | self.demanding
        self.links = frozenset(self.edges) - outer
        for edge in self.edges:
            inner_ends = sum(end not in (graph.source, graph.sink) for end in graph.ends[edge])
            if inner_ends != 2 - (edge in outer) or (edge in outer and edge in graph.opposite):
                raise self.misfit_at(_("{edge} is neither a supply, a demand nor a link."), edge)
        if not self.demanding:
            raise Misfit(_("Nothing is in demand."))
        #: By (edge, variety): the supply or the demand.
        self.amounts: dict[tuple[int, int], Amount] = {
            (edge, k): graph.capacity[edge] if graph.of_variety(k).admitted[edge] else 0
            for edge in sorted(outer)
            for k in range(graph.variety_count)
        }
        for constraint, (k, arc) in zip(self.network.constraints, graph.bounded, strict=True):
            if constraint.floor or arc not in outer:
                raise Misfit(_("It has a constraint that is no ceiling on a supply or a demand."))
            if constraint.ceiling is not None:
                ceiling = graph.unit.count(constraint.ceiling)
                self.amounts[arc, k] = min(self.amounts[arc, k], ceiling)
        for edge in sorted(outer):
            if self._total([edge]) > graph.capacity[edge]:
                raise self.misfit_at(_("{edge} is not divided among the varieties."), edge)
            if edge in self.demanding and self._total([edge]) == INFINITY:
                raise self.misfit_at(_("The demand on {edge} has no limit."), edge)
        self.wanted = self._total(self.demanding)

    def _total(self, edges: frozenset[int] | list[int]) -> Amount:
        return sum(self.amounts[e, k] for e in edges for k in range(self.graph.variety_count))

    def _place(self, edge: int) -> int:
        """The node that has this supply or demand."""
        return self.graph.ends[edge][edge in self.supplying]

    def _link(self, arc: int) -> Rich:
        tail, head = map(self.name, self.graph.ends[arc])
        return pointing(rich(tail, " → ", head), self.graph.ref_of(arc))

    def construction(self) -> list[Statement]:
        graph = self.graph
        totals = {"supply": self._total(self.supplying), "demand": self.wanted}
        values = terminals(graph) | {name: rich(graph.unit.text(n)) for name, n in totals.items()}

        def told(*templates: str) -> Narration:
            headline, *details = (compose(template, **values) for template in templates)
            return Narration(headline, sentences(*details))

        places = told(
            _("**Supplies of {supply} and demands of {demand}.** Each place becomes a node."),
            _("Can every demand be met?"),
        )
        links = told(
            _("**Each link becomes an edge,** with the most that it can carry as its capacity."),
            _("All varieties share it.") if graph.variety_count > 1 else "",
            _("It keeps its cost for each unit.") if self.network.has_costs else "",
        )
        source = told(
            _("**A source {x} feeds each supplier,** with its supply as the capacity."),
            _("So no place can send more than it has."),
            _("Admission and ceilings say how much of each variety that is.")
            if graph.variety_count > 1
            else "",
        )
        sink = told(
            _("**Each place with a demand feeds a sink {y},** with its demand as the capacity."),
            _("Every demand can be met just when the maximum flow is {demand}."),
        )
        return [
            Statement(places, nodes=frozenset(self.inner)),
            Statement(links, arcs=self.links),
            Statement(source, nodes=frozenset([graph.source]), arcs=self.supplying),
            Statement(sink, nodes=frozenset([graph.sink]), arcs=self.demanding),
        ]

    def question(self) -> Rich:
        template = _(
            "The edges out of {x} are supplies, and those into {y} are demands. Can every demand "
            "be met? Write down the plan, and explain any shortage."
        )
        return compose(template, **terminals(self.graph))

    def read(self, flow: Flow, verdict: Verdict) -> Reading | None:
        graph = self.graph
        arcs = [arc for arc in graph.edge_arcs() if graph.edge_of(arc) in self.links]
        varieties = range(graph.variety_count)
        plan = [(a, k, flow.amounts[k][a]) for a in arcs for k in varieties if flow.amounts[k][a]]
        short = [
            (edge, k, int(lack))
            for (edge, k), amount in self.amounts.items()
            if edge in self.demanding and (lack := amount - flow.amounts[k][edge])
        ]
        rows = [
            AnswerRow(self._with_variety(self._link(a), k), graph.unit.text(n), (graph.ref_of(a),))
            for a, k, n in plan
        ]
        for edge, k, lack in short:
            lacking = compose(_("Short at {place}"), place=self.name(self._place(edge)))
            text = self._with_variety(lacking, k)
            rows.append(AnswerRow(text, graph.unit.text(lack), (graph.ref_of(edge),)))
        cost = sum(graph.costs[k][e] * flow.amounts[k][e] for e in self.edges for k in varieties)
        if self.network.has_costs:
            rows.append(AnswerRow(rich(_("Total cost")), graph.total_cost_unit.text(cost)))
        why, shortage = self._shortage(flow, verdict) if short else (None, None)
        answer = Statement(
            Narration(
                sentences(self._outcome(flow, bool(why)), self._cost_text(cost, verdict)),
                self._plan_text(plan, short),
            ),
            compose(_("**Delivered:** {value} of {wanted}"), **self._delivered(flow)),
            arcs=frozenset(arc for arc, _k, _amount in plan),
        )
        record = {
            "met": not short,
            "demand": graph.unit.decimal(int(self.wanted)),
            "plan": [
                dict(zip(("from", "to"), self.end_names(arc), strict=True)) | self._entry(k, n)
                for arc, k, n in plan
            ],
            "short": [
                {"place": graph.name_of(self._place(e))} | self._entry(k, n) for e, k, n in short
            ],
            "shortage": shortage,
            "cost": graph.total_cost_unit.decimal(cost) if self.network.has_costs else None,
        }
        return Reading((answer, why) if why else (answer,), _("Plan"), tuple(rows), record)

    def _entry(self, variety: int, amount: int) -> dict[str, Any]:
        name = self.network.varieties[variety].name
        return {"variety": name, "amount": self.graph.unit.decimal(amount)}

    def _with_variety(self, text: Rich, variety: int) -> Rich:
        if self.graph.variety_count == 1:
            return text
        return rich(text, _(": "), variety_text(self.network, variety))

    def _delivered(self, flow: Flow) -> dict[str, str]:
        text = self.graph.unit.text
        return {"value": text(flow.value), "wanted": text(self.wanted)}

    def _outcome(self, flow: Flow, proved: bool) -> Rich:
        if flow.value == self.wanted:
            template = _("**Every demand is met:** {value} is delivered.")
        elif proved:
            template = _("**Not every demand can be met:** at most {value} of {wanted} arrives.")
        else:
            template = _("**This plan delivers {value} of {wanted}.** Another may deliver more.")
        return compose(template, **self._delivered(flow))

    def _cost_text(self, cost: int, verdict: Verdict) -> Rich:
        if not self.network.has_costs:
            return ()
        if verdict.status.value == "cheapest":
            template = _("The plan costs **{cost}**, and none that delivers as much costs less.")
        else:
            template = _("The plan costs {cost}; this run does not show that none is cheaper.")
        return compose(template, cost=self.graph.total_cost_unit.text(cost))

    def _plan_text(
        self, plan: list[tuple[int, int, int]], short: list[tuple[int, int, int]]
    ) -> Rich:
        graph = self.graph
        sent = [rich(self._link(arc), _(": "), quantity(graph, k, n)) for arc, k, n in plan]
        lacks = [
            compose(
                _("{amount} at {place}"),
                amount=quantity(graph, k, n),
                place=self.name(self._place(e)),
            )
            for e, k, n in short
        ]
        return sentences(
            compose(_("{list}."), list=in_a_row(sent, _("; "))) if sent else "",
            compose(_("This plan lacks {list}."), list=in_a_row(lacks)) if lacks else "",
        )

    def _shortage(
        self, flow: Flow, verdict: Verdict
    ) -> tuple[Statement | None, dict[str, Any] | None]:
        """Why no more can be delivered, where that is proved; and a short region's record."""
        graph = self.graph
        if graph.variety_count == 1 and not self.network.constraints:
            region = reached_by_room(flow, to_sink=True)
            return (None, None) if graph.source in region else self._short_region(region)
        if verdict.status is Status.STOPPED:
            return None, None
        if (proof := verdict.proof) and proof.is_plain and proof.sum == flow.value:
            return self._limits(proof, flow), None
        headline = compose(_("**No plan delivers more than {value}.**"), **self._delivered(flow))
        reason = tell_verdict(graph, verdict._replace(status=Status.MAXIMUM))
        return Statement(Narration(headline, sentences(*reason))), None

    def _short_region(self, region: frozenset[int]) -> tuple[Statement, dict[str, Any]]:
        """Gale's condition: some places want more than they have and can be sent."""
        graph, places = self.graph, region - {self.graph.sink}
        entering = arcs_out_of(graph, frozenset(self.inner) - places)
        admitted = graph.of_variety(0).admitted
        links = [arc for arc in entering if graph.ends[arc][1] in places and admitted[arc]]
        own = [edge for edge in self.supplying if self._place(edge) in places]
        amounts = {
            "demand": self._total([e for e in self.demanding if self._place(e) in places]),
            "supply": self._total(own),
            "capacity": sum(graph.capacity[arc] for arc in links),
        }
        lack = amounts["demand"] - amounts["supply"] - amounts["capacity"]
        values = {name: graph.unit.text(n) for name, n in (amounts | {"lack": lack}).items()}
        headline = _("**The shortage lies at {places}:** the demand there is {demand}.")
        if links:
            detail = _(
                "The supply there is {supply}, and at most {capacity} can come in, by {links}. So "
                "every plan is short by at least {demand} − {supply} − {capacity} = {lack}."
            )
        else:
            detail = _(
                "The supply there is {supply}, and no link leads in from elsewhere. So every plan "
                "is short by at least {demand} − {supply} = {lack}."
            )
        statement = Statement(
            Narration(
                compose(headline, places=self.names(places), **values),
                compose(detail, links=in_a_row(list(map(self._link, links))), **values),
            ),
            compose(_("**Short by** {lack}"), **values),
            barred=frozenset(links + own),
            shaded=places,
        )
        record = {"places": self.plain_names(places), "links": list(map(self.end_names, links))}
        return statement, record | {n: graph.unit.decimal(int(a)) for n, a in amounts.items()}

    def _limit_text(self, limit: Limit) -> Rich:
        graph, arc = self.graph, limit.arc
        amount = rich(graph.unit.text(limit.amount))
        if limit.variety is not None:
            amount = quantity(graph, limit.variety, limit.amount)
        if arc in self.supplying:
            template, part = _("the supply at {part} ({amount})"), self.name(self._place(arc))
        elif arc in self.demanding:
            template, part = _("the demand at {part} ({amount})"), self.name(self._place(arc))
        else:
            tail, head = map(self.name, graph.ends[arc])
            template, part = _("the link {part} ({amount})"), rich("(", tail, ", ", head, ")")
        return compose(template, part=pointing(part, graph.ref_of(arc)), amount=amount)

    def _limits(self, proof: Proof, flow: Flow) -> Statement:
        """A plain proof in the problem's terms."""
        limits = [term.limit for term in proof.terms]
        values = self._delivered(flow) | {"lack": self.graph.unit.text(self.wanted - flow.value)}
        headline = compose(
            _("**Every delivery counts against one of these:** {parts}.")
            if limits
            else _("**No supply can reach a demand for its variety.**"),
            parts=in_a_row(list(map(self._limit_text, limits))),
        )
        detail = _("So at most {value} arrives: short by {wanted} − {value} = {lack}.")
        return Statement(
            Narration(headline, compose(detail, **values)),
            compose(_("**Short by** {lack}"), **values),
            barred=frozenset(arc for limit in limits for arc in limit.arcs),
        )
