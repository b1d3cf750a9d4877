"""Damaged rosters, for `tests.formats.fuzzing`."""

from pathlib import Path
from tempfile import TemporaryDirectory

from mvflow_gui.errors import InputError
from mvflow_gui.homework.file_names import file_stems
from mvflow_gui.homework.roster import read_roster

ROSTERS = [
    "Ann Lee\nBo Yu",
    'id,Student name,mail\n1,"Lee, Ann",a@b\n2,Bo,c@d',
    "First name;Surname\nAnn;Lee\nBo;Yu",
    "运筹学选课名单\n学号\t姓名\t班级\n1\t张伟\t一班\n2\t李娜\t一班\n3\t张伟\t二班",
]


def try_roster(dice, damage):
    """Each student of an accepted roster gets a file of their own."""
    text = damage(dice.choice(ROSTERS), dice)
    with TemporaryDirectory() as folder:
        file = Path(folder, "roster.csv")
        file.write_bytes(text.encode(dice.choice(["utf-8", "utf-8", "utf-16", "gb18030"])))
        try:
            names = read_roster(file)
        except InputError:
            return "refused"
        for stem in file_stems(names):
            Path(folder, f"{stem}.mvattempt").touch(exist_ok=False)
        assert len(list(Path(folder).glob("*.mvattempt"))) == len(names) > 0
    return "read"
