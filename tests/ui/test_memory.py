import subprocess
import sys
from pathlib import Path

ROUNDS = 10


def test_memory_stays_level_over_a_long_lecture():
    """Two rounds fill the caches. Low points are compared, since painting may be under way."""
    command = [sys.executable, "-m", "tests.ui.lecture", str(ROUNDS)]
    printed = subprocess.check_output(command, cwd=Path(__file__).parents[2], text=True)
    rounds = (map(int, line.split()) for line in printed.splitlines())
    blocks, widgets, actions = zip(*rounds, strict=True)
    assert len(blocks) == ROUNDS
    assert min(blocks[-4:]) < 1.08 * min(blocks[2:6]), blocks
    assert min(widgets[-4:]) <= min(widgets[2:6]), widgets
    assert min(actions[-4:]) <= min(actions[2:6]), actions
