"""The gallery shows one topic at a time, whole, and a clicker goes through all of them."""

import pytest
from PySide6.QtCore import Qt

from mvflow_gui import i18n
from mvflow_gui.lesson.gallery import EXAMPLES, TOPICS
from mvflow_gui.ui.gallery import GalleryDialog
from tests.ui.dialogs import dialog
from tests.ui.driving import click, press


def shown(gallery):
    return tuple(tile.name for tile in gallery.tiles if tile.isVisible())


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_a_clicker_passes_every_example_and_each_question_is_whole(qtbot, window, language):
    i18n.set_language(language)
    window.resize(1024, 740)
    press(window, "Ctrl+E")
    gallery = dialog(qtbot, GalleryDialog)
    qtbot.keyClick(gallery, Qt.Key.Key_Home)
    for name in EXAMPLES:
        qtbot.wait(1)
        tile = gallery.present
        assert tile.name == name
        assert shown(gallery) == list(TOPICS.values())[gallery.topics.currentRow()]
        assert tile.isVisible() and all(map(tile.rect().contains, tile.text_areas()))
        qtbot.keyClick(gallery, Qt.Key.Key_PageDown)
    assert gallery.width() <= 1024 and gallery.height() <= 740


def test_a_click_on_a_topic_shows_its_examples(qtbot, window):
    press(window, "Ctrl+E")
    gallery = dialog(qtbot, GalleryDialog)
    topics = gallery.topics
    click(topics.viewport(), topics.visualItemRect(topics.item(1)).center())
    assert shown(gallery) == list(TOPICS.values())[1]
    assert gallery.present.name == shown(gallery)[0]
