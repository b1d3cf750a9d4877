"""From a file to its bytes, and from bytes to text."""

import codecs
import errno
import gzip
import io
import os
import re
import zlib
from pathlib import Path

from mvflow_gui.errors import InputError
from mvflow_gui.formats.code_pages import infer_code_page, possible_code_pages
from mvflow_gui.formats.options import Question
from mvflow_gui.formats.refusals import check_size, unknown_kind
from mvflow_gui.i18n import N_, _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.names import shown

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_FAILURES = {
    errno.ENOENT: N_("there is no such file"),
    errno.EISDIR: N_("this is a folder, not a file"),
    errno.EACCES: N_(
        "this file is locked by another program, or there is no permission to read it"
    ),
}
_CHUNK = 1 << 20


def read_bytes(path: Path) -> bytes:
    """The content of a file, within the size limit. Any failure is an InputError."""
    try:
        with open(path, "rb") as file:
            check_size(os.fstat(file.fileno()).st_size)
            data = bytearray()
            while chunk := file.read(_CHUNK):  # a pipe does not tell its size
                data += chunk
                check_size(len(data))
            return bytes(data)
    except OSError as error:
        # Windows reports a folder as a lack of permission.
        known = _FAILURES.get(errno.EISDIR if os.path.isdir(path) else error.errno or 0)
        cause = _(known) if known else error.strerror or str(error)
        raise InputError(cause, file=str(path)) from None
    except InputError as error:
        error.file = str(path)
        raise
    except ValueError:  # no file can have this name
        raise InputError(_(_FAILURES[errno.ENOENT]), file=str(path)) from None


def unpacked(data: bytes) -> bytes:
    """The content of a gzip file, such as yEd's .graphmlz; any other data as it is."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError(_("the compressed file is damaged or cut off")) from None
    check_size(len(content), unpacked=True)
    return content


def decode(data: bytes) -> str:
    """The text of a file, in whichever encoding it is."""
    return decode_with_code_page(data)[0]


def decode_with_code_page(data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, with "\\n" between lines, and the code page if it had to be inferred."""
    inferred = None
    if certain := _marked(data):
        text = _decoded(data, certain)
    elif encoding:
        text = _as_asked(data, encoding)
    elif b"\0" in data:
        raise unknown_kind()
    elif (tried := _tried(data, "utf-8") or _tried(data, _declared(data))) is not None:
        text = tried
    else:
        inferred = infer_code_page(data)
        text = _decoded(data, inferred)
    if "\0" in text:
        raise unknown_kind()
    return plain_lines(text), inferred


def plain_lines(text: str) -> str:
    # DOS programs end a file with Ctrl+Z.
    """The text without a byte-order mark, and with one kind of line end."""
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without its mark: digits and separators have a zero in every other byte.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(data[:2000]) // 8):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _declared(data: bytes) -> str:
    match = re.match(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})""", data)
    name = match[1].decode().lower() if match else "utf-8"
    # A file that says UTF-16 but got this far was re-saved; files that say GB2312 use all of GBK.
    return "utf-8" if name.startswith("utf") else {"gb2312": "gb18030"}.get(name, name)


def _tried(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding) if _is_for_files(encoding) else None
    except (LookupError, ValueError):
        return None


def _is_for_files(encoding: str) -> bool:
    return not re.search("escape|idna|punycode|undefined", codecs.lookup(encoding).name)


def _decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        cause = _("the text is not valid {encoding}; the file is damaged or cut off")
        place = _("byte {number}").format(number=error.start + 1)
        raise InputError(cause.format(encoding=encoding.upper()), place) from None


def _as_asked(data: bytes, encoding: str) -> str:
    if (text := _tried(data, encoding)) is None:
        doubt = _("The text cannot be read as “{encoding}”.").format(encoding=shown(encoding))
        raise Question("encoding", doubt, possible_code_pages(data))
    return text
