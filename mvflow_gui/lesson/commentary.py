"""What is said beside the steps: the notes as a run begins, and an example's outcome at its end.

An outcome describes one run of one network. It is kept out of the example's file, where it would
be told too early, and would stay after an edit had made it false.
"""

from functools import lru_cache

from mvflow_gui.i18n import N_, _, language
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import rich
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import Options

_LONGEST_NOTES = 400
#: By example, where the verdict alone does not answer its question.
OUTCOMES = {
    "tsinghua-labelling": N_("It was not: taking 1 back on (v2, v1) led to 5."),
    "clrs-26-1": N_("One chain added 4, by taking flow back on (v3, v2)."),
    "scaling": N_("Δ = 16, 8 and 2 found a chain each; Δ = 4 and 1 found none."),
    "dinic-example": N_("Two phases sent flow: 14 with t at level 3, then 5 with t at level 4."),
    "push-relabel": N_("Of the 11 that left x, 3 came back, once their nodes stood above it."),
    "backward-edge": N_("Forward edges alone stopped at 4; taking 3 back on (v1, v4) led to 7."),
    "zigzag": N_("Depth-first search needed eight chains; breadth-first needs two."),
    "two-varieties": N_(
        "I took 5 of the 8 on (v1, v2); II took the other 3, and sent 2 round by v3."
    ),
    "ding-2014": N_("The paper's six chains also end at 25 = (10, 7, 8)."),
    "rail-freight": N_("That is 8 trains of coal and 8 of grain a day."),
    "edge-floor": N_("Without its floor, this network would carry 8."),
    "transit-ceiling": N_(
        "The second chain entered v7 forward and left it backward, so only 2 passes through."
    ),
    "floor-by-loop": N_("A loop met the floor of y2, by moving 4 from y1."),
    "bandwidth": N_("The cable between 2 and 3 carries 5, from 2 to 3."),
    "three-pairs-on-a-star": N_("Any two varieties meet on an edge, head on, and share its 1."),
    "tsinghua-cheapest-10": N_(
        "The first 5 units cost 4 each, the next 2 cost 5, the last 3 cost 6."
    ),
    "barge-or-lorry": N_("Stone gets the barge first: it saves 5 a unit there, and fruit only 2."),
    "stops-short": N_("The chains ran out at 5, until I moved to the long road."),
}


@lru_cache(maxsize=2)
def _examples(language: str) -> dict[str, Network]:
    """`language` is the present one, and keys the cache."""
    return {name: example(name) for name in OUTCOMES}


def outcome_of(network: Network, options: Options) -> str:
    """Empty unless this is an unchanged example, run in the default way."""
    if options != Options() or not network.notes:
        return ""
    found = (
        name for name, each in _examples(language()).items() if each.poses_same_problem(network)
    )
    return next((_(OUTCOMES[name]) for name in found), "")


def with_commentary(
    told: Narration, frame: Frame, at: int, notes: str, options: Options
) -> Narration:
    """The narration of step `at`, with the notes at the start and the outcome at the end."""
    if at == 0 and notes:
        return told._replace(detail=rich(" ".join(notes[:_LONGEST_NOTES].split())))
    if isinstance(frame.step, Ended):
        outcome = outcome_of(frame.flow.graph.network, options)
        return told._replace(detail=sentences(told.detail, outcome))
    return told
