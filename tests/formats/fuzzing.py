"""Feeds each reader damaged files. Run it longer as `python -m tests.formats.fuzzing SECONDS`."""

import io
import random
import re
import sys
import time
import zipfile
from collections import Counter
from itertools import count
from pathlib import Path

from mvflow_gui.errors import InputError
from mvflow_gui.formats import dot_writer, graphml_writer, native, workbook_writer
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import import_content
from mvflow_gui.lesson.gallery import example
from mvflow_gui.model.problems import problems
from tests.course.fuzzing import try_lesson
from tests.formats.fuzzing_parts import try_node_file, try_pasted_part
from tests.formats.fuzzing_problems import try_problem
from tests.formats.helpers import workbook
from tests.formats.samples import DIMACS, GRAPHS, TNTP
from tests.formats.test_reading_costs import each, matrix
from tests.formats.test_readings import DOUBTS
from tests.formats.test_tables import SPELLINGS
from tests.formats.test_typed import ARROWS, CODE, CONTESTS, DRAWN, TABLES
from tests.formats.test_workbooks import EDGES, TICKS
from tests.homework.fuzzing import try_roster
from tests.lesson.practice.fuzzing import try_attempt
from tests.ui.files.fuzzing import try_recovery_copy, try_settings

EVERY_KEY = Path(__file__).with_name("every_key.v1.mvflow").read_text(encoding="utf-8")
WHOLE = native.loads(EVERY_KEY)
WITH_COSTS = example("barge-or-lorry")


def drawn(*words):
    return [text for name, text in DRAWN.items() if name.startswith(words)]


SEEDS = {
    "mvflow": [EVERY_KEY, native.dumps(WITH_COSTS), native.dumps(example("shortage"))],
    "costs": [
        "from,to,capacity,cost\n" + each("{u},{v},{c},{b}"),
        "4 5 1 4\n" + each("{u} {v} {c} {b}"),
        f"Cost\n{matrix(3)}\n\nCapacity\n{matrix(2)}",
        "p min 4 5\nn 1 6\nn 4 -6\n" + each("a {u} {v} 1 {c} {b}"),
        dot_writer.dumps(WITH_COSTS).decode(),
        graphml_writer.dumps(WITH_COSTS).decode(),
    ],
    "table": [*SPELLINGS.values(), "1(0,0) 2(5,5)\n1 2 3", "3 2 1 3\n1 2 3\n2 3 4", "0 1\n0 0"],
    "contest": [*CONTESTS.values(), *TABLES.values()],
    "doubtful": [text for text, _words, _values in DOUBTS.values() if isinstance(text, str)],
    "arrows": [*ARROWS.values()],
    "code": [*CODE.values()],
    "dot": [*drawn("DOT"), dot_writer.dumps(WHOLE).decode()],
    "mermaid": drawn("Mermaid"),
    "pajek": drawn("Pajek"),
    "gexf": drawn("GEXF"),
    "node-link": drawn("node-link", "D3", "Cytoscape"),
    "dimacs": [DIMACS, *drawn("DIMACS")],
    "tntp": [TNTP],
    "graphml": [
        *(text for name, text in GRAPHS.items() if "GML" not in name),
        graphml_writer.dumps(WHOLE).decode(),
    ],
    "gml": [text for name, text in GRAPHS.items() if "GML" in name],
    "xlsx": [
        workbook_writer.dumps(WHOLE),
        workbook(A=EDGES, B=TICKS, C=[["node", "variety", "type", "z"], ["a", "ore", "min", 1]]),
    ],
}
IN_THE_WINDOW = {"settings": try_settings, "recovery": try_recovery_copy}
OTHER_READERS = {
    "mvattempt": try_attempt,
    "mvlesson": try_lesson,
    "problem": try_problem,
    "roster": try_roster,
    "tntp-nodes": try_node_file,
    "pasted-part": try_pasted_part,
    **IN_THE_WINDOW,
}
KINDS = [*SEEDS, *OTHER_READERS]
WORDS = [
    *("", " ", "\n", "\t", ",", ";", '"', "#", "[", "]", "{", "}", "<", ">", "&", "/", "\\", "\0"),
    *("0", "1", "-1", "1,234", "1.5", "1e999999999", "1e-999999999", "9" * 30, "NaN", "inf", "²"),
    *("null", "true", "[]", "{}", '""', "\\ud800", "&#0;", "&#xD800;", "٣", "３", "成", "\u200b"),
    *("s", "t", "x", "from", "to", "node", "variety", "capacity", "Total", "√", "(a,b)", "3/5"),
    *("(", ")", "->", "--", "|", ":", "=", "'", "%", "M", "7,3", "5(3)", "source: ", "①"),
    "n" * 300,
]
OPTIONS = {
    "sources": [("s",), ("1", "2"), ("a", "x")],
    "sinks": [("t",), ("4", "b")],
    "capacity": ["3", "1", "weight", "none"],
    "missing_capacity": ["1", "inf", "x"],
    "two_way": [True],
    "encoding": ["gbk", "hex", "utf-7"],
    "decimal_mark": ["comma", "point"],
    "table": ["edges", "matrix"],
    "sheet": ["B", "Nodes"],
    "floor": ["3", "3:1", "none"],
    "ends": ["2,3", "9", "1,2"],
    "counts": ["mst", "none", "nmst", "?"],
    "placeholder": ["unlimited", "no-edge", "number"],
    "similar_names": ["same", "different"],
    "cost": ["auto", "3", "weight", "none"],
    "dash": ["two-way"],
}


