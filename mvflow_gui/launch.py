"""Opening the window."""

from pathlib import Path

from mvflow_gui.formats.options import ReadOptions


def open_window(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    from mvflow_gui.ui.app import run

    return run(file, language, reading)
