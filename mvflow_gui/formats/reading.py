"""Opening a file of any kind."""

from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.native_reader import read_data
from mvflow_gui.formats.options import Progress, ReadOptions
from mvflow_gui.model.network import Network


class Imported(NamedTuple):
    network: Network
    notices: tuple[str, ...]
    format: str


def read_text(text: str, options: ReadOptions = ReadOptions()) -> Imported:  # noqa: B008
    network, notices = read_data(parse_json(text))
    return Imported(network, tuple(notices), "mvflow")


def read_file(
    path: Path, options: ReadOptions = ReadOptions(), progress: Progress | None = None
) -> Imported:
    try:
        return read_text(decode(read_bytes(path)), options)
    except InputError as error:
        error.file = str(path)
        raise
