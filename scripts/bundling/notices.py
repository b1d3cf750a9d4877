"""The notices of the libraries that a bundle holds, found from the files that went into it."""

import platform
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
_QT_DISTRIBUTIONS = ("pyside6_essentials", "shiboken6")
_QT = """\
Copyright (C) The Qt Company Ltd. and other contributors.
MVFlow uses Qt and Qt for Python, unchanged, under the GNU Lesser General Public License,
version 3, which follows with the General Public License that it refers to. They are separate
shared libraries, in the folders PySide6 and shiboken6, and you may replace them with your own.
Their source code: https://download.qt.io/official_releases/qt/
and https://download.qt.io/official_releases/QtForPython/
The code of others that Qt contains, with its notices: https://doc.qt.io/qt-6/licenses-used-in-qt.html
"""
_PREFACE = """\
MVFlow comes with the libraries and fonts below. Each notice is about that work alone, and none
is a licence for MVFlow itself.
"""


def notices(files: Iterable[Path]) -> str:
    """The text for a bundle made of these files. Exits if a library has no notice."""
    sources = {file.resolve() for file in files}
    found = {f"Python {platform.python_version()}": _python()}
    for distribution in metadata.distributions():
        own = {Path(str(file.locate())).resolve() for file in distribution.files or ()}
        name = distribution.name.lower()
        if own & sources and name not in ("mvflow-gui", *_QT_DISTRIBUTIONS):
            found[f"{distribution.name} {distribution.version}"] = _distribution(distribution)
        sources -= own
    qt = _joined(sorted((Path(__file__).parent / "qt").iterdir(), reverse=True))
    found[f"Qt, PySide6 and Shiboken6 {metadata.version('shiboken6')}"] = f"{_QT}\n{qt}"
    if sys.platform == "linux":
        found |= _debian_packages(sources)
    titles = sorted(found, key=str.lower)
    sections = (f"{'=' * 79}\n{title}\n{'=' * 79}\n{found[title]}" for title in titles)
    return "\n\n".join([_PREFACE, "\n".join(titles), *sections])


def _joined(files: Iterable[Path]) -> str:
    return "\n\n".join(file.read_text(encoding="utf-8", errors="replace") for file in files)


def _python() -> str:
    for folder in (sys.base_prefix, sysconfig.get_path("stdlib")):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return _joined([file])
    sys.exit("This Python has no LICENSE.txt.")


def _distribution(distribution: metadata.Distribution) -> str:
    files = [
        Path(str(file.locate()))
        for file in distribution.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file))
    ]
    return _joined(files) or sys.exit(f"{distribution.name} comes without its licence.")


def _debian_notice(library: str) -> str:
    """That of the newest installed package of a library, whose name ends in its version."""
    files = sorted(Path("/usr/share/doc").glob(f"{library}[0-9]*/copyright"))
    return _joined(files[-1:]) or sys.exit(f"Install the system's {library} for its notice.")


def _debian_packages(files: set[Path]) -> dict[str, str]:
    """The notices of the system's packages that hold any of the files."""
    found = {}
    for file in files:
        if file.is_relative_to("/usr/lib") or file.is_relative_to("/usr/share/fonts"):
            # dpkg may know /usr/lib as /lib.
            search = ["dpkg-query", "--search", f"*{str(file).removeprefix('/usr')}"]
            if file.suffix != ".py":  # Python's own
                package = subprocess.check_output(search, text=True).partition(":")[0]
                found[package] = _joined([Path("/usr/share/doc", package, "copyright")])
    # Qt's wheel holds these without their notices.
    found["ICU"] = _debian_notice("libicu")
    found["Qt's third-party code, as the system's package of Qt lists it"] = _debian_notice(
        "libqt6core"
    )
    # These notices refer to the full texts by their paths.
    for name in set(re.findall(r"/common-licenses/([\w.-]*\w)", "".join(found.values()))):
        if (text := Path("/usr/share/common-licenses", name)).is_file():
            found[str(text)] = _joined([text])
    return found
