"""HiGHS in one of the phases in which it looks at neither its interrupt nor its time limit."""

import threading
from contextlib import contextmanager
from unittest.mock import patch

import highspy


@contextmanager
def deaf_highs():
    """It solves, and then stays silent until the block ends. Gives an event set from then on."""
    stuck, released, run = threading.Event(), threading.Event(), highspy.Highs.run

    def run_and_hang(highs):
        run(highs)
        stuck.set()
        released.wait(20)

    try:
        with patch.object(highspy.Highs, "run", run_and_hang):
            yield stuck
    finally:
        released.set()
        wait_for_highs()


def wait_for_highs():
    for thread in threading.enumerate():
        if thread.name == "HiGHS":
            thread.join()
