"""Streaming XML, with its size and depth bounded and no entities."""

from collections.abc import Callable
from typing import Any
from xml.parsers import expat

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.i18n import _

DEEPEST = 200
_MOST_TAGS = 2_500_000
_LONGEST_TAG = 2_000_000
_CHUNK = 1 << 18
_UNFINISHED = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
    )
}


def no_entities(place: str = "") -> InputError:
    """The refusal of XML that declares entities, which can expand without bound."""
    return InputError(_("the file declares XML entities or a DTD, which are not allowed"), place)


def parse_xml(
    text: str,
    start: Callable[[str, dict[str, str], int], None],
    end: Callable[[], None],
    characters: Callable[[str], None],
    progress: Progress,
) -> None:
    """`start` gets a tag without its prefix, the attributes and the line.

    Namespaces are not resolved: programs that write GraphML by hand leave them undeclared.
    """
    if text.count("<") > _MOST_TAGS:
        raise refusals.too_much()
    skipped = len(text) - len(text.lstrip())
    lines_above = text.count("\n", 0, skipped)
    parser = expat.ParserCreate("utf-8")
    depth = 0

    def line() -> int:
        return lines_above + parser.CurrentLineNumber

    def on_start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST:
            raise refusals.too_deep(refusals.line(line()))
        start(tag.rpartition(":")[2], attributes, line())

    def on_end(_tag: str) -> None:
        nonlocal depth
        depth -= 1
        end()

    def on_doctype(_name: str, _system: Any, _public: Any, has_declarations: bool) -> None:
        if has_declarations:
            raise no_entities(refusals.line(line()))

    def on_skipped_entity(_name: str, _is_parameter: bool) -> None:
        raise no_entities(refusals.line(line()))

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler, parser.SkippedEntityHandler = on_doctype, on_skipped_entity
    fed = 0
    try:
        for offset in range(skipped, len(text), _CHUNK):
            progress(offset, len(text))
            chunk = text[offset : offset + _CHUNK].encode(errors="replace")
            parser.Parse(chunk, False)
            fed += len(chunk)
            if fed - parser.CurrentByteIndex > _LONGEST_TAG:
                raise refusals.too_much(refusals.line(line()))
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        place = _("line {line}, column {column}").format(
            line=lines_above + error.lineno, column=error.offset + 1
        )
        if error.code in _UNFINISHED:
            raise refusals.cut_off(place) from None
        cause = _("this is not well-formed XML ({detail})")
        raise InputError(cause.format(detail=expat.ErrorString(error.code)), place) from None
