"""Exports lesson.mvflow by the command line, and opens each file with another program's eyes."""

import html
import io
import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from mvflow_gui.cli import main
from tests.meaning.inner import SCREEN
from tests.meaning.picture import Picture, phrases_of
from tests.meaning.truth import DOCUMENT, LESSON, MOMENTS, PICTURED

_WORD = re.compile(r'<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>')
_PROBE = """<script>
const seen = [], text = (id) => document.getElementById(id).textContent;
for (let step = 0; step < STEPS; step++) {
  const svg = new XMLSerializer().serializeToString(document.getElementById("whole"));
  seen.push({svg, told: text("narration"), totals: text("totals"), bounds: text("constraints"),
    chain: document.querySelector("#chains [aria-current]")?.textContent});
  document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
}
document.documentElement.textContent = JSON.stringify(seen);
</script>"""


def exported(out, *flags, network=LESSON):
    assert main(["export", str(network), str(out), *map(str, flags)]) == 0
    return out


def run(program, *words, folder=None):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    words = [program, *map(str, words)]
    return subprocess.run(words, cwd=folder, check=True, capture_output=True, timeout=120).stdout


def pillow_image(painted):
    painted = painted.convertToFormat(QImage.Format.Format_RGBX8888)
    return Image.frombytes("RGB", painted.size().toTuple(), painted.constBits(), "raw", "RGBX")


def svg_picture(markup):
    renderer = QSvgRenderer(markup)
    image = QImage(renderer.viewBox().size(), QImage.Format.Format_RGB32)
    image.fill(SCREEN.surface)
    with QPainter(image) as painter:
        renderer.render(painter)

    def phrases(element, x, y):
        if moved := re.fullmatch(r"translate\((\S+) (\S+)\)", element.get("transform", "")):
            x, y = x + float(moved[1]), y + float(moved[2])
        if element.tag.endswith("}text"):
            middle = y + float(element.get("y")) - float(element.get("font-size")) / 3
            yield x + float(element.get("x")), middle, "".join(element.itertext())
        for child in element:
            yield from phrases(child, x, y)

    found = list(phrases(ElementTree.fromstring(markup), 0, 0))
    return Picture(pillow_image(image), SCREEN, found)


def pdf_pages(path):
    """The text of each page, in the order in which it was set."""
    return run("pdftotext", "-raw", path, "-").decode().split("\f")[:-1]


def pdf_picture(path, page, dots_per_inch, theme=SCREEN):
    """`page` counts from 0."""
    only = ("-f", page + 1, "-l", page + 1, "-r", dots_per_inch)
    words = []
    for *box, text in _WORD.findall(run("pdftotext", "-bbox", *only, path, "-").decode()):
        left, top, right, bottom = map(float, box)
        words.append((left, right, (top + bottom) / 2, bottom - top, html.unescape(text)))
    return Picture(Image.open(io.BytesIO(run("pdftoppm", *only, path))), theme, phrases_of(words))


def browsed(folder):
    """What a browser shows of the web page at each step, as the right arrow key leads on."""
    out = exported(folder / "run.html")
    probe = _PROBE.replace("STEPS", str(len(MOMENTS)))
    out.write_text(out.read_text("utf-8").replace("</body>", probe + "</body>"), "utf-8")
    flags = ("--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom")
    dump = run("chromium", *flags, f"--user-data-dir={folder / 'profile'}", out.as_uri()).decode()
    return json.loads(html.unescape(dump[dump.index("[") : dump.rindex("]") + 1]))


def png(folder):
    for at in PICTURED.values():
        yield Picture(
            Image.open(exported(folder / f"{at}.png", "--step", at, "--width", 1400)), SCREEN
        )


def svg(folder):
    for at in PICTURED.values():
        yield svg_picture(exported(folder / f"{at}.svg", "--step", at).read_bytes())


def tikz(folder):
    files = [exported(folder / f"{at}.tex", "--step", at).name for at in PICTURED.values()]
    (folder / "all.tex").write_text(
        r"\documentclass{article}\usepackage[papersize={700pt,400pt},margin=9pt]{geometry}"
        r"\usepackage{tikz}\pagestyle{empty}\begin{document}"
        + "".join(rf"\noindent\input{{{file}}}\newpage" for file in files)
        + r"\end{document}"
    )
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex", folder=folder)
    return [pdf_picture(folder / "all.pdf", page, 160) for page in range(len(files))]


def slides(folder):
    out = exported(folder / "slides.pdf")
    return [pdf_picture(out, at, 130) for at in PICTURED.values()]


def gif(folder):
    with Image.open(exported(folder / "run.gif", "--width", 1600)) as animation:
        assert animation.n_frames == len(MOMENTS)
        for at in PICTURED.values():
            animation.seek(at)
            yield Picture(animation, SCREEN)


def one_variety(folder, capacities):
    """A file of the lesson's nodes, with one variety and just these edges."""
    nodes = [{key: node[key] for key in node if key != "admits"} for node in DOCUMENT["nodes"]]
    edges = [{"from": u, "to": v, "capacity": c} for (u, v), c in capacities.items()]
    document = {"format": "mvflow", "version": 1, "varieties": [{"name": "I"}]}
    (path := folder / "one.mvflow").write_text(
        json.dumps(document | {"nodes": nodes, "edges": edges})
    )
    return path
