"""Nothing waits for a HiGHS that does not answer. Where it still runs, nobody has waited for it."""

import json
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import highspy
import pytest

from mvflow_gui.errors import Cancelled
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.highs import highs_is_running, run_highs
from mvflow_gui.solver.program import Model, Program
from mvflow_gui.solver.sensitivity import sensitivity
from mvflow_gui.solver.verdict import Doubt, Status
from tests.benchmarks.cancelling import crowded
from tests.solver.deaf_highs import deaf_highs, wait_for_highs
from tests.solver.test_verdict import judged
from tests.support import CASES, case

ROOT = Path(__file__).parents[2]
# The most of 5a + 4b + 3c, where 4a + 3b + 2c <= 6: a and c.
KNAPSACK = Program([5, 4, 3], [(0, 1)] * 3, [[(0, 4), (1, 3), (2, 2)]], [(0, 6)])


def raising_once(event, error=Cancelled):
    def progress(_done, _total):
        if event.is_set():
            raise error

    return progress


def python(program, *arguments):
    command = [sys.executable, "-c", program, *arguments]
    return subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=60)


def test_a_cancelled_verdict_does_not_wait():
    with deaf_highs() as stuck:
        verdict = judged(case("stops-short"), progress=raising_once(stuck))
        assert highs_is_running()
    assert (verdict.status, verdict.value, verdict.doubt) == (Status.STOPPED, 5, Doubt.CANCELLED)
    assert not highs_is_running()


def test_the_time_limit_does_not_wait():
    with deaf_highs():
        verdict = judged(case("stops-short"), time_limit=0.5)
        assert highs_is_running()
    assert (verdict.status, verdict.doubt) == (Status.STOPPED, Doubt.TIME_LIMIT)


def test_a_cancelled_sensitivity_table_does_not_wait():
    with deaf_highs() as stuck:
        with pytest.raises(Cancelled):
            sensitivity(Graph(case("stops-short")), 60, raising_once(stuck))
        assert highs_is_running()


def test_the_best_point_so_far_is_kept_but_not_called_optimal():
    with deaf_highs() as stuck:
        reply = run_highs(KNAPSACK, True, Clock(60, raising_once(stuck)))
    assert [round(amount) for amount in reply.point] == [1, 0, 1]
    assert not reply.optimal and not reply.infeasible


def test_the_next_call_works_beside_an_interrupted_one():
    run = highspy.Highs.run
    with deaf_highs() as stuck, pytest.MonkeyPatch.context() as patch:
        run_highs(KNAPSACK, True, Clock(60, raising_once(stuck)))
        patch.setattr(highspy.Highs, "run", run)
        assert judged(case("stops-short")).status is Status.MAXIMUM
        assert highs_is_running()


@pytest.mark.parametrize("error", [Cancelled, KeyboardInterrupt])
def test_the_real_highs_is_told_to_stop(error, monkeypatch):
    model = Model(Graph(crowded(150, 16)))
    begun, statuses, run = threading.Event(), [], highspy.Highs.run

    def watched(highs):
        begun.set()
        run(highs)
        statuses.append(highs.getModelStatus())

    monkeypatch.setattr(highspy.Highs, "run", watched)
    with suppress(KeyboardInterrupt):
        run_highs(model.maximising(model.totals()), False, Clock(60, raising_once(begun, error)))
    wait_for_highs()
    assert statuses == [highspy.HighsModelStatus.kInterrupt]


def test_an_error_inside_reaches_the_caller(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", lambda _highs: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        run_highs(KNAPSACK, True, Clock(60))


def test_the_command_exits_while_highs_is_deaf():
    program = (
        "import sys, time, highspy; from mvflow_gui.cli import main;"
        "highspy.Highs.run = lambda _highs: time.sleep(600); sys.exit(main())"
    )
    done = python(program, "solve", CASES / "stops-short.mvflow", "--json", "--time-limit", "0.5")
    assert json.loads(done.stdout)["doubt"] == "time_limit"
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("call", ["show()", "import atexit; atexit.register(show)"])
def test_any_script_may_solve(call):
    program = (
        "import sys, highspy; from mvflow_gui import load, solve\n"
        f"def show(): print(solve(load(sys.argv[1]))['status'])\n{call}"
    )
    done = python(program, CASES / "stops-short.mvflow")
    assert (done.stdout, done.stderr, done.returncode) == ("maximum\n", "", 0)
