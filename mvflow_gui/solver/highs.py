"""One call of HiGHS, in floating point. `optimiser` decides how far its answers are trusted.

In some phases HiGHS ignores both its interrupt and its time limit for many seconds. So it runs on
a thread of its own, which the caller stops waiting for. That thread ends when HiGHS next looks.
"""

import threading
from itertools import accumulate
from typing import Any, NamedTuple

from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.program import Program
from mvflow_gui.solver.verdict import Doubt

_POLL_SECONDS = 0.02
#: How long an interrupted HiGHS is given to reply.
_GRACE_SECONDS = 0.05


class Reply(NamedTuple):
    """What HiGHS found, in floating point."""

    point: list[float] | None = None
    optimal: bool = False
    infeasible: bool = False


def run_highs(program: Program, whole: bool | range, clock: Clock) -> Reply:
    """Returns as soon as the clock stops, with the best point found by then."""
    if any(low > high for low, high in program.columns):
        return Reply(infeasible=True)
    if not program.columns:
        return Reply([], optimal=True)
    if not clock.running():
        return Reply()
    call = _Call(program, whole, clock.left)
    try:
        call.start()
        while not call.ended.wait(_POLL_SECONDS) and clock.running():
            pass
    finally:  # also on Ctrl+C
        call.interrupted = True
    call.ended.wait(_GRACE_SECONDS)
    if call.error:
        raise call.error
    if call.out_of_time:
        clock.doubt = clock.doubt or Doubt.TIME_LIMIT
    return call.reply


def highs_is_running() -> bool:
    """Whether a call has yet to end. Python would wait for it before exiting."""
    threads = threading.enumerate()
    return any(isinstance(thread, _Call) and not thread.ended.is_set() for thread in threads)


class _Call(threading.Thread):
    """HiGHS at work on one program. `reply` always holds the best that is known."""

    def __init__(self, program: Program, whole: bool | range, seconds: float) -> None:
        # No daemon: HiGHS would abort the process by calling back into a Python that has ended.
        super().__init__(name="HiGHS", daemon=False)
        self._program, self._whole, self._seconds = program, whole, seconds
        self.reply = Reply()
        self.error: Exception | None = None
        self.interrupted = self.out_of_time = False
        self.ended = threading.Event()

    def start(self) -> None:
        try:
            super().start()
        except RuntimeError:  # Python 3.12 starts no thread once the main script has ended
            self.run()

    def run(self) -> None:
        try:
            self._solve()
        except Exception as error:
            self.error = error
        finally:
            self.ended.set()

    def _solve(self) -> None:
        import highspy  # slow to load, and most runs end with a cut

        highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("time_limit", self._seconds)
        # By default HiGHS calls anything within 0.01% of its bound optimal.
        highs.setOptionValue("mip_rel_gap", 0.0)
        # Or each call would start workers of its own, and an interrupted one keep them busy.
        highs.setOptionValue("threads", 1)
        highs.passModel(_highs_model(highspy, self._program, self._whole))
        highs.cbSimplexInterrupt += self._interrupt_if_asked
        highs.cbMipInterrupt += self._interrupt_if_asked
        highs.cbMipImprovingSolution += self._keep_point
        if self.interrupted:
            return
        highs.run()

        status = highs.getModelStatus()
        self.out_of_time = status == highspy.HighsModelStatus.kTimeLimit
        found = highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
        self.reply = Reply(
            list(highs.getSolution().col_value) if found else None,
            optimal=found and status == highspy.HighsModelStatus.kOptimal,
            infeasible=status == highspy.HighsModelStatus.kInfeasible,
        )

    def _interrupt_if_asked(self, event: Any) -> None:
        if self.interrupted:
            event.interrupt()

    def _keep_point(self, event: Any) -> None:
        self.reply = Reply([float(amount) for amount in event.data_out.mip_solution])


def _highs_model(highspy: Any, program: Program, whole: bool | range) -> Any:
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = len(program.columns), len(program.rows)
    lp.sense_ = highspy.ObjSense.kMaximize
    lp.col_cost_ = [float(gain) for gain in program.gains]
    lp.col_lower_ = [float(low) for low, _high in program.columns]
    lp.col_upper_ = [float(high) for _low, high in program.columns]
    lp.row_lower_ = [float(low) for low, _high in program.sums]
    lp.row_upper_ = [float(high) for _low, high in program.sums]
    lp.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    lp.a_matrix_.start_ = [0, *accumulate(map(len, program.rows))]
    lp.a_matrix_.index_ = [column for row in program.rows for column, _sign in row]
    lp.a_matrix_.value_ = [float(sign) for row in program.rows for _column, sign in row]
    if whole:
        kinds = (highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger)
        lp.integrality_ = [kinds[whole is True or c in whole] for c in range(lp.num_col_)]
    return lp
