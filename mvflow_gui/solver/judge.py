"""The verdict on the flow at which the chains ran out. It claims only what has been proved."""

from fractions import Fraction

from mvflow_gui.errors import Progress
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.cut import proof_of_cut, proving_cut
from mvflow_gui.solver.exact_verdict import decide_verdict
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.verdict import Status, Verdict


def plain_verdict(flow: Flow, outcome: Outcome, unlimited: Chain | None) -> Verdict | None:
    """The verdict where a cut or a chain without a limit settles it at once."""
    if outcome is Outcome.UNLIMITED_CHAIN:
        return Verdict(Status.UNBOUNDED, flow.value, flow.value, unlimited=unlimited)
    cut = proving_cut(flow) if outcome is Outcome.NO_CHAIN_LEFT else None
    if cut and (proof := proof_of_cut(flow, cut)):
        value = flow.value
        return Verdict(Status.MAXIMUM, value, value, cut, divisible=Fraction(value), proof=proof)
    return None


def judge(
    flow: Flow,
    outcome: Outcome,
    unlimited: Chain | None,
    time_limit: float = DEFAULT_TIME_LIMIT,
    progress: Progress | None = None,
    exact: bool = True,
) -> Verdict:
    """Where `progress` cancels or time runs out, the verdict says what is known by then."""
    if verdict := plain_verdict(flow, outcome, unlimited):
        return verdict
    return decide_verdict(flow, outcome, Clock(time_limit, progress), exact)
