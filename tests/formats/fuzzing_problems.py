"""Damaged problems, as typed into New from a problem, for `tests.formats.fuzzing`."""

from mvflow_gui.errors import InputError
from mvflow_gui.formats import native
from mvflow_gui.model.problems import require_solvable
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.files.problem_kinds import KINDS, Typed
from tests.support import whole_run

ENDS = [("", "")] * 6 + [("A", "t"), ("s", "s"), ("s", "nowhere")]


def try_problem(dice, damage):
    """Whatever is accepted saves, opens again, and is narrated to its last step."""
    kind = dice.choice(KINDS)
    tables = [field.sample for field in kind.fields]
    at = dice.randrange(len(tables))
    tables[at] = damage(tables[at], dice)
    try:
        network = kind.build(Typed(tuple(tables), dice.choice(ENDS), dice.random() < 0.3)).network
        require_solvable(network)
    except InputError:
        return "refused"
    assert native.loads(native.dumps(network)) == network
    timeline = whole_run(network, Options())
    for frame in map(timeline.frame, range(len(timeline))):
        assert any(frame.narration())
        frame.marks()
    return "read"
