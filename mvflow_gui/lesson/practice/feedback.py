"""The answer to a move: praise, a diagnosis, or a hint in one of three stages."""

from typing import Any

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice import moves
from mvflow_gui.lesson.practice.attempt import Actor, Entry
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.practice.rules import Feedback, PracticeState, Rules
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.wording import sentences


def _hint(rules: Rules[Any], state: PracticeState, stage: int) -> Feedback:
    if (move := rules.good_move(state)) is None:
        return Feedback()
    where = rules.where_to_look(state, move)
    text = (where.text, rules.rule(state, move), rules.move_text(state.flow.graph, move))[stage - 1]
    return where._replace(text=sentences(compose(_("**Hint {n} of 3:**"), n=stage), text))


def feedback(rules: Rules[Any], entry: Entry) -> Feedback:
    """The answer to an entry of an attempt. It is worked out anew, to follow the language."""
    action, before = entry.action, entry.before
    if isinstance(action, moves.AskHint):
        return _hint(rules, before, entry.hint)
    if isinstance(action, moves.Undo):
        return Feedback(rich(_("The last move is taken back.")))
    if entry.mistake:
        try:
            rules.play(before, action)
        except Mistake as mistake:
            text = sentences(compose(_("**Not quite.**")), mistake.text)
            return Feedback(text, mistake.refs, mistake.instead)
    if isinstance(action, moves.Clear):
        return Feedback(rich(_("The search is cleared.")))
    template = {
        Actor.STUDENT: _("**Right.** {move}."),
        Actor.HELP: _("**Done for you.** {move}."),
        Actor.RUN: _("{move}."),
    }[entry.actor]
    told = compose(template, move=rules.move_text(before.flow.graph, action))
    return Feedback(sentences(told, rules.remark(before, entry.after)))
