"""The labelling method's steps as the JSON of `--steps`. Programs rely on these keys."""

from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Step
from mvflow_gui.methods.labelling.steps import (
    Failed,
    Label,
    Narrowed,
    Refusal,
    ScriptDropped,
    SearchBegun,
)
from mvflow_gui.solver.residual import forward_of, sign_of


def _label(recorder: Recorder, step: Label | Refusal) -> Record:
    graph, names = recorder.graph, recorder.names
    record: Record = {
        "kind": "label",
        "node": names[step.vertex],
        "from": None if step.previous is None else names[step.previous],
        "sign": sign_of(step.residual),
        "variety": recorder.varieties[step.variety],
    }
    if isinstance(step, Label):
        record["amount"] = recorder.number(step.amount)
    else:
        record["kind"], record["reason"] = "refusal", step.reason.value
    if graph.inner_arcs and (side := graph.side_of(step.variety, step.vertex)):
        record["side"] = side
    return record


def step_record(recorder: Recorder, step: Step) -> Record:
    if isinstance(step, Label | Refusal):
        return _label(recorder, step)
    if isinstance(step, Narrowed):
        return {"kind": "narrow", "kept": [recorder.names[vertex] for vertex in step.kept]}
    if isinstance(step, ScriptDropped):
        return {"kind": "rejected", "position": step.position, "fault": step.why.fault.value}
    assert isinstance(step, SearchBegun | Failed)
    search = step.search
    return {
        "kind": "fail" if isinstance(step, Failed) else "search",
        "variety": recorder.varieties[search.variety],
        "strategy": search.strategy.value,
        "floor": search.floor.constraint if search.floor else None,
        "loop": search.entry != forward_of(recorder.graph.return_arc),
    }
