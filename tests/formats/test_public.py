"""Other people's files, which stay outside the project."""

import csv
import math
import re
from decimal import Decimal
from itertools import combinations
from pathlib import Path

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import read_file
from tests.formats.helpers import maximum

PUBLIC = Path(__file__).parents[3] / "shared" / "public"

if not PUBLIC.is_dir():
    pytest.skip("../shared/public is absent", allow_module_level=True)

with (PUBLIC / "INDEX.tsv").open(encoding="utf-8") as index:
    ROWS = list(csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_gives_its_value(row):
    if not row["value"]:
        with pytest.raises(InputError, match="only positions"):
            read_file(PUBLIC / row["file"])
        return
    flags = {
        name.replace("-", "_"): value
        for name, value in re.findall(r"--([\w-]+) (\w+)", row["notes"])
    }
    options = ReadOptions((row["source"],), (row["sink"],), **flags)
    assert maximum(read_file(PUBLIC / row["file"], options).network) == Decimal(row["value"])


def test_sioux_falls_is_a_map_with_north_up():
    network = read_file(PUBLIC / "SiouxFalls_net.tntp", ReadOptions(("1",), ("20",))).network
    at = {node.name: node.at for node in network.nodes}
    assert min(at, key=lambda name: at[name][1]) == "1"
    assert max(at, key=lambda name: at[name][1]) == min(at, key=lambda name: at[name][0]) == "13"
    assert at["1"][0] < at["2"][0] < at["7"][0]
    assert min(math.dist(a, b) for a, b in combinations(at.values(), 2)) > 120
