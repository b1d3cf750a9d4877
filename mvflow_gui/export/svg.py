"""One moment as SVG, with its text as text."""

from collections.abc import Iterable
from html import escape

from mvflow_gui.export.glyphs import printable
from mvflow_gui.export.phrases import Phrase, number, with_phrases
from mvflow_gui.export.picture import picture_of
from mvflow_gui.export.run import Run
from mvflow_gui.figure.shapes import DASH, Box, Line, Polygon, Shape, Text
from mvflow_gui.i18n import language
from mvflow_gui.model.network import Point
from mvflow_gui.painting.fonts import FAMILIES, ITALIC_FAMILIES

FONTS = ", ".join(f"'{family}'" for family in FAMILIES) + ", sans-serif"
ITALIC_FONTS = ", ".join(f"'{family}'" for family in ITALIC_FAMILIES) + ", serif"
#: The attributes of a group that holds `elements`.
SHARED = f'fill="none" stroke-linejoin="round" text-anchor="middle" font-family="{FONTS}"'


def text(words: str) -> str:
    return escape(printable(words), quote=False)


def language_tag() -> str:
    return "zh-CN" if language() == "zh" else "en"


def _path(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{number(x)},{number(y)}" for x, y in points)


def _stroke(color: str, width: float, dashed: bool) -> str:
    dashes = " ".join(number(part * width) for part in DASH)
    return (
        f' stroke="{color}" stroke-width="{number(width)}"'
        + f' stroke-dasharray="{dashes}"' * dashed
    )


def _box(box: Box) -> str:
    rect = box.rect
    return (
        f'<rect x="{number(rect.left)}" y="{number(rect.top)}" width="{number(rect.width)}"'
        f' height="{number(rect.height)}" rx="{number(box.radius)}"'
        + (f' fill="{box.fill}"' if box.fill else "")
        + (_stroke(box.stroke, box.width, box.dashed) if box.stroke else "")
        + "/>"
    )


def _run(run: Text, before: Text, first: Text) -> str:
    changes = (
        f' dy="{number(run.y - before.y)}"' * (run.y != before.y)
        + f' font-size="{number(run.size)}"' * (run.size != first.size)
        + f' fill="{run.color}"' * (run.color != first.color)
        + f' font-weight="{"bold" if run.bold else "normal"}"' * (run.bold != first.bold)
        + f' font-style="italic" font-family="{ITALIC_FONTS}"' * run.italic
    )
    return f"<tspan{changes}>{text(run.text)}</tspan>" if changes else text(run.text)


def _phrase(phrase: Phrase) -> str:
    """A text element of its measured length, so that it fits its box in any font."""
    runs, first = phrase.runs, phrase.runs[0]
    words = "".join(run.text for run in runs)
    length = f' textLength="{number(phrase.width)}" lengthAdjust="spacingAndGlyphs"'
    return (
        f'<text x="{number(phrase.middle)}" y="{number(first.y)}"'
        f' font-size="{number(first.size)}" fill="{first.color}"'
        + ' font-weight="bold"' * first.bold
        + length * (len(words) > 2)
        + ' xml:space="preserve"' * ("  " in words)
        + ">"
        + "".join(
            _run(run, before, first) for before, run in zip([first, *runs], runs, strict=False)
        )
        + "</text>"
    )


def elements(shapes: Iterable[Shape]) -> list[str]:
    made = []
    for part in with_phrases(shapes):
        if isinstance(part, Line):
            stroke = _stroke(part.color, part.width, part.dashed)
            ends = ' stroke-linecap="round"' * part.round
            made.append(f'<path d="{_path(part.points)}"{stroke}{ends}/>')
        elif isinstance(part, Polygon):
            made.append(f'<path d="{_path(part.points)}z" fill="{part.fill}"/>')
        else:
            made.append(_box(part) if isinstance(part, Box) else _phrase(part))
    return made


def render(run: Run) -> bytes:
    shapes, width, height = picture_of(run)
    size = f'width="{number(width)}" height="{number(height)}"'
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}'
        f' viewBox="0 0 {number(width)} {number(height)}" xml:lang="{language_tag()}" role="img">',
        f"<title>{text(run.network.title or 'MVFlow')}</title>",
        f'<rect {size} fill="{run.request.style.theme.surface}"/>',
        f"<g {SHARED}>",
        *elements(shapes),
        "</g>",
        "</svg>\n",
    ]
    return "\n".join(lines).encode()
