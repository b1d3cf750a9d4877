"""What-ifs and cuts, against fresh runs and against the definitions."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.lesson.cut_frame import CutFrame
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.what_if.changes import WhatIf, runnable, with_initial_flow, with_typed
from mvflow_gui.lesson.what_if.frames import RepairFrame
from mvflow_gui.lesson.what_if.timeline import WhatIfTimeline
from mvflow_gui.lesson.what_if.widening import WideningFrame
from mvflow_gui.methods import method_for
from mvflow_gui.model.edits.varieties import set_admission
from mvflow_gui.model.network import (
    Constraint,
    ConstraintRef,
    Edge,
    EdgeRef,
    Network,
    Node,
    NodeRef,
    Role,
    Variety,
)
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.solver.any_cut import measure_cut
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.repair import Remedy
from mvflow_gui.solver.sensitivity import sensitivity
from mvflow_gui.solver.verdict import Status
from tests.support import case, whole_run

DEFAULTS = Options()


def network_of(text, varieties="I", constraints=()):
    """From "xa5 ay3": one-letter nodes and a capacity."""
    edges = tuple(Edge(word[0], word[1], Decimal(word[2:])) for word in text.split())
    names = dict.fromkeys(["x", *(end for edge in edges for end in (edge.tail, edge.head)), "y"])
    roles = {"x": Role.SOURCE, "y": Role.SINK}
    nodes = tuple(Node(name, roles.get(name, Role.TRANSIT)) for name in names)
    return Network(tuple(map(Variety, varieties.split())), nodes, edges, tuple(constraints))


def go_on(network, changed, at=-1, options=DEFAULTS):
    """The frames of a what-if that is made at a step of the original's run."""
    first = whole_run(network, options)
    flow = first.frame(at % len(first)).flow
    what_if = WhatIf(network, first.verdict, runnable(network, changed), flow)
    timeline = WhatIfTimeline(method_for(network, options), what_if, options)
    while timeline.extend():
        pass
    timeline.conclude(timeline.run.verdict(10))
    return [timeline.frame(step) for step in range(len(timeline))]


def told(frame):
    return " ".join(map(plain, frame.narration()))


def made(frames):
    return [f.repair for f in frames if isinstance(f, RepairFrame) and f.applied]


def as_initial(flow):
    return with_initial_flow(flow.graph.network, flow)


def random_network(dice, varieties):
    pairs = [a + b for a in "xabcd" for b in "abcdy" if a != b] + ["ax", "yb"]
    words = [p + dice.choice(["1", "2", "3", "4", "5", "6", "2.5"]) for p in dice.sample(pairs, 13)]
    network = network_of(" ".join(words), varieties)
    if dice.random() < 0.4:
        lone = [not network.has(EdgeRef(e.head, e.tail)) for e in network.edges]
        edges = zip(network.edges, lone, strict=True)
        network = replace(network, edges=tuple(replace(e, two_way=two) for e, two in edges))
    places = [e.ref for e in network.edges] + [NodeRef(n.name) for n in network.nodes]
    bounds = [{"floor": Decimal(1)}, {"ceiling": Decimal(3)}]
    names = varieties.split()
    constraints = (
        Constraint(on, dice.choice(names), **dice.choice(bounds)) for on in dice.sample(places, 2)
    )
    return replace(network, constraints=tuple(constraints))


def random_change(dice, network):
    kind, number = dice.random(), dice.choice(["0", "1", "2", "0.5", "7"])
    if kind < 0.25:
        variety = dice.choice(network.varieties).name
        return set_admission(network, {dice.choice(network.nodes).name}, variety, False)
    if kind < 0.5:
        return with_typed(network, ConstraintRef(dice.randrange(2)), number)
    return with_typed(network, dice.choice(network.edges).ref, number)


@pytest.mark.parametrize(
    ("varieties", "method"), [("I", "labelling"), ("I II", "labelling"), ("I", "push-relabel")]
)
def test_a_what_if_at_any_step_ends_where_a_fresh_run_does(varieties, method):
    options, remedies = Options(method=method), set()
    for seed in range(60):
        dice = random.Random(seed)
        network = random_network(dice, varieties)
        changed = random_change(dice, random_change(dice, network))
        frames = go_on(network, changed, dice.choice([-1, dice.randrange(999)]), options)
        fresh, ended = whole_run(changed, Options()).verdict, frames[-1].verdict
        assert ended.status is fresh.status, seed
        assert ended.status is not Status.MAXIMUM or ended.value == fresh.value, seed
        repaired = frames[2 * len(made(frames))].flow
        assert min(map(min, repaired.amounts)) >= 0
        assert not blocking_problems(as_initial(repaired)), seed
        assert all(told(frame) and frame.marks() for frame in frames)
        remedies |= {repair.remedy for repair in made(frames)}
    assert remedies >= {Remedy.REROUTE, Remedy.SEND_BACK}


def test_a_repair_reroutes_first_and_sends_back_only_the_rest():
    network = network_of("xa5 ay5 ab2 by2")
    frames = go_on(network, with_typed(network, EdgeRef("a", "y"), "2"))
    assert [(r.remedy, r.chain.amount) for r in made(frames)] == [
        (Remedy.REROUTE, 2),
        (Remedy.SEND_BACK, 1),
    ]
    assert "carries 5, which is 3 above its capacity of 2" in told(frames[0])
    assert "a → b → y ← a" in told(frames[1])
    assert [frame.flow.value for frame in frames[:5]] == [5, 5, 5, 5, 4]
    assert "5 → 4" in told(frames[-1])


