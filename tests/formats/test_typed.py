"""One network, typed as students, contestants and lecturers type it."""

import pytest

from mvflow_gui.errors import InputError
from tests.formats.helpers import capacities, ends, maximum, read, told

EDGES = [
    ("s", "a", 16),
    ("s", "b", 13),
    ("a", "c", 12),
    ("b", "a", 4),
    ("b", "d", 14),
    ("c", "b", 9),
    ("c", "t", 20),
    ("d", "c", 7),
    ("d", "t", 4),
]
NODES = "sabcdt"


def each(form, between="\n", names=NODES):
    """The edges in one form. `f` is a valid flow, `k` a cost and `i` a count from 1."""
    name = dict(zip(NODES, names, strict=True))
    flow = {"sa": 3, "ac": 3, "ct": 3}
    return between.join(
        form.format(u=name[u], v=name[v], c=c, f=flow.get(u + v, 0), k=i * 5 % 7 + 1, i=i)
        for i, (u, v, c) in enumerate(EDGES, 1)
    )


def zero(form, between="\n"):
    return each(form, between, "012345")


def one(form, between="\n"):
    return each(form, between, "123456")


def matrix(form="{}", cells=" ", rows="\n", nothing="0", diagonal=None, cost=False):
    of = {(u, v): c % 5 + 1 if cost else c for u, v, c in EDGES}
    return rows.join(
        form.format(
            cells.join(
                str(of.get((u, v), diagonal if u == v and diagonal else nothing)) for v in NODES
            ),
            u=u,
        )
        for u in NODES
    )


def by_node(form, neighbour, between=", ", rows="\n", names=NODES):
    name = dict(zip(NODES, names, strict=True))
    return rows.join(
        form.format(
            between.join(neighbour.format(v=name[v], c=c) for u, v, c in EDGES if u == node),
            u=name[node],
        )
        for node in NODES
    )


def column(part, between=", "):
    return zero("{" + part + "}", between)


