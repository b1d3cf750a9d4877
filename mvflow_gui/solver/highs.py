"""One call of HiGHS, in floating point. `optimiser` decides how far its answers are trusted."""

from itertools import accumulate
from typing import Any, NamedTuple

from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.program import Program
from mvflow_gui.solver.verdict import Doubt


class Reply(NamedTuple):
    point: list[float] | None = None
    optimal: bool = False
    infeasible: bool = False


def run_highs(program: Program, whole: bool | range, clock: Clock) -> Reply:
    if any(low > high for low, high in program.columns):
        return Reply(infeasible=True)
    if not program.columns:
        return Reply([], optimal=True)
    if not clock.running():
        return Reply()
    import highspy  # slow to load, and most runs end with a cut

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

    def interrupt_if_asked(event: Any) -> None:
        if not clock.running():
            event.interrupt()

    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("time_limit", clock.left)
    # By default HiGHS calls anything within 0.01% of its bound optimal.
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.passModel(lp)
    highs.cbSimplexInterrupt += interrupt_if_asked
    highs.cbMipInterrupt += interrupt_if_asked
    highs.run()

    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kTimeLimit:
        clock.doubt = clock.doubt or Doubt.TIME_LIMIT
    found = highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
    return Reply(
        list(highs.getSolution().col_value) if found else None,
        optimal=found and status == highspy.HighsModelStatus.kOptimal,
        infeasible=status == highspy.HighsModelStatus.kInfeasible,
    )
