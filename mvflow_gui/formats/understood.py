"""Tells an edge that lacks its capacity from a line that was not understood."""

import re
from collections import Counter
from collections.abc import Mapping

from mvflow_gui.formats import refusals
from mvflow_gui.formats.draft import Draft

#: What shows that a "name" is really part of some notation.
_NOTATION = re.compile(r"[:=;|<>{}\[\]→]|^[(\"']|[,(]$|\d[,/ ]\d|\(\d|\S+ \S+ \d")


def check_understood(draft: Draft, bare: Mapping[int, str]) -> None:
    """Refuse a line that was only taken for an edge because it has two words.

    `bare` holds the line of each edge without any number, by the edge's index.
    """
    uses = Counter(key for edge in draft.edges for key in edge[:2])
    some_have_numbers = len(bare) < len(draft.edges)
    # As in "sa 5": the second column is never a tail, because it holds the capacities.
    tails = {edge.tail for edge in draft.edges}
    only_numbers = len(tails) == len(bare) > 2 and all(
        edge.head.isdecimal() and not edge.tail.isdecimal() for edge in draft.edges
    )
    for index, line in bare.items():
        edge = draft.edges[index]
        strangers = [key for key in edge[:2] if uses[key] == 1]
        odd = any(_NOTATION.search(key) for key in (strangers if some_have_numbers else edge[:2]))
        phrase = any(" " in key or key[-1] in ".!?。" for key in strangers)
        if odd or only_numbers or (some_have_numbers and (len(strangers) == 2 or phrase)):
            raise refusals.not_understood(line, edge.place)
