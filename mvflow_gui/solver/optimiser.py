"""Exact optima from a floating-point solver.

HiGHS only ever sees whole numbers up to `_TRUSTED`, far inside its tolerances. A larger program is
approached in ever finer steps, and then solved in the offsets from the point reached. Pulling its
far bounds in finds points, and each is checked exactly. Dropping them gives a looser program, and
only that one is used as a proof.
"""

from fractions import Fraction
from math import floor
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.highs import Reply, run_highs
from mvflow_gui.solver.program import Program, Range

_TRUSTED = 10**6
_REFINEMENT = 100
_TOLERANCE = 1e-4
_LARGEST_DENOMINATOR = 10**4


class Optimum(NamedTuple):
    """The best whole solution found, whether it is proved best, and bounds on the best."""

    point: list[int] | None = None  # the best found; it holds exactly
    proved: bool = False  # that nothing is better or, without a point, that there is none
    divisible: Fraction | None = None
    bound: int | None = None


def _coarse(program: Program, step: int, far: Amount) -> Program:
    """In multiples of `step`, rounded outward, with the bounds past `_TRUSTED` put at ±`far`."""

    def upper(end: Amount) -> Amount:
        if end == INFINITY:
            return end
        scaled = -(-end // step)
        return far if scaled > _TRUSTED else max(scaled, -_TRUSTED)

    def each(ranges: list[Range]) -> list[Range]:
        return [(-upper(-low), upper(high)) for low, high in ranges]

    return program._replace(columns=each(program.columns), sums=each(program.sums))


def _moved(centre: list[int], offsets: list[float], step: int = 1) -> list[int]:
    return [at + round(offset) * step for at, offset in zip(centre, offsets, strict=True)]


def _approach(program: Program, clock: Clock) -> list[int] | Optimum:
    """A point near the optimum for divisible goods, or else the final answer."""
    centre, step, largest = [0] * len(program.columns), 1, program.largest()
    while largest > step * _TRUSTED:
        step *= _REFINEMENT
    if step == 1:
        return centre
    while step:
        local = program.around(centre)
        reply = run_highs(_coarse(local, step, _TRUSTED), False, clock)
        if reply.point is None:
            return Optimum(
                proved=run_highs(_coarse(local, step, INFINITY), False, clock).infeasible
            )
        centre = _moved(centre, reply.point, step)
        step //= _REFINEMENT
    return centre


def _divisible(program: Program, centre: list[int], reply: Reply) -> tuple[Fraction | None, int]:
    """The optimum for divisible goods, where it is confirmed exactly, and the bound it sets."""
    assert reply.point is not None
    gained = sum(gain * offset for gain, offset in zip(program.gains, reply.point, strict=True))
    base = program.worth(centre)
    point: list[int | Fraction] = [
        at + (int(by) if by.is_integer() else Fraction(by).limit_denominator(_LARGEST_DENOMINATOR))
        for at, by in zip(centre, reply.point, strict=True)
    ]
    worth = Fraction(sum(gain * at for gain, at in zip(program.gains, point, strict=True)))
    confirmed = abs(worth - base - gained) < _TOLERANCE and program.holds(point)
    return worth if confirmed else None, base + floor(gained + _TOLERANCE)


def optimise(program: Program, clock: Clock) -> Optimum:
    """The best point in whole units. The program must not be unbounded."""
    if any(low > high for low, high in program.columns):
        return Optimum(proved=True)
    if program.columns and not clock.running():  # a large one takes a while to prepare
        return Optimum()
    centre = _approach(program, clock)
    if isinstance(centre, Optimum):
        return centre
    local = program.around(centre)
    loose, tight = _coarse(local, 1, INFINITY), _coarse(local, 1, _TRUSTED)

    relaxed = run_highs(loose, False, clock)
    if relaxed.infeasible:
        return Optimum(proved=True)
    divisible = bound = None
    if relaxed.optimal:
        divisible, bound = _divisible(program, centre, relaxed)
        if divisible is None and loose != tight:
            inside = run_highs(tight, False, clock)
            if inside.optimal:
                worth, _bound = _divisible(program, centre, inside)
                divisible = worth if _same_worth(program, inside, relaxed) else None

    def checked(reply: Reply) -> list[int] | None:
        point = None if reply.point is None else _moved(centre, reply.point)
        return point if point is not None and program.holds(point) else None

    point = checked(relaxed)
    if point is not None and program.worth(point) == bound:
        return Optimum(point, True, divisible, bound)
    reply = run_highs(tight, True, clock)
    found = [each for each in (checked(reply), point) if each is not None]
    point = max(found, key=program.worth, default=None)
    if point is not None and program.worth(point) == bound:
        return Optimum(point, True, divisible, bound)
    if loose != tight:
        reply = run_highs(loose, True, clock)
    if point is None:
        return Optimum(None, reply.infeasible, divisible, bound)
    at_hand = Reply([float(at - origin) for at, origin in zip(point, centre, strict=True)])
    return Optimum(point, reply.optimal and _same_worth(program, reply, at_hand), divisible, bound)


def _same_worth(program: Program, one: Reply, other: Reply) -> bool:
    assert one.point is not None and other.point is not None
    terms = zip(program.gains, one.point, other.point, strict=True)
    return abs(sum(gain * (a - b) for gain, a, b in terms)) < _TOLERANCE
