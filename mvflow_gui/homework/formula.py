"""The mark of one attempt: 100 × steps right first time ÷ (steps made + steps still to make)."""

from mvflow_gui.errors import Progress, no_progress
from mvflow_gui.lesson.practice.attempt import Attempt, Score
from mvflow_gui.lesson.practice.moves import Clear

#: Counting stops here, so that a huge network cannot hold up a class.
_MOST_MOVES_LEFT = 5000


def steps_left(attempt: Attempt, progress: Progress = no_progress) -> int:
    """How many more steps the student would make by following the hints to the end."""
    rules, state, count = attempt.rules, attempt.state, 0
    for _move in range(_MOST_MOVES_LEFT):
        progress(0, 0)
        routine = rules.routine_move(state)
        if (move := routine or rules.good_move(state)) is None:
            break
        count += routine is None and not isinstance(move, Clear)
        state = rules.play(state, move)
    return count


def mark_of(score: Score, left: int) -> int:
    """From 0 to 100. It is rounded down, so only finished and faultless work earns 100."""
    return 100 * score.unaided // max(1, score.steps + left)
