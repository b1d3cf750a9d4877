"""Damaged practice attempts, for `tests.formats.fuzzing`."""

import re
from functools import cache

from mvflow_gui.errors import InputError
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.moves import AskHint
from mvflow_gui.methods import DEFAULT, METHODS

NODE = re.compile(r'"[xyv][\dst]?"')
WAYS = [(name, level) for name, method in METHODS.items() for level in method.rules.levels]


@cache
def finished(name, level):
    method = METHODS[name]
    other = "tsinghua-cheapest" if method.uses_costs else "tsinghua-labelling"
    attempt = Attempt(example(PAPER if method is DEFAULT else other), method, level)
    attempt.go_on()
    attempt.act(AskHint())
    while not attempt.done:
        attempt.help()
    return attempt_file.dumps(attempt)


def shuffled(text, dice):
    """Well-formed still: moves out of their turn, and with the names of other moves."""
    lines = text.splitlines()
    places = [at for at, line in enumerate(lines) if '"do"' in line and line.endswith(",")]
    for at in dice.sample(places, 4):
        other = lines[dice.choice(places)]
        name = dice.choice(NODE.findall(text))
        lines[at] = dice.choice([other, NODE.sub(name, lines[at], count=1)])
    return "\n".join(lines)


def try_attempt(dice, damage):
    """Whatever is accepted can be replayed in words, helped on, saved and opened again."""
    text = dice.choice([damage, shuffled])(finished(*dice.choice(WAYS)), dice)
    try:
        attempt = attempt_file.loads(text, METHODS)
    except InputError:
        return "refused"
    attempt.help()
    for entry in attempt.log:
        assert attempt.rules.move_text(entry.before.flow.graph, entry.action)
        assert feedback(attempt.rules, entry).text or not entry.mistake
        entry.after.frame()
    assert attempt_file.loads(attempt_file.dumps(attempt), METHODS).score() == attempt.score()
    return "read"
