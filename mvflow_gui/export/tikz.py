r"""One moment as TikZ: a file that compiles alone, or can be \input or pasted into a document.

The picture's environment is complete in itself, and has no macro with parameters, which a Beamer
frame would refuse.
"""

from collections.abc import Iterable

from mvflow_gui.errors import InputError
from mvflow_gui.export.glyphs import is_wide
from mvflow_gui.export.phrases import Phrase, number, with_phrases
from mvflow_gui.export.picture import picture_of
from mvflow_gui.export.run import Run
from mvflow_gui.export.tex_text import beyond_pdflatex, tex
from mvflow_gui.figure.panes import pane_styles
from mvflow_gui.figure.shapes import DASH, Box, Line, Polygon, Rect
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Point

_SCALE = 0.5  # points to a scene unit
_LARGEST = (1500, 560)  # in points: TeX's lengths are limited, and so is a page's height
_MOST_PARTS = 12_000  # TeX's memory is fixed
_MARGIN = 4
#: In points. Several drawings are arranged for a Beamer frame, where space is scarcest.
_FRAME, _FRAME_TYPE = (400, 205), 6

_PDFLATEX = r"\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}"
_CHINESE = r"\usepackage[scheme=plain]{ctex}"
_OTHER_SCRIPTS = (
    r"\usepackage{fontspec}"
    r"\IfFontExistsTF{DejaVu Sans}{\setsansfont{DejaVu Sans}}{\setsansfont{Arial}}"
)
_FILE = r"""% !TEX program = <engine>
% A figure from MVFlow. Compile this file as it is, \input it, or copy its tikzpicture.
\expandafter\ifx\csname @classoptionslist\endcsname\relax % no document has begun
  \def\mvflowbegin{%
    \documentclass{article}
    \usepackage[papersize={<paper>},margin=<margin>pt]{geometry}
    <fonts>
    \usepackage{tikz}
    \pagestyle{empty}\setlength\parindent{0pt}\def\mvflowheight{\textheight}
    \begin{document}}
  \def\mvflowend{\end{document}}
\else
  \def\mvflowbegin{}\def\mvflowend{}%
\fi
\mvflowbegin
\begin{tikzpicture}[x=1pt,y=-1pt,line join=round,nodes={anchor=base,inner sep=0},
  font=\normalfont\sffamily\fontsize{10}{12}\selectfont]
% Needs <engine>, and in the preamble: <needs>
% It shrinks to the width of the line and to \mvflowheight, which leaves space for a title.
\providecommand\mvflowheight{0.75*\textheight}
\pgfmathsetmacro\mvflowscale{min(1,(\linewidth-\parindent-1)/<width>,(\mvflowheight-1)/<height>)}
\useasboundingbox[scale=\mvflowscale] (0,0) rectangle (<width>,<height>);
\begin{scope}[transform canvas={scale=\mvflowscale}]
<body>
\end{scope}
\end{tikzpicture}%
\mvflowend
"""


