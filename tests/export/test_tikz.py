"""TikZ is compiled where a lecturer would put it."""

import re
import shutil
import subprocess

import pytest
from PIL import Image, ImageChops

from mvflow_gui.cli import main
from mvflow_gui.paths import RESOURCES

pytestmark = pytest.mark.skipif(
    not (shutil.which("xelatex") and shutil.which("pdftoppm")), reason="TeX is not installed"
)

ARTICLE = r"\documentclass{article}PREAMBLE\begin{document}Before." + "\n\nPICTURE\n\nAfter."
FRAME = r"PREAMBLE\begin{document}\begin{frame}{Title}" + "\nPICTURE\n" + r"\end{frame}"
BEAMER = r"\documentclass{beamer}" + FRAME
WIDE_BEAMER = r"\documentclass[aspectratio=169]{beamer}\usetheme{Madrid}" + FRAME


def environment(source):
    return re.search(r"(?s)\\begin\{tikzpicture\}.*\\end\{tikzpicture\}", source)[0]


@pytest.mark.parametrize(
    ("document", "taken", "example", "language"),
    [
        (ARTICLE, environment, "ding-2014", "en"),
        (BEAMER, lambda _source: r"\input{figure}", "ding-2014", "en"),
        (BEAMER, lambda source: source, "zigzag", "en"),
        (WIDE_BEAMER, environment, "rail-freight", "zh"),
    ],
    ids=["copied into an article", "input in a frame", "whole file in a frame", "Chinese frame"],
)
def test_both_views_fit_with_the_preamble_that_is_named(
    qapp, tmp_path, document, taken, example, language
):
    file, figure = RESOURCES / "examples" / f"{example}.mvflow", tmp_path / "figure.tex"
    flags = ["--side-by-side", "--chain", "2", "--lang", language]
    assert main(["export", str(file), str(figure), *flags]) == 0
    source = figure.read_text(encoding="utf-8")
    engine, needs = re.search(r"Needs (\w+), and in the preamble: (.*)", source).groups()
    text = document.replace("PREAMBLE", needs).replace("PICTURE", taken(source))
    (tmp_path / "talk.tex").write_text(text + r"\end{document}", encoding="utf-8")
    command = [engine, "-halt-on-error", "-interaction=nonstopmode", "talk.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)

    log = (tmp_path / "talk.log").read_text(errors="replace")
    assert "Overfull" not in log and "Missing character" not in log and "(1 page" in log
    words = subprocess.check_output(["pdftotext", "talk.pdf", "-"], cwd=tmp_path, encoding="utf-8")
    assert ("编组站" if language == "zh" else "∞") in words
    # A box that fits proves nothing about the ink in it.
    subprocess.run(["pdftoppm", "-singlefile", "-r", "50", "talk.pdf", "page"], cwd=tmp_path)
    with Image.open(tmp_path / "page.ppm") as page:
        middle = page.crop((0, page.height // 5, page.width, page.height * 9 // 10))
        left, _top, right, _bottom = ImageChops.invert(middle).getbbox()
        assert 0 < left < right < page.width and right - left > page.width / 3
