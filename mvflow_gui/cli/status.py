"""Exit statuses, messages on standard error, and lines of JSON."""

import json
import re
import sys

from mvflow_gui.formats.json_text import json_line

NO_MAXIMUM = 1
BAD_INPUT = 2
INTERRUPTED = 130

_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(10), *range(11, 32), *range(127, 160))}
_NOT_ASCII = re.compile(r"[^ -~]+")


def printable(text: str) -> str:
    """A name in a file must not be able to steer the terminal."""
    return text.translate(_CONTROLS)


def print_json(record: object) -> None:
    """Print one line of JSON in pure ASCII, which a pipe carries in any code page."""
    print(_NOT_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], json_line(record)))


def complain(text: str) -> None:
    print("mvflow:", printable(text), file=sys.stderr)
