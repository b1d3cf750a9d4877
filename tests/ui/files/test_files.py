import errno
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtWidgets import QApplication

from mvflow_gui import load, save, solve
from mvflow_gui.model.network import Role
from mvflow_gui.ui.gallery import GalleryDialog
from mvflow_gui.ui.importing.preview import Preview
from tests.support import case
from tests.ui.dialogs import answer, dialog, give_file
from tests.ui.driving import choose, click, press


def opened(qtbot, window, path):
    press(window, "Ctrl+O")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: window.document.path == path)
    return window


def edit(window):
    press(window, "Ctrl+1", "Ctrl+T")
    assert window.document.modified
    return window.document.network


def saved(qtbot, window):
    qtbot.waitUntil(lambda: not window.document.modified)
    return load(window.document.path)


@pytest.fixture
def file(tmp_path):
    save(case("ding-2014"), path := tmp_path / "lesson.mvflow")
    return path


def test_a_half_drawn_network_is_saved_and_found_among_the_recent(qtbot, window, tmp_path):
    drawn = edit(window)
    press(window, "Ctrl+S")
    give_file(qtbot, tmp_path / "half")
    assert saved(qtbot, window) == drawn and window.windowTitle() == "half.mvflow – MVFlow"
    press(window, "Ctrl+N")
    assert window.document.network != drawn
    qtbot.waitUntil(lambda: "recent_0" in window.menus.actions)
    choose(window, "recent_0")
    qtbot.waitUntil(lambda: window.document.network == drawn)


@pytest.mark.parametrize("key", ["Ctrl+N", "Ctrl+Q"])
def test_changes_are_asked_about(qtbot, window, file, key):
    drawn = edit(opened(qtbot, window, file))
    press(window, key)
    answer(qtbot, window, "cancel")
    assert window.isVisible() and window.document.network == drawn
    press(window, key)
    answer(qtbot, window, "save")
    qtbot.waitUntil(lambda: load(file) == drawn)


@pytest.mark.parametrize(("code", "words"), [(errno.ENOSPC, "full"), (errno.EACCES, "read-only")])
def test_a_failed_save_loses_nothing(qtbot, window, file, monkeypatch, code, words):
    drawn, before = edit(opened(qtbot, window, file)), file.read_bytes()
    write = Path.write_bytes

    def failing(path, data):
        write(path, data[:10])
        raise OSError(code, "")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", failing)
        press(window, "Ctrl+S")
        assert words in answer(qtbot, window, "save_as")
    assert file.read_bytes() == before and list(file.parent.iterdir()) == [file]
    give_file(qtbot, file.with_name("elsewhere.mvflow"))
    assert saved(qtbot, window) == drawn


def test_two_windows_on_one_file_lose_nothing(qtbot, open_window, file):
    first = opened(qtbot, open_window(), file)
    second = opened(qtbot, open_window(), file)
    theirs = edit(second)
    press(second, "Ctrl+S")
    saved(qtbot, second)
    with qtbot.waitActive(first):
        first.activateWindow()
    assert "Reload it?" in answer(qtbot, first, "keep")
    edit(first)
    ours = edit(first)
    press(first, "Ctrl+S")
    assert "not made in this window" in answer(qtbot, first, "both")
    assert saved(qtbot, first) == ours
    assert load(file.with_name("lesson (1).mvflow")) == theirs


@pytest.mark.parametrize(
    "content", ['{"format": "mvflow", "version": 1, "nodes": [', "p max 2000000000 1\n"]
)
def test_a_bad_file_leaves_the_document_as_it_was(qtbot, open_window, tmp_path, content):
    window = open_window(before := case("ding-2014"))
    (path := tmp_path / "bad.txt").write_text(content)
    press(window, "Ctrl+O")
    give_file(qtbot, path)
    assert "bad.txt" in answer(qtbot, window)
    assert window.document.network is before


def test_pasted_cells_are_previewed_and_the_source_is_asked_for(qtbot, window):
    QApplication.clipboard().setText("起点\t终点\t容量\na\tc\t2\nb\tc\t3\nc\td\t4\n")
    press(window, "Ctrl+Shift+V")
    preview = dialog(qtbot, Preview)
    assert "4 nodes, 3 edges" in preview.summary.text() and not preview.open_button.isEnabled()
    qtbot.keyClicks(preview.focusWidget(), "b")
    qtbot.waitUntil(preview.open_button.isEnabled)
    click(preview.open_button)
    qtbot.waitUntil(lambda: window.document.network.edges != ())
    assert window.document.network.node("b").role is Role.SOURCE
    assert solve(window.document.network)["value"] == 3 and window.document.modified


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # PySide6 6.8 takes no QPointF
def test_a_dropped_file_opens(qtbot, window, file):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(file)])
    details = (QPoint(300, 300), Qt.DropAction.CopyAction, data, Qt.LeftButton, Qt.NoModifier)
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, kind(*details))
    qtbot.waitUntil(lambda: window.document.path == file)
    assert window.mode is window.watch


def test_an_example_is_chosen_from_the_gallery(qtbot, window):
    press(window, "Ctrl+E")
    gallery = dialog(qtbot, GalleryDialog)
    qtbot.keyClick(gallery, Qt.Key.Key_Home)
    click(gallery.tiles[1])
    click(gallery.open_button)
    qtbot.waitUntil(lambda: window.mode is window.watch)
    assert window.document.network.title == "A backward edge"


def test_the_window_exports_the_step_on_show(qtbot, open_window, tmp_path):
    window = open_window(case("ding-2014"))
    press(window, "PgDown", "PgDown", "PgDown")
    choose(window, "export_svg")
    give_file(qtbot, path := tmp_path / "step.svg")
    qtbot.waitUntil(path.exists)
    assert "∞" in path.read_text(encoding="utf-8")
    QApplication.clipboard().clear()
    press(window, "Ctrl+Shift+C")
    qtbot.waitUntil(lambda: QApplication.clipboard().image().width() > 1000)
    encoded = QImage.fromData(QApplication.clipboard().mimeData().data("image/png"))
    assert encoded.size() == QApplication.clipboard().image().size()


@pytest.mark.parametrize(
    ("name", "files"),
    [("slides", ["out.pdf"]), ("html", ["out.html"]), ("worksheet", ["out-key.pdf", "out.pdf"])],
)
def test_an_export_with_options(qtbot, open_window, tmp_path, name, files):
    window = open_window(case("initial-flow"))
    choose(window, f"export_{name}")
    click(dialog(qtbot).buttons.buttons()[0])
    give_file(qtbot, tmp_path / "out")
    qtbot.waitUntil(
        lambda: "Exported" in window.workspace.canvas_area.notice.text(), timeout=30_000
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == files
