"""What the released window saved opens whole: attempts, settings and recovery copies.

The files in data/ were written by that window, with its network in /tmp/lectures.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.released.recording import DATA, ROOT


def use(*actions, file=None):
    """What the window shows after the actions of using.py."""
    words = [sys.executable, "-m", "tests.released.using", json.dumps(actions, default=str)]
    words += [file] if file else []
    ended = subprocess.run(words, cwd=ROOT, capture_output=True, text=True, timeout=120)
    assert ended.returncode == 0 and "Traceback" not in ended.stderr, ended.stderr
    return json.loads(ended.stdout)


def install(name, place, lectures):
    """Put a recorded file into the user's folder, with `lectures` for the folder that it names."""
    target = Path(os.environ["MVFLOW_HOME"], place)
    target.parent.mkdir(exist_ok=True)
    text = (DATA / name).read_text(encoding="utf-8").replace("/tmp/lectures", lectures.as_posix())
    target.write_text(text, encoding="utf-8")
    return text


def assert_holds(path, released):
    """The file has all that the released text had, under the same keys."""
    saved = json.loads(path.read_text(encoding="utf-8"))
    for key, value in json.loads(released).items():
        assert key == "version" or saved[key] == value, key


# The release gave the unfinished one 10 of 10: it counted two cleared steps, and no wrong claim.
@pytest.mark.parametrize(("name", "score"), [("finished", "12 of 18"), ("unfinished", "8 of 9")])
def test_an_attempt_opens_with_its_score_and_every_move(tmp_path, name, score):
    file, copy = shutil.copy(DATA / f"{name}.mvattempt", tmp_path), tmp_path / "copy.mvattempt"
    use(("see", score), ("choose", "Save the attempt"), ("name_file", copy), file=file)
    assert_holds(copy, Path(file).read_text(encoding="utf-8"))


def test_settings_are_obeyed(tmp_path, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "zh_CN")
    install("settings.ini", "settings.ini", tmp_path)
    shutil.copy(ROOT / "tests" / "cases" / "transit-ceiling.mvflow", tmp_path / "lesson.mvflow")
    shown = use(("see", "lesson.mvflow"))  # the last work
    ticked = {entry.partition(" > ")[2] for entry in shown["ticked"]}
    assert {"English", "Dark", "f/c for one variety", "Reduced motion", "4×", "30 s"} <= ticked
    assert {"Raise floors by only what they lack", "Labels: write every one"} <= ticked
    assert "Run > Show refused edges" in set(shown["menus"]) - set(shown["ticked"])
    assert any(entry.startswith("Open recent > lesson.mvflow") for entry in shown["menus"])
    assert shown["size"][1] == 640


def test_a_recovery_copy_of_a_network_is_restored_and_saves_to_its_file(tmp_path):
    text = install("network.unsaved", "unsaved/0123456789abcdef.unsaved", tmp_path)
    file = shutil.copy(ROOT / "tests" / "cases" / "edge-floor.mvflow", tmp_path / "lesson.mvflow")
    saving = ("choose", "File > Save"), ("see_title", "lesson.mvflow")
    use(("click", "Restore"), ("see_title", "*lesson.mvflow"), *saving)
    assert_holds(file, json.loads(text.splitlines()[1])["network"])


def test_a_recovery_copy_of_an_attempt_is_restored(tmp_path):
    text = install("attempt.unsaved", "unsaved/0123456789abcdef.unsaved", tmp_path)
    copy = tmp_path / "copy.mvattempt"
    use(("click", "Restore"), ("choose", "Save the attempt"), ("name_file", copy))
    assert_holds(copy, json.loads(text.splitlines()[1])["attempt"])
