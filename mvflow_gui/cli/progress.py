"""A count of work done, on a terminal's standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from mvflow_gui.errors import Progress


@contextmanager
def counting() -> Iterator[Progress]:
    """A Progress that keeps "12 / 200" on one line, and wipes it at the end."""
    shown = ""

    def show(text: str) -> None:
        nonlocal shown
        if text != shown and sys.stderr.isatty():
            print(text.ljust(len(shown)), end="\r", file=sys.stderr, flush=True)
            shown = text

    try:
        yield lambda done, total: show(f"{done} / {total}" if total else shown)
    finally:
        show("")
