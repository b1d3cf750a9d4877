"""Keep the Chinese catalogue in step with the source.

    python scripts/translations.py                     list what is missing, stale or inconsistent
    python scripts/translations.py --update            add new texts, drop stale ones, and compile
    python scripts/translations.py --update FILE.json  the same, filling in {"English": "中文"}

Each area of the source has a .po file in resources/locale/zh_CN. The program reads zh_CN.mo, which
is compiled from them all. In FILE.json a text with a context is written "context|English".
"""

import ast
import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

import polib

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "mvflow_gui"
CATALOGUES = ROOT / "resources" / "locale" / "zh_CN"
COMPILED = CATALOGUES.with_suffix(".mo")

Key = tuple[str | None, str]  # (context, text)
Texts = dict[Key, str]  # the plural of each, or ""


def area_of(source: Path) -> str:
    """The folder that a module lies in, two levels deep at most: "ui-watch", "lesson", "core"."""
    return "-".join(source.relative_to(PACKAGE).parts[:-1][:2]) or "core"


def _source_texts(source: Path) -> Iterator[tuple[str | None, str, str]]:
    for call in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name):
            literals = [
                argument.value
                for argument in call.args
                if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
            ]
            match call.func.id, literals:
                case "_" | "N_", [text]:
                    yield None, text, ""
                case "ngettext", [text, plural]:
                    yield None, text, plural
                case "pgettext", [context, text]:
                    yield context, text, ""


def _example_texts() -> Iterator[str]:
    """Titles, notes, and the names that are words rather than symbols."""
    for path in sorted((ROOT / "resources" / "examples").glob("*.mvflow")):
        example = json.loads(path.read_text(encoding="utf-8"))
        yield from (example[key] for key in ("title", "notes") if example.get(key))
        names = [item["name"] for item in example["varieties"] + example["nodes"]]
        yield from (name for name in names if len(name) > 3)


def collect() -> dict[str, Texts]:
    areas: dict[str, Texts] = defaultdict(dict)
    for source in sorted(PACKAGE.rglob("*.py")):
        for context, text, plural in _source_texts(source):
            areas[area_of(source)][context, text] = plural
    for text in _example_texts():
        areas["examples"][None, text] = ""
    return areas


def _translations(area: str) -> dict[Key, str]:
    path = CATALOGUES / f"{area}.po"
    return {
        (entry.msgctxt, entry.msgid): entry.msgstr or entry.msgstr_plural.get(0, "")
        for entry in (polib.pofile(str(path)) if path.exists() else ())
        if not entry.fuzzy
    }


def _fields(text: str) -> set[str]:
    return {field for _text, field, _spec, _conversion in Formatter().parse(text) if field}


def _catalogued_areas() -> set[str]:
    return {path.stem for path in CATALOGUES.glob("*.po")}


def _known() -> dict[Key, str]:
    """Every translation. Areas that share a text share its translation."""
    areas = map(_translations, sorted(_catalogued_areas()))
    return {key: chinese for area in areas for key, chinese in area.items() if chinese}


def _catalogue(texts: Texts, known: dict[Key, str]) -> polib.POFile:
    catalogue = polib.POFile(wrapwidth=0)
    catalogue.metadata = {
        "Language": "zh_CN",
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": "nplurals=1; plural=0;",
    }
    for key, plural in texts.items():
        entry = polib.POEntry(msgctxt=key[0], msgid=key[1], msgid_plural=plural)
        if plural:
            entry.msgstr_plural = {0: known.get(key, "")}
        else:
            entry.msgstr = known.get(key, "")
        catalogue.append(entry)
    return catalogue


def _compiled(areas: dict[str, Texts]) -> bytes:
    every = [item for texts in areas.values() for item in texts.items()]
    # Where a text is used both with and without a plural, the entry with one serves both.
    return _catalogue(dict(sorted(every, key=lambda item: item[1])), _known()).to_binary()


def faults(areas: dict[str, Texts]) -> Iterator[str]:
    if COMPILED.read_bytes() != _compiled(areas):
        yield f"{COMPILED.name} is out of date: run with --update"
    seen: dict[Key, tuple[str, str]] = {}
    for area in sorted(areas.keys() | _catalogued_areas()):
        texts, translations = areas.get(area, {}), _translations(area)
        for key in translations.keys() - texts.keys():
            yield f"{area}: stale: {key[1]!r}"
        for key, plural in texts.items():
            if not (chinese := translations.get(key)):
                yield f"{area}: untranslated: {key[1]!r}"
            elif _fields(chinese) != _fields(plural or key[1]):
                yield f"{area}: other placeholders than in {key[1]!r}"
            elif (first := seen.setdefault(key, (area, chinese)))[1] != chinese:
                yield f"{area}: {key[1]!r} is {chinese!r}, but {first[1]!r} in {first[0]}"


def update(areas: dict[str, Texts], supplied: dict[str, str]) -> None:
    known = _known()
    for context, text in (key for texts in areas.values() for key in texts):
        if chinese := supplied.get(f"{context}|{text}" if context else text):
            known[context, text] = chinese
    for area in _catalogued_areas() - areas.keys():
        (CATALOGUES / f"{area}.po").unlink()
    for area, texts in areas.items():
        _catalogue(texts, known).save(str(CATALOGUES / f"{area}.po"))
    COMPILED.write_bytes(_compiled(areas))


def main(flag: str = "", supplied: str = "") -> int:
    areas = collect()
    if flag == "--update":
        update(areas, json.loads(Path(supplied).read_text(encoding="utf-8")) if supplied else {})
    found = list(faults(areas))
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
