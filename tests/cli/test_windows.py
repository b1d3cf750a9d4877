"""The habits of Windows, as far as another system can imitate them."""

import builtins
import ctypes
import errno
import json
import os
import sys
from types import SimpleNamespace

import pytest

from mvflow_gui import launch
from mvflow_gui.cli import main
from mvflow_gui.errors import InputError
from mvflow_gui.export.registry import write_files
from mvflow_gui.formats.file_names import is_reserved, suggested_stem

TABLE = "from,to,capacity\ns,成都🚂,{}\n成都🚂,t,9\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, capacity in (("a[1].csv", 1), ("a[2].csv", 2), ("b.csv", 3)):
        (tmp_path / name).write_text(TABLE.format(capacity), encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("words", "status"),
    [("solve b.csv", 0), ("solve none.csv", 2), ("--version", 0), ("export b.csv b.graphml", 0)],
)
def test_commands_need_no_console(monkeypatch, words, status):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(words.split()) == status
    sys.stdout.close()
    sys.stderr.close()


def test_without_a_console_a_box_says_why_the_window_cannot_open(monkeypatch):
    shown = []
    user32 = SimpleNamespace(MessageBoxW=lambda *arguments: shown.append(arguments[1]))
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(user32=user32), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(sys, "__stderr__", None)
    launch._print_advice("Qt is broken.")
    assert shown == ["MVFlow cannot open its window.\nQt is broken."]


@pytest.mark.parametrize(("pattern", "values"), [("*.csv", [1, 2, 3]), ("a[?].csv", [1, 2])])
def test_wildcards_are_expanded_in_order(capsys, pattern, values):
    assert main(["solve", "--json", pattern]) == 0
    assert [json.loads(line)["value"] for line in capsys.readouterr().out.splitlines()] == values


def test_a_wildcard_for_one_file_must_match_one(capsys, folder):
    assert main(["export", "b*", "one.graphml"]) == 0 and (folder / "one.graphml").exists()
    assert main(["export", "a*", "two.graphml"]) == 2
    assert "a*: 2 files match" in capsys.readouterr().err
    assert main(["solve", "z*"]) == 2
    assert "z*: there is no such file" in capsys.readouterr().err


@pytest.mark.parametrize("flag", ["--json", "--steps"])
def test_json_is_ascii_and_keeps_every_name(capsys, flag):
    main(["solve", flag, "--lang", "zh", "b.csv"])
    printed = capsys.readouterr().out
    assert printed.isascii()
    assert "成都🚂" in str([json.loads(line) for line in printed.splitlines()])


def test_homework_takes_wildcards_and_prints_ascii(capsys, folder):
    (folder / "roster.txt").write_text("张伟\nCon\n", encoding="utf-8")
    assert main(["assign", "set", "--roster", "*.txt", "--seed", "1", "--size", "small"]) == 0
    capsys.readouterr()
    assert main(["mark", "--json", "set/*.mvattempt", "--assigned", "se?"]) == 0
    printed = capsys.readouterr().out
    assert printed.isascii() and (folder / "set" / "_Con.mvattempt").exists()
    assert {json.loads(line)["student"] for line in printed.splitlines()} == {"张伟", "Con"}


def lock(monkeypatch, name):
    """As a spreadsheet does: the file looks writable, but cannot be opened or replaced."""

    def refusing(call):
        def refuse(*arguments, **more):
            if any(str(each).endswith(os.sep + name) or str(each) == name for each in arguments):
                raise PermissionError(errno.EACCES, "in use", name)
            return call(*arguments, **more)

        return refuse

    for module, function in ((os, "open"), (os, "replace"), (builtins, "open")):
        monkeypatch.setattr(module, function, refusing(getattr(module, function)))


@pytest.mark.parametrize("order", [1, -1])
def test_a_locked_file_is_named_and_no_other_is_written(monkeypatch, folder, order):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    with monkeypatch.context() as patch, pytest.raises(InputError, match=r"b\.csv.*Close it there"):
        lock(patch, "b.csv")
        write_files({folder / name: b"new" for name in ("b.csv", "a[1].csv")[::order]})
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_reading_tells_a_lock_from_a_folder(monkeypatch, capsys, folder):
    (folder / "inner").mkdir()
    for name, cause in (("b.csv", "locked by another program"), ("inner", "is a folder")):
        lock(monkeypatch, name)
        assert main(["solve", name]) == 2
        assert cause in capsys.readouterr().err


@pytest.mark.parametrize("name", ["CON", "nul.png", "Aux .tar.gz", "com1.csv", "LPT²", "a:b.csv"])
def test_reserved_names_are_neither_written_nor_suggested(monkeypatch, folder, name):
    assert is_reserved(name) and not is_reserved(suggested_stem(name) + ".mvflow")
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(InputError, match="cannot have this name"):
        write_files({folder / name: b""})
    assert len(os.listdir(folder)) == 3


@pytest.mark.parametrize("name", ["console", "com10", "my con", "成都 1.5"])
def test_ordinary_names_are_kept(name):
    assert suggested_stem(name) == name
