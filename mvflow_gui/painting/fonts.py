"""The font of the canvas and of every export."""

from functools import cache, lru_cache

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

from mvflow_gui.paths import RESOURCES

#: In order of preference. The first few hold Latin, Chinese and the signs of the notation alike.
FAMILIES = (
    "Noto Sans CJK SC",
    "Source Han Sans SC",
    "PingFang SC",
    "Microsoft YaHei UI",
    "Segoe UI",
    "Noto Sans",
    "DejaVu Sans",
)
#: For variables. The Chinese fonts have no italic, and their slanted l is a stroke like I.
ITALIC_FAMILIES = (
    "Noto Serif",
    "Cambria",
    "Georgia",
    "DejaVu Serif",
    "Times New Roman",
    "Liberation Serif",
)
_MEASURED_SIZE = 200


def add_bundled_fonts() -> None:
    """Offer Qt the Chinese font that the Linux bundle carries, unless the system has the same."""
    files = sorted((RESOURCES / "fonts").glob("*.otf"))
    if files and not QFontDatabase.hasFamily(FAMILIES[0]):
        for file in files:
            QFontDatabase.addApplicationFont(str(file))


def font(size: float, bold: bool = False, italic: bool = False) -> QFont:
    """The font at a size in pixels. It is unhinted and unkerned, so widths scale with the size."""
    made = QFont()
    made.setFamilies(list(ITALIC_FAMILIES if italic else FAMILIES))
    made.setStyleHint(QFont.StyleHint.Serif if italic else QFont.StyleHint.SansSerif)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    made.setKerning(False)
    # These swap in glyphs that a PDF cannot name, so its text could not be searched or copied.
    for feature in ("liga", "locl"):
        made.setFeature(QFont.Tag(feature), 0)
    made.setPixelSize(max(1, round(size)))
    made.setBold(bold)
    made.setItalic(italic)
    return made


@cache
def _metrics(bold: bool, italic: bool) -> QFontMetricsF:
    return QFontMetricsF(font(_MEASURED_SIZE, bold, italic))


@lru_cache(maxsize=16384)
def measure(text: str, bold: bool, italic: bool = False) -> float:
    """The width of a text in a font of size 1."""
    return _metrics(bold, italic).horizontalAdvance(text) / _MEASURED_SIZE
