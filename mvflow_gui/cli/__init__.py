"""The command line. Each command imports only what it needs."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from mvflow_gui.cli.arguments import parse
from mvflow_gui.cli.status import BAD_INPUT, INTERRUPTED, complain
from mvflow_gui.cli.wildcards import expand_wildcards
from mvflow_gui.errors import InputError
from mvflow_gui.solver.highs import highs_is_running


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, by default this process's own. Returns the exit status."""
    status = _run(argv)
    if argv is None and highs_is_running():
        # Every file is closed by now, and Python would wait for the interrupted solver.
        with suppress(OSError):
            print(end="", flush=True)
        os._exit(status)
    return status


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # under pythonw, which has no console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            # A pipe gets UTF-8 on every system; a terminal gets what it can show.
            stream.reconfigure(
                encoding=None if stream.isatty() else "utf-8", errors="backslashreplace"
            )


def _run(argv: Sequence[str] | None) -> int:
    atexit.register(gc.freeze)  # or Python looks through every object once more as it ends
    _prepare_streams()
    command, arguments = parse(sys.argv[1:] if argv is None else list(argv))
    try:
        expand_wildcards(arguments)
        status: int = import_module(f"{__name__}.{command}").run(arguments)
        sys.stdout.flush()
    except InputError as error:
        complain(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
