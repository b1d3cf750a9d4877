"""File names that are safe and distinct on Windows, macOS and Linux."""

import re
import unicodedata
from collections.abc import Iterable

from mvflow_gui.formats.file_names import is_reserved

_FORBIDDEN = re.compile(r'[<>:"/\\|?*]')
_MOST_BYTES = 72  # macOS may store a Korean name in three times as many, and allows 255


def _safe(name: str) -> str:
    visible = "".join(c if c.isprintable() else "_" for c in unicodedata.normalize("NFC", name))
    stem = _FORBIDDEN.sub("_", visible).encode()[:_MOST_BYTES].decode(errors="ignore").strip(" .")
    # A leading dash would make the name a flag on the command line.
    return f"_{stem}" if not stem or stem.startswith("-") or is_reserved(stem) else stem


def _as_compared(stem: str) -> str:
    """Windows ignores case, and macOS also how an accent is encoded."""
    return unicodedata.normalize("NFKD", stem.upper().casefold())


def file_stems(names: Iterable[str]) -> list[str]:
    """For each name, a file name without its ending. One that is taken gets a number."""
    stems, taken = [], set[str]()
    for name in names:
        stem = plain = _safe(name)
        number = 1
        while _as_compared(stem) in taken:
            number += 1
            stem = f"{plain} ({number})"
        taken.add(_as_compared(stem))
        stems.append(stem)
    return stems