def damaged_text(text, dice):
    parts = re.findall(dice.choice([r"[\w.]+|[\s\S]", r".*\n?", r"<[^<]*|[^<]+"]), text) or [""]
    for _change in range(dice.choice([1, 1, 2, 5])):
        at = dice.randrange(len(parts))
        other = dice.choice([dice.choice(WORDS), dice.choice(parts), ""])
        parts[at] = dice.choice([other, other, parts[at] + other])
    return "".join(parts)


def damaged_cells(xml, dice):
    """Well-formed still, so that the damage gets past openpyxl."""

    def changed(found):
        word = re.sub("[<&\0]", "", dice.choice(WORDS))
        cell = f'<c r="{found[1]}" t="inlineStr"><is><t>{word}</t></is></c>'
        return found[0] if dice.random() > 0.15 else dice.choice([cell, cell, ""])

    return re.sub(r'<c r="(\w+)"[^>/]*>.*?</c>', changed, xml)


def damaged_package(data, dice):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        sheets = [name for name in old.namelist() if "worksheets" in name]
        victim = dice.choice(sheets * 4 + old.namelist())
        for name in old.namelist():
            xml, damage = old.read(name).decode(), dice.choice([damaged_text, *[damaged_cells] * 4])
            new.writestr(name, damage(xml, dice) if name == victim else xml)
    return result.getvalue()


def try_one(kind, seed):
    """Whatever is accepted must save and open again; all else must be an InputError."""
    dice = random.Random(f"{kind} {seed}")
    if kind in OTHER_READERS:
        return OTHER_READERS[kind](dice, damaged_text)
    sample = dice.choice(SEEDS[kind])
    if kind == "xlsx":
        data = damaged_package(sample, dice)
    else:
        encoding = dice.choice(["utf-8"] * 12 + ["utf-16", "gb18030"])
        data = damaged_text(sample, dice).encode(encoding)
    if dice.random() < 0.1:
        at = dice.randrange(len(data) + 1)
        data = data[:at] + dice.choice([b"", dice.randbytes(1) + data[at + 1 :]])
    options = {
        name: dice.choice(values) for name, values in OPTIONS.items() if dice.random() < 0.06
    }
    try:
        found = import_content(data, ReadOptions(**options))
    except InputError as error:
        assert len(str(error).encode()) < 2000, (kind, seed)
        return "refused"
    assert native.loads(native.dumps(found.network)) == found.network, (kind, seed)
    assert all(text.encode() for text in (*found.notices, *map(str, found.unresolved)))
    problems(found.network)
    return "asked" if found.unresolved else "read"


def main(seconds, kinds):
    for kind in kinds or KINDS:
        outcomes, stop = Counter(), time.process_time() + seconds
        for seed in count():
            try:
                outcomes[try_one(kind, seed)] += 1
            except Exception as error:
                error.add_note(f"try_one({kind!r}, {seed})")
                raise
            if time.process_time() > stop:
                break
        print(kind, dict(outcomes), flush=True)


if __name__ == "__main__":
    main(float(sys.argv[1]), sys.argv[2:])
