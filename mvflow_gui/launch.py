"""Opening the window, or saying why it cannot be opened, where Qt would abort or hang."""

import builtins
import gc
import os
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.i18n import _, set_language, system_language

CANNOT_START = 2
_PATIENCE_SECONDS = 5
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


class _Obstacle(Exception):
    """Its message says what is wrong and what to do."""


def _platforms() -> list[str]:
    """Those that Qt will try, in its order."""
    if asked := os.environ.get("QT_QPA_PLATFORM"):
        return [name.split(":")[0] for name in asked.split(";")]
    if sys.platform in ("win32", "darwin"):
        return []
    wayland = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland"
    return ["wayland"] * bool(wayland) + ["xcb"]


def debian_package(library: str) -> str:
    name, _so, version = library.lower().partition(".so.")
    return _IRREGULAR_PACKAGES.get(library) or f"{name}{'-' * name[-1].isdigit()}{version}"


def _missing_libraries() -> list[str]:
    """All of them at once: Qt names only the first, or blames the wrong one."""
    import subprocess

    import PySide6

    qt = Path(PySide6.__file__).parent / "Qt"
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


def _platform_advice(said: list[str]) -> str:
    if advice := _library_advice():
        return advice
    platforms = _platforms()
    if platforms and all(platform in _VARIABLES for platform in platforms):
        return _display_advice(platforms)
    return _("Qt could not start. If QT_QPA_PLATFORM is set, unset it. Qt says:\n{said}").format(
        said="\n".join(said)
    )


def _tell(advice: str) -> None:
    print(_("MVFlow cannot open its window."), advice, sep="\n", file=sys.stderr, flush=True)


@contextmanager
def _answering_display(platform: str) -> Iterator[None]:
    """Qt would wait for ever, holding the interpreter, on a display that never answers."""
    import ctypes

    library, *names = _CLIENTS[platform]
    try:
        connect, greet, disconnect = (ctypes.CDLL(library)[name] for name in names)
    except OSError:  # Qt fails too, and that is explained
        yield
        return
    connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p()

    def probe() -> None:
        connection.value = connect(None, None)
        if connection:
            greet(connection)

    thread = threading.Thread(target=probe, daemon=True)
    thread.start()
    thread.join(_PATIENCE_SECONDS)
    if thread.is_alive():
        raise _Obstacle(_display_advice([platform]))
    # Held until Qt has its own: an X server restarts when its last client leaves.
    yield
    if connection:
        disconnect(connection)


def _import_advice(error: ImportError) -> str:
    advice = None
    with suppress(ImportError):
        advice = _library_advice()
    broken = _("Qt could not be loaded: {error}\nInstalling MVFlow again may mend this.")
    return advice or broken.format(error=error)


def _make_application() -> None:
    plain_import = builtins.__import__
    try:
        from PySide6.QtCore import QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise _Obstacle(_import_advice(error)) from None
    # PySide hooks imports for its `__feature__` and `*`, and reads every later module's source.
    builtins.__import__ = plain_import
    said: list[str] = []

    def listen(kind: QtMsgType, _context: object, text: str) -> None:
        said.append(text)
        if kind == QtMsgType.QtFatalMsg:
            _tell(_platform_advice(said))
            os._exit(CANNOT_START)  # Qt aborts as soon as this returns

    first = next(iter(_platforms()), "")
    with _answering_display(first) if first in _CLIENTS else nullcontext():
        qInstallMessageHandler(listen)
        QApplication(["mvflow", "-style", "Fusion"])
        qInstallMessageHandler(None)
    for text in said:
        print(text, file=sys.stderr)


@contextmanager
def _listing_fonts() -> Iterator[None]:
    """fontconfig reads its lists on another core. Qt would stop for that at the first text."""
    import ctypes

    try:
        list_fonts = ctypes.CDLL("libfontconfig.so.1", os.RTLD_NOLOAD).FcInit
    except (AttributeError, OSError):  # this Qt does without it
        yield
        return
    thread = threading.Thread(target=list_fonts)
    thread.start()
    try:
        yield
    finally:
        thread.join()


def start_without_display() -> None:
    """For exports, which need Qt's fonts. Raises InputError where Qt cannot be loaded."""
    try:
        from mvflow_gui.painting.headless import ensure_application
    except ImportError as error:
        raise InputError(_import_advice(error)) from None
    ensure_application()


def open_window(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    gc.disable()  # until the window is up: that makes many objects and little garbage
    set_language(language or system_language())
    try:
        _make_application()
    except _Obstacle as obstacle:
        _tell(str(obstacle))
        return CANNOT_START
    with _listing_fonts():
        from mvflow_gui.ui.app import run

    return run(file, language, reading)
