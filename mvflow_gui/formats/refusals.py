"""Places and refusals that every reader words alike."""

from collections.abc import Iterator
from contextlib import contextmanager

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import N_, _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.names import shown

_COUNTS = {
    "nodes": (limits.NODES, N_("there are more nodes than the limit of {limit}")),
    "edges": (limits.EDGES, N_("there are more edges than the limit of {limit}")),
    "varieties": (limits.VARIETIES, N_("there are more varieties than the limit of {limit}")),
}


def check_count(what: str, count: int, place: str = "") -> None:
    """Refuse more "nodes", "edges" or "varieties" than the limits allow."""
    limit, cause = _COUNTS[what]
    if count > limit:
        raise InputError(_(cause).format(limit=f"{limit:,}"), place)


def check_size(size: int, unpacked: bool = False) -> None:
    """Refuse a file that is larger than the limit."""
    if size > limits.FILE_BYTES:
        cause = (
            _("unpacked, the file is larger than the limit of {limit} MB")
            if unpacked
            else _("the file is larger than the limit of {limit} MB")
        )
        raise InputError(cause.format(limit=limits.FILE_BYTES // 1_000_000))


def too_much(place: str = "") -> InputError:
    """For a file with so many parts that merely holding them would exhaust memory."""
    cause = _(
        "the file holds more than a network within the limits can: "
        "{nodes} nodes, {edges} edges and {varieties} varieties"
    )
    return InputError(
        cause.format(
            nodes=f"{limits.NODES:,}", edges=f"{limits.EDGES:,}", varieties=limits.VARIETIES
        ),
        place,
    )


def too_deep(place: str = "") -> InputError:
    return InputError(_("the file is nested too deeply"), place)


def unknown_kind() -> InputError:
    return InputError(
        _(
            "this is not a kind of file that MVFlow reads: those are .mvflow, tables "
            "(CSV, text, xlsx), lists and matrices from code, DIMACS, TNTP, GraphML, GML, GEXF, "
            "DOT, Mermaid, Pajek and node-link JSON"
        )
    )


def not_understood(text: str, place: str) -> InputError:
    """For a line that is neither an edge nor a title."""
    cause = _(
        "“{text}” was not understood; write an edge as “s a 5”, “s, a, 5”, “s -> a: 5” or "
        "“(s, a, 5)”, and begin a remark with #"
    )
    return InputError(cause.format(text=shown(text.strip(), 60)), place)


def never_closed(bracket: str, place: str) -> InputError:
    cause = _("the bracket {bracket} is opened here and never closed; the text seems to be cut off")
    return InputError(cause.format(bracket=bracket), place)


def needs_running(text: str, place: str) -> InputError:
    """For code whose edges are only known once it has been run."""
    cause = _(
        "“{text}” depends on what the program does, and MVFlow never runs code; have the program "
        "print its edges, one to a line as “s a 5”"
    )
    return InputError(cause.format(text=shown(text, 60)), place)


def no_such_node(name: str, place: str = "") -> InputError:
    return InputError(_("there is no node “{name}”").format(name=shown(name)), place)


def no_such_variety(name: str, place: str = "") -> InputError:
    return InputError(_("there is no variety “{name}”").format(name=shown(name)), place)


def used_twice(name: str, place: str = "") -> InputError:
    return InputError(_("the name “{name}” is used twice").format(name=shown(name)), place)


def cut_off(place: str = "") -> InputError:
    return InputError(_("the file ends too early; it seems to be cut off"), place)


def line(number: int) -> str:
    """A line's number, as the place of an error."""
    return _("line {number}").format(number=number)


def line_at(text: str, offset: int) -> str:
    """The line that holds a character, as the place of an error."""
    return line(text.count("\n", 0, offset) + 1)


def within(outer: str, inner: str) -> str:
    """Two places joined, the wider first."""
    return _(", ").join(part for part in (outer, inner) if part)


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` before the place of any InputError."""
    try:
        yield
    except InputError as error:
        error.place = within(place, error.place)
        raise
