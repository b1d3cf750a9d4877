"""Files past the limits are refused by a process that has little memory and little time."""

import gzip
import io
import re
import subprocess
import sys
import zipfile

import pytest

from tests.formats.helpers import workbook
from tests.formats.samples import DIMACS, TNTP, graphml

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")

MEMORY = 500 * 2**20
CPU_SECONDS = 20
READER = f"""
import os, resource, sys
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_AS, ({MEMORY}, {MEMORY}))
resource.setrlimit(resource.RLIMIT_CPU, ({CPU_SECONDS}, {CPU_SECONDS}))
from mvflow_gui.errors import InputError
from mvflow_gui.formats.reading import read_file
try:
    read_file(sys.argv[1])
except InputError as error:
    print(error)
    sys.exit(2)
"""
HEAD = '{"format": "mvflow", "version": 1, "varieties": [], "nodes": [{"name":"s"},{"name":"t"}], '
SHEET = "xl/worksheets/sheet1.xml"
NAMES = " ".join(f"n{number}" for number in range(9000))
LAUGHS = '<!DOCTYPE x [<!ENTITY e0 "ha">{}]>'.format(
    "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
)


def native(capacity):
    return HEAD + f'"edges": [{{"from": "s", "to": "t", "capacity": {capacity}}}]}}'


def repacked(name, change, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Edges=[["s", "t", 1]]))) as old,
        zipfile.ZipFile(data, "w", method, compresslevel=1) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return data.getvalue()


def with_rows(rows):
    return repacked(SHEET, lambda xml: xml.replace(b"</sheetData>", rows + b"</sheetData>"))


def understating_its_size():
    data = bytearray(repacked(SHEET, lambda xml: xml + b" " * 60_000_000))
    size_at = data.rindex(SHEET.encode()) - 22
    data[size_at : size_at + 4] = (500).to_bytes(4, "little")
    return bytes(data)


