import errno
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from mvflow_gui.errors import Cancelled, InputError
from mvflow_gui.formats import native
from mvflow_gui.formats.atomic import replacing, write_atomically
from mvflow_gui.formats.reading import read_file, read_text
from mvflow_gui.model.network import (
    Constraint,
    Edge,
    EdgeRef,
    Network,
    Node,
    NodeRef,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)
from tests.formats.helpers import ends, read, told

FROZEN = Path(__file__).with_name("every_key.v1.mvflow")
TEXT = FROZEN.read_text(encoding="utf-8")
MIDDLE = "<b>A&B</b>"


def test_the_frozen_version_1_file_opens_as_it_always_has():
    flow = (("coal", Decimal("0.1")),)
    assert read_file(FROZEN) == (
        Network(
            (Variety("coal", "#0067b1"), Variety("矿石")),
            (
                Node("x", Role.SOURCE, None, (0, 0)),
                Node("x1", Role.ORIGIN, frozenset({"coal"}), (200.5, -80)),
                Node(MIDDLE),
                Node("y1", Role.DESTINATION, None, (600, 0)),
                Node("idle", admits=frozenset()),
                Node("y", Role.SINK, None, (800, 0)),
            ),
            (
                Edge("x", "x1", None, flow),
                Edge("x1", MIDDLE, 4, flow, 0.25),
                Edge(MIDDLE, "y1", Decimal("2.5"), flow),
                Edge("y1", MIDDLE, 0),
                Edge("y1", "y", Decimal("999999999999999.999999999"), flow),
            ),
            (
                Constraint(NodeRef("x1"), "coal", 1, 3),
                Constraint(EdgeRef(MIDDLE, "y1"), "矿石", None, Decimal("0.5")),
            ),
            (
                ScriptedChain(
                    "coal", (*map(Stop, ("x", "x1", MIDDLE)), Stop("y1", True), Stop("y"))
                ),
            ),
            "Every key of version 1",
            "Frozen: every later release must open this file as it is.\n不要修改。",
        ),
        (),
        "mvflow",
    )


def test_it_is_written_a_node_or_an_edge_a_line():
    assert native.dumps(native.loads(TEXT)) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gbk"])
def test_a_file_that_notepad_saved_again(encoding):
    assert read(TEXT.replace("\n", "\r\n").encode(encoding)).network == native.loads(TEXT)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 3', "version 3 .* newer MVFlow"),
        ('"mvflow"', '"other"', "not an MVFlow network"),
        ('"idle"', '"x1"', r"node 5 \(x1\): the name “x1” is used twice"),
        ('"idle"', '"a\\u0007"', r"node 5 .*U\+0007"),
        ('"idle"', f'"{"n" * 201}"', "limit of 200"),
        ('"to": "y",', '"to": "z",', r"edge 5 \(y1, z\): there is no node “z”"),
        ('"to": "y",', '"to": "y1",', "itself"),
        ('"to": "y",', f'"to": "{MIDDLE}",', "given twice"),
        ('"capacity": 4', '"capacity": NaN', "line 17: “NaN” is not a number"),
        ('"capacity": 4', '"capacity": Infinity', "line 17: .* written null"),
        ('"capacity": 4', '"capacity": -4', "edge 2 .* negative"),
        ('"capacity": 4', '"capacity": "4"', "without quotes"),
        ('"capacity": 4', '"capacity": true', "must be a number"),
        ('"capacity": 4', '"capacity": 4, "capacity": 5', "line 17: .* given twice"),
        ('"capacity": 4,', "", "“capacity” is missing"),
        ('"capacity": 0}', '"capacity": 0,}', "line 19, column .* not valid JSON"),
        ('["coal"]', '["tea"]', "no variety “tea”"),
        ('"origin"', '"boss"', "not a role"),
        (TEXT[-30:], "", "cut off"),
    ],
)
def test_mistakes_name_their_place_and_cause(old, new, words):
    with pytest.raises(InputError, match=words):
        read_text(TEXT.replace(old, new))


def test_what_is_rounded_or_ignored_is_told():
    found = read_text(TEXT.replace('"capacity": 4', '"toll": 1, "capacity": 0.1234567894'))
    assert told(found, "to 0.123456789") and told(found, "will not be saved: toll")


def test_another_source_can_be_asked_for():
    found = read(TEXT, sources=(MIDDLE,))
    assert ends(found) == (MIDDLE, "y") and found.network.node("x1").role is Role.TRANSIT


def test_errors_name_the_file(tmp_path):
    with pytest.raises(InputError, match="gone: there is no such file"):
        read_file(tmp_path / "gone")
    with pytest.raises(InputError, match="a folder"):
        read_file(tmp_path)


def test_reading_can_be_cancelled():
    def cancel(_done, _total):
        raise Cancelled

    with pytest.raises(Cancelled):
        read_text("s,t,1\n" * 5000, progress=cancel)


def test_reading_it_imports_no_other_reader_and_nothing_heavy():
    script = (
        "import sys; from mvflow_gui.formats.reading import read_file; "
        "read_file(sys.argv[1]); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script, FROZEN], capture_output=True, text=True)
    loaded = set(done.stdout.split())
    assert "mvflow_gui.formats.native_reader" in loaded
    heavy = {"networkx", "numpy", "openpyxl", "PySide6", "charset_normalizer", "csv", "xml"}
    assert not loaded & {*heavy, "mvflow_gui.formats.assembly"}


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "work.mvflow"
    write_atomically(path, b"old")
    with pytest.raises(OSError, match=r"work\.mvflow'$"), replacing(path) as temporary:
        temporary.write_bytes(b"ne")
        raise OSError(errno.ENOSPC, "full")
    assert [(near.name, near.read_bytes()) for near in tmp_path.iterdir()] == [(path.name, b"old")]


@pytest.mark.skipif(os.name != "posix", reason="links and modes")
def test_writing_keeps_links_and_permissions(tmp_path):
    path, link = tmp_path / "real", tmp_path / "link"
    path.touch(0o640)
    link.symlink_to(path)
    write_atomically(link, b"new")
    assert link.is_symlink() and path.read_bytes() == b"new"
    assert path.stat().st_mode & 0o777 == 0o640
    path.chmod(0o440)
    with pytest.raises(PermissionError):
        write_atomically(path, b"newer")
