"""Opening the window, or saying why it cannot be opened, where Qt would abort or hang."""

import builtins
import ctypes
import gc
import os
import re
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.util import find_spec
from pathlib import Path

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.i18n import _, set_language, system_language

CANNOT_START = 2
_PATIENCE_SECONDS = 5
_ERROR_ICON = 0x10
_VARIABLES = {"xcb": "DISPLAY", "wayland": "WAYLAND_DISPLAY"}
#: For each platform: its client library, and the calls that connect to a display and let it go.
_CLIENTS = {
    "xcb": ("libxcb.so.1", "xcb_connect", "xcb_flush", "xcb_disconnect"),
    "wayland": (
        "libwayland-client.so.0",
        "wl_display_connect",
        "wl_display_roundtrip",
        "wl_display_disconnect",
    ),
}
_IRREGULAR_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}


class _StartError(Exception):
    """Qt cannot start. The message says what is wrong and what to do."""


def _platforms() -> list[str]:
    """The Qt platform plugins that will be tried, in Qt's order."""
    if asked := os.environ.get("QT_QPA_PLATFORM"):
        return [name.split(":")[0] for name in asked.split(";")]
    if sys.platform in ("win32", "darwin"):
        return []
    wayland = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland"
    return ["wayland"] * bool(wayland) + ["xcb"]


def debian_package(library: str) -> str:
    """The name of the Debian package that holds a shared library, such as libxcb.so.1."""
    name, _so, version = library.lower().partition(".so.")
    return _IRREGULAR_PACKAGES.get(library) or f"{name}{'-' * name[-1].isdigit()}{version}"


def _missing_libraries() -> list[str]:
    """Every library that Qt needs and lacks. Qt names only the first, or blames the wrong one."""
    pyside = find_spec("PySide6")
    if pyside is None or pyside.origin is None:
        return []
    qt = Path(pyside.origin).parent / "Qt"
    needed = [qt / "lib" / "libQt6Widgets.so.6"]
    for platform in _platforms():
        needed += (qt / "plugins" / "platforms").glob(f"libq{platform}*.so")
    try:
        listing = subprocess.run(
            ["ldd", *needed], capture_output=True, text=True, env=os.environ | {"LC_ALL": "C"}
        ).stdout
    except OSError:
        return []
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def _library_advice() -> str | None:
    if not (missing := _missing_libraries()):
        return None
    return _(
        "These system libraries are missing: {libraries}\n"
        "On Debian or Ubuntu, install them with:\n  sudo apt-get install {packages}\n"
        "Elsewhere, install the packages that provide these files."
    ).format(
        libraries=", ".join(missing), packages=" ".join(dict.fromkeys(map(debian_package, missing)))
    )


def _display_advice(platforms: list[str]) -> str:
    variables = (_VARIABLES[platform] for platform in platforms)
    if named := [f"{name}={os.environ[name]}" for name in variables if os.environ.get(name)]:
        cause = _("The display {display} does not answer, or does not let this user in.")
    else:
        cause = _("There is no display.")
    advice = _(
        "Start MVFlow from a desktop, or connect with ssh -X.\n"
        "“mvflow solve FILE” and “mvflow export FILE OUT” need no display."
    )
    return f"{cause.format(display=', '.join(named))}\n{advice}"


def _platform_advice(messages: list[str]) -> str:
    if advice := _library_advice():
        return advice
    platforms = _platforms()
    if platforms and all(platform in _VARIABLES for platform in platforms):
        return _display_advice(platforms)
    return _("Qt could not start. If QT_QPA_PLATFORM is set, unset it. Qt says:\n{said}").format(
        said="\n".join(messages)
    )


def _print_advice(advice: str) -> None:
    text = "\n".join((_("MVFlow cannot open its window."), advice))
    print(text, file=sys.stderr, flush=True)
    if sys.platform == "win32" and sys.__stderr__ is None:  # no console, so nobody has seen it
        ctypes.windll.user32.MessageBoxW(None, text, "MVFlow", _ERROR_ICON)


@contextmanager
def _connected_display(platform: str) -> Iterator[None]:
    """Hold a trial connection to the display. Raises _StartError if it does not answer in time.

    Qt itself would wait for ever on such a display, and hold the interpreter meanwhile.
    """
    library, *names = _CLIENTS[platform]
    try:
        connect, round_trip, disconnect = (ctypes.CDLL(library)[name] for name in names)
    except OSError:  # Qt fails too, and that is explained
        yield
        return
    connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p()

    def probe() -> None:
        connection.value = connect(None, None)
        if connection:
            round_trip(connection)

    thread = threading.Thread(target=probe, daemon=True)
    thread.start()
    thread.join(_PATIENCE_SECONDS)
    if thread.is_alive():
        raise _StartError(_display_advice([platform]))
    # Held until Qt has its own: an X server restarts when its last client leaves.
    yield
    if connection:
        disconnect(connection)


def _import_advice(error: ImportError) -> str:
    broken = _("Qt could not be loaded: {error}\nInstalling MVFlow again may mend this.")
    return _library_advice() or broken.format(error=error)


def _make_application() -> None:
    """Load Qt and make the QApplication. Raises _StartError, or exits where Qt would abort."""
    plain_import = builtins.__import__
    try:
        from PySide6 import QtCore

        from mvflow_gui.ui.application import Application
    except ImportError as error:
        raise _StartError(_import_advice(error)) from None
    # PySide hooks imports for its `__feature__` and `*`, and reads every later module's source.
    # That added 30 ms, a tenth, to the launch.
    builtins.__import__ = plain_import
    messages: list[str] = []

    def listen(kind: QtCore.QtMsgType, _context: object, text: str) -> None:
        messages.append(text)
        if kind == QtCore.QtMsgType.QtFatalMsg:
            _print_advice(_platform_advice(messages))
            os._exit(CANNOT_START)  # Qt aborts as soon as this returns

    first = next(iter(_platforms()), "")
    with _connected_display(first) if first in _CLIENTS else nullcontext():
        QtCore.qInstallMessageHandler(listen)
        Application()
        QtCore.qInstallMessageHandler(None)
    for text in messages:
        print(text, file=sys.stderr)


def start_without_display() -> None:
    """Start Qt for an export, which needs its fonts. Raises InputError if it cannot load."""
    try:
        from mvflow_gui.painting.headless import ensure_application
    except ImportError as error:
        raise InputError(_import_advice(error)) from None
    ensure_application()


def open_window(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    """Open the window and run it until it closes. Returns the process's exit status."""
    # Until `tune_interpreter`: collecting finds little here, and cost over a tenth of the launch.
    gc.disable()
    set_language(language or system_language())
    try:
        _make_application()
    except _StartError as error:
        _print_advice(str(error))
        return CANNOT_START
    from mvflow_gui.ui.app import run

    return run(file, language, reading)
