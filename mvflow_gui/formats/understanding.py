"""What was made of a file so far, and what it leaves open."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Setting
from mvflow_gui.model.network import Network


class Understanding(NamedTuple):
    network: Network  # only a sketch while there are doubts
    notices: tuple[str, ...]
    format: str
    doubts: tuple[InputError, ...] = ()  # each a Question, or an error in the chosen column
    settings: Mapping[str, Setting] = MappingProxyType({})  # by field of ReadOptions
    names: tuple[str, ...] = ()  # the file's own nodes
    terminals: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())  # the sources, and the sinks
    unknown: frozenset[tuple[str, str]] = frozenset()  # edges whose capacity is still open
    directed: bool = False  # some edges run one way, unless `two_way` is asked for
