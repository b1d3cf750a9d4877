"""Exit statuses, and messages on standard error."""

import sys

NO_MAXIMUM = 1
BAD_INPUT = 2
INTERRUPTED = 130

_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(10), *range(11, 32), *range(127, 160))}


def printable(text: str) -> str:
    """A name in a file must not be able to steer the terminal."""
    return text.translate(_CONTROLS)


def complain(text: str) -> None:
    print("mvflow:", printable(text), file=sys.stderr)
