"""Simulated students, who work through an attempt by any method."""

from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.moves import MarkCut
from mvflow_gui.methods import METHODS


def opened(path):
    return attempt_file.loads(path.read_text(encoding="utf-8"), METHODS)


def saved(attempt, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(attempt_file.dumps(attempt), encoding="utf-8")
    return path


def worked(attempt, most=10_000, slips=(), helped=False):
    """Make up to `most` good moves, with a wrong one before each whose index is in `slips`."""
    for index in range(most):
        if (move := attempt.rules.good_move(attempt.state)) is None:
            break
        if index in slips:
            assert attempt.act(MarkCut(frozenset())).mistake
        if helped:
            attempt.help()
        else:
            attempt.act(move)
    return attempt