PLAIN = "{u} {v} {c}"
CONTESTS = {
    "n m": "6 9\n" + one(PLAIN),
    "m n": "9 6\n" + one(PLAIN),
    "n m s t": "6 9 1 6\n" + one(PLAIN),
    "n s t m": "6 1 6 9\n" + one(PLAIN),
    "s t n m": "0 5 6 9\n" + zero(PLAIN),
    "a number a line": "6\n9\n0\n5\n" + zero(PLAIN),
    "n, then m": "6\n9\n" + zero(PLAIN),
    "n m, then s t": "6 9\n1 6\n" + one(PLAIN),
    "n, then s t m": "6\n1 6 9\n" + one(PLAIN),
    "s t below": "6 9\n" + one(PLAIN) + "\n1 6\n",
    "s t alone": "1 6\n" + one(PLAIN),
    "n alone": "6\n" + one(PLAIN),
    "one test case": "1\n6 9\n" + one(PLAIN),
    "terminator": "6 9\n" + one(PLAIN) + "\n0 0\n",
    "terminator of three": one(PLAIN) + "\n-1 -1 -1\n",
    "costs": "6 9 1 6\n" + one("{u} {v} {c} {k}"),
    "costs, two lines": "6 9\n0 5\n" + zero("{u} {v} {c} {k}"),
    "named ends": "6 9 s t\n" + each(PLAIN),
    "remarks": "6 9 // n m\n1 6 # s t\n" + one("{u} {v} {c} // edge {i}"),
    "sample input": "Sample Input\n6 9 1 6\n" + one(PLAIN),
    "样例": "输入样例：\n6 9 1 6\n" + one(PLAIN),
    "sample output": "Sample Input\n6 9 1 6\n" + one(PLAIN) + "\nSample Output\n23",
    "numbered edges": "6 9 1 6\n" + one("{i} {u} {v} {c}"),
    "commas": "6,9,1,6\n" + one("{u},{v},{c}"),
    "counts over a header": "6 9 1 6\nfrom to cap\n" + one(PLAIN),
    "without line ends": "6 9 1 6 " + one(PLAIN, " "),
    "n= m=": "n=6 m=9 s=1 t=6\n" + one(PLAIN),
    "e lines": "n 0 0\nn 1 1\nn 1 -1\nn 2 1\nn 2 -1\nn 3 0\n" + zero("e {u} {v} {c}"),
    "a lines": one("a {u} {v} {c}"),
    "v and e lines": "".join(f"v {n}\n" for n in NODES) + each("e {u} {v} {c}"),
}
TABLES = {
    "numbered": zero("{i} {u} {v} {c}"),
    "numbered with points": each("{i}. {u} {v} {c}"),
    "e1": one("e{i},{u},{v},{c}"),
    "numbered under unknown words": "ív,elso,masodik,capacity\n" + one("{i},{u},{v},{c}"),
    "i j u": "i,j,u\n" + one("{u},{v},{c}"),
    "weight beside a capacity": "source,target,weight,Kapazität\n" + each("{u},{v},{k},{c}"),
    "cost first": "起点,终点,费用,容量\n" + each("{u},{v},{k},{c}"),
    "flow/capacity": each("{u} {v} {f}/{c}"),
    "capacity/flow": each("{u},{v},{c}/{f}"),
    "spaced slash": each("{u} {v} {f} / {c}"),
    "no flow yet": each("{u} {v} 0/{c}"),
    "flow only where there is some": each("{u} {v} {f}/{c}").replace(" 0/", " "),
    "5(3)": each("{u} {v} {c}({f})"),
    "5 (3)": each("{u} {v} {c} ({f})"),
    "(5,3)": each("{u} {v} ({c},{f})"),
    "(5, 3)": each("{u} {v} ({c}, {f})"),
    "(5,3) in CSV": "from,to,label\n" + each("{u},{v},({c},{f})"),
    "（5，3）": each("{u} {v} （{c}，{f}）"),
    "a heading for the pair": "from\tto\tcost/capacity\n" + each("{u}\t{v}\t{k}/{c}"),
    "(c,f) heading": "弧\t(c,f)\n" + each("({u},{v})\t({c},{f})"),
    "(s,a) 5": each("({u},{v}) {c}"),
    "(s, a) 5": each("({u}, {v}) {c}"),
    "(s,a),5": each("({u},{v}),{c}"),
    "one line, semicolons": each(PLAIN, "; "),
    "one line, commas": each(PLAIN, ", "),
    "one line, spaces": each("{u},{v},{c}", " "),
    "one line, both": each("{u},{v},{c}", ";"),
    "on its side": f"from,{column('u', ',')}\nto,{column('v', ',')}\ncapacity,{column('c', ',')}",
    "adjacency": by_node("{u} {}", "{v} {c}", " "),
    "LaTeX": "\\begin{tabular}{ccc}\nfrom & to & capacity \\\\ \\hline\n"
    + each("${u}$ & ${v}$ & {c} \\\\")
    + "\n\\end{tabular}",
    "networkx, tight": each("{u} {v} {{'capacity':{c}}}"),
    "networkx, double quotes": each('{u}\t{v}\t{{"capacity": {c}, "weight": {k}}}'),
    "networkx, commas": each("{u},{v},{{'capacity': np.int64({c}), 'colour': 'red'}}"),
    "matrix under n": "6\n" + matrix(),
    "matrix under n s t": "6 0 5\n" + matrix(),
    "matrix over s t": "6\n" + matrix() + "\n1 6",
    "matrix under numbers": "1,2,3,4,5,6\n" + matrix(cells=","),
    "matrix beside names": matrix("{u} {}"),
    "matrix of blanks": matrix(cells=",", nothing=""),
    "matrix of blanks under names": "s\ta\tb\tc\td\tt\n" + matrix(cells="\t", nothing=""),
    "matrix of ∞": ",s,a,b,c,d,t\n" + matrix("{u},{}", ",", nothing="∞", diagonal="0"),
    "caption": "Exercise 7.2 (page 143)\n" + each(PLAIN),
    "matrix between bars": matrix("| {} |"),
    "matrix after colons": matrix("{u}: {}"),
    "matrix of M": ",s,a,b,c,d,t\n" + matrix("{u},{}", ",", nothing="M", diagonal="0"),
    "matrix of INF": matrix(nothing="INF"),
    "matrix of -1": matrix(nothing="-1", diagonal="0"),
    "two titled matrices": f"Cost\n{matrix(cost=True)}\n\nCapacity matrix\n{matrix()}",
    "bmatrix": "C = \\begin{bmatrix}\n" + matrix("{} \\\\", " & ") + "\n\\end{bmatrix}",
}
HEADINGS = (
    "Von;Nach;Kapazitaet",
    "Startknoten;Zielknoten;Kapazität",
    "Origine;Destination;Capacité",
    "De;À;Capacité",
    "Nodo origen;Nodo destino;Capacidad",
    "De;Para;Capacidade",
    "Da;A;Capacità",
    "Van;Naar;Capaciteit",
    "Z;Do;Przepustowość",
    "Откуда;Куда;Пропускная способность",
    "Från;Till;Kapacitet",
    "始点;終点;容量",
    "出発ノード;到着ノード;キャパシティ",
    "출발;도착;용량",
    "시작 노드;끝 노드;최대 용량",
)
TABLES |= {
    words: ";".join(words.split(";")[::-1]) + "\n" + one("{c};{v};{u}") for words in HEADINGS
}
ARROWS = {
    form: each(form)
    for form in (
        "{u} -> {v}: {c}",
        "{u}->{v} {c}",
        "{u}->{v}={c}",
        "{u}->{v},{c}",
        "{u} --> {v} ({c})",
        "{u} -> {v} [{c}];",
        "{u}→{v}：{c}",
        "{u}→{v} 容量{c}",
        "{u} => {v} : {c} Mbps",
        "{u} -> {v} capacity {c}",
        "{u} -> {v} (capacity: {c}, cost: {k})",
        "{u} -> {v}, cap={c}",
        "{u} -> {v}: {f}/{c}",
        "{u} -> {v}: ({c}, {f})",
        "{u} -{c}-> {v}",
        "{u} --{c}--> {v}",
        "{u} -({c})-> {v}",
        "{v} <- {u}: {c}",
        "- {u} → {v}: {c}",
        "{i}. {u} -> {v}: {c}",
        "e{i}: {u} -> {v}, {c}",
        "${u} \\to {v}$: {c}",
        "{u} to {v}: {c}",
        "From {u} to {v} with capacity {c}.",
        "The edge from {u} to {v} has capacity {c}",
        "capacity from node {u} to node {v} is {c}",
        "{u}到{v}的容量为{c}",
        "从 {u} 到 {v} 的容量为 {c}",
        "从 {u} 到 {v}，容量 {c}",
        "由{u}至{v}的弧的容量是{c}。",
        "从结点 {u} 到结点 {v} 有一条边，容量为 {c}",
        "从 {u} 到 {v} 的最大运量为 {c} 吨",
        "弧 ({u}, {v}) 的容量为 {c}",
        "{u} → {v} 的容量为 {c}",
        "{u} {v}: {c}",
        "{u},{v}:{c}",
        "{u} {v} = {c}",
        "{u} {v} capacity={c}",
        "{u} {v}{{'capacity':{c}}}",
        "{u}-{v}: {c}",
        "{u} - {v} {c}",
        "{u}: {v} {c}",
    )
} | {
    "one line": each("{u}→{v}:{c}", ", "),
    "one line, full width": each("{u}→{v}：{c}", "，") + "。",
    "one line, spaces": each("{u}->{v} {c}", " "),
    "one line, brackets": "Edges: " + each("{u}→{v} ({c})", "; "),
    "one line, numbered nodes": zero("{u}->{v}:{c}", ","),
    "one line, dashes": each("{u}-{v}: {c}", ", "),
    "one line, on the shaft": each("{u} -{c}-> {v}", ", "),
    "title": "Exercise 3: find the maximum flow\n\n" + each("{u} -> {v}: {c}"),
    "header with an arrow": "from -> to: capacity\n" + each("{u} -> {v}: {c}"),
    "header": "edge capacity cost\n" + each("{u}->{v} {c} {k}"),
    "long names": each("{u} -> {v}: {c}", names=[f"Node {n}" for n in range(6)]),
    "long names, no colon": each("{u} -> {v} {c}", names=[f"Node {n}" for n in range(6)]),
    "cities": each("{u} -> {v} {c}", names=("New York", "Reno", "Las Vegas", "c", "d", "San José")),
    "neighbours": by_node("{u}: {}", "{v}({c})"),
    "neighbours, colons": by_node("{u} -> {}", "{v}:{c}").removesuffix("t -> "),
    "neighbours, numbered": by_node("{u}: {}", "{v} ({c})", names="012345"),
}
TUPLES = each("('{u}', '{v}', {c})", ", ")
CODE = {
    "tuples": f"edges = [{TUPLES}]",
    "bare tuples": each("({u}, {v}, {c})"),
    "bare tuples, one line": each("({u},{v},{c})", " "),
    "numbered tuples": each("{i}. ({u}, {v}, {c})"),
    "tuples after a caption": "Edges: " + each("({u},{v},{c})", ", "),
    "YAML lists": "edges:\n" + each("  - [{u}, {v}, {c}]"),
    "YAML records": "edges:\n" + each("  - {{from: {u}, to: {v}, capacity: {c}}}"),
    "JSON of only edges": '{"edges": [' + zero('{{"u": {u}, "v": {v}, "c": {c}}}', ",") + "]}",
    "(s,a) 5 on one line": each("({u},{v}) {c}", ", "),
    "arrays without brackets": f"from: {column('u')}\nto: {column('v')}\ncap: {column('c')}",
    "curly quotes": each("(‘{u}’, ‘{v}’, {c}),"),
    "full-width": "弧集 A＝{" + each("（{u}，{v}，{c}）", "，") + "}",
    "angles": "E = {" + each("<{u},{v},{c}>", ", ") + "}",
    "sets": "V = {s, a, b, c, d, t}\nE = {" + each("({u},{v},{c})", ", ") + "}",
    "JSON lists": "[" + zero("[{u},{v},{c}]", ",") + "]",
    "LeetCode": "n = 6, edges = [" + zero("[{u},{v},{c}]", ",") + "], source = 0, sink = 5",
    "JSON with ends": '{"n": 6, "source": 0, "sink": 5, "edges": ['
    + zero("[{u},{v},{c}]", ",")
    + "]}",
    "JSON records": "[" + each('{{"from": "{u}", "to": "{v}", "capacity": {c}}}', ",\n") + "]",
    "JavaScript": "const e = [" + each("{{u: '{u}', v: '{v}', cap: {c}}}", ",\n") + "];",
    "with dictionaries": "[" + each("('{u}', '{v}', {{'capacity': {c}}})", ", ") + "]",
    "by pair": "cap = {" + each("('{u}', '{v}'): {c}", ", ") + "}",
    "by pair, with costs": "cost = {"
    + each("('{u}', '{v}'): {k}", ", ")
    + "}\ncapacity = {"
    + each("('{u}', '{v}'): {c}", ", ")
    + "}",
    "by node": "graph = {\n" + by_node("  '{u}': {{{}}},", "'{v}': {c}") + "\n}",
    "by node, JSON": "{" + by_node('"{u}": {{{}}}', '"{v}": {{"capacity": {c}}}', rows=",") + "}",
    "by node, pairs": "g = {" + by_node("'{u}': [{}],", "('{v}', {c})") + "}",
    "lists of neighbours": "adj = [" + by_node("[{}],", "({v}, {c})", names="012345") + "]",
    "c(s,a)=5": each("c({u},{v})={c}", ", "),
    "(s,a): 5": each("({u}, {v}): {c}"),
    "cells": "int cap[6][6];\n" + zero("cap[{u}][{v}] = {c};"),
    "matrix": "[" + matrix("[{}]", ", ", ", ") + "]",
    "rows in brackets": matrix("[{}],", ", "),
    "NumPy": "import numpy as np\nC = np.array([" + matrix("[{}]", ", ", ",\n") + "], dtype=int)",
    "NumPy, printed": "[" + matrix("[{}]", "  ", "\n ") + "]",
    "MATLAB, one line": "A = [" + matrix(rows="; ") + "];",
    "MATLAB, lines": "% capacities\nA = [\n" + matrix() + "\n];",
    "MATLAB, commas": "A=[" + matrix(cells=",", rows=";\n") + "]",
    "MATLAB, lists": f"s = [{one('{u}', ' ')}];\nt = [{one('{v}', ' ')}];\n"
    f"weights = [{column('c', ' ')}];\nG = digraph(s,t,weights);\nmf = maxflow(G,1,6)",
    "C": "int graph[6][6] = {" + matrix("{{ {} }}", ", ", ",\n") + "};",
    "Java": "int graph[][] = new int[][] {" + matrix("{{{}}}", ", ", ",\n") + "};",
    "C++": "vector<vector<int>> edges = {" + zero("{{{u}, {v}, {c}}}", ", ") + "};",
    "matrix with names": "nodes = ['s','a','b','c','d','t']\nC = ["
    + matrix("[{}]", ",", ",")
    + "]",
    "matrix of inf": "w = [" + matrix("[{}]", ", ", ",\n", "float('inf')", "0") + "]",
    "two matrices": f"cost = [{matrix(rows=';', cost=True)}]\ncap = [{matrix(rows=';')}]",
    "OR-Tools": f"start_nodes = np.array([{column('u')}])\nend_nodes = np.array([{column('v')}])\n"
    f"capacities = np.array([{column('c')}])",
    "arrays on one line": f"u = [{column('u')}]; v = [{column('v')}]; w = [{column('c')}]",
    "arrays, reversed": f"cap = [{column('c')}]\nto = [{column('v')}]\nfrom = [{column('u')}]",
    "R": f"from <- c({column('u')})\nto <- c({column('v')})\ncapacity <- c({column('c')})",
    "arrays without names": f"[{column('u')}]\n[{column('v')}]\n[{column('c')}]",
    "pairs and capacities": f"arcs = [{zero('({u}, {v})', ', ')}]\ncaps = [{column('c')}]",
    "add_edge": "import networkx as nx\nG = nx.DiGraph()\n"
    + each('G.add_edge("{u}", "{v}", capacity={c}.0)')
    + "\npos = {'s': (0, 1), 't': (3, 1)}\nprint(nx.maximum_flow(G, 's', 't'))",
    "add_edges_from": "G.add_edges_from(["
    + each("('{u}', '{v}', {{'capacity': {c}}})", ",\n")
    + "])",
    "add_weighted_edges_from": f"G.add_weighted_edges_from([{TUPLES}], weight='capacity')",
    "addEdge": "Graph g(6);\n" + zero("g.addEdge({u}, {v}, {c});"),
    "constructors": "[" + zero("Edge({u}, {v}, {c})", ", ") + "]",
    "a Python program": "class Graph:\n    def bfs(self, s, t, parent):\n"
    "        visited = [False] * (self.ROW)\n        queue = [s]  # it's a list\n"
    "        parent[v] = u\n        self.graph[u][v] -= path_flow\n        return 0\n\n"
    "graph = [" + matrix("[{}]", ", ", ",\n") + "]\ng = Graph(graph)\nsource = 0; sink = 5\n"
    'print("The maximum is %d" % g.FordFulkerson(source, sink))',
    "a C++ program": "#include <bits/stdc++.h>\nvoid add(int u, int v, int c) {\n"
    "  adj[u].push_back({v, c, 0}); link(v, u, 0);\n}\nint main() {\n  int S = 0, T = 5;\n"
    + each("  add({u}, {v}, {c});", names="S1234T")
    + "\n  cout << dinic(S, T);\n  return 0;\n}",
    "in a chat": f"Here is the network:\n\n```python\nedges = [{TUPLES}]\n```\nIts maximum is 23.",
}
LINKS = each("  {u} -->|{c}| {v}")
DRAWN = {
    "DOT": "digraph {" + each("{u} -> {v} [label={c}]", " ") + "}",
    "DOT, styled": '/* a net */\nstrict digraph "flow net"\n{\n rankdir=LR; node [shape=circle]\n'
    "edge [fontsize=10]; {rank=same; a, b}\n a -> b [style=invis]\n"
    + each('"{u}":e -> "{v}" [label=" {c} ", penwidth=2]; // edge')
    + "\n}",
    "DOT, capacity": "digraph G {" + each('{u}->{v}[capacity={c},label="e{i}",weight={k}];') + "}",
    "DOT, weight": "digraph G {" + each("{u}->{v}[weight={c}];") + "}",
    "DOT, flows": "digraph G { subgraph cluster_0 {" + each('{u}->{v}[label="{f}/{c}"]') + "} }",
    "DOT, words": "digraph G {" + each('{v}->{u}[dir=back, label="cap={c}, cost={k}"]') + "}",
    "DOT, HTML": "digraph G {" + each("{u}->{v}[label=<<b>{c}</b>>]") + "}",
    "Mermaid": "flowchart TD\n" + LINKS,
    "Mermaid, only links": LINKS,
    "Mermaid, one line": "graph LR; " + each("{u}-->|{c}|{v}", "; "),
    "Mermaid, text inside": "graph LR\n" + each("{u}(({u})) -- {c} --> {v}[{v}]"),
    "Mermaid, tight": "graph LR\n" + each("{u}--{c}-->{v};"),
    "Mermaid, thick and quoted": "graph LR\n" + each('{u} == "{f}/{c}" ==> {v}'),
    "Mermaid, dotted": "graph LR\n" + each("{u} -. {c} .-> {v}"),
    "Mermaid, in a README": "# Net\n\n```mermaid\n---\ntitle: A net\n---\n%% note\ngraph LR\n"
    f"subgraph inner [Inner nodes]\n a\nend\n{LINKS}\n style s fill:#f9f,stroke:#333\n```\nEnd.",
    "Pajek": "*Network x\n*Vertices 6\n*Arcs\n" + one("{u} {v} {c} c Blue"),
    "Pajek, networkx": "*vertices 6\n"
    + "".join(f"{i} {n} 0.0 0.0 ellipse\n" for i, n in enumerate(NODES, 1))
    + "*arcs\n"
    + one("{u} {v} 1.0 capacity {c}"),
    "Pajek, matrix": "*Vertices 6\n*Matrix\n" + matrix(),
    "node-link": '{"directed": true, "nodes": ['
    + ", ".join(f'{{"id": {n}}}' for n in range(6))
    + '], "links": ['
    + zero('{{"source": {u}, "target": {v}, "capacity": {c}, "key": 0}}', ",")
    + "]}",
    "D3": '{"nodes": ['
    + ", ".join(f'{{"name": "{n}"}}' for n in NODES)
    + '], "links": ['
    + zero('{{"source": {u}, "target": {v}, "value": {c}}}', ",")
    + "]}",
    "Cytoscape": '{"elements": {"nodes": ['
    + ", ".join(f'{{"data": {{"id": "{n}"}}}}' for n in NODES)
    + '], "edges": ['
    + each('{{"data": {{"source": "{u}", "target": "{v}", "capacity": {c}}}}}', ",")
    + "]}}",
    "GEXF": '<?xml version="1.0"?>\n<gexf version="1.3"><graph defaultedgetype="directed"><nodes>'
    + "".join(f'<node id="{i}" label="{n}"/>' for i, n in enumerate(NODES))
    + "</nodes><edges>"
    + zero('<edge id="{i}" source="{u}" target="{v}" weight="{c}.0"/>')
    + "</edges></graph></gexf>",
    "DIMACS, minimum cost": "p min 6 9\nn 1 99\nn 6 -99\n" + one("a {u} {v} 0 {c} {k}"),
}
KINDS = {"contest": CONTESTS, "table": TABLES, "arrows": ARROWS, "code": CODE, "drawn": DRAWN}
TEXTS = {f"{kind}: {name}": text for kind, texts in KINDS.items() for name, text in texts.items()}


