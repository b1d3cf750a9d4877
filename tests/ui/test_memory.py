import subprocess
import sys
from pathlib import Path

ROUNDS = 10


def test_memory_stays_level_over_a_long_lecture():
    """Memory rises and falls between collections, so its low points are compared."""
    command = [sys.executable, "-m", "tests.ui.lecture", str(ROUNDS)]
    printed = subprocess.check_output(command, cwd=Path(__file__).parents[2], text=True)
    blocks, widgets = zip(*(map(int, line.split()) for line in printed.splitlines()), strict=True)
    assert len(blocks) == ROUNDS
    assert min(blocks[-4:]) < 1.08 * min(blocks[:4]), blocks
    assert min(widgets[-4:]) <= min(widgets[:4]), widgets
