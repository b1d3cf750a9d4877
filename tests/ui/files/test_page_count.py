import re

from mvflow_gui.cli import main
from mvflow_gui.lesson.gallery import example
from mvflow_gui.paths import RESOURCES
from tests.ui.dialogs import dialog
from tests.ui.driving import choose, press


def test_the_window_and_the_command_announce_the_pages_that_are_made(
    qtbot, open_window, tmp_path, capsys
):
    choose(open_window(example("first-network")), "export_slides")
    options = dialog(qtbot)
    file, out = RESOURCES / "examples" / "first-network.mvflow", tmp_path / "slides.pdf"
    counts = []
    for per in ("step", "chain"):
        main(["export", str(file), str(out), "--per", per])
        counts.append(len(re.findall(rb"/Type /Page\b", out.read_bytes())))
        assert f"Making {counts[-1]} pages" in capsys.readouterr().out
        qtbot.waitUntil(lambda: options.pages.text() == f"This makes {counts[-1]} pages.")
        press(options, "Down")
    assert counts[0] > counts[1]
