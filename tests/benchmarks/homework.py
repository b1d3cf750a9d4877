"""Setting and marking homework for a class of 200, and how often the hardest needs are met.

python -m tests.benchmarks.homework          assign and mark, each as a command of its own
python -m tests.benchmarks.homework SEEDS    also --needs blocked and sharing, for this many seeds
"""

import os
import subprocess
import sys
import time
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

from mvflow_gui.errors import InputError
from mvflow_gui.exercises import MOST_VARIETIES, Request, Size, generate
from tests.homework.students import opened, saved, worked

STUDENTS = 200


def command(*words):
    began = time.perf_counter()
    child = subprocess.Popen(
        [sys.executable, "-m", "mvflow_gui", *map(str, words)], stdout=subprocess.DEVNULL
    )
    _pid, status, used = os.wait4(child.pid, 0)
    assert status == 0
    print(
        f"{words[0]} {STUDENTS} students: {time.perf_counter() - began:.1f} s,",
        f"{used.ru_utime + used.ru_stime:.1f} s of CPU, {used.ru_maxrss / 1024:.0f} MB",
        flush=True,
    )


def whole_class(folder):
    roster, given, back = folder / "roster.csv", folder / "given", folder / "back"
    roster.write_text("\n".join(["name", *(f"Student {n}" for n in range(STUDENTS))]))
    command("assign", given, "--roster", roster, "--seed", 1)
    for number, path in enumerate(sorted(given.iterdir())):
        attempt = worked(opened(path), 20 if number % 5 == 0 else 10_000, slips=range(number % 4))
        saved(attempt, back / path.name)
    command("mark", back, "--assigned", given, "--out", folder / "marks.xlsx")


def needs(seeds):
    """Every exercise is also checked, which is not timed."""
    from tests.lesson.test_exercise_needs import CHECKS

    for need, size, varieties in product(CHECKS, Size, range(1, MOST_VARIETIES + 1)):
        if (need, varieties) == ("sharing", 1):
            continue
        times, missed = [], 0
        for seed in range(seeds):
            began = time.process_time()
            try:
                network = generate(Request(seed, varieties, size, {need}))
            except InputError:
                network, missed = None, missed + 1
            times.append(time.process_time() - began)
            if network:
                CHECKS[need](network)
        print(
            f"{need}, {size}, {varieties} varieties: mean {sum(times) / seeds:.2f} s of CPU,",
            f"most {max(times):.2f} s; {missed} of {seeds} seeds find none",
            flush=True,
        )


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        whole_class(Path(name))
    if sys.argv[1:]:
        needs(int(sys.argv[1]))
