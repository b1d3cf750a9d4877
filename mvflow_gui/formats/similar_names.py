"""Finds one node that was typed in two ways, such as b and B, or v1 and v_1."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection

from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.options import ReadOptions, choose, listed
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity

#: Cyrillic letters that cannot be told from Latin ones on a screen.
_LOOKALIKES = str.maketrans("авекмнорстху", "abekmhopctxy")


def name_key(name: str) -> str:
    """What is left of a name without case, spaces, underscores and leading zeros."""
    plain = unicodedata.normalize("NFKC", name).casefold().translate(_LOOKALIKES)
    return re.sub(r"[\s_{}$]|(?<![\d.])0+(?=\d)|[.:,;]$", "", plain)


def settle_similar_names(draft: Draft, options: ReadOptions) -> None:
    """Ask where two spellings leave a dead end, and join them in the draft if told to."""
    spellings: dict[str, list[str]] = defaultdict(list)
    for key, node in draft.nodes.items():
        if node.label in ("", key) and not node.native:
            spellings[name_key(key)].append(key)
    groups = [group for group in spellings.values() if len(group) > 1]
    if not groups or draft.from_mvflow:
        return
    stated = {*draft.sources, *draft.sinks, *options.sources, *options.sinks}
    if options.similar_names != "same":
        groups = _suspects(groups, draft, stated, options.two_way)
    if not groups:
        return
    names = listed(" / ".join(group) for group in groups)
    texts = {"same": _("They are one node"), "different": _("They are different nodes")}
    doubt = _(
        "Some names are nearly the same, and as different nodes they leave a dead end: {names}."
    )
    setting = choose("similar_names", doubt.format(names=names), texts, options.similar_names)
    draft.settings["similar_names"] = setting
    if setting.present == "same":
        _join(groups, draft, stated)
        draft.notices.append(_("These names were taken as one node: {names}.").format(names=names))


def _suspects(
    groups: list[list[str]], draft: Draft, stated: Collection[str], two_way: bool
) -> list[list[str]]:
    """The groups with a spelling that flow cannot pass, although it is no source or sink."""
    one_way = [edge[:2] for edge in draft.edges if not (two_way or edge.two_way)]
    both_ways = [edge[:2] for edge in draft.edges if two_way or edge.two_way]
    graph = Connectivity([*one_way, *both_ways, *((head, tail) for tail, head in both_ways)])
    degree = Counter(key for edge in draft.edges for key in edge[:2])
    dead = {key for ends in both_ways for key in ends if degree[key] == 1}
    joined = {frozenset(edge[:2]) for edge in draft.edges}
    if graph.is_plain:
        return []
    dead |= {*graph.without_edges_in, *graph.without_edges_out}
    return [
        group
        for group in groups
        if any(key in dead and key not in stated for key in group)
        and frozenset(group) not in joined  # an edge from a to A shows that both are meant
    ]


def _join(groups: list[list[str]], draft: Draft, stated: Collection[str]) -> None:
    degree = Counter(key for edge in draft.edges for key in edge[:2])
    kept: dict[str, str] = {}
    for group in groups:
        usual = max(group, key=lambda key: (key in stated, degree[key]))
        kept |= {key: usual for key in group if key != usual}
    draft.nodes = {key: node for key, node in draft.nodes.items() if key not in kept}
    draft.edges = [
        edge._replace(tail=kept.get(edge.tail, edge.tail), head=kept.get(edge.head, edge.head))
        for edge in draft.edges
    ]
    for terminals in (draft.sources, draft.sinks):
        terminals[:] = [kept.get(key, key) for key in terminals]
