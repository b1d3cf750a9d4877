"""Random networks in random styles of table are read rightly or asked about, never misread."""

import random
from collections import Counter

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import import_content
from tests.formats.helpers import capacities

NAMINGS = (
    "0 1 2 3 4 5 6",
    "1 2 3 4 5 6 7",
    "s 1 2 3 4 5 t",
    "s u v w x y t",
    "A B C D E F G",
    "x x1 x2 v1 y1 y2 y",
    "成都 重庆 西安 武汉 郑州 北京 上海",
)
HEADERS = (["from", "to", "capacity"], ["起点", "终点", "容量"], ["u", "v", "c"], ["i", "j", "cap"])


def table(dice):
    """The text, and the capacities that it holds."""
    names = dice.choice(NAMINGS).split()
    names = names[: dice.randint(2, 6)] + names[-1:] * dice.randint(0, 1)
    pairs = [(u, v) for u in names for v in names if u != v]
    numbers = dice.choice([["1", "2", "3", "4"], ["5", "10", "12", "2.5", "∞"]])
    edges = {p: dice.choice(numbers) for p in dice.sample(pairs, dice.randint(1, len(pairs)))}
    separator = dice.choice([",", ";", "\t", " ", "，", ", "])
    style = dice.choice(["headed", "bare", "matrix"])
    if style == "matrix":
        if 2 * len({frozenset(pair) for pair in edges}) == len(pairs) or len(edges) > 5:
            # In so full a matrix, ∞ may as well stand for no edge.
            edges = {pair: text.replace("∞", "7") for pair, text in edges.items()}
        nothing = "0" if separator == " " else dice.choice(["0", "", "-"])
        rows = [[dice.choice(["", "node", "from\\to"]), *names]]
        rows += [[u, *(edges.get((u, v), nothing) for v in names)] for u in names]
    else:
        rows = [[u, v, capacity] for (u, v), capacity in edges.items()]
    if style == "headed":
        order = dice.sample(range(3), 3)
        rows = [[row[column] for column in order] for row in (dice.choice(HEADERS), *rows)]
    title = dice.choice(["", "", "Exercise\n", "A small freight network\n\n", "运输网络\n"])
    return title + "\n".join(separator.join(row) for row in rows), edges


def outcome(seed):
    text, edges = table(random.Random(seed))
    try:
        found = import_content(text, ReadOptions())
    except InputError:
        return "asked"
    if found.unknown:
        return "asked"
    return "right" if capacities(found) == edges else f"misread: {text!r}"


def test_none_is_misread_and_few_are_asked_about():
    outcomes = Counter(map(outcome, range(1500)))
    assert outcomes.keys() <= {"right", "asked"}
    assert outcomes["asked"] < 5
