"""A worksheet's answers, and then the working, chain by chain."""

from mvflow_gui.export.handout import CAPTION_HEIGHT, Handout, handouts
from mvflow_gui.export.paper import GAP, SIZE, Cell
from mvflow_gui.export.run import Run
from mvflow_gui.export.summary import shares
from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import chain_name, chain_text
from mvflow_gui.lesson.proof_terms import term_rows
from mvflow_gui.lesson.reductions.frames import ReadingFrame, reading_of
from mvflow_gui.lesson.steps import Begun, Exhausted
from mvflow_gui.lesson.text import Rich, compose, joined, rich, variety_text
from mvflow_gui.lesson.wording import sentences, terminals
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.costs import cost_change, length_of, total_cost
from mvflow_gui.solver.verdict import Status, Verdict


def _chain_rows(key: Handout) -> list[list[Cell]]:
    graph, text = key.graph, key.graph.unit.text
    purposes = {
        Purpose.FLOOR: _("(for a floor)"),
        Purpose.EXCHANGE: _("(exchange)"),
        Purpose.SAVE: _("(negative loop)"),
    }
    total: Amount = key.timeline.frame(0).flow.value
    cost = total_cost(key.timeline.frame(key.timeline.begun_at).flow)
    rows: list[list[Cell]] = []
    for number in range(1, key.timeline.chain_count + 1):
        chain = key.timeline.chain(number)
        if gain := chain.gain(graph):
            total += gain * chain.amount
        endless = chain.amount == INFINITY
        cost += 0 if endless else cost_change(graph, chain)
        nodes = (chain_text(graph, chain, whole=True), purposes.get(chain.purpose, ""))
        rows.append(
            [
                chain_name(number),
                variety_text(graph.network, chain.variety),
                joined("  ", filter(None, nodes)),
                text(chain.amount),
                _("with the next") if chain.with_next else text(total),
                graph.cost_unit.text(length_of(graph, chain.variety, chain.residuals)),
                "–" if endless else graph.total_cost_unit.text(cost),
            ]
        )
    return rows


def _verdict_caption(key: Handout, verdict: Verdict) -> Rich:
    cut = _("Bars cross the edges of the cut, and the shaded nodes are on the side of {x}.")
    return sentences(
        compose(_("**The flow at the end.**")),
        compose(cut, **terminals(key.graph)) if verdict.cut else "",
    )


def _steps_to_verdict(key: Handout) -> list[int]:
    return [at for at in key.steps if not isinstance(key.timeline.frame(at), ReadingFrame)]


def _reading(key: Handout) -> None:
    """The answer and its proof in the terms of the network's problem, if it has one."""
    paper, last = key.paper, key.run.last_frame()
    assert key.run.verdict
    if reading := reading_of(last.flow, key.run.verdict):
        answer, *proofs = (sentences(*each.narration) for each in reading.statements)
        paper.keep(120)
        paper.paragraph(rich(compose("**4.** "), answer), after=6)
        if any(row.value for row in reading.rows):
            widths = 0.7 * paper.body.width, 0.3 * paper.body.width
            paper.table((reading.title, ""), [row[:2] for row in reading.rows], widths)
        elif reading.rows:
            paper.table((reading.title,), [row[:1] for row in reading.rows], (paper.body.width,))
        for proof in proofs:
            paper.paragraph(proof)


def _answers(key: Handout) -> None:
    paper, run, ended = key.paper, key.run, _steps_to_verdict(key)[-1]
    last, verdict = key.timeline.frame(ended), run.narration(ended)
    if not key.timeline.method.has_chains:
        said = _("**1.** One correct sequence of moves. Others can be just as right.")
        paper.paragraph(compose(said), after=6)
        key.move_table(key.moves())
    elif rows := _chain_rows(key):
        said = _("**1.** One correct sequence of chains. Others can be just as right.")
        paper.paragraph(compose(said), after=6)
        key.chain_table(rows)
    else:
        paper.paragraph(compose(_("**1.** There is no chain.")))
    paper.keep(120)
    assert run.verdict
    if run.verdict.status in (Status.INFEASIBLE, Status.UNBOUNDED):
        said = _("**2.** There is no maximum flow to write down.")
        if run.verdict.cost:
            said = _("**2.** There is no cheapest flow to write down.")
        paper.paragraph(compose(said))
    else:
        said = _("**2.** The flow at the end, of **{value}** in all.")
        total = compose(said, value=key.graph.unit.text(last.flow.value))
        paper.paragraph(joined("    ", filter(None, (total, shares(last.flow)))), after=6)
        key.flow_table(last.flow)
    said_last = rich(compose("**3.** "), sentences(*verdict))
    paper.keep(paper.height_of(said_last) + GAP + key.figure_height + CAPTION_HEIGHT)
    paper.paragraph(said_last)
    key.figure(last)
    key.caption(_verdict_caption(key, run.verdict))
    key.cost_network(last)
    if (proof := run.verdict.proof) and len(proof.terms) > 1:
        header = _("The proof, term by term"), _("Counts as")
        paper.table(
            header, term_rows(key.graph, proof), (0.7 * paper.body.width, 0.3 * paper.body.width)
        )


def _working(key: Handout) -> None:
    paper = key.paper
    heading: Cell = compose(
        _("**The working, chain by chain** (the heavy line is the chain)")
        if key.timeline.method.has_chains
        else _("**The working**")
    )
    for at in _steps_to_verdict(key)[:-1]:
        frame, told = key.timeline.frame(at), key.run.narration(at)
        if isinstance(frame.step, Begun):
            continue
        pictured = key.timeline.step(at).pace.motion > 0
        texts = [told.headline] if isinstance(frame.step, Exhausted) else [*filter(None, told)]
        height = sum(map(paper.height_of, texts)) + paper.height_of(heading, SIZE + 3)
        height += 2 * GAP + key.figure_height * pictured
        with_costs = height + key.figure_height * pictured * key.timeline.method.uses_costs
        paper.keep(with_costs if with_costs <= paper.body.height else height)
        if heading:
            paper.paragraph(heading, SIZE + 3, after=0)
        heading = ""
        paper.rule()
        paper.top += GAP
        for text in texts:
            paper.paragraph(text, after=0)
        paper.top += GAP / 2
        if pictured:
            key.figure(frame)
        if pictured and frame.chains and frame.chains[0].purpose is not Purpose.FLOOR:
            key.cost_network(frame)


def _write(key: Handout) -> None:
    key.paper.heading(key.title, _("Answer key"))
    if key.run.request.exercises:
        text = _("To open this exercise in MVFlow, make its file with: {command}")
        key.paper.paragraph(text.format(command=key.run.network.notes), 11)
    _answers(key)
    _reading(key)
    _working(key)


def render(run: Run) -> bytes:
    return handouts(run, _write, _("Answer key"))
