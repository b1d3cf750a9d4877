"""The outcome of reading a file: the network so far, and what is still to be asked."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Setting
from mvflow_gui.model.network import Network


class ImportResult(NamedTuple):
    """A network read from a file, with notices, open questions and the options in effect."""

    network: Network  # only a sketch while anything is unresolved
    notices: tuple[str, ...]
    format: str
    unresolved: tuple[InputError, ...] = ()  # each a Question, or an error in the chosen column
    settings: Mapping[str, Setting] = MappingProxyType({})  # by field of ReadOptions
    names: tuple[str, ...] = ()  # the file's own nodes
    terminals: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())  # the sources, and the sinks
    unknown: frozenset[tuple[str, str]] = frozenset()  # edges whose capacity is still open
    directed: bool = False  # some edges run one way, unless `two_way` is asked for
