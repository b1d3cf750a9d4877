import csv
import html
import io
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest
from PIL import Image
from PySide6.QtGui import QImage, QPainter

from mvflow_gui import i18n, load, save, solve
from mvflow_gui.cli import main
from mvflow_gui.errors import Cancelled
from mvflow_gui.export.page import Inset, Page
from mvflow_gui.export.registry import FORMATS, export
from mvflow_gui.export.request import ExportRequest
from mvflow_gui.export.run import Run
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.figure.shapes import Line, Rect
from mvflow_gui.model.edits.naming import rename_node, rename_variety
from tests.support import case

NAMES = {"x1": "<b>A&B</b>", "v1": "=1+1", "v2": "50%_a\\b", "y2": "成都"}


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def awkward():
    network = rename_variety(case("ding-2014"), "III", "</script>")
    for old, new in NAMES.items():
        network = rename_node(network, old, new)
    return replace(network, title="<i>$#{}")


@pytest.fixture
def exported(qapp, tmp_path):
    def exported(network, name, *flags):
        save(network, file := tmp_path / "in.mvflow")
        assert main(["export", str(file), str(tmp_path / name), *flags]) == 0
        return tmp_path / name

    return exported


def pdf_text(path):
    return subprocess.check_output(["pdftotext", "-raw", path, "-"], encoding="utf-8")


def assert_names_in(text):
    squeezed = "".join(text.split())
    assert [name for name in NAMES.values() if name not in squeezed] == []


def test_names_stay_text_in_svg(exported):
    assert_names_in("".join(ElementTree.parse(exported(awkward(), "out.svg")).getroot().itertext()))


@needs("pdftotext")
@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("kind", ["slides", "worksheet", "key"])
def test_names_stay_text_in_pdf(exported, kind, language):
    flags = ("--format", kind, "--per", "chain", "--lang", language)
    text = pdf_text(exported(awkward(), "out.pdf", *flags))
    assert_names_in(text)
    assert ("增流链" in text) == (language == "zh")


@needs("pdftotext")
def test_only_the_key_gives_the_answer(exported):
    key, sheet = (
        exported(case("ding-2014"), f"{k}.pdf", "--format", k) for k in ("key", "worksheet")
    )
    assert "25 is the maximum" in pdf_text(key) and "25" not in pdf_text(sheet)


@needs("pdftotext")
def test_a_sheet_of_generated_exercises(qapp, tmp_path):
    assert (
        main(["export", str(out := tmp_path / "sheet.pdf"), "--exercises", "3", "--seed", "4"]) == 0
    )
    assert "exercise 3" in pdf_text(out)


@needs("xelatex")
@pytest.mark.parametrize(
    ("network", "engine"), [(awkward, "xelatex"), (lambda: case("ding-2014"), "pdflatex")]
)
def test_tikz_compiles(exported, network, engine):
    out = exported(network(), "out.tex", "--chain", "5")
    assert engine in out.read_text(encoding="utf-8").splitlines()[0]
    command = [engine, "-halt-on-error", "-interaction=nonstopmode", out.name]
    log = subprocess.check_output(command, cwd=out.parent, encoding="utf-8", errors="replace")
    text = pdf_text(out.with_suffix(".pdf"))
    assert "Missing character" not in log + out.with_suffix(".log").read_text(errors="replace")
    if network is awkward:
        assert_names_in(text)
    assert "∞" in text


@pytest.mark.parametrize("ending", ["graphml", "xlsx"])
def test_the_problem_reads_back_whole(exported, ending):
    assert load(exported(awkward(), f"out.{ending}")) == awkward()


def test_a_workbook_holds_no_formula(exported):
    sheets = openpyxl.load_workbook(exported(awkward(), "out.xlsx"))
    cells = [cell for sheet in sheets for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}


def test_flows_and_chains_as_csv(exported):
    def rows(kind):
        text = exported(awkward(), "out.csv", "--format", kind).read_text(encoding="utf-8-sig")
        assert_names_in(text)
        return list(csv.reader(io.StringIO(text)))[1:]

    flows = rows("flows")
    assert [list(map(int, row[4:])) for row in flows] == [
        list(edge["flow"].values()) for edge in solve(awkward())["edges"]
    ]
    assert not any(cell.startswith("=") for row in flows for cell in row)
    assert [row[2] for row in rows("chains")] == list("464434")


def test_a_picture_shows_the_last_step_unless_told_otherwise(exported):
    network = case("initial-flow")
    last = str(len(Run(ExportRequest(network)).steps(99)) - 1)
    default, named, first = (
        exported(network, "out.png", *flags).read_bytes()
        for flags in ((), ("--step", last), ("--step", "0"))
    )
    assert default == named != first


def test_a_gif_has_a_frame_for_each_step(exported):
    with Image.open(exported(case("decimals"), "out.gif", "--last", "4", "--width", "480")) as gif:
        assert (gif.n_frames, gif.width) == (5, 480)


@pytest.mark.parametrize("kind", ["slides", "gif", "html", "key", "chains"])
def test_a_cancelled_export_leaves_nothing(qapp, tmp_path, kind):
    calls = iter(range(15))

    def progress(_done, _total):
        if next(calls, None) is None:
            raise Cancelled

    with pytest.raises(Cancelled):
        export(
            Run(ExportRequest(laid_out(case("ding-2014"))), progress),
            {tmp_path / "out": FORMATS[kind]},
        )
    assert not list(tmp_path.iterdir())


def test_a_page_that_is_cancelled_while_it_is_painted_restores_its_painter(qapp):
    def progress(_done, _total):
        raise Cancelled

    area = Rect(0, 0, 10, 10)
    page = Page(
        10, 10, "#ffffff", insets=[Inset([Line(((0, 0), (5, 5)), "#000000", 1)], area, area)]
    )
    image = QImage(20, 20, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        with pytest.raises(Cancelled):
            page.paint(painter, 2, progress)
        assert painter.transform().isIdentity()


PROBE = """<script>
const seen = [], say = () => seen.push(document.getElementById("headline").textContent);
const key = (key) => document.body.dispatchEvent(
  new KeyboardEvent("keydown", {key, bubbles: true}));
const picture = () => document.getElementById("figure").innerHTML;
for (const id of ["next", "next", "next"]) document.getElementById(id).click();
say();
const before = picture();
key("End"); say(); key("Home"); key("ArrowRight"); key("ArrowRight"); key("ArrowRight");
seen.push(before === picture(), document.documentElement.scrollWidth <= innerWidth);
seen.push(document.getElementById("figure").textContent);
document.documentElement.textContent = seen.join("|");
</script>"""


@needs("chromium")
@pytest.mark.parametrize("size", ["1280,720", "500,900"])
def test_the_web_page_steps_in_a_real_browser(exported, tmp_path, size):
    out = exported(awkward(), "out.html")
    page = out.read_text(encoding="utf-8")
    assert "default-src 'none'" in page
    out.write_text(page.replace("</body>", PROBE + "</body>"), encoding="utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom"]
    flags += [f"--window-size={size}", f"--user-data-dir={tmp_path / 'profile'}"]
    dump = subprocess.check_output(
        ["chromium", *flags, out.as_uri()], encoding="utf-8", timeout=120
    )
    third, last, restored, fits, figure = html.unescape(dump).split("|")
    assert "Label <b>A&B</b> with (x, +II, 8)" in third and last.startswith("25 is the maximum")
    assert (restored, fits) == ("true", "true")
    assert_names_in(figure)