@pytest.mark.parametrize("name", TEXTS)
def test_every_form_gives_the_same_network(name):
    for content in (TEXTS[name], (TEXTS[name] + "\n").replace("\n", "\r\n").encode("utf-8-sig")):
        found = read(content)
        inner = [int(text) for text in capacities(found).values() if text != "99"]
        assert sorted(inner) == sorted(c for _u, _v, c in EDGES)
        assert maximum(found.network) == 23
        assert len(found.network.nodes) == (8 if "DIMACS" in name else 6)
        assert found.directed


@pytest.mark.parametrize("form", ["{u} {v} {c}", "{u}到{v}的容量为{c}", "从 {u} 到 {v}：{c}"])
def test_a_name_keeps_characters_that_are_also_words_of_the_sentence(form):
    names = ("由良", "周至", "至善路", "节点城", "甲", "目的地")
    assert {node.name for node in read(each(form, names=names)).network.nodes} == set(names)


@pytest.mark.parametrize(
    "form",
    [
        "6 9 1 4\n{edges}",
        "6\n9\n1\n4\n{edges}",
        "6 9\n{edges}\n1 4",
        "source: 1\nsink: 4\n{edges}",
        "{edges}\nsource 1\nsink 4",
        "source,1\nsink,4\n{commas}",
        "# source = 1, target = 4\n{edges}",
        "s=1 t=4\n{arrows}",
        "Find the maximum flow from node 1 to node 4.\n{arrows}",
        "The source is 1 and the sink is 4.\n{edges}",
        "源点：1，汇点：4\n{edges}",
        "求从1到4的最大流\n{arrows}",
        "edges = [{tuples}]\ns, t = 1, 4",
        "edges = [{tuples}]\nprint(max_flow(edges, 1, 4))",
        '{{"source": 1, "sink": 4, "edges": [{lists}]}}',
        "The flow from 1 to 4:\n```\n{edges}\n```",
        "digraph {{ source=1; sink=4; {dot} }}",
        "graph LR\n%% source: 1, sink: 4\n{mermaid}",
        "6 1 4\n{matrix}",
        "C = [{rows}]\nsource = 0\nsink = 3",
    ],
)
def test_a_stated_sink_is_obeyed(form):
    text = form.format(
        edges=one(PLAIN),
        commas=one("{u},{v},{c}"),
        arrows=one("{u} -> {v}: {c}"),
        tuples=one("({u}, {v}, {c})", ", "),
        lists=one("[{u}, {v}, {c}]", ", "),
        dot=one("{u} -> {v} [label={c}]"),
        mermaid=one("{u} -->|{c}| {v}"),
        matrix=matrix(),
        rows=matrix("[{}]", ", ", ", "),
    )
    found = read(text)
    assert maximum(found.network) == 19
    assert len(found.network.edges) == 9


