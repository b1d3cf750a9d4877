"""Colours. The first varieties follow Okabe and Ito's palette, deepened until they do for text."""

from functools import lru_cache
from typing import NamedTuple

from mvflow_gui.model.network import Network

_LEGIBLE_CONTRAST = 3.0


class Theme(NamedTuple):
    """The colours of the window and its drawings."""

    name: str
    window: str
    surface: str
    ink: str
    muted: str
    line: str
    pipe: str  # an edge's free room
    highlight: str
    backward: str  # the highlight of an edge that is walked backward
    accent: str
    good: str
    bad: str
    varieties: tuple[str, ...]
    monochrome: bool = False  # so patterns and weights of line stand in for colours


# fmt: off
_ON_LIGHT = (
    "#0067b1", "#c54f00", "#00805d", "#a8407f", "#806a00", "#5a3fc0", "#37474f", "#b71c1c",
    "#007a8a", "#7a4a21", "#4d7500", "#7b1fa2", "#283593", "#ad1457", "#1b5e20", "#616161",
)
_ON_DARK = (
    "#56b4e9", "#ff9347", "#3fd0a0", "#ec9bc9", "#e8dc50", "#b3a1ff", "#c5d1d8", "#ff8080",
    "#4dd8e6", "#d2a679", "#aed960", "#d98ff0", "#93a4ff", "#ff86ae", "#8fd694", "#b0b0b0",
)
THEMES = {
    theme.name: theme
    for theme in (
        Theme(
            "light", window="#f1f3f5", surface="#ffffff", ink="#1c2530", muted="#566070",
            line="#d5dae0", pipe="#c0c7d0", highlight="#ffdc7a", backward="#e3b8f5",
            accent="#1a66d9", good="#1a7a3a", bad="#c62828", varieties=_ON_LIGHT,
        ),
        Theme(
            "dark", window="#12161b", surface="#1c2229", ink="#eef1f5", muted="#a6b0bd",
            line="#3a444f", pipe="#55606d", highlight="#80671a", backward="#76459a",
            accent="#6fa8ff", good="#63d68a", bad="#ff8585", varieties=_ON_DARK,
        ),
        Theme(
            "contrast", window="#ffffff", surface="#ffffff", ink="#000000", muted="#262626",
            line="#000000", pipe="#a3a3a3", highlight="#ffd500", backward="#dd9cff",
            accent="#0033cc", good="#005c1f", bad="#b00000",
            varieties=("#003fa3", "#9c3700", "#005c42", "#82145a", "#574700", *_ON_LIGHT[5:]),
        ),
    )
}
# fmt: on


@lru_cache(maxsize=4096)
def blend(first: str, second: str, share: float) -> str:
    """`first`, with a share of `second` stirred in."""
    pairs = zip(bytes.fromhex(first[1:]), bytes.fromhex(second[1:]), strict=True)
    return "#" + bytes(round(mine + (other - mine) * share) for mine, other in pairs).hex()


def _luminance(color: str) -> float:
    red, green, blue = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4
        for part in (byte / 255 for byte in bytes.fromhex(color[1:]))
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(first: str, second: str) -> float:
    """The contrast ratio of WCAG 2, from 1 to 21."""
    darker, lighter = sorted((_luminance(first), _luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


def _legible(color: str, theme: Theme) -> str:
    """A file's colour may have been chosen under another theme."""
    shades = (blend(color, theme.ink, tenths / 10) for tenths in range(11))
    return next(shade for shade in shades if contrast(shade, theme.surface) >= _LEGIBLE_CONTRAST)


def variety_colors(network: Network, theme: Theme) -> list[str]:
    return [
        _legible(variety.color or theme.varieties[index % len(theme.varieties)], theme)
        for index, variety in enumerate(network.varieties)
    ]