class _Writer:
    def __init__(self, scale: float) -> None:
        self._scale = scale
        self.colors: dict[str, str] = {}

    def _color(self, color: str) -> str:
        return self.colors.setdefault(color, f"mv{len(self.colors) + 1}")

    def length(self, value: float) -> str:
        return number(value * self._scale, 2)

    def _place(self, point: Point) -> str:
        return f"{self.length(point[0])},{self.length(point[1])}"

    def _path(self, points: Iterable[Point]) -> str:
        return " -- ".join(f"({self._place(point)})" for point in points)

    def _stroke(self, color: str, width: float, dashed: bool) -> list[str]:
        on, off = (self.length(part * width) for part in DASH)
        dashes = [f"dash pattern=on {on}pt off {off}pt"] * dashed
        return [f"draw={self._color(color)}", f"line width={self.length(width)}pt", *dashes]

    def _box(self, box: Box) -> str:
        rect = box.rect
        options = [f"fill={self._color(box.fill)}"] if box.fill else []
        options += self._stroke(box.stroke, box.width, box.dashed) if box.stroke else []
        radius = min(box.radius, rect.width / 2, rect.height / 2)
        if 2 * radius > max(rect.width, rect.height) - 0.01:
            path = f"({self._place(rect.center)}) circle[radius={self.length(radius)}pt]"
        else:
            options += [f"rounded corners={self.length(radius)}pt"] * (radius > 0)
            path = f"({self._place(rect[:2])}) rectangle ({self._place(rect[2:])})"
        return rf"\path[{','.join(options)}] {path};"

    def _phrase(self, phrase: Phrase) -> str:
        first, words = phrase.runs[0], []
        for run in phrase.runs:
            text = rf"\textbf{{{tex(run.text)}}}" if run.bold else tex(run.text)
            if run.italic:
                text = rf"{{\rmfamily\itshape {text}}}"
            if run.color != first.color:
                text = rf"\textcolor{{{self._color(run.color)}}}{{{text}}}"
            words.append(rf"\textsubscript{{{text}}}" if run.y > first.y else text)
        size = number(max(0.01, first.size * self._scale / 10), 3)
        space = number(max(0.1, (phrase.width + first.size / 5) * self._scale), 2)
        # The document's font may be wider than ours, so a text is narrowed to its space.
        return (
            rf"\node[text={self._color(first.color)}] at ({self._place((phrase.middle, first.y))}) "
            rf"{{\resizebox{{\ifdim\width>{space}pt {space}pt\else\width\fi}}{{\height}}"
            rf"{{\scalebox{{{size}}}{{{''.join(words)}}}}}}};"
        )

    def command(self, part: Line | Polygon | Box | Phrase) -> str:
        if isinstance(part, Line):
            options = self._stroke(part.color, part.width, part.dashed)
            options += ["line cap=round"] * part.round
            return rf"\path[{','.join(options)}] {self._path(part.points)};"
        if isinstance(part, Polygon):
            return rf"\fill[{self._color(part.fill)}] {self._path(part.points)} -- cycle;"
        return self._box(part) if isinstance(part, Box) else self._phrase(part)


def render(run: Run) -> bytes:
    several = len(pane_styles(run.network, run.request.style, run.request.side_by_side)) > 1
    shapes, width, height = picture_of(run, _FRAME, _FRAME_TYPE) if several else picture_of(run)
    if (ground := run.request.style.theme.surface) != "#ffffff":
        shapes.insert(0, Box(Rect(0, 0, width, height), 0, ground))
    parts = with_phrases(shapes)
    if len(parts) > _MOST_PARTS:
        raise InputError(_("This network is too large for TeX's memory. Export it as SVG or PNG."))
    scale = min(_SCALE, _LARGEST[0] / width, _LARGEST[1] / height)
    writer = _Writer(scale)
    commands = [writer.command(part) for part in parts]
    body = "\n".join(
        [
            *(rf"\definecolor{{{n}}}{{HTML}}{{{c[1:].upper()}}}" for c, n in writer.colors.items()),
            *commands,
        ]
    )
    unusual = beyond_pdflatex(body)
    fonts = _CHINESE * any(map(is_wide, unusual)) + _OTHER_SCRIPTS * (
        not all(map(is_wide, unusual))
    )
    fields = {
        "engine": "xelatex" if unusual else "pdflatex",
        "needs": r"\usepackage{tikz}" + fonts,
        "paper": ",".join(f"{side * scale + 2 * _MARGIN + 2:.0f}pt" for side in (width, height)),
        "margin": str(_MARGIN),
        "width": writer.length(width),
        "height": writer.length(height),
        "fonts": fonts or _PDFLATEX,
        "body": body,
    }
    source = _FILE
    for field, value in fields.items():
        source = source.replace(f"<{field}>", value)
    return source.encode()