def test_a_source_that_is_a_citation_names_no_node():
    assert ends(read(each(PLAIN) + "\nSource: Wikipedia")) == ("s", "t")


@pytest.mark.parametrize(
    "text",
    [
        "s <-> t: 4",
        "s -- t 4",
        "graph { s -- t [label=4] }",
        "digraph { s -> t [label=4, dir=both] }",
        "graph LR\ns ---|4| t",
        "graph LR\ns <-->|4| t",
        '*Vertices 2\n1 "s"\n2 "t"\n*Edges\n1 2 4',
        '<gexf><graph><node id="s"/><node id="t"/>'
        '<edge source="s" target="t" weight="4"/></graph></gexf>',
        '{"directed": false, "nodes": ["s", "t"], '
        '"edges": [{"source": "s", "target": "t", "capacity": 4}]}',
        "G = nx.Graph()\nG.add_edge('s', 't', capacity=4)",
    ],
)
def test_undirected_edges_run_both_ways(text):
    assert capacities(read(text)) == {("s", "t"): "4", ("t", "s"): "4"}


@pytest.mark.parametrize(
    "text",
    [
        "s -3-> a -3-> t",
        "graph LR\ns -->|3| a -->|3| t",
        "digraph { edge [capacity=3]; s -> a -> t }",
        "digraph { s -> {a} [label=3]; {a} -> t [label=3] }",
        "strict digraph { s -> a [label=9]; s -> a [label=3]; a -> t [label=3] }",
    ],
)
def test_chains_and_defaults(text):
    assert capacities(read(text)) == {("s", "a"): "3", ("a", "t"): "3"}


