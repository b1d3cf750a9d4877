"""The conventions in which courses write edges and labels, and the one that is in use.

Like the language, the notation holds for the whole program, so no narration has to pass it on.
"""

from enum import Enum, StrEnum, auto
from typing import NamedTuple

from mvflow_gui.i18n import _, language
from mvflow_gui.lesson.text import Rich, compose, joined, rich, variable, variety_text
from mvflow_gui.model.network import Network

#: From this many varieties on, most entries of a vector are zeros.
MANY_VARIETIES = 6


class Notation(StrEnum):
    """The name of a convention, in the settings and on the command line."""

    VECTOR = "vector"
    FLOWING = "flowing"
    PAIR = "pair"
    PAIR_MINUS = "pair-minus"
    PAIR_SIGNED = "pair-signed"
    FRACTION = "fraction"
    BRACKET = "bracket"
    ARROWS = "arrows"
    COST_FIRST = "cost-first"
    COST_SECOND = "cost-second"


class LabelStyle(Enum):
    """Where a label has the sign that tells a forward edge from a backward one."""

    PAPER = auto()  # (u, +k, l)
    MINUS = auto()  # (u, l) and (−u, l)
    SIGNED = auto()  # (+u, l) and (−u, l)


class Convention(NamedTuple):
    """How edges and labels are written.

    An edge's templates have the fields {c}, {f} and {room}, which is c − f. With several
    varieties {f} is their flows, with commas between them. A line that begins with → or ← gets
    an arrow along or against the edge. A cost {b} has a line of its own, `COST_LINE`, unless the
    convention pairs it with the capacity.
    """

    one: str | None  # None: a single variety is written as several are, and labels name it
    several: str = "[{c}, ({f})]"
    flowing: str = "[{c}, {f}]"  # each flow has its variety's symbol, and zeros are left out
    labels: LabelStyle = LabelStyle.PAPER
    cost_pair: str = ""  # stands before the flow, in a network that has costs


COST_LINE = "b = {b}"

CONVENTIONS = {
    Notation.VECTOR: Convention(None),
    Notation.FLOWING: Convention("({c}, {f})"),
    Notation.PAIR: Convention("({c}, {f})"),
    Notation.PAIR_MINUS: Convention("({c}, {f})", labels=LabelStyle.MINUS),
    Notation.PAIR_SIGNED: Convention("({c}, {f})", labels=LabelStyle.SIGNED),
    Notation.FRACTION: Convention("{f}/{c}"),
    Notation.BRACKET: Convention("{c}({f})", "{c}({f})", "{c}({f})", LabelStyle.MINUS),
    Notation.ARROWS: Convention(
        "→{room}\n←{f}", "→{room}\n←({f})", "→{room}\n←{f}", LabelStyle.SIGNED
    ),
    Notation.COST_FIRST: Convention("({c}, {f})", labels=LabelStyle.MINUS, cost_pair="({b}, {c})"),
    Notation.COST_SECOND: Convention("({c}, {f})", labels=LabelStyle.MINUS, cost_pair="({c}, {b})"),
}

_notation = Notation.PAIR


def current_notation() -> Notation:
    return _notation


def set_notation(notation: str) -> None:
    """Use this notation for all texts that are made from now on."""
    global _notation
    _notation = Notation(notation)


def label_style() -> LabelStyle:
    """The style of labels in the notation in use."""
    return CONVENTIONS[_notation].labels


def omits_zeros(notation: Notation, network: Network) -> bool:
    """Whether an edge names only the varieties that flow on it."""
    least = 2 if notation is Notation.FLOWING else MANY_VARIETIES
    return notation is not Notation.VECTOR and len(network.varieties) >= least


def edge_template(notation: Notation, network: Network) -> str:
    """The template of `Convention` that suits the network."""
    convention = CONVENTIONS[notation]
    if network.has_costs and convention.cost_pair:
        return convention.cost_pair + (" {f}" if len(network.varieties) == 1 else "\n({f})")
    if omits_zeros(notation, network):
        return convention.flowing
    return (len(network.varieties) == 1 and convention.one) or convention.several


