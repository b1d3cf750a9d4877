"""The files that the program keeps for itself may be damaged, or name what is no longer there."""

import errno
import json
import os

import pytest
from PySide6.QtWidgets import QFileDialog

from mvflow_gui import load
from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.ui.preferences import home_folder
from tests.formats.fuzzing import IN_THE_WINDOW, try_one
from tests.released.recording import DATA
from tests.support import case
from tests.ui.dialogs import answer, dialog, give_file
from tests.ui.driving import choose, press


@pytest.mark.parametrize("kind", IN_THE_WINDOW)
def test_the_window_starts_whatever_the_damage(qapp, kind):
    assert {try_one(kind, seed) for seed in range(15)} == {"read", "refused"}


def write_settings(text):
    (home_folder() / "settings.ini").write_text(text, encoding="utf-8")


def refuse_to_stat(monkeypatch, folder):
    """As a folder on a network drive does once its permission is withdrawn."""
    stat = os.stat

    def guarded(path, **flags):
        if str(path).startswith(str(folder)):
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return stat(path, **flags)

    monkeypatch.setattr(os, "stat", guarded)


def test_a_side_width_of_thousands_of_digits_leaves_the_canvas_its_half(open_window):
    write_settings("[window]\nside=" + "9" * 5000)
    window = open_window()
    assert window.workspace.canvas.width() > window.width() / 3


@pytest.mark.parametrize("name", [r"/a\0b", r"/a\xd800"])
def test_a_recent_file_of_an_impossible_name_is_said_not_to_exist(qtbot, open_window, name):
    write_settings(f"[files]\nrecent={name}")
    choose(window := open_window(), "recent_0")
    assert "There is no such file" in answer(qtbot, window)


def test_an_export_begins_elsewhere_if_its_last_folder_is_forbidden(
    qtbot, open_window, monkeypatch, tmp_path
):
    write_settings(f"[export]\nfolder={tmp_path.as_posix()}")
    refuse_to_stat(monkeypatch, tmp_path)
    choose(open_window(case("ding-2014")), "export_png")
    chooser = dialog(qtbot, QFileDialog)
    assert chooser.directory().path() != tmp_path.as_posix()
    chooser.reject()


def restore_with(qtbot, open_window, **damage):
    head, body = (DATA / "network.unsaved").read_text(encoding="utf-8").splitlines()
    file = home_folder() / "unsaved" / "0123456789abcdef.unsaved"
    file.parent.mkdir()
    file.write_text(f"{head}\n{json.dumps(json.loads(body) | damage)}\n", encoding="utf-8")
    window = open_window()
    window.files.start(None, AS_WRITTEN)
    answer(qtbot, window, "restore")
    return window, file


@pytest.mark.parametrize("damage", [{"network": True}, {"attempt": 7}])
def test_a_copy_whose_work_is_no_text_is_refused_and_kept(qtbot, open_window, damage):
    window, file = restore_with(qtbot, open_window, **damage)
    said = answer(qtbot, window)
    assert file.name in said and f"“{next(iter(damage))}” must be text" in said
    assert file.with_suffix(".declined").exists()


@pytest.mark.parametrize("path", [7, "/a\0b", "/a\ud800"])
def test_a_copy_with_a_damaged_path_is_restored_and_asks_where_to_save(
    qtbot, open_window, tmp_path, path
):
    window, _file = restore_with(qtbot, open_window, path=path)
    qtbot.waitUntil(lambda: window.document.modified)
    press(window, "Ctrl+S")
    give_file(qtbot, saved := tmp_path / "saved.mvflow")
    qtbot.waitUntil(lambda: not window.document.modified)
    assert load(saved).title == "A floor that lowers the maximum"


def test_a_file_whose_folder_is_forbidden_is_still_restored(
    qtbot, open_window, monkeypatch, tmp_path
):
    refuse_to_stat(monkeypatch, tmp_path)
    window, _file = restore_with(qtbot, open_window, path=str(tmp_path / "lesson.mvflow"))
    qtbot.waitUntil(lambda: window.document.path == tmp_path / "lesson.mvflow")
