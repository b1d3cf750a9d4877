"""Time and memory of each reader of text, at ten times the edges.

python -m tests.benchmarks.reading
"""

import tracemalloc
from time import process_time

from mvflow_gui.formats.reading import read_text

SIZES = (1_000, 10_000)
#: The text around the edges, one edge, and what stands between two.
FORMS = {
    "contest": ("{n} {m} 1 {n}\n{edges}", "{u} {v} {c}", "\n"),
    "flow/capacity": ("{edges}", "{u} {v} 0/{c}", "\n"),
    "arrows": ("{edges}", "{u} -> {v}: {c}", "\n"),
    "arrows on one line": ("{edges}", "{u}→{v}:{c}", ", "),
    "tuples": ("edges = [{edges}]", "({u}, {v}, {c})", ", "),
    "dictionary": ("cap = {{{edges}}}", "({u}, {v}): {c}", ",\n"),
    "calls": ("{edges}", "g.add_edge({u}, {v}, capacity={c})", "\n"),
    "DOT": ("digraph {{\n{edges}\n}}", "{u} -> {v} [label={c}];", "\n"),
    "Mermaid": ("graph LR\n{edges}", "{u} -->|{c}| {v}", "\n"),
    "Pajek": ("*Vertices {n}\n*Arcs\n{edges}", "{u} {v} {c}", "\n"),
    "GEXF": (
        '<gexf><graph defaultedgetype="directed">{xml_nodes}{edges}</graph></gexf>',
        '<edge source="{u}" target="{v}" weight="{c}"/>',
        "\n",
    ),
    "node-link": (
        '{{"directed": true, "nodes": {nodes}, "edges": [{edges}]}}',
        '{{"source": {u}, "target": {v}, "capacity": {c}}}',
        ",",
    ),
}


def written(form, size):
    """A band of nodes, each with edges to the next five."""
    whole, edge, between = FORMS[form]
    nodes = list(range(1, size // 5 + 1))
    pairs = [(u, v) for u in nodes for v in nodes[u : u + 5]]
    return whole.format(
        n=len(nodes),
        m=len(pairs),
        nodes=nodes,
        xml_nodes="".join(f'<node id="{node}"/>' for node in nodes),
        edges=between.join(edge.format(u=u, v=v, c=u * v % 19 + 1) for u, v in pairs),
    )


def cost(text):
    times = []
    for _run in range(2):
        started = process_time()
        read_text(text)
        times.append(process_time() - started)
    tracemalloc.start()
    read_text(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


if __name__ == "__main__":
    for form in FORMS:
        (seconds, memory), (more_seconds, more_memory) = (cost(written(form, n)) for n in SIZES)
        print(
            f"{form:20} {1000 * seconds:6.0f} → {1000 * more_seconds:6.0f} ms"
            f" ({more_seconds / seconds:4.1f}×)"
            f"   {memory / 1e6:5.1f} → {more_memory / 1e6:5.1f} MB ({more_memory / memory:4.1f}×)"
        )
