"""The log of unexpected errors."""

import platform
import time
import traceback
from pathlib import Path

import PySide6

from mvflow_gui.ui.preferences import home_folder
from mvflow_gui.version import installed_version

_LARGEST_LOG = 1_000_000


def describe(error: BaseException) -> str:
    """The time, the versions and the traceback, for the log and for a bug report."""
    facts = (
        time.strftime("%Y-%m-%d %H:%M:%S"),
        f"MVFlow {installed_version()}",
        f"Python {platform.python_version()}",
        f"PySide6 {PySide6.__version__}",
        f"{platform.system()} {platform.release()}",
    )
    return ", ".join(facts) + "\n" + "".join(traceback.format_exception(error))


def write_to_log(details: str) -> Path | None:
    """Append to the log, and return its path; None where it cannot be written."""
    path = home_folder() / "errors.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(details + "\n")
    except OSError:
        return None
    return path
