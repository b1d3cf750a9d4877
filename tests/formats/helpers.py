"""Short ways to read a file and to say what it should hold."""

import io

import networkx as nx
from openpyxl import Workbook

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import import_content
from mvflow_gui.model.numbers import decimal_text

#: The network that most fixtures spell in their own way.
DIAMOND = {("s", "a"): "3", ("s", "b"): "2.5", ("a", "t"): "2", ("b", "t"): "∞"}


def read(content, **options):
    found = import_content(content, ReadOptions(**options))
    if found.unresolved:
        raise found.unresolved[0]
    return found


def capacities(found):
    return {(edge.tail, edge.head): decimal_text(edge.capacity) for edge in found.network.arcs}


def ends(found):
    return found.network.source.name, found.network.sink.name


def told(found, words):
    return any(words in notice for notice in found.notices)


def maximum(network):
    """By networkx, for one variety."""
    graph = nx.DiGraph()
    graph.add_nodes_from(network.node_index)
    for edge in network.arcs:
        if all(network.node(name).admits_variety("I") for name in (edge.tail, edge.head)):
            limit = {} if edge.capacity is None else {"capacity": edge.capacity}
            graph.add_edge(edge.tail, edge.head, **limit)
    return nx.maximum_flow_value(graph, network.source.name, network.sink.name)


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
