"""The kinds of problem that the dialog offers: their fields, and a sample of each."""

from collections.abc import Callable
from typing import NamedTuple

from mvflow_gui.formats.reductions import paths
from mvflow_gui.formats.reductions.cells import Built
from mvflow_gui.formats.reductions.matching import matching_network
from mvflow_gui.formats.reductions.supplies import supply_network
from mvflow_gui.i18n import N_


class Typed(NamedTuple):
    """What the user has filled in."""

    tables: tuple[str, ...]
    ends: paths.Ends = ("", "")
    both_ways: bool = False


class Field(NamedTuple):
    """A box for one table. Its texts are untranslated."""

    title: str
    hint: str
    sample: str


class ProblemKind(NamedTuple):
    """One entry of the dialog's list."""

    title: str
    fields: tuple[Field, ...]
    build: Callable[[Typed], Built]
    has_links: bool = True
    has_ends: bool = True


_PLAIN_LINKS = Field(
    N_("Links"),
    N_("One on each line: from, to."),
    "s, A\ns, B\nA, C\nB, C\nC, D\nC, t\nD, t",
)

KINDS = (
    ProblemKind(
        N_("Matching"),
        (
            Field(
                N_("Who can do what"),
                N_(
                    "A name, a colon and its possible partners; or one pair on each line; "
                    "or a table of ticks."
                ),
                N_("Ann: welding, painting\nBob: welding\nCai: welding\nDee: painting, wiring"),
            ),
        ),
        lambda typed: matching_network(typed.tables[0]),
        has_links=False,
        has_ends=False,
    ),
    ProblemKind(
        N_("Paths that share no link"),
        (_PLAIN_LINKS,),
        lambda typed: paths.edge_disjoint_network(typed.tables[0], typed.ends, typed.both_ways),
    ),
    ProblemKind(
        N_("Paths that share no node"),
        (_PLAIN_LINKS,),
        lambda typed: paths.node_disjoint_network(typed.tables[0], typed.ends, typed.both_ways),
    ),
    ProblemKind(
        N_("Supplies and demands"),
        (
            Field(
                N_("Supplies and demands"),
                N_(
                    "Columns for place, supply, demand and perhaps variety; "
                    "or a whole transportation table."
                ),
                N_("place, supply, demand\nMine, 9,\nPort, 6,\nTown, , 8\nPlant, , 7"),
            ),
            Field(
                N_("Links"),
                N_("One on each line: from, to, and perhaps a capacity and a cost for each unit."),
                N_(
                    "from, to, capacity\nMine, Town, 6\nMine, Plant, 5\n"
                    "Port, Town, 4\nPort, Plant, 3"
                ),
            ),
        ),
        lambda typed: supply_network(typed.tables[0], typed.tables[1], typed.both_ways),
        has_ends=False,
    ),
    ProblemKind(
        N_("Capacities on nodes"),
        (
            Field(
                N_("Links"),
                N_("One on each line: from, to, capacity."),
                "s, A, 8\ns, B, 5\nA, B, 3\nA, t, 6\nB, t, 9",
            ),
            Field(N_("Capacities of nodes"), N_("One on each line: node, capacity."), "A, 5\nB, 7"),
        ),
        lambda typed: paths.node_capacity_network(
            typed.tables[0], typed.tables[1], typed.ends, typed.both_ways
        ),
    ),
)
