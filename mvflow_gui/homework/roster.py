"""The names of a class, from any table that has a column of them."""

import csv
import io
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError, no_progress
from mvflow_gui.formats.decoding import decode_with_code_page, read_bytes
from mvflow_gui.formats.headings import folded
from mvflow_gui.formats.tables.sheets import read_sheets
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import printable, shown, tidy_name

MOST_STUDENTS = 2000
LONGEST_NAME = 200
_HEADER_REACH = 20  # rows
_SEPARATORS = "\t,;，"
# Headings, as `folded` leaves them, the best first.
_NAME = ("studentname", "fullname", "姓名", "学生姓名", "name", "names", "名字")
_VAGUE_NAME = ("student", "students", "学生", "名单", "学生名单")
_GIVEN_NAME = ("firstname", "givenname", "forename", "first", "名")
_FAMILY_NAME = ("lastname", "surname", "familyname", "last", "姓")
_NUMBER = ("studentid", "studentno", "studentnumber", "idnumber", "学号", "id")

Rows = list[list[str]]


class _Columns(NamedTuple):
    """Where a table has its students."""

    first_row: int
    name: tuple[int, ...]  # the cells that make up a name, in order
    number: int | None = None  # the student's number


def _cell(row: Sequence[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def _find(row: Sequence[str], headings: Sequence[str]) -> int | None:
    cells = [folded(cell) for cell in row]
    return next((cells.index(heading) for heading in headings if heading in cells), None)


def _text_rows(text: str) -> Rows:
    """Split at the separator that most lines have. In a plain list, a name may hold a comma."""
    lines = [line for line in text.split("\n") if line.strip()]
    counts = {mark: sum(mark in line for line in lines) for mark in _SEPARATORS}
    separator = max(counts, key=counts.__getitem__)
    plain = lines and separator not in lines[0] and folded(lines[0]) in _NAME
    if plain or 2 * counts[separator] <= len(lines):
        separator = "\x1f"
    try:
        return list(
            csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
        )
    except csv.Error:
        cause = _("a quote is opened and not closed at the end of its cell")
        raise InputError(cause) from None


def _tables(data: bytes, encoding: str | None) -> list[Rows]:
    if data.startswith(b"PK\x03\x04"):
        sheets = (sheet for sheet in read_sheets(data, no_progress) if not sheet.hidden)
        tables = [[row.cells for row in sheet.rows] for sheet in sheets]
    else:
        tables = [_text_rows(decode_with_code_page(data, encoding)[0])]
    tidied = ([[tidy_name(printable(cell)) for cell in row] for row in rows] for rows in tables)
    return [kept for rows in tidied if (kept := [row for row in rows if any(row)])]


def _headed(rows: Rows, headings: Sequence[str], in_parts: bool) -> _Columns | None:
    """The columns under one of these headings, or under those of given and family name."""
    for at, row in enumerate(rows[:_HEADER_REACH]):
        whole, given, family = (_find(row, each) for each in (headings, _GIVEN_NAME, _FAMILY_NAME))
        # Beside "Surname", "Name" is only the given name.
        given = whole if given is None and folded(_cell(row, whole)) == "name" else given
        if in_parts and given is not None and family is not None:
            return _Columns(at + 1, tuple(sorted((given, family))), _find(row, _NUMBER))
        if whole is not None:
            return _Columns(at + 1, (whole,), _find(row, _NUMBER))
    return None


def _unheaded(rows: Rows) -> _Columns:
    """The only column, or the only one that holds neither numbers nor addresses."""

    def is_worded(cell: str) -> bool:
        return any(map(str.isalpha, cell)) and not any(c.isdigit() or c == "@" for c in cell)

    filled = [at for at in range(max(map(len, rows))) if any(_cell(row, at) for row in rows)]
    if len(filled) == 1:
        return _Columns(0, (filled[0],))
    worded = [at for at in filled if 2 * sum(is_worded(_cell(row, at)) for row in rows) > len(rows)]
    if len(worded) != 1:
        raise InputError(_("it is not clear which column holds the names: head it “Name”"))
    # Words above a column of numbers are a header.
    has_header = all(is_worded(_cell(rows[0], at)) for at in filled)
    return _Columns(int(has_header), (worded[0],))


def _located(tables: list[Rows], heading: str | None) -> tuple[Rows, _Columns]:
    for headings in [(folded(heading),)] if heading else [_NAME, _VAGUE_NAME]:
        for rows in tables:
            if columns := _headed(rows, headings, in_parts=not heading):
                return rows, columns
    if heading:
        raise InputError(_("no column is headed “{name}”").format(name=shown(heading)))
    return tables[0], _unheaded(tables[0])


def _names(rows: Rows, columns: _Columns) -> list[str]:
    students = [
        (name, _cell(row, columns.number))
        for row in rows[columns.first_row :]
        if (name := " ".join(_cell(row, at) for at in columns.name).strip())
    ]
    counts = Counter(name for name, _number in students)
    return [f"{name} ({no})" if no and counts[name] > 1 else name for name, no in students]


def read_roster(path: Path, heading: str | None = None, encoding: str | None = None) -> list[str]:
    """The names, in order. Namesakes get their student numbers added. Raises InputError."""
    try:
        tables = _tables(read_bytes(path), encoding)
        names = _names(*_located(tables, heading)) if tables else []
        if not names:
            raise InputError(_("there are no names in it"))
        if len(names) > MOST_STUDENTS:
            raise InputError(_("a roster holds at most {most} names").format(most=MOST_STUDENTS))
        if len(longest := max(names, key=len)) > LONGEST_NAME:
            cause = _("the name “{name}” is longer than the limit of {limit} characters")
            raise InputError(cause.format(name=shown(longest), limit=LONGEST_NAME))
    except InputError as error:
        error.file = str(path)
        raise
    return names
