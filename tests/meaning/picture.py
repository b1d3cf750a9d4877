"""Reads a picture of lesson.mvflow from its pixels and its texts, as a student would.

The source and the sink are found as the two solid discs; they give the place of all the rest. So
nothing here depends on the medium, the margins, the scale or the font. Lengths are in the units of
the file's positions.
"""

import re
from itertools import product
from math import dist

import networkx
import numpy

from tests.meaning.truth import CAPACITIES, PLACES, squeezed

_BLOCK = 4  # pixels: thicker than a stroke of text, thinner than a disc
_ACROSS = numpy.arange(-30, 31)


def has_color(pixels, color, tolerance=14):
    wanted = numpy.array(list(bytes.fromhex(color[1:])), numpy.int16)
    return (abs(pixels - wanted) <= tolerance).all(axis=-1)


def commonest_color(pixels):
    colors, counts = numpy.unique(pixels.reshape(-1, 3), axis=0, return_counts=True)
    return colors[counts.argmax()].astype(int)


def _solid(mask, width=4):
    """The mask without whatever is thinner than `width`."""
    return numpy.lib.stride_tricks.sliding_window_view(mask, (width, width)).all(axis=(2, 3))


def _discs(pixels, color):
    """The centres and widths of the two largest round patches of a colour, from left to right."""
    mask = has_color(pixels, color)
    rows, columns = (side // _BLOCK for side in mask.shape)
    blocks = mask[: rows * _BLOCK, : columns * _BLOCK].reshape(rows, _BLOCK, columns, _BLOCK)
    cells = set(map(tuple, numpy.argwhere(blocks.all(axis=(1, 3))).tolist()))
    near = (((r, c), (r + dr, c + dc)) for r, c in cells for dr, dc in product((-1, 0, 1), (0, 1)))
    patches = networkx.connected_components(networkx.Graph(p for p in near if p[1] in cells))
    for patch in sorted(sorted(patches, key=len)[-2:], key=lambda p: min(c for _r, c in p)):
        corners = numpy.array(list(patch)) * _BLOCK
        (top, left), (bottom, right) = corners.min(0) - _BLOCK, corners.max(0) + 2 * _BLOCK
        inside = numpy.argwhere(mask[top:bottom, left:right])
        yield inside.mean(0)[::-1] + numpy.array((left, top)), numpy.ptp(inside[:, 1])


def phrases_of(words):
    """Join runs of (left, right, middle height, size, text) into (x, y, text)."""
    phrases = []
    for left, right, y, size, text in sorted(words):
        for phrase in phrases:
            if abs(phrase[2] - y) < size / 2 and abs(left - phrase[1]) < size / 2:
                phrase[1], phrase[3] = right, phrase[3] + text
                break
        else:
            phrases.append([left, right, y, text])
    return [((left + right) / 2, y, text) for left, right, y, text in phrases]


class Picture:
    """`phrases` are (x, y, text) in pixels, or None where the medium has only pixels."""

    def __init__(self, image, theme, phrases=None):
        self.pixels, self.theme = numpy.asarray(image.convert("RGB")), theme
        (source, width), (sink, _width) = _discs(self.pixels, theme.ink)
        self._scale = (sink - source) / numpy.subtract(PLACES["y"], PLACES["x"])
        # The layout may be stretched, while the nodes keep their shape.
        self._node_size = width / self._scale
        self._origin = source - self._scale * PLACES["x"]
        self.phrases = phrases and [
            ((numpy.array((x, y)) - self._origin) / self._scale, squeezed(text))
            for x, y, text in phrases
        ]

    def _at(self, points):
        x, y = numpy.moveaxis((points * self._scale + self._origin).round().astype(int), -1, 0)
        height, width, _channels = self.pixels.shape
        return self.pixels[y.clip(0, height - 1), x.clip(0, width - 1)]

    def strip(self, edge, half_width):
        """The pixels of an edge, straightened: rows from its tail to its head."""
        tail, head = (numpy.array(PLACES[end], float) for end in edge)
        heading = (head - tail) / dist(tail, head)
        radius = 0.56 / numpy.linalg.norm(heading / self._node_size)
        along = numpy.arange(radius, dist(tail, head) - radius)[:, None, None]
        across = _ACROSS[abs(_ACROSS) <= half_width][None, :, None]
        return self._at(tail + along * heading + across * (heading[1], -heading[0]))

    def width_of(self, edge, color, half_width=8, tolerance=14):
        """How wide a line of this colour runs along a good part of the edge; else 0."""
        widths = has_color(self.strip(edge, half_width), color, tolerance).sum(axis=1)
        return numpy.quantile(widths, 0.7)

    def edges_in(self, color):
        """The edges that have a halo of this colour."""
        return {edge for edge in CAPACITIES if self.width_of(edge, color, 14) >= 4}

    def edges_with(self, color):
        """The edges on which lies a mark of this colour."""
        return {e for e in CAPACITIES if _solid(has_color(self.strip(e, 8), color), 3).any()}

    def shows(self, color):
        """Whether the colour occurs among the nodes, rather than in a margin."""
        places = numpy.array(list(PLACES.values()))
        corners = numpy.array((places.min(0), places.max(0) + 80)) * self._scale + self._origin
        (left, top), (right, bottom) = corners.astype(int)
        return has_color(self.pixels[top:bottom, left:right], color, 10).sum() > 5

    def arrow_along(self, edge, color, half_width=10):
        """1 if an arrowhead of this colour is at the head and points to it, -1 for the tail."""
        strip = _solid(has_color(self.strip(edge, half_width), color))
        rows = numpy.nonzero(strip)[0]
        if not rows.size:
            return 0
        end = numpy.sign(numpy.median(rows) - len(strip) / 2)
        rows = rows[abs(rows - numpy.median(rows)) < 25]
        # A triangle's weight lies towards its base.
        return end if end * ((rows.min() + rows.max()) / 2 - rows.mean()) > 0 else 0

    def disc_along(self, edge, color):
        """How far from tail to head, from 0 to 1, a disc of this colour lies; or None."""
        strip = _solid(has_color(self.strip(edge, 12), color), round(0.25 * self._node_size.max()))
        return numpy.nonzero(strip)[0].mean() / len(strip) if strip.any() else None

    def patch(self, point, radius):
        """The pixels of a square about a point."""
        offsets = numpy.mgrid[-radius:radius, -radius:radius].T
        return self._at(offsets + numpy.asarray(point))

    def color_around(self, node):
        turns = numpy.linspace(0, 2 * numpy.pi, 120)
        ring = numpy.stack((numpy.cos(turns), numpy.sin(turns)), axis=-1) * 0.76 * self._node_size
        return commonest_color(self._at(ring + PLACES[node]))

    def shaded_nodes(self):
        surface = self.theme.surface
        return {node for node in PLACES if not has_color(self.color_around(node), surface, 4)}

    def texts(self, pattern, places, reach=150):
        """The phrases that match, each under the nearest of the nodes or edges in `places`."""
        found = {}
        for point, text in self.phrases:
            if re.fullmatch(pattern, text):
                nearest = min(places, key=lambda place: _distance(point, place))
                if _distance(point, nearest) < reach:
                    found[nearest] = found.get(nearest, "") + text
        return found


def _distance(point, place):
    if place in PLACES:
        return dist(point, PLACES[place])
    tail, head = (numpy.array(PLACES[end]) for end in place)
    share = numpy.dot(point - tail, head - tail) / dist(tail, head) ** 2
    return dist(point, tail + share.clip(0, 1) * (head - tail))
