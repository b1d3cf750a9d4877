"""A class's results as JSON records, as rows for people, and as a CSV or xlsx file."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.export.registry import write_files
from mvflow_gui.formats.results import as_text, csv_bytes
from mvflow_gui.formats.workbook_writer import workbook_bytes
from mvflow_gui.homework.results import Flag, Result
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits.names import printable
from mvflow_gui.model.numbers import decimal_text

Cell = str | Decimal | None

ENDINGS = (".xlsx", ".csv")
_FLAG_TEXTS = {
    Flag.UNFINISHED: N_("Unfinished"),
    Flag.OTHER_NETWORK: N_("Not the assigned exercise"),
    Flag.MISSING: N_("Not handed in"),
    Flag.DUPLICATE: N_("Duplicate"),
    Flag.UNREADABLE: N_("Unreadable"),
}
#: The headings, by the keys of `record`.
COLUMNS = {
    "student": N_("Student"),
    "mark": N_("Mark"),
    "value": N_("Total flow"),
    "optimum": N_("Optimum"),
    "steps": N_("Steps made"),
    "steps_left": N_("Steps left"),
    "right_first_time": N_("Right first time"),
    "mistakes": N_("Mistakes"),
    "help": N_("Help taken"),
    "remarks": N_("Remarks"),
    "file": N_("Attempt's file"),
}


def _remarks(result: Result) -> str:
    parts = ((_(_FLAG_TEXTS[flag]), result.flags[flag]) for flag in Flag if flag in result.flags)
    return _("; ").join(_(": ").join(filter(None, part)) for part in parts)


def record(result: Result) -> dict[str, Any]:
    """One line of `mvflow mark --json`."""
    work = result.work
    score = work.score if work else None
    return {
        "file": printable(str(result.file)) if result.file else None,
        "student": result.student or None,
        "finished": bool(work and work.finished),
        "value": work.value if work else None,
        "optimum": work.optimum if work else None,
        "steps": score.steps if score else 0,
        "steps_left": work.steps_left if work else None,
        "right_first_time": score.unaided if score else 0,
        "mistakes": score.mistakes.total() if score else 0,
        "help": score.hints + score.done_for_you if score else 0,
        "mark": result.mark,
        "flags": [flag.value for flag in Flag if flag in result.flags],
        "remarks": _remarks(result),
    }


def cells(result: Result) -> dict[str, Cell]:
    """A row under `COLUMNS`. Where nothing was replayed, the counts are left empty."""
    values = record(result) | {"student": result.name}
    filled = COLUMNS if result.work else ("student", "mark", "remarks", "file")
    row = {key: values[key] if key in filled else None for key in COLUMNS}
    return {key: Decimal(cell) if isinstance(cell, int) else cell for key, cell in row.items()}


def cell_text(cell: Cell) -> str:
    return decimal_text(cell) if isinstance(cell, Decimal) else cell or ""


def summary(results: Sequence[Result]) -> str:
    """The class in one line."""
    marks = [result.mark for result in results if result.work]
    text = _("Marked: {count}. Finished: {finished}. Mean mark: {mean}. Not handed in: {missing}.")
    return text.format(
        count=len(marks),
        finished=sum(result.work.finished for result in results if result.work),
        mean=round(sum(marks) / len(marks)) if marks else "–",
        missing=sum(Flag.MISSING in result.flags for result in results),
    )


def check_ending(path: Path) -> None:
    """Raises InputError unless the path names a kind of table."""
    if path.suffix.lower() not in ENDINGS:
        text = _("Its ending names no format. Use one of: {endings}")
        raise InputError(text.format(endings=" ".join(ENDINGS)), file=str(path))


def write_table(path: Path, results: Sequence[Result]) -> None:
    """Write CSV or xlsx, by the path's ending. Raises InputError."""
    check_ending(path)
    header = [_(heading) for heading in COLUMNS.values()]
    rows = [list(cells(result).values()) for result in results]
    if path.suffix.lower() == ".xlsx":
        data = workbook_bytes({_("Marks"): [header, *rows]})
    else:
        texts = ([as_text(c) if isinstance(c, str) else cell_text(c) for c in row] for row in rows)
        data = csv_bytes(header, texts)
    write_files({path: data})