@pytest.mark.parametrize("form", ["{u} {v} {f}/{c}", "{u} -> {v}: {c}({f})", "{u} {v} ({c},{f})"])
def test_the_flow_in_a_cell_becomes_the_initial_flow(form):
    loaded = {(e.tail, e.head): e.flow for e in read(each(form)).network.edges if e.flow}
    assert loaded == dict.fromkeys([("s", "a"), ("a", "c"), ("c", "t")], (("I", 3),))


@pytest.mark.parametrize(
    "name",
    ["contest: costs", "table: cost first", "table: two titled matrices", "drawn: DOT, words"],
)
def test_costs_are_said_to_be_kept(name):
    assert told(read(TEXTS[name]), "were kept")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (each(PLAIN) + "\nthat's all", "line 10: “that's all” was not understood"),
        (each(PLAIN).replace("a c 12", "a c:12"), "line 3: “a c:12” was not understood"),
        (each(PLAIN).replace("a c 12", "a c 1 2"), "line 3: “a c 1 2” was not understood"),
        (each("{u}{v} {c}"), "line 1: “sa 16” was not understood"),
        (each("{u}>{v} [{c}]"), "line 1: .* was not understood"),
        (each("{u} -> {v}: {c}").replace("a -> c:", "a > c:"), "line 3: “a > c: 12” was not"),
        ("s -> a: 5 Gb\na -> t: 10 Mb", "line 2: .* was not understood"),
        ("s -> a: five\na -> t: 3", "line 1: “five” is not a number"),
        (each("({u}, {v}, {c})") + "\ns t 5", "line 10: “s t 5” was not understood"),
        (f"edges = [{TUPLES}", "line 1: the bracket .* never closed"),
        ("E = [(0, 1, 2*3), (1, 2, 4)]", "“2\\*3” is not a number"),
        ("E = [(0, 1, __import__('os').getpid()), (1, 2, 4)]", "is not a number"),
        ("for i in range(3):\n    g.add_edge(0, i, 5)\ng.add_edge(1, 4, 2)", "never runs code"),
        (f"one = [{TUPLES}]\ntwo = [(0, 1, 2), (1, 2, 3)]", "several lists"),
        ("u = [0, 1, 2]\nv = [1, 2, 3]\ncap = [4, 5]", "“u” and “cap” differ in length"),
        ("C = [" + matrix("[{}]", ",", ",\n").replace("16,", "") + "]", "line 1: .* not square"),
        ("6 12 1 6\n" + one(PLAIN), "declares 12 edges, but the file ends after 9"),
        ("2\n77\n88\n99\n" + one(PLAIN), "line 1: “2 77 88 99” is no edge"),
        ("digraph { s -> a [label=3/5] }", "line 1: this is not valid DOT, at “/5"),
        ("digraph {\n s -> a [label=3]\n", "cut off"),
        ("graph LR\n s -> a", "line 2: .* in Mermaid"),
        ("*Vertices 2\n*Arcs\n1 3 5", "line 3: there is no node 3"),
        ('{"name": "x", "size": [1, 2]}', "JSON, but not an MVFlow network"),
        (
            '<?xml version="1.0"?>\n<mxfile host="x"><diagram>abc</diagram></mxfile>',
            "draw.io.*s a 5",
        ),
        ("MODEL:\nSETS:\nn/1..6/;\nENDSETS\nMAX = f;\nEND", "LINGO.*s a 5"),
        ("set NODES := s a t;\nparam cap :=\ns a 5\na t 3;", "AMPL.*s a 5"),
        ("data;\nparam: ARCS: cap :=\n s a 5\n a t 3 ;", "AMPL"),
    ],
)
def test_what_is_not_understood_is_quoted_without_wrong_advice(text, words):
    with pytest.raises(InputError, match=words) as raised:
        read(text)
    assert "--missing-capacity" not in str(raised.value)


@pytest.mark.parametrize("form", [PLAIN, "{u} -> {v} {c}", "{u},{v},{c}", "({u}, {v} ,{c})"])
def test_an_edge_that_only_lacks_its_capacity_is_asked_about(form):
    text = each(form).replace(" ,12", "").replace("12", "")
    with pytest.raises(InputError, match=r"line 3: 1 edge has no capacity: \(a, c\)"):
        read(text)
    assert maximum(read(text, missing_capacity="12").network) == 23
