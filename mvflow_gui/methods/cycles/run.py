"""A run that reaches the amount by labelling, and then cancels negative loops."""

from mvflow_gui.methods.cheapest.rounds import (
    PriceTable,
    ShortestRound,
    TurnRound,
    shortest_round,
    still_to_send,
    within_amount,
)
from mvflow_gui.methods.cheapest.run import CheapestRun
from mvflow_gui.methods.labelling.run import LabellingRun, SearchRound
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome


class CyclesRun(CheapestRun):
    """Loops of least mean come first, which bounds their number by a polynomial."""

    def _new_labelling(self) -> LabellingRun:
        labelling = LabellingRun(self.graph, Options(Strategy.BREADTH, lean_floors=True))
        labelling.flow = self.flow
        return labelling

    def look_first(self) -> SearchRound | TurnRound | Outcome:
        flow, labelling = self.flow, self._labelling
        if still_to_send(flow) <= 0 and not flow.unmet_floors():
            return TurnRound()
        if found := labelling.look():
            return found._replace(chain=within_amount(flow, found.chain)) if found.chain else found
        assert labelling.outcome
        at_maximum = labelling.outcome is Outcome.NO_CHAIN_LEFT and self.graph.amount is None
        return TurnRound() if at_maximum else labelling.outcome

    def look_shortest(self, prices: PriceTable) -> ShortestRound | Outcome:
        """Only for a total above the amount, or where loops have made room for another variety."""
        found = shortest_round(self.flow, prices)
        return found if found.chain else Outcome.NO_CHAIN_LEFT
