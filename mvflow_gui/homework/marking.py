"""Marking a class: finding the files, matching them to what was assigned, and flagging them."""

import os
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.homework.results import Flag, Result, Task, read_attempt, result_of, unreadable
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt_file import ENDING, is_attempt
from mvflow_gui.model.edits.names import printable

#: Fewer moves than this can be the same by chance, even on different networks.
_TELLING_MOVES = 10
_MOST_NAMED = 3


class _Assigned(NamedTuple):
    file: Path
    student: str
    task: Task


def _looks_like_attempt(path: Path) -> bool:
    """By its ending, or by its content, since an upload may have renamed it."""
    with suppress(OSError):
        if path.is_file() and path.suffix.lower() != ENDING:
            with path.open("rb") as file:
                return is_attempt(file.read(400))
        return path.is_file()
    return path.suffix.lower() == ENDING


def _files_in(folder: Path, left_out: str = "") -> Iterator[Path]:
    """The attempts in a folder and below it, but for the folder `left_out`."""
    for parent, folders, names in os.walk(folder):
        below = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(n for n in below if os.path.realpath(Path(parent, n)) != left_out)
        # macOS leaves a hidden file of the same name beside each.
        paths = (Path(parent, name) for name in sorted(names) if not name.startswith("._"))
        yield from filter(_looks_like_attempt, paths)


def _handed_in(paths: Iterable[Path], assigned: Path | None) -> list[Path]:
    left_out = os.path.realpath(assigned) if assigned else ""
    files: dict[str, Path] = {}
    for path in paths:
        for file in _files_in(path, left_out) if os.path.isdir(path) else [path]:
            files.setdefault(os.path.realpath(file), file)
    return list(files.values())


def _read_assigned(folder: Path, progress: Progress) -> tuple[list[_Assigned], list[Result]]:
    """What was assigned, and a result for each of those files that cannot be read.

    Folders below are passed over: they may hold what was handed in.
    """
    assigned, damaged = [], []
    for path in sorted(folder.glob(f"*{ENDING}")):
        progress(0, 0)
        try:
            if _looks_like_attempt(path) and not path.name.startswith("._"):
                attempt = read_attempt(path, progress)
                assigned.append(_Assigned(path, attempt.student or path.stem, Task.of(attempt)))
        except InputError as error:
            damaged.append(unreadable(path, error))
    if not assigned:
        raise InputError(_("This is not a folder of assigned attempts."), file=str(folder))
    return assigned, damaged


def _owner(result: Result, assigned: Sequence[_Assigned]) -> _Assigned | None:
    """Whose a file is: by the name in it, or else by its network, or else by the file's name."""
    named = [each for each in assigned if each.student == result.student]
    if work := result.work:  # it also tells namesakes apart
        for each in named if result.student else assigned:
            if each.task.network.poses_same_problem(work.task.network):
                return each
    if result.file and not result.student:
        named = [each for each in assigned if each.file.stem == result.file.stem]
    return named[0] if named else None


def _compare(result: Result, owner: _Assigned | None) -> None:
    """Flag work on anything but what its student was given."""
    if result.work is None:
        return
    if owner is None:
        result.flags[Flag.OTHER_NETWORK] = _("nothing was assigned under this name")
    elif not owner.task.network.poses_same_problem(result.work.task.network):
        reason = _("it would earn {mark} if it had been assigned")
        result.flags[Flag.OTHER_NETWORK], result.mark = reason.format(mark=result.mark), 0
    elif owner.task.rules != result.work.task.rules:
        result.flags[Flag.OTHER_NETWORK] = _("the network is right, but not the method or level")


def _moves_key(result: Result) -> Hashable:
    if not (work := result.work) or not work.moves:
        return None
    return work.moves, len(work.moves) >= _TELLING_MOVES or work.task.network.edges


def _flag_alike(results: Sequence[Result], keys: Iterable[Hashable], template: str) -> None:
    """Flag the results that share a key, naming the other files. An empty key matches none."""
    groups: dict[Hashable, list[Result]] = defaultdict(list)
    for result, key in zip(results, keys, strict=True):
        if key:
            groups[key].append(result)
    for group in (group for group in groups.values() if len(group) > 1):
        for result in group:
            others = [printable(one.file.name) for one in group if one.file and one is not result]
            files = _(", ").join(others[:_MOST_NAMED]) + "…" * (len(others) > _MOST_NAMED)
            reasons = result.flags.get(Flag.DUPLICATE), template.format(files=files)
            result.flags[Flag.DUPLICATE] = _(", ").join(filter(None, reasons))


def mark_class(
    paths: Sequence[Path], assigned_folder: Path | None = None, progress: Progress = no_progress
) -> list[Result]:
    """A result for each attempt in these files and folders, and for each missing student.

    Raises InputError only where there is nothing to mark, or the assigned folder is none.
    """
    assigned, damaged = _read_assigned(assigned_folder, progress) if assigned_folder else ([], [])
    files, results = _handed_in(paths, assigned_folder), list[Result]()
    if not files and not assigned:
        raise InputError(_("There are no attempts here."), file=_(", ").join(map(str, paths)))
    for file in files:
        progress(len(results), len(files))
        results.append(result_of(file, lambda _done, _all: progress(len(results), len(files))))
    progress(len(files), len(files))  # the exact solver swallows a cancellation

    owners = [_owner(result, assigned) for result in results]
    for result, owner in zip(results, owners, strict=True):
        result.student = owner.student if owner else result.student
        if assigned:
            _compare(result, owner)
    people = (o.file if o else r.student for r, o in zip(results, owners, strict=True))
    _flag_alike(results, people, _("the same student as {files}"))
    _flag_alike(results, map(_moves_key, results), _("the same moves as {files}"))
    present = {owner.file for owner in owners if owner}
    missing = (each for each in assigned if each.file not in present)
    results += (Result(None, each.student, flags={Flag.MISSING: ""}) for each in missing)
    results += (result for result in damaged if result.file not in files)
    return sorted(results, key=lambda result: result.name.casefold())


def commonest_mistakes(results: Iterable[Result]) -> list[tuple[Enum, int]]:
    """Each kind of mistake with the number of attempts that have it, the commonest first."""
    kinds = (kind for result in results if result.work for kind in result.work.score.mistakes)
    return Counter(kinds).most_common()
