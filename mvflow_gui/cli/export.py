"""`mvflow export`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mvflow_gui.cli.arguments import add_reading_flags, add_run_flags, read_options, run_options
from mvflow_gui.cli.generate import add_exercise_flags, request_of
from mvflow_gui.cli.parser import new_parser, number, whole_number
from mvflow_gui.cli.status import complain
from mvflow_gui.errors import InputError
from mvflow_gui.export import request as requests
from mvflow_gui.export.registry import FORMATS, Format, Subject, export, format_of
from mvflow_gui.export.run import Run, slide_steps
from mvflow_gui.figure.panes import fits_beside
from mvflow_gui.figure.style import Notation, Style, View
from mvflow_gui.figure.theme import THEMES
from mvflow_gui.formats.reading import read_file
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.conventions import set_notation
from mvflow_gui.lesson.gallery import localised
from mvflow_gui.methods import method_or_default, with_amount
from mvflow_gui.model.network import Network

_MOST_STEPS = 10**12
_MANY_PAGES = 20


def parser() -> ArgumentParser:
    formats = (f"  {f.name:<10}{f.endings[0]:<10}{_(f.title)}" for f in FORMATS.values())
    about = _("Writes OUT in the first format with its ending, unless --format names another:")
    made = new_parser("export", "\n".join((about, *formats)))
    add = made.add_argument
    add("file", nargs="?", type=Path, metavar="FILE", help=_("a network to export"))
    add("out", type=Path, metavar="OUT", help=_("the file to write"))
    add("--format", choices=list(FORMATS), metavar="NAME", help=_("one of the formats above"))

    add = made.add_argument_group(_("what is shown")).add_argument
    step = whole_number(0, _MOST_STEPS)
    add("--step", type=step, metavar="N", help=_("a picture's step, from 0; default: the last"))
    add("--chain", type=whole_number(1, _MOST_STEPS), metavar="N", help=_("only this chain"))
    add("--first", type=step, default=0, metavar="N", help=_("a run's first step"))
    add("--last", type=step, metavar="N", help=_("a run's last step"))
    add("--per", choices=_values(requests.Per), default="step", help=_("a page per step or chain"))
    add("--skip-refusals", action="store_true", help=_("leave out the refused edges"))
    add("--view", choices=_values(View), help=_("What the canvas shows"))
    add("--side-by-side", action="store_true", help=_("the residual network beside the flows"))
    add("--focus", metavar="VARIETY", help=_("The variety in focus"))
    about = _("how edges and labels are written")
    add("--notation", choices=_values(Notation), default="pair", help=about)
    add("--legend", action="store_true", help=_("a key to the notation beneath the figure"))
    add("--theme", choices=list(THEMES), default="light", help=_("the colours"))
    widths, between = (
        whole_number(r[0], r[-1]) for r in (requests.WIDTHS, requests.BETWEEN_FRAMES)
    )
    add("--width", type=widths, metavar="PIXELS", help=_("of a PNG or a GIF"))
    add("--between", type=between, default=0, metavar="N", help=_("a GIF's frames between steps"))
    add("--speed", type=number(*requests.SPEEDS), default=1.0, metavar="N", help=_("a GIF's pace"))

    group = made.add_argument_group(_("a worksheet or key of generated exercises, without FILE"))
    counts = whole_number(requests.EXERCISE_COUNTS[0], requests.EXERCISE_COUNTS[-1])
    group.add_argument("--exercises", type=counts, metavar="N", help=_("how many"))
    add_exercise_flags(group.add_argument, seed_required=False)
    add_run_flags(made)
    add_reading_flags(made)
    return made


def _values(kind: type[requests.Per | View | Notation]) -> list[str]:
    return [each.value for each in kind]


def _request(read: Network, kind: Format, given: Namespace) -> requests.ExportRequest:
    # A conversion of the problem keeps the file's own names.
    translates = given.file and kind.subject is not Subject.PROBLEM
    network = localised(given.file, read) if translates else read
    focus = (read.variety_index | network.variety_index).get(given.focus)
    if given.focus is not None and focus is None:
        raise InputError(_("There is no variety “{first}”.").format(first=given.focus), "--focus")
    uses_costs = method_or_default(network, run_options(given)).uses_costs
    return requests.ExportRequest(
        with_amount(network, run_options(given), given.amount),
        run_options(given),
        given.time_limit,
        not given.chains_only,
        Style(THEMES[given.theme], View(given.view or View.FLOWS), Notation(given.notation), focus),
        given.side_by_side or (given.view is None and uses_costs and fits_beside(network)),
        step=given.step,
        chain=given.chain,
        first=given.first,
        last=given.last,
        per=requests.Per(given.per),
        refusals=not given.skip_refusals,
        width=given.width,
        between=given.between,
        speed=given.speed,
        with_key=given.legend,
        exercises=given.exercises and requests.Exercises(given.exercises, request_of(given)),
    )


def _announce_pages(slides: Run) -> None:
    count = len(slide_steps(slides))
    text = ngettext("Making {count} page…", "Making {count} pages…", count)
    if slides.request.per is requests.Per.STEP and count > _MANY_PAGES:
        text = _("Making {count} pages (--per chain makes fewer)…")
    print(text.format(count=count), flush=True)


def run(given: Namespace) -> int:
    set_notation(given.notation)
    if (given.file is None) == (given.exercises is None):
        raise InputError(_("Give either FILE and OUT, or OUT and --exercises."))
    named = given.format or (given.exercises and "worksheet")
    kind = FORMATS[named] if named else format_of(given.out)
    if given.exercises and kind.subject is not Subject.WORKSHEET:
        raise InputError(_("--exercises goes with --format worksheet or --format key."))
    if given.step is not None and kind.subject is Subject.RUN:
        given.first = given.last = given.step

    network = Network()
    if given.file:
        network, notices, _format = read_file(given.file, read_options(given))
        for notice in notices:
            complain(_(": ").join((str(given.file), notice)))
    if kind.subject not in (Subject.PROBLEM, Subject.RESULT):
        from mvflow_gui.launch import start_without_display

        start_without_display()
    try:
        exported = Run(_request(network, kind, given))
        if kind.name == "slides":
            _announce_pages(exported)
        export(exported, {given.out: kind}, given.file)
    except InputError as error:
        error.file = error.file or str(given.file or "")
        raise
    if kind.subject is Subject.RESULT and (caveat := exported.caveat()):
        complain(caveat)
    return 0
