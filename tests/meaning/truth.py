"""What is true at each step of lesson.mvflow, worked out from the file and the public steps.

Its numbers all differ, so that a swap shows. It has a floor, a ceiling, a node that refuses a
variety, a chain with a backward edge, and a cut with nodes on both sides.
"""

import json
from pathlib import Path
from typing import NamedTuple

import mvflow_gui

LESSON = Path(__file__).with_name("lesson.mvflow")
DOCUMENT = json.loads(LESSON.read_text(encoding="utf-8"))
VARIETIES = [variety["name"] for variety in DOCUMENT["varieties"]]
PLACES = {node["name"]: node["at"] for node in DOCUMENT["nodes"]}
ADMITS = {node["name"]: node.get("admits", VARIETIES) for node in DOCUMENT["nodes"]}
CAPACITIES = {(edge["from"], edge["to"]): edge["capacity"] for edge in DOCUMENT["edges"]}
BOUNDS = {("x", "b"): "I≥2", ("c", "y"): "II≤7", ("b", "y"): "1≤I≤5"}
SENTENCES = ("(x,b)carriesatleast2ofI", "(c,y)carriesatmost7ofII", "(b,y)carries1to5ofI")
SOURCE_SIDE, CUT = {"x", "a", "b"}, {("a", "c"), ("b", "y")}
CHAINS = [("I", "x→b→y", 5), ("II", "x→a→b→y", 4), ("II", "x→b←a→c→y", 3)]

#: The steps whose pictures are read, by their numbers.
PICTURED = {"start": 0, "label": 19, "trace": 22, "adjust": 23, "refusal": 29, "end": 39}


class Moment(NamedTuple):
    step: dict
    flows: dict  # for each edge, an amount for each variety
    labels: dict  # for each node, its label as the paper writes it, without spaces
    walked: dict  # the edges of the chain or the newest label: 1 forward, -1 backward
    in_floor_search: bool

    @property
    def totals(self):
        return [sum(f[k] for (u, _v), f in self.flows.items() if u == "x") for k in (0, 1)]


def edge_of(step):
    """The edge that a label or a refusal comes along."""
    return (step["from"], step["node"])[:: step["sign"]]


def _moments():
    flows, labels, chain, for_floor = dict.fromkeys(CAPACITIES, (0, 0)), {}, None, False
    for step in mvflow_gui.steps(mvflow_gui.load(LESSON)):
        kind, walked = step["kind"], {}
        if kind == "search":
            labels, for_floor = {}, step["floor"] is not None
        elif kind == "label":
            sign, amount = "+" if step["sign"] > 0 else "−", step["amount"] or "∞"
            text = f"({step['from'] or 0},{sign}{step['variety']},{amount})"
            labels = labels | {step["node"]: text}
            walked = {edge_of(step): step["sign"]} if step["from"] else {}
        elif kind in ("trace", "adjust"):
            chain = step["chains"][0] if kind == "trace" else chain
            walked = {(tail, head): sign for tail, head, sign in chain["edges"]}
        if kind == "adjust":
            labels, flows = {}, dict(flows)
            for edge, sign in walked.items():
                gains = (sign * chain["amount"] * (k == chain["variety"]) for k in VARIETIES)
                flows[edge] = tuple(map(sum, zip(flows[edge], gains, strict=True)))
        yield Moment(step, flows, labels, walked, for_floor)


MOMENTS = list(_moments())
FINAL = MOMENTS[-1]
assert all(MOMENTS[at].step["kind"] == kind for kind, at in PICTURED.items())


def squeezed(text):
    return "".join(text.split())


def bounded_amounts(moment):
    """Each constraint's sentence, followed by what its edge carries of its variety."""
    amounts = moment.flows["x", "b"][0], moment.flows["c", "y"][1], moment.flows["b", "y"][0]
    return [f"{sentence}{amount}" for sentence, amount in zip(SENTENCES, amounts, strict=True)]


def must_be_said(at):
    """What any wording of the step's narration contains, without spaces; or nothing."""
    moment = MOMENTS[at]
    match moment.step:
        case {"kind": "label", "node": node}:
            return moment.labels[node]
        case {"kind": "trace"}:
            return CHAINS[sum(each.step["kind"] == "trace" for each in MOMENTS[:at])][1]
        case {"kind": "adjust", "value": value}:
            before = sum(MOMENTS[at - 1].totals)
            return f"{before}+{value - before}={value}"
        case {"kind": "end"}:
            return "3+9=12"
    return ""


def method_word(at):
    """A word of the step's line in the method's outline. A floor's search is left open."""
    words = {"start": "Start", "trace": "Trace", "adjust": "Add", "end": "Check"}
    words |= dict.fromkeys(("search", "label", "refusal"), "Label outward")
    words |= dict.fromkeys(("fail", "exhausted"), "Repeat")
    moment = MOMENTS[at]
    if moment.step["kind"] == "floor_met":
        return "floor"
    return "" if moment.in_floor_search else words[moment.step["kind"]]
