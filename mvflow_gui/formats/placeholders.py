"""Stand-ins for a capacity: -1, M, 9999 and ∞ mean "unlimited" to some, and "no edge" to others."""

import re
from collections import Counter
from collections.abc import Sequence

from mvflow_gui.formats.amounts import is_unlimited
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.options import Setting, choose
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity
from mvflow_gui.model.edits.names import shown

_MINUS_ONE = re.compile(r"[-−]1(?:[.,]0+)?")
_HUGE = re.compile(
    r"(?:9{2,}|10{2,}|1(?:\.0+)?[eE]\+?\d\d?|32767|65535|1061109567|2147483647)(?:\.0)?"
)


def settle_placeholder(
    draft: Draft, edges: Sequence[DraftEdge], texts: Sequence[str], answer: str | None
) -> tuple[set[str], Setting] | None:
    """The cells that stand in for a capacity, and what they mean. None if there are none.

    Raises a Question where both meanings are plausible.
    """
    uses = Counter(texts)
    meanings = {"unlimited": _("It means that there is no limit"), "no-edge": _("It means no edge")}
    # A matrix with no cell for "no edge" must be using something else for it.
    full = bool(draft.matrix_cells) and len(edges) >= draft.matrix_cells
    if cells := {text for text in uses if _MINUS_ONE.fullmatch(text)}:
        best = "no-edge" if full and _is_plain_without(cells, edges, texts) else None
    elif cells := {text for text in uses if not text.isdecimal() and is_unlimited(text)}:
        if not draft.matrix_cells and not answer:
            return None
        best = _meaning_of_infinity(cells, edges, texts, full)
    elif (full or answer) and (cells := _huge(uses)):
        meanings = {"number": _("It is a capacity like the others")} | meanings
        if not answer:
            del meanings["unlimited"]
        best = None
    else:
        return None
    first = next(index for index, text in enumerate(texts) if text in cells)
    doubt = _("The file does not say what “{text}” stands for.").format(text=shown(texts[first]))
    setting = choose("placeholder", doubt, meanings, answer or best, edges[first].place)
    return cells, setting


def _is_plain_without(cells: set[str], edges: Sequence[DraftEdge], texts: Sequence[str]) -> bool:
    kept = (edge[:2] for edge, text in zip(edges, texts, strict=True) if text not in cells)
    return sum(text in cells for text in texts) > 2 and Connectivity(kept).is_plain


def _meaning_of_infinity(
    cells: set[str], edges: Sequence[DraftEdge], texts: Sequence[str], full: bool
) -> str | None:
    """In a matrix. Tables of distances write ∞ for no edge, and often only above the diagonal."""
    if full:
        return "no-edge" if _is_plain_without(cells, edges, texts) else None
    graph = Connectivity(edge[:2] for edge in edges)
    unlimited = [edge[:2] for edge, text in zip(edges, texts, strict=True) if text in cells]
    nodes = graph.nodes
    reached = Connectivity(unlimited).reached_from(graph.without_edges_in)
    unbounded = graph.is_plain and graph.without_edges_out[0] in reached
    triangle = len({frozenset(edge[:2]) for edge in edges}) * 2 == len(nodes) * (len(nodes) - 1)
    return None if len(nodes) > 3 and (unbounded or triangle) else "unlimited"


def _huge(uses: Counter[str]) -> set[str]:
    """A round number that fills many cells, and is larger than all the others."""
    if not uses:
        return set()
    text, count = uses.most_common(1)[0]
    others = [float(other) for other in uses if other != text and other.isdecimal()]
    huge = count > 1 and others and _HUGE.fullmatch(text) and float(text) > max(others)
    return {text} if huge else set()
