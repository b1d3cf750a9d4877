"""Handouts and slides are measured as they would be printed."""

import re
import zlib
from collections import Counter

import pytest

from mvflow_gui import i18n
from mvflow_gui.cli import main
from mvflow_gui.export.glyphs import measure
from mvflow_gui.export.paper import PRINT
from mvflow_gui.export.picture import picture_of
from mvflow_gui.export.request import ExportRequest
from mvflow_gui.export.run import Run
from mvflow_gui.figure.curves import Curve
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.patterns import variety_line
from mvflow_gui.figure.shapes import Line, Text
from mvflow_gui.figure.style import Style
from mvflow_gui.figure.theme import contrast
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.model import limits
from mvflow_gui.paths import RESOURCES

_CONTENT = re.compile(rb"(?s)stream\r?\n(.*?)endstream")


def type_sizes(pdf):
    """The size in points of each text: its font's size, under the transforms then in force."""
    for stream in _CONTENT.findall(pdf.read_bytes()):
        try:
            words = zlib.decompress(stream).decode("ascii").split()
        except (zlib.error, UnicodeDecodeError):  # a font, or a map of characters
            continue
        scales = [1.0]
        for at, word in enumerate(words):
            if word == "q":
                scales.append(scales[-1])
            elif word == "Q":
                scales.pop()
            elif word == "cm":
                scales[-1] *= abs(float(words[at - 3]))
            elif word == "Tf":
                yield scales[-1] * float(words[at - 1])


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("kind", ["worksheet", "key", "slides"])
@pytest.mark.parametrize("problem", [PAPER, "rail-freight", "large"])
def test_no_type_is_under_seven_points(qapp, tmp_path, problem, kind, language):
    file, out = RESOURCES / "examples" / f"{problem}.mvflow", tmp_path / "out.pdf"
    if problem == "large":
        file = tmp_path / "large.mvflow"
        flags = ["--size", "large", "--varieties", "4", "--needs", "floor", "--seed", "1"]
        assert main(["generate", str(file), *flags]) == 0
    flags = ["--format", kind, "--per", "chain", "--lang", language]
    assert main(["export", str(file), str(out), *flags]) == 0
    sizes = list(type_sizes(out))
    assert min(sizes) >= 7 and 16 < max(sizes) < 28  # the heading, or a slide's total


def test_the_chain_is_the_strongest_line_in_black_and_white(qapp):
    network = example(PAPER)
    drawing = Drawing(network, Style(PRINT), measure)
    frame = Run(ExportRequest(network, chain=5)).moment()
    highlights = drawing.highlights(frame)

    def ink(edge):
        lines = drawing.item(drawing.key_of(edge.ref), highlights).shapes[Layer.LINES]
        weights = (s.width * contrast(s.color, "#ffffff") for s in lines if isinstance(s, Line))
        return max(weights)

    chain = {("x", "x3"), ("x3", "v2"), ("v1", "v2"), ("v1", "y2"), ("y2", "y")}
    on = [ink(edge) for edge in network.edges if (edge.tail, edge.head) in chain]
    off = [ink(edge) for edge in network.edges if (edge.tail, edge.head) not in chain]
    assert len(on) == 5 and min(on) > 3 * max(off)


def test_each_variety_has_a_line_pattern_of_its_own():
    def strokes(variety):
        lines = variety_line(Curve((0, 0), (600, 0)), variety, "#000000")
        return tuple(round(line.points[-1][0] - line.points[0][0]) for line in lines)

    assert max(Counter(map(strokes, range(limits.VARIETIES))).values()) == 1


@pytest.mark.parametrize(("chain", "captioned"), [(None, True), (1, False)])
def test_only_the_verdicts_picture_has_a_caption(qapp, chain, captioned):
    shapes, width, height = picture_of(Run(ExportRequest(example(PAPER), chain=chain)))
    texts = [shape for shape in shapes if isinstance(shape, Text)]
    assert ("is the maximum" in "".join(text.text for text in texts)) == captioned
    assert all(0 < text.x < text.x + text.width < width and text.y < height for text in texts)
