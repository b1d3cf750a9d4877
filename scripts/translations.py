"""Keep the Chinese catalogue in step with the source.

    python scripts/translations.py                 list what is missing, stale or inconsistent
    python scripts/translations.py AREA            add an area's new texts, drop its stale ones
    python scripts/translations.py AREA FILE.json  the same, filling in {"English": "中文"}

Each area of the source has a .po file of its own in resources/locale/zh_CN. The program reads them
as one JSON file, which loads far sooner; every update of an area writes that too.
"""

import ast
import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

import polib

from mvflow_gui.i18n import CONTEXT_MARK

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "mvflow_gui"
CATALOGUES = ROOT / "resources" / "locale" / "zh_CN"
COMPILED = CATALOGUES.with_suffix(".json")

# (context, text) -> plural
Texts = dict[tuple[str | None, str], str]


def area_of(source: Path) -> str:
    """The folder that a module lies in, two levels deep at most: "ui-build", "lesson", "core"."""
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


def _translations(area: str) -> dict[tuple[str | None, str], str]:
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


def _compiled() -> str:
    every = {
        (context + CONTEXT_MARK if context else "") + text: chinese
        for area in sorted(_catalogued_areas())
        for (context, text), chinese in _translations(area).items()
    }
    return json.dumps(every, ensure_ascii=False, indent=0, sort_keys=True) + "\n"


def faults() -> Iterator[str]:
    if COMPILED.read_text(encoding="utf-8") != _compiled():
        yield f"{COMPILED.name} is out of date: update any area"
    areas = collect()
    seen: dict[tuple[str | None, str], tuple[str, str]] = {}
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


def update(area: str, supplied: dict[str, str]) -> None:
    elsewhere = {
        key: chinese
        for other in sorted(_catalogued_areas() - {area})
        for key, chinese in _translations(other).items()
        if chinese
    }
    known = _translations(area)
    catalogue = polib.POFile(wrapwidth=0)
    catalogue.metadata = {
        "Language": "zh_CN",
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": "nplurals=1; plural=0;",
    }
    for key, plural in collect()[area].items():
        context, text = key
        # A text that another area shares has one translation: the catalogues are read as one.
        chinese = elsewhere.get(key) or supplied.get(text) or known.get(key, "")
        entry = polib.POEntry(msgctxt=context, msgid=text, msgid_plural=plural)
        if plural:
            entry.msgstr_plural = {0: chinese}
        else:
            entry.msgstr = chinese
        catalogue.append(entry)
    catalogue.save(str(CATALOGUES / f"{area}.po"))
    COMPILED.write_text(_compiled(), encoding="utf-8")


def main(area: str = "", supplied: str = "") -> int:
    if area:
        update(area, json.loads(Path(supplied).read_text(encoding="utf-8")) if supplied else {})
    found = [fault for fault in faults() if not area or fault.startswith(f"{area}:")]
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
