import io
import unicodedata

import pytest
from openpyxl import Workbook

from mvflow_gui.errors import InputError
from mvflow_gui.homework.file_names import file_stems
from mvflow_gui.homework.roster import read_roster


@pytest.fixture
def roster(tmp_path):
    def read(content, **options):
        data = content if isinstance(content, bytes) else content.encode()
        (path := tmp_path / "roster").write_bytes(data)
        return read_roster(path, **options)

    return read


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("Ann Lee\nBo Yu\n\n", ["Ann Lee", "Bo Yu"]),
        ("Name\nLee, Ann\nYu, Bo", ["Lee, Ann", "Yu, Bo"]),
        ('id,Student name,mail\n1,"Lee, Ann",a@b\n2,=1+1,c@d', ["Lee, Ann", "=1+1"]),
        ("First name;Surname\nAnn;Lee\nBo;Yu", ["Ann Lee", "Bo Yu"]),
        ("Surname,Name\nLee,Ann", ["Lee Ann"]),
        ("Student,Name\n17,Ann", ["Ann"]),
        ("17\tAnn\ta@b\n18\tBo\tc@d", ["Ann", "Bo"]),
        ("Nummer,Teilnehmer\n17,Ann\n18,Bo", ["Ann", "Bo"]),
        ("2023001\n2023002", ["2023001", "2023002"]),
        ("name\nAnn\nAnn", ["Ann", "Ann"]),
        (
            "运筹学选课名单\n学号,姓名,班级\n1,张伟,一班\n2,李娜,一班\n3,张伟,二班".encode("gbk"),
            ["张伟 (1)", "李娜", "张伟 (3)"],
        ),
    ],
)
def test_the_names_are_found(roster, content, names):
    assert roster(content) == names


def test_a_workbook_and_a_chosen_column(roster):
    book, data = Workbook(), io.BytesIO()
    for row in (["Autumn term"], ["学号", "姓 名"], [7, "李雷"], [], [8, "韩梅梅"]):
        book.active.append(row)
    book.save(data)
    assert roster(data.getvalue()) == ["李雷", "韩梅梅"]
    assert roster(data.getvalue(), heading="学号") == ["7", "8"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no names"),
        ("name\n", "no names"),
        ("Ann,red\nBo,blue", "which column"),
        ('name\n"Ann\nBo', "quote"),
        ("x" * 300, "longer"),
        (b"PK\x03\x04", "damaged"),
    ],
)
def test_a_bad_roster_is_refused_with_its_name(roster, content, cause):
    with pytest.raises(InputError, match=f"roster: .*{cause}"):
        roster(content)


def test_file_names_are_safe_and_distinct():
    composed, decomposed = "Zo\u00eb", "Zoe\u0308"
    names = ["Ann", "ann", "Ann (2)", "Ann.", composed, decomposed, "../up", "a/b", "a:b"]
    assert file_stems(names) == [
        *("Ann", "ann (2)", "Ann (2) (2)", "Ann (3)", composed, f"{composed} (2)"),
        *("_up", "a_b", "a_b (2)"),
    ]
    odd = ["CON", "nul.txt", "Com1", "..", "-rf", "a\u202eb", "Conrad"]
    assert file_stems(odd) == ["_CON", "_nul.txt", "_Com1", "_", "_-rf", "a_b", "Conrad"]
    long = file_stems(["한" * 200, "한" * 199])
    assert len(set(long)) == 2
    assert all(len(unicodedata.normalize("NFD", f"{s}.mvattempt").encode()) < 256 for s in long)