def test_a_repair_spares_the_floors_where_another_variety_can_give_way():
    network = case("ding-2014")
    frames = go_on(network, with_typed(network, EdgeRef("v1", "y2"), "6"))
    assert sum(repair.chain.amount for repair in made(frames)) == 3
    assert not any(frame.flow.unmet_floors() for frame in frames)


def test_a_closed_node_is_gone_round():
    network = network_of(
        "xa3 ay3 xb3 bc3 cy3", constraints=[Constraint(NodeRef("x"), "I", None, Decimal(3))]
    )
    frames = go_on(network, set_admission(network, {"a"}, "I", False))
    assert [repair.remedy for repair in made(frames)] == [Remedy.REROUTE]
    assert "stays at 3" in told(frames[-1])


def test_a_second_cut_is_named_as_the_reason_why_nothing_changed():
    network = network_of("xa3 ay3")
    report = told(go_on(network, with_typed(network, EdgeRef("x", "a"), "+1"))[-1])
    assert "stays at 3" in report and "elsewhere" in report
    assert report.endswith("because of (a, y).")


def test_the_unit_follows_the_changed_network():
    network = network_of("xa2.5 ay4")
    frames = go_on(network, with_typed(network, EdgeRef("x", "a"), "3"))
    assert frames[0].flow.value == 2 and "rounded down" in told(frames[0])
    assert "2.5 → 3," in told(frames[-1])
    frames = go_on(network, with_typed(network, EdgeRef("a", "y"), "2.25"))
    assert frames[0].flow.value == 250 and "2.5 → 2.25," in told(frames[-1])


def test_an_initial_flow_is_repaired_to_fit_and_comes_back_with_the_room():
    network = as_initial(whole_run(network_of("xa3 ay3"), Options()).run.flow)
    narrow = runnable(network, with_typed(network, EdgeRef("x", "a"), "1"))
    assert [edge.flow for edge in narrow.edges] == [(("I", 1),)] * 2
    wide = runnable(network, with_typed(narrow, EdgeRef("x", "a"), "4"))
    assert [edge.flow for edge in wide.edges] == [(("I", 3),)] * 2


@pytest.mark.parametrize("text", ["", "-9", "many", "3 (1)"])
def test_a_bad_capacity_is_refused(text):
    with pytest.raises(InputError):
        with_typed(network_of("xy3"), EdgeRef("x", "y"), text)


def sides(graph):
    inner = [node for node in range(graph.node_count) if node not in (graph.source, graph.sink)]
    for count in range(len(inner) + 1):
        yield from (frozenset({graph.source, *chosen}) for chosen in combinations(inner, count))


@pytest.mark.parametrize(("varieties", "method"), [("I II", "labelling"), ("I", "push-relabel")])
def test_no_cut_is_below_the_maximum_and_each_tells_its_net_flow(varieties, method):
    waited = False
    for seed in range(15):
        timeline = whole_run(random_network(random.Random(seed), varieties), Options(method=method))
        graph, verdict = timeline.graph, timeline.verdict
        for flow in (timeline.frame(at).flow for at in (len(timeline) // 3, len(timeline) - 1)):
            ends = zip(graph.ends[: graph.edge_count], flow.load, strict=False)
            arrived = sum(f * ((v == graph.sink) - (u == graph.sink)) for (u, v), f in ends)
            for side in sides(graph):
                cut = measure_cut(flow, side)
                assert cut.net - cut.waiting == arrived
                assert verdict.status is not Status.MAXIMUM or cut.capacity >= verdict.value
                if "a maximum flow" in told(CutFrame(flow, cut=cut)):
                    assert (verdict.status, verdict.value) == (Status.MAXIMUM, arrived)
                waited |= cut.waiting > 0
    assert waited == (method == "push-relabel")


def test_a_cut_counts_ceilings_and_subtracts_floors():
    bounds = [
        Constraint(EdgeRef("a", "y"), "I", ceiling=Decimal(4)),
        Constraint(EdgeRef("b", "a"), "I", floor=Decimal(1)),
    ]
    timeline = whole_run(network_of("xa9 xb3 ba2 ay9 by9", constraints=bounds), Options())
    flow = timeline.run.flow
    text = told(CutFrame(flow, cut=measure_cut(flow, frozenset({0, 1}))))
    assert "3 + 4 − 1 = 6" in text and "7 − 1 = 6" in text and "minimum cut" in text
    assert "On (a, y), ceilings count" in text and "floors force back into S on (b, a)" in text


def test_widening_marks_only_what_matters():
    timeline = whole_run(network_of("xa3 ay3 xy2 xb5 by1"), Options())
    frame = WideningFrame(timeline.run.flow, effects=sensitivity(timeline.graph))
    notes = {ref.tail + ref.head: plain(note) for ref, note in frame.marks().notes.items()}
    assert notes == {"xa": "0 / −1", "ay": "0 / −1", "xy": "+1 / −1", "by": "+1 / −1"}
    assert "Worth widening: (x, y) and (b, y)." in told(frame)


def test_the_papers_script_is_not_replayed_on_the_flow_in_hand():
    network = case("ding-2014")
    assert network.script
    frames = go_on(network, with_typed(network, network.edges[0].ref, "+1"))
    assert not any("script" in told(frame) for frame in frames)


def test_a_two_way_edge_counts_once_in_a_cut():
    network = network_of("xa3 ya2")
    network = replace(network, edges=(network.edges[0], replace(network.edges[1], two_way=True)))
    flow = whole_run(network, Options()).run.flow
    frame = CutFrame(flow, cut=measure_cut(flow, frozenset({0, 1})))
    assert "over (a, y), the net flow is at most 2" in told(frame) and "back" not in told(frame)
    assert [plain(note) for note in frame.marks().notes.values()] == ["2"]
