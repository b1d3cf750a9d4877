"""The definitions to which terms link. `lesson/term_links.py` finds the terms in a text."""

from functools import cache
from typing import NamedTuple

from mvflow_gui.course.lesson_file import FOLDER
from mvflow_gui.course.picture import Picture, read_network, read_picture
from mvflow_gui.course.table import parse_toml
from mvflow_gui.course.texts import Text, read_text
from mvflow_gui.formats.refusals import located


class Definition(NamedTuple):
    """A term of the glossary, with its meaning and a picture of it."""

    title: Text
    text: Text  # what the term means, and where the picture shows it
    picture: Picture


@cache
def definitions() -> dict[str, Definition]:
    """By the terms' names, in the order of a course."""
    found = {}
    for table in parse_toml((FOLDER / "glossary.toml").read_text(encoding="utf-8")).tables("term"):
        with located(name := table.get("name", str)):
            network = read_network(table, FOLDER)
            title, text = (read_text(table, key, network, True) for key in ("title", "text"))
            found[name] = Definition(title, text, read_picture(table, network))
            table.refuse_other_keys()
    return found
