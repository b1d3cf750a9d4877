"""Narration, totals, the method's outline and every table belong to the step that they are on."""

import csv
import re

import networkx
import numpy
import openpyxl
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QWidget

from tests.meaning import media
from tests.meaning.inner import SCREEN
from tests.meaning.picture import commonest_color, has_color
from tests.meaning.truth import (
    ADMITS,
    CAPACITIES,
    CHAINS,
    FINAL,
    MOMENTS,
    PLACES,
    SENTENCES,
    bounded_amounts,
    method_word,
    must_be_said,
    squeezed,
)


def shares(moment):
    return "I{}II{}".format(*moment.totals)


def table(window, name):
    views = window.findChildren(QAbstractItemView)
    return next(view for view in views if view.isVisible() and view.accessibleName() == name)


def rows_of(view):
    indexes = (view.model().index(row, 0) for row in range(view.model().rowCount()))
    return {index: index.data(Qt.ItemDataRole.AccessibleTextRole) for index in indexes}


def pixels_of(view, index):
    return numpy.asarray(media.pillow_image(view.viewport().grab(view.visualRect(index)).toImage()))


def lit_row(view):
    """The text of the one row whose painted background is not the plain one."""
    rows = rows_of(view)
    grounds = [tuple(commonest_color(pixels_of(view, index)[::4, ::8])) for index in rows]
    pairs = zip(rows.values(), grounds, strict=True)
    (lit,) = (text for text, ground in pairs if not has_color(numpy.array(ground), SCREEN.surface))
    return lit


def test_the_window_tells_each_step_and_lights_its_line_of_the_method(stepping):
    for at, window in enumerate(stepping(range(len(MOMENTS)))):
        moment, shown = MOMENTS[at], (w for w in window.findChildren(QWidget) if w.isVisible())
        texts = [squeezed(widget.accessibleName()) for widget in shown]
        assert method_word(at) in lit_row(table(window, "Method")), at
        assert any(must_be_said(at) in text for text in texts), at
        assert {shares(moment), str(sum(moment.totals))} <= set(texts), at
        rows = rows_of(gauges := table(window, "Constraints"))
        assert list(map(squeezed, rows.values())) == bounded_amounts(moment), at
        ticked = [has_color(pixels_of(gauges, index), SCREEN.good).any() for index in rows]
        assert ticked == [moment.flows["x", "b"][0] >= 2, True, moment.flows["b", "y"][0] >= 1], at
        if moment.step["kind"] == "trace":
            assert must_be_said(at) in squeezed(lit_row(table(window, "Chains"))), at
    listed = map(squeezed, rows_of(table(window, "Chains")).values())
    for row, (variety, chain, amount) in zip(listed, CHAINS, strict=True):
        assert re.search(rf"(?<!I){variety}{chain}\+?{amount}$", row)


def test_each_slide_tells_its_own_step(qapp, tmp_path):
    pages = map(squeezed, media.pdf_pages(media.exported(tmp_path / "a.pdf")))
    for at, (page, moment) in enumerate(zip(pages, MOMENTS, strict=True)):
        also_in_figure = moment.step["kind"] in ("label", "end")
        assert page.count(must_be_said(at)) > also_in_figure, at
        assert re.search(rf"\d\.[^.]*{squeezed(method_word(at))}[^.]*Step{at}(?!\d)", page), at
        assert shares(moment) in page, at
        assert re.search(f"{sum(moment.totals)}Totalflow|Totalflow{sum(moment.totals)}", page), at


def test_the_web_page_tells_each_step(web_page):
    traced = 0
    for at, (seen, moment) in enumerate(zip(web_page, MOMENTS, strict=True)):
        traced += moment.step["kind"] == "trace"
        assert must_be_said(at) in squeezed(seen["told"]), at
        assert squeezed(seen["totals"]) == f"{shares(moment)}Totalflow{sum(moment.totals)}", at
        assert squeezed(seen["bounds"]) == "".join(bounded_amounts(moment)), at
        if traced:
            assert squeezed(seen["chain"]) == "Q{}{}{}+{}".format(traced, *CHAINS[traced - 1]), at


def printed(path, kind):
    return media.run("pdftotext", "-layout", media.exported(path, "--format", kind), "-").decode()


def test_the_key_lists_the_true_chains_and_flows(qapp, tmp_path):
    text, total = printed(tmp_path / "a.pdf", "key"), 0
    for number, (variety, chain, amount) in enumerate(CHAINS, 1):
        total += amount
        assert re.search(rf"Q{number} +{variety} +{' *'.join(chain)}\D+{amount} +{total}\n", text)
    for (tail, head), (first, second) in FINAL.flows.items():
        assert re.search(
            rf"\({tail}, {head}\) +{CAPACITIES[tail, head]} +{first} +{second}\b", text
        )
    assert shares(FINAL) in squeezed(text) and "3+9=12" in squeezed(text)


def test_the_worksheet_states_the_problem_and_keeps_the_answer_back(qapp, tmp_path):
    text = printed(tmp_path / "a.pdf", "worksheet")
    assert all(sentence in squeezed(text) for sentence in SENTENCES)
    ticks = dict(re.findall(r"^ *(I+)((?: +✓)+)$", text, re.MULTILINE))
    assert {variety: row.count("✓") for variety, row in ticks.items()} == {"I": 2, "II": 3}
    for (tail, head), capacity in CAPACITIES.items():
        assert re.search(rf"\({tail}, {head}\) +{capacity}( +\(|\n)", text)
    assert "→" not in text


def csv_rows(path, kind):
    with media.exported(path, "--format", kind).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_each_csv_column_holds_what_its_heading_says(tmp_path):
    columns = ("capacity", "flow", "flow: I", "flow: II")
    rows = csv_rows(tmp_path / "a.csv", "flows")
    assert {(row["from"], row["to"]): [int(row[name]) for name in columns] for row in rows} == {
        edge: [CAPACITIES[edge], sum(flow), *flow] for edge, flow in FINAL.flows.items()
    }
    rows = csv_rows(tmp_path / "a.csv", "chains")
    assert [(row["variety"], squeezed(row["chain"]), int(row["amount"])) for row in rows] == CHAINS
    assert [row["purpose"] for row in rows] == ["floor", "augment", "augment"]


def test_another_program_reads_the_same_network_from_graphml(tmp_path):
    graph = networkx.read_graphml(media.exported(tmp_path / "a.graphml"))
    assert graph.is_directed() and networkx.get_edge_attributes(graph, "capacity") == CAPACITIES
    assert networkx.get_node_attributes(graph, "role") == {"x": "source", "y": "sink"}
    assert {name: [node["x"], -node["y"]] for name, node in graph.nodes.items()} == PLACES


def test_each_cell_of_the_workbook_holds_what_its_heading_says(tmp_path):
    sheets = {}
    for sheet in openpyxl.load_workbook(media.exported(tmp_path / "a.xlsx")):
        header, *rows = sheet.values
        sheets[sheet.title.lower()] = [dict(zip(header, row, strict=True)) for row in rows]
    assert {(row["from"], row["to"]): row["capacity"] for row in sheets["edges"]} == CAPACITIES
    ticks = sheets["admission"]
    assert {node: [row["variety"] for row in ticks if row[node]] for node in PLACES} == ADMITS
    columns = ("from", "to", "variety", "at least", "at most")
    assert [tuple(map(row.get, columns)) for row in sheets["constraints"]] == [
        ("x", "b", "I", 2, None),
        ("c", "y", "II", None, 7),
        ("b", "y", "I", 1, 5),
    ]
