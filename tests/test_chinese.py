"""With --lang zh everything bundled is Chinese, and a user's own text is left alone."""

import json
import re
from xml.etree import ElementTree

import polib
import pytest

from mvflow_gui import i18n, load
from mvflow_gui.cli import main
from mvflow_gui.paths import RESOURCES

RAIL = RESOURCES / "examples" / "rail-freight.mvflow"


@pytest.mark.parametrize(
    ("template", "name", "expected"),
    [
        ("从 {u} 到 y", "编组站", "从编组站到 y"),
        ("从 {u} 到 y", "x1", "从 x1 到 y"),
        ("从 {u} 到 y", "郑州 北A", "从郑州 北A 到 y"),
        ("**给 {u}** 标号 {u} {u}", "煤矿", "**给煤矿**标号煤矿煤矿"),
        ("l = min{{{u}, 3}}  {u}", "煤矿", "l = min{煤矿, 3}  煤矿"),
    ],
)
def test_a_field_has_spaces_only_beside_latin(template, name, expected):
    i18n.set_language("zh")
    assert i18n._(template).format(u=name) == expected


def svg_text(file, folder, *flags):
    assert main(["export", str(file), str(folder / "out.svg"), "--lang", "zh", *flags]) == 0
    return "".join(ElementTree.parse(folder / "out.svg").getroot().itertext())


@pytest.mark.parametrize("focus", ["Coal", "煤炭"])
def test_an_exported_example_is_chinese(qapp, tmp_path, focus):
    text = svg_text(RAIL, tmp_path, "--focus", focus)
    assert "编组站" in text and "Yard" not in text


def test_a_changed_example_is_the_users_own(qapp, tmp_path):
    own = json.loads(RAIL.read_text(encoding="utf-8"))
    own["edges"][0]["capacity"] += 1
    (file := tmp_path / RAIL.name).write_text(json.dumps(own), encoding="utf-8")
    text = svg_text(file, tmp_path)
    assert "Yard" in text and "编组站" not in text


def test_the_report_of_an_example_is_chinese(capsys):
    main(["solve", str(RAIL), "--lang", "zh"])
    printed = capsys.readouterr().out
    assert "铁路运输煤炭和粮食" in printed and "Yard" not in printed


def test_programs_get_the_names_in_the_file(capsys, tmp_path):
    for flag in ("--json", "--steps"):
        main(["solve", str(RAIL), flag, "--lang", "zh"])
        assert '"Yard"' in capsys.readouterr().out
    main(["export", str(RAIL), str(tmp_path / "out.graphml"), "--lang", "zh"])
    assert load(tmp_path / "out.graphml") == load(RAIL)


def test_the_catalogue_is_punctuated_and_spaced_as_chinese():
    han = "[\u4e00-\u9fff]"
    faults = re.compile(
        rf"{han}[,.;:?!](?!\w)|{han}\((?!&)"  # Western punctuation, but for a menu's key
        rf"|{han}[A-Za-z0-9]|[A-Za-z0-9]{han}"  # Latin that touches Chinese
        rf"|{han} {han}|[，。：；、](\*\*)? "  # a space inside Chinese
    )
    quoted_syntax = re.compile(r"“[^”]*”|\[[^]]*\]")
    texts = [entry.msgstr for entry in polib.mofile(str(RESOURCES / "locale" / "zh_CN.mo"))]
    assert len(texts) > 1000
    assert [text for text in texts if faults.search(quoted_syntax.sub("“”", text))] == []
