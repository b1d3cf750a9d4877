import shutil
import subprocess

import pytest

from mvflow_gui.export.page import Page, pdf
from mvflow_gui.figure.shapes import Text


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
@pytest.mark.parametrize("bold", [False, True])
def test_copied_text_is_what_was_typed(qapp, bold):
    """Most of these share their glyph with a radical, in the Noto and Source Han fonts."""
    typed = "粮食长门马车西黄龙麦民青鱼大山水一"
    page = Page(800, 100, "#ffffff", [Text(10, 50, f"{typed} a b", 20, "#000000", bold, 500)])
    data = pdf([page], (800, 100), "")
    copied = subprocess.check_output(["pdftotext", "-raw", "-", "-"], input=data).decode()
    assert copied.split() == [typed, "a", "b"]
    assert b"<0020>" in data.split(b"beginbfrange", 1)[1], "a space must not be copied as a tab"
