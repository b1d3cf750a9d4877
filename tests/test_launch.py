"""Real processes that cannot open a window. The displays are sockets that the tests own."""

import os
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from mvflow_gui.launch import debian_package

ROOT = Path(__file__).parent.parent
X_PORT = 6000
IMPATIENT = "from mvflow_gui import cli, launch; launch._PATIENCE_SECONDS = 0.3; exit(cli.main())"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="displays and libraries of Linux")


def refusal(*arguments, program=("-m", "mvflow_gui"), **variables):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_SESSION_TYPE")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    done = subprocess.run(
        [sys.executable, *program, *arguments],
        env=environment | variables,
        cwd=ROOT,
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert done.returncode == 2, done.stderr
    assert "Traceback" not in done.stderr
    return done.stderr


@pytest.fixture
def x_socket():
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        yield own, f"127.0.0.1:{own.getsockname()[1] - X_PORT}"


@pytest.fixture
def without(tmp_path):
    """Variables under which a system library needs one that no system has."""

    def variables(library, needs, absent):
        known = subprocess.run(["/sbin/ldconfig", "-p"], capture_output=True, text=True).stdout
        found = re.search(rf"{re.escape(library)} .*64.* => (\S+)", known)
        if not found or not shutil.which("ldd"):
            pytest.skip(f"{library} is not installed")
        data = Path(found[1]).read_bytes()
        assert needs.encode() in data
        (tmp_path / library).write_bytes(data.replace(needs.encode(), absent.encode()))
        return {"LD_LIBRARY_PATH": str(tmp_path)}

    return variables


def test_no_display():
    said = refusal()
    assert "There is no display" in said
    assert "mvflow solve" in said
    assert "xcb-cursor" not in said


def test_the_refusal_is_translated():
    assert "没有可用的图形显示" in refusal("--lang", "zh")


def test_a_display_that_refuses(x_socket):
    _own, display = x_socket
    assert f"DISPLAY={display} does not answer" in refusal(DISPLAY=display)


def test_a_display_that_stays_silent(x_socket):
    own, display = x_socket
    own.listen()
    said = refusal(program=("-c", IMPATIENT), DISPLAY=display)
    assert f"DISPLAY={display} does not answer" in said


@pytest.mark.parametrize("listening", [False, True])
def test_a_wayland_display_that_does_not_answer(tmp_path_factory, listening):
    folder = tmp_path_factory.mktemp("run")
    with socket.socket(socket.AF_UNIX) as own:
        own.bind(str(folder / "w"))
        if listening:
            own.listen()
        said = refusal(program=("-c", IMPATIENT), XDG_RUNTIME_DIR=str(folder), WAYLAND_DISPLAY="w")
    assert "WAYLAND_DISPLAY=w does not answer" in said


def test_a_library_that_the_platform_needs(without):
    said = refusal(**without("libxcb-icccm.so.4", "libxcb.so.1", "libxcb.so.9"))
    assert "missing: libxcb.so.9\n" in said
    assert "sudo apt-get install libxcb9\n" in said


def test_a_library_that_wayland_needs(without, tmp_path):
    broken = without("libwayland-cursor.so.0", "libwayland-client.so.0", "libwayland-client.so.9")
    said = refusal(XDG_RUNTIME_DIR=str(tmp_path), WAYLAND_DISPLAY="w", **broken)
    assert "sudo apt-get install libwayland-client9\n" in said


def test_a_library_without_which_qt_cannot_be_imported(without):
    said = refusal(**without("libEGL.so.1", "libGLdispatch.so.0", "libGLdispatch.so.9"))
    assert "missing: libGLdispatch.so.9\n" in said


def test_an_unknown_platform():
    assert "unset it" in refusal(QT_QPA_PLATFORM="nonsense")


def test_the_advice_names_the_packages_that_the_scripts_install():
    script = (ROOT / "scripts" / "prepare.sh").read_text(encoding="utf-8")
    pairs = dict(re.findall(r"(lib\S+\.so\.\d+):(\S+)", script))
    assert len(pairs) > 20
    assert {library: debian_package(library) for library in pairs} == pairs
