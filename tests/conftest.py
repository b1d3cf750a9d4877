import os

import pytest

from mvflow_gui import i18n
from mvflow_gui.lesson.conventions import set_notation
from mvflow_gui.terms import set_terms

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(autouse=True)
def fresh_user(tmp_path_factory, monkeypatch):
    """Every test starts in English, with no settings and no saved-aside work."""
    monkeypatch.setenv("MVFLOW_HOME", str(tmp_path_factory.mktemp("home")))
    monkeypatch.setenv("LANGUAGE", "en")
    i18n.set_language("en")
    yield
    set_notation("pair")
    set_terms("paper")
    i18n.set_language("en")
