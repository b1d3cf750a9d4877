"""The sheets of an xlsx file, as tables of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from itertools import chain, count, pairwise
from typing import Any, NamedTuple

from openpyxl import load_workbook

from mvflow_gui.errors import Cancelled, InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Exact, Formula
from mvflow_gui.formats.safe_xml import no_entities
from mvflow_gui.formats.tables.table import MOST_CELLS, Row, Table, checked_rows
from mvflow_gui.i18n import _

_MOST_PARTS = 2000
_MOST_ROWS = 4_000_000
_LONGEST_CELL = 40_000  # Excel allows 32,767
#: openpyxl holds every part but a sheet whole, at up to a kilobyte a tag.
_MOST_TAGS = {"sheet": 3_000_000, "strings": 600_000, "other": 100_000}
_WIDEST = 100_000  # tags in one row, which openpyxl holds whole
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")


class _Formulas(NamedTuple):
    """What a workbook shows of its formulas before it is parsed."""

    present: bool
    zeros_are_unknown: bool  # a stored 0 only holds the place of a value


def read_sheets(data: bytes, progress: Progress) -> list[Table]:
    """The sheets of a workbook that are not empty, hidden ones too."""
    try:
        formulas = _check_package(data)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # of styles that it would drop
            return _tables(data, formulas, progress)
    except (InputError, Cancelled):
        raise
    except Exception:  # zipfile and openpyxl raise errors of every kind on damaged files
        raise InputError(_("the workbook is damaged or cut off")) from None


def _check_package(data: bytes) -> _Formulas:
    """Refuse what is past the limits, and tell what must be done about formulas."""
    present = stale = worked_out = False
    if data.count(b"PK\x01\x02") > _MOST_PARTS:
        raise refusals.too_much()
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        parts = package.infolist()
        refusals.check_size(sum(part.file_size for part in parts), unpacked=True)
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise refusals.unknown_kind()
        if any(part.compress_type not in (0, zipfile.ZIP_DEFLATED) for part in parts):
            raise zipfile.BadZipFile  # other methods unpack without regard to the declared size
        tags = dict.fromkeys(_MOST_TAGS, 0)
        for part in parts:
            with package.open(part) as file:
                content = file.read(part.file_size + 1)
            if b"<" not in content[:8] and content[:64].strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):
                continue  # a picture
            kind = _kind(part.filename)
            tags[kind] += content.count(b"<")
            if tags[kind] > _MOST_TAGS[kind]:
                raise refusals.too_much()
            _check_part(content)
            present |= kind == "sheet" and bool(re.search(rb"<(?:\w{1,20}:)?f[ >]", content))
            stale |= bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', content))
            worked_out |= bool(re.search(rb"</f><v>(?!0?</v>)", content))
    return _Formulas(present, stale and not worked_out)


def _check_part(content: bytes) -> None:
    plain = content.replace(b"\0", b"")  # UTF-16 too
    if b"<!DOCTYPE" in plain:
        raise no_entities()
    if b"sheetData" in plain:
        rows = (found.start() for found in re.finditer(rb"</(?:\w{1,20}:)?row>", plain))
        for start, stop in pairwise(chain([0], rows, [len(plain)])):
            if plain.count(b"<", start, stop) > _WIDEST:
                raise refusals.too_much()


def _kind(name: str) -> str:
    if re.search("worksheets/[^/]*xml$|calcChain|drawings/|charts/|pivot|comments", name):
        return "sheet"
    return "strings" if "sharedstrings" in name.lower() else "other"


def _tables(data: bytes, formulas: _Formulas, progress: Progress) -> list[Table]:
    tables, cells, spanned = [], 0, count()
    with ExitStack() as books:
        # openpyxl gives either a cell's stored value or its formula.
        book = books.enter_context(closing(_opened(data, values=True)))
        written = books.enter_context(closing(_opened(data, False))) if formulas.present else None
        for sheet in book.worksheets:
            rows = _rows(sheet, spanned, progress)
            if written:
                rows = _with_formulas(rows, sheet, written[sheet.title], formulas)
            if kept := checked_rows(rows):
                tables.append(Table(kept, sheet.title, hidden=sheet.sheet_state != "visible"))
                cells += sum(len(row.cells) for row in kept)
                if cells > MOST_CELLS:
                    raise refusals.too_much()
    return tables


def _opened(data: bytes, values: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)


def _rows(sheet: Any, spanned: Iterator[int], progress: Progress) -> Iterator[Row]:
    """`spanned` counts the rows of all sheets, empty ones too."""
    total = sheet.max_row or 0
    sheet.reset_dimensions()  # programs declare them wrongly, too large and too small
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        if next(spanned) > _MOST_ROWS:
            raise refusals.too_much()
        if not number % 512:
            progress(number, total)
        yield Row(number, [_text(value) for value in values])


def _with_formulas(
    rows: Iterator[Row], sheet: Any, written: Any, formulas: _Formulas
) -> Iterator[Row]:
    """With a Formula in each cell whose value was not stored.

    Libraries that write workbooks leave the value out, or store 0 and ask Excel to work it out.
    """
    written.reset_dimensions()
    for row, stored, cells in zip(rows, sheet.iter_rows(), written.iter_rows(), strict=False):
        for column, cell in enumerate(cells):
            # A formula that gave an empty text has the type "str".
            if cell.data_type == "f" and stored[column].data_type != "str":
                zero = row.cells[column] == "0" and formulas.zeros_are_unknown
                if zero or not row.cells[column]:
                    row.cells[column] = Formula(getattr(cell.value, "text", cell.value))
        yield row


def _text(value: Any) -> str:
    if isinstance(value, float):
        # A sum of 0.1 and 0.2 is stored with 17 digits, and shown as 0.3.
        return Exact(f"{value:.15g}" if abs(value) < 1e15 else repr(value))
    if isinstance(value, str):
        if len(value) > _LONGEST_CELL:
            raise refusals.too_much()
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    return "" if value is None else str(value)