def cost_position() -> int | None:
    """Where the notation in use has the cost in its pair with the capacity: 0, 1 or None."""
    pair = CONVENTIONS[_notation].cost_pair
    return int(pair.index("{b}") > pair.index("{c}")) if pair else None


def names_variety(network: Network, notation: Notation | None = None) -> bool:
    """Whether labels and formulas name k in this notation, or else in the one in use."""
    return len(network.varieties) != 1 or CONVENTIONS[notation or _notation].one is None


def edge_pattern(network: Network) -> Rich:
    """What the edges show in the notation in use, in letters: (c, f), or [c, (f_I, f_II)]."""
    flows = variable("f")
    if omits_zeros(_notation, network):
        flows = compose("k:f~k~, …")
    elif names_variety(network):
        names = (variety_text(network, k) for k in range(len(network.varieties)))
        flows = joined(", ", (compose("f~{k}~", k=name) for name in names))
    template = edge_template(_notation, network).replace("\n(", " (").replace("\n", ", ")
    spaced = template.replace("→", "→ ").replace("←", "← ")
    return compose(spaced, b=variable("b"), c=variable("c"), f=flows, room=compose("c − f"))


def _cost_key(network: Network) -> str:
    if any(isinstance(edge.cost, tuple) for edge in network.edges):
        key = _("The cost of one unit is b; where the varieties differ, b lists them in order.")
    else:
        key = _("The cost of one unit is b.")
    if cost_position() is None and any(edge.cost is None for edge in network.edges):
        key += " " * (language() != "zh") + _("An edge without b costs nothing.")
    return key


def edge_key(network: Network) -> Rich:
    """A sentence that says how to read the edges in the notation in use."""
    one, zeros = len(network.varieties) == 1, omits_zeros(_notation, network)
    if _notation is Notation.ARROWS and one:
        key = _(
            "The arrow along an edge shows what can still go forward, c − f, "
            "and the arrow against it what can go back: its flow f."
        )
    elif _notation is Notation.ARROWS:
        key = _(
            "The arrow along an edge shows its unused capacity, which the varieties share, "
            "and the arrow against it each variety's flow."
        )
    elif zeros:
        key = _(
            "Each edge shows {form}: its capacity, which the varieties share, "
            "and the flow of each variety k that flows there."
        )
    elif one:
        key = _("Each edge shows {form}: c is its capacity and f its flow.")
    else:
        key = _("Each edge shows {form}: its capacity, which the varieties share, and their flows.")
    if network.has_costs:
        key += " " * (language() != "zh") + _cost_key(network)
    if network.two_way_edges:
        two_way = _(
            "On a two-way edge both directions share c, and an arrow shows each flow's way."
        )
        key += " " * (language() != "zh") + two_way
    return compose(key, form=edge_pattern(network))


def label_pattern(network: Network, backward: bool = False, first: bool = False) -> Rich:
    """A label in the notation in use, in letters: (u, +k, l), or (0, +k, ∞) for the first."""
    variety = variable("k") * names_variety(network)
    if first:
        return written_label(None, False, variety, "∞")
    return written_label(variable("u"), backward, variety, variable("l"))


def written_label(
    previous: Rich | str | None, backward: bool, variety: Rich, amount: Rich | str
) -> Rich:
    """A label in the notation in use. The first has no `previous`; `variety` may be empty."""
    style, sign = label_style(), "−" if backward else "+"
    if style is LabelStyle.PAPER:
        entries = [previous or "0", rich(sign, variety)]
    else:
        signed = backward or (style is LabelStyle.SIGNED and previous is not None)
        entries = [rich(sign * signed, previous or "0"), variety]
    return rich("(", joined(", ", filter(None, [*entries, amount])), ")")
