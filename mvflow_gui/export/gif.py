"""The run as an animated GIF. Frames are encoded as they come, each as what it changes."""

from collections.abc import Iterator
from functools import lru_cache
from math import dist

from PIL import GifImagePlugin, Image, ImageChops

from mvflow_gui.errors import InputError
from mvflow_gui.export.page import Page
from mvflow_gui.export.png import to_pillow
from mvflow_gui.export.run import Run
from mvflow_gui.export.slide import HEIGHT, WIDTH, SlideMaker
from mvflow_gui.figure.shapes import Box, Line, Polygon, Text
from mvflow_gui.figure.theme import blend
from mvflow_gui.i18n import _

_WIDEST = 3840
_MOST_FRAMES = 3000
_MOST_PIXELS = _MOST_FRAMES * WIDTH * HEIGHT
_MOST_PARTS = 400_000  # nodes and edges, over all the frames
_MOTION_MS, _STEP_MS, _LAST_MS = 600, 1600, 5000
_SHORTEST_MS = 20  # browsers slow down anything shorter
_UNCHANGED = 255  # the transparent index
_LEAST_DISTANCE = 11  # Pillow's search for the nearest colour is no more exact than this


@lru_cache(maxsize=64)
def _palette(ground: str, colors: frozenset[str]) -> Image.Image:
    """The page's own colours exactly, so that nothing flickers; then shades for their edges."""
    chosen = [bytes.fromhex(color[1:]) for color in (ground, *sorted(colors - {ground}))]
    for sixteenths in (8, 4, 12, 2, 6, 10, 14):
        for color in sorted(colors):
            shade = bytes.fromhex(blend(color, ground, sixteenths / 16)[1:])
            if all(dist(shade, other) >= _LEAST_DISTANCE for other in chosen):
                chosen.append(shade)
    palette = Image.new("P", (1, 1))
    palette.putpalette(b"".join(chosen[:_UNCHANGED]))
    return palette


def _colors(page: Page) -> frozenset[str]:
    found: set[str | None] = set()
    for shape in page.all_shapes():
        if isinstance(shape, Line | Text):
            found.add(shape.color)
        elif isinstance(shape, Polygon | Box):
            found.update((shape.fill, shape.stroke if isinstance(shape, Box) else None))
    return frozenset(filter(None, found))


def _encoded(page: Page, image: Image.Image, before: Image.Image | None, ms: float) -> list[bytes]:
    changes = ImageChops.difference(image, before) if before else None
    box = (changes.getbbox() or (0, 0, 1, 1)) if changes else (0, 0, *image.size)
    palette = _palette(page.ground, _colors(page))
    patch = image.crop(box).quantize(palette=palette, dither=Image.Dither.NONE)
    patch.putpalette(bytes(palette.getpalette() or ()).ljust(768, b"\0"))
    if changes:
        red, green, blue = changes.crop(box).split()
        most = ImageChops.lighter(red, ImageChops.lighter(green, blue))
        patch.paste(_UNCHANGED, mask=most.point([255] + [0] * 255))
    header = [] if before else GifImagePlugin.getheader(patch.copy(), info={"loop": 0})[0]
    return header + GifImagePlugin.getdata(
        patch,
        box[:2],
        duration=max(_SHORTEST_MS, round(ms, -1)),
        disposal=1,
        transparency=_UNCHANGED,
        include_color_table=True,
    )


def _timed_pages(run: Run, width: int) -> Iterator[tuple[Page, float]]:
    maker, between = SlideMaker(run), run.request.between
    pixels = width * width * HEIGHT // WIDTH
    frames = min(_MOST_FRAMES, _MOST_PIXELS // pixels, _MOST_PARTS // maker.figure.parts)
    steps = run.steps(max(1, frames // (between + 1)))
    for at, frame in run.frames(steps):
        pace = run.timeline.step(at).pace
        if at != steps[0] and pace.motion:
            for part in range(1, between + 1):
                yield maker.page(at, frame, part / (between + 1)), _MOTION_MS / between
        ms = _LAST_MS if at == steps[-1] else pace.reading * _STEP_MS
        yield maker.page(at, frame), ms


def render(run: Run) -> bytes:
    width = run.request.width or WIDTH
    if width > _WIDEST:
        raise InputError(_("A GIF can be at most {most} pixels wide.").format(most=_WIDEST))
    chunks: list[bytes] = []
    before = None
    for page, ms in _timed_pages(run, width):
        image = to_pillow(page.image(width))
        chunks += _encoded(page, image, before, ms / run.request.speed)
        before = image
    return b"".join([*chunks, b";"])
