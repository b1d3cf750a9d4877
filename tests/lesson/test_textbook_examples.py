"""The gallery's published examples give their published answers."""

from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.solving import Plan, step_records
from mvflow_gui.methods import method_for
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from tests.lesson.test_gallery import Run


def phases(name):
    """Each phase's record, with the flow that it adds, under the method that the file names."""
    network, found, value = example(name), [], 0
    for record in step_records(Graph(network), Plan(method_for(network, Options()))):
        if record["kind"] == "phase":
            found.append(record | {"added": 0})
        elif record["kind"] == "adjust":
            found[-1]["added"] += record["value"] - value
            value = record["value"]
    return found


def test_tsinghua_labelling():
    run = Run("tsinghua-labelling")
    assert (run.chains, run.proved) == (["I vs>v1<v2>v4>vt 1"], 5)


def test_clrs():
    run = Run("clrs-26-1")
    assert (run.chains, run.proved) == (["I s>v2<v3>t 4"], 23)


def test_dinics_example_opens_on_dinic():
    found = [(phase["levels"].get("t"), phase["added"]) for phase in phases("dinic-example")]
    assert found == [(3, 14), (4, 5), (None, 0)]
    assert Run("dinic-example").proved == 19


def test_scaling():
    found = [(phase["delta"], phase["added"]) for phase in phases("scaling")]
    assert found == [(16, 17), (8, 11), (4, 0), (2, 2), (1, 0)]


def test_the_classic_zigzag_needs_a_narrowest_chain_for_every_unit():
    best, worst = Run("four-node-zigzag"), Run("four-node-zigzag", Strategy.NARROWEST)
    assert (len(best.chains), len(worst.chains), worst.proved) == (2, 20, 20)
