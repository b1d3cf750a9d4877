"""One try at reading, with given options. It runs off the interface thread."""

from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.options import Question, Reading, ReadOptions
from mvflow_gui.formats.reading import import_content
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.network import Network

_MOST_QUESTIONS = 4


class Picture(NamedTuple):
    """The network that one reading of a file gives, or else why it gives none."""

    reading: Reading
    found: ImportResult | None
    error: str = ""


class Attempt(NamedTuple):
    """What came of reading a file with certain options."""

    content: bytes | str
    path: Path | None
    options: ReadOptions
    found: ImportResult | None  # laid out
    unresolved: tuple[InputError, ...]
    pictures: tuple[Picture, ...] = ()  # if the first that is unresolved offers readings

    @property
    def hopeless(self) -> InputError | None:
        """An error that no choice can mend."""
        mending = {"capacity", "cost", "encoding", "sheet", "table"}
        if self.found and mending & self.found.settings.keys():
            return None
        return next((doubt for doubt in self.unresolved if not isinstance(doubt, Question)), None)


def attempt(
    content: bytes | str, path: Path | None, options: ReadOptions, progress: Progress
) -> Attempt:
    """Read and lay out. Where the file can be read in several ways, do so for each."""
    read = _without_pictures(Attempt(content, path, options, None, ()), progress)
    pictures = tuple(_picture(read, reading, progress) for reading in _readings(read))
    progress(1, 1)  # a cancellation that came late still counts
    return read._replace(pictures=pictures)


def _without_pictures(read: Attempt, progress: Progress) -> Attempt:
    try:
        found = import_content(read.content, read.options, progress, read.path)
        _check_fits_canvas(found.network)
    except InputError as error:
        return read._replace(found=None, unresolved=(error,))
    if any(node.at is None for node in found.network.nodes):
        found = found._replace(network=laid_out(found.network, progress))
    return read._replace(found=found, unresolved=found.unresolved)


def _readings(read: Attempt) -> tuple[Reading, ...]:
    first = next(iter(read.unresolved), None)
    return first.readings if isinstance(first, Question) else ()


def _picture(read: Attempt, reading: Reading, progress: Progress) -> Picture:
    """Where a further question stands in the way of any picture, its first reading is drawn."""
    answers = reading.answers
    for _question in range(_MOST_QUESTIONS):
        read = _without_pictures(read._replace(options=read.options._replace(**answers)), progress)
        if read.found or not _readings(read):
            break
        answers = _readings(read)[0].answers
    if read.found:
        return Picture(reading, read.found)
    error = read.unresolved[0]
    return Picture(reading, None, error.doubt if isinstance(error, Question) else str(error))


def _check_fits_canvas(network: Network) -> None:
    if len(network.nodes) > limits.CANVAS_NODES or len(network.edges) > limits.CANVAS_EDGES:
        cause = _(
            "the network has {nodes:,} nodes and {edges:,} edges, and the canvas holds at most "
            "{most_nodes:,} and {most_edges:,}; the command “mvflow solve” can still solve it"
        )
        raise InputError(
            cause.format(
                nodes=len(network.nodes),
                edges=len(network.edges),
                most_nodes=limits.CANVAS_NODES,
                most_edges=limits.CANVAS_EDGES,
            )
        )