FILES = {
    "too large": (lambda: b" " * 50_000_001, "limit of 50 MB"),
    "gzip bomb": (lambda: gzip.compress(b" " * 10**7) * 200, "unpacked, .* 50 MB"),
    "deep JSON": (lambda: "[" * 100_000, "nested too deeply"),
    "deeper JSON": (lambda: '{"a":' * 2_000_000, "nested too deeply"),
    "wide JSON": (lambda: HEAD + '"edges": [' + "{}," * 10**7, "holds more than"),
    "JSON of strings": (lambda: HEAD + '"edges": [' + '"ab",' * 9_000_000, "holds more than"),
    "JSON exponent": (lambda: native("1e999999999"), "above the limit"),
    "JSON endless exponent": (lambda: native("1e" + "9" * 50), "not a number"),
    "JSON digits": (lambda: native("9" * 5_000_000), "above the limit"),
    "CSV exponent": (lambda: "s,t,1e999999999", "above the limit"),
    "CSV digits": (lambda: "s,t,1\ns,t," + "9" * 100_000, "not a number"),
    "CSV rows": (lambda: "s,t,1\n" * 900_000, "limit of 100,000"),
    "CSV nodes": (lambda: "".join(f"{n},t,1\n" for n in range(30_000)), "limit of 20,000"),
    "CSV cells": (lambda: ("ab," * 100_000 + "\n") * 150, "holds more than"),
    "cells between spaces": (lambda: ("10 " * 100_000 + "\n") * 150, "holds more than"),
    "one line": (lambda: "1 " * 20_000_000, "line is longer"),
    "empty lines": (lambda: "s t 1" + "\n" * 40_000_000, "holds more than"),
    "DIMACS header": (lambda: DIMACS.replace("max  4", "max 2000000000"), "limit of 20,000"),
    "DIMACS arcs": (lambda: DIMACS + "a 1 2 3\n" * 900_000, "limit of 100,000"),
    "TNTP header": (lambda: TNTP.replace("NODES> 5", "NODES> 2000000000"), "limit of 20,000"),
    "entities": (lambda: LAUGHS + "<graphml>&e12;</graphml>", "entities"),
    "outside entity": (
        lambda: '<!DOCTYPE x [<!ENTITY e SYSTEM "beside.txt">]><graphml>&e;</graphml>',
        "entities",
    ),
    "deep XML": (lambda: graphml("<a>" * 1_000_000), "nested too deeply"),
    "wide XML": (lambda: graphml("<a/>" * 10**7), "holds more than"),
    "XML attributes": (
        lambda: graphml("<a " + " ".join(f'a{n}=""' for n in range(1_000_000)) + "/>"),
        "holds more than",
    ),
    "XML edges": (lambda: graphml('<edge source="a" target="b"/>' * 10**6), "limit of 100,000"),
    "deep GML": (lambda: "graph [ " + "a [ " * 10**6, "nested too deeply"),
    "wide GML": (lambda: "graph [ " + "a [ ] " * 8_000_000, "holds more than"),
    "deep DOT": (lambda: "digraph {" + "{" * 10**5, "nested too deeply"),
    "DOT edges": (lambda: "digraph {" + "a->b\n" * 900_000 + "}", "limit of 100,000"),
    "DOT product": (lambda: f"digraph {{ {{{NAMES}}} -> {{{NAMES}}} }}", "limit of 100,000"),
    "DOT nodes": (lambda: "digraph {" + "a " * 10**7 + "}", "holds more than"),
    "Mermaid product": (
        lambda: "graph LR\n" + f"{NAMES}-->{NAMES}".replace(" ", " & "),
        "limit of 100,000",
    ),
    "Pajek header": (lambda: "*Vertices 2000000000", "limit of 20,000"),
    "Pajek arcs": (lambda: "*Vertices 2\n*Arcs\n" + "1 2 3\n" * 900_000, "limit of 100,000"),
    "GEXF edges": (lambda: "<gexf>" + '<edge source="a" target="b"/>' * 10**6, "limit of 100,000"),
    "GEXF entities": (lambda: LAUGHS + "<gexf>&e12;</gexf>", "entities"),
    "node-link edges": (
        lambda: '{"nodes": [], "links": [' + '{"source":1,"target":2},' * 500_000 + "{}]}",
        "limit of 100,000",
    ),
    "JSON of numbers": (lambda: "[[" + "1," * 2_900_000 + "1]]", "holds more than"),
    "arrows": (lambda: "s -> t: 1\n" * 900_000, "limit of 100,000"),
    "deep code": (lambda: "x = " + "(" * 900_000, "nested too deeply"),
    "tuples": (lambda: "e = [\n" + "(1, 2, 3),\n" * 900_000 + "]", "holds more than"),
    "calls": (lambda: "add_edge(1, 2, 3)\n" * 900_000, "holds more than"),
    "workbook bomb": (lambda: repacked(SHEET, lambda xml: xml + b" " * 60_000_000), "unpacked"),
    "workbook that lies": (understating_its_size, "damaged"),
    "workbook in bzip2": (lambda: repacked("", None, zipfile.ZIP_BZIP2), "damaged"),
    "workbook entities": (lambda: repacked(SHEET, lambda xml: LAUGHS.encode() + xml), "entities"),
    "workbook styles": (
        lambda: repacked("xl/styles.xml", lambda x: x.replace(b"<xf ", b"<xf/>" * 10**6 + b"<xf ")),
        "holds more than",
    ),
    "workbook's far row": (lambda: with_rows(b'<row r="2000000000"><c/></row>'), "holds more than"),
    "workbook's far cells": (
        lambda: with_rows(b'<row><c r="XFD1"><v>1</v></c></row>' * 100_000),
        "holds more than",
    ),
    "workbook's long row": (
        lambda: with_rows(b"<row>" + b"<c/>" * 2_000_000 + b"</row>"),
        "holds more than",
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_refused_within_the_caps(name, tmp_path):
    make, words = FILES[name]
    content = make()
    path = tmp_path / "file"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    done = subprocess.run([sys.executable, "-c", READER, path], capture_output=True, text=True)
    path.unlink()
    assert (done.returncode, done.stderr) == (2, "")
    assert re.search(words, done.stdout) and len(done.stdout) < 500, done.stdout
