"""The offer of a next exercise, once an attempt is done."""

import random
from functools import partial

from mvflow_gui.errors import InputError
from mvflow_gui.exercises.follow_up import FollowUp, follow_up
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, compose, with_variables
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message


def offer(mode: PractiseMode) -> FollowUp | None:
    session = mode.session if mode.active else None
    if session is None or not session.attempt.done or session.replaying:
        return None
    return follow_up(session.attempt)


def reason(offered: FollowUp) -> Rich:
    """Why this exercise is on offer. Without a mistake there is nothing to say."""
    if offered.mistake is None:
        return ()
    mistake = with_variables(_(offered.mistake.value))
    return sentences(compose(_("Most frequent mistake: {mistake}."), mistake=mistake), offered.text)


def begin(mode: PractiseMode) -> None:
    """Make the exercise in the background, and open it with the attempt's method and level."""
    if (offered := offer(mode)) is None:
        return
    workspace, window = mode.workspace, mode.workspace.window
    workspace.preferences.set("level", str(mode.level))
    if mode.method is not workspace.method:
        workspace.choose_method(mode.method.name)
    job = Job(partial(offered.make, random.randrange(1, 10_000)), window, (InputError,))
    show_progress(job, window, _("Making the exercise…"))
    job.succeeded.connect(mode.exercise_made)
    job.failed.connect(lambda error: message(window, str(error)))
