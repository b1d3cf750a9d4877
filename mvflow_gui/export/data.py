"""The problem and its results, for other programs. `formats` makes the bytes."""

from collections.abc import Iterator

from mvflow_gui.errors import InputError
from mvflow_gui.export.run import Run
from mvflow_gui.formats import dot_writer, graphml_writer, results
from mvflow_gui.formats import native as native_format
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import plain

_MOST_CHAINS = 1_000_000  # a spreadsheet has hardly more rows


def graphml(run: Run) -> bytes:
    return graphml_writer.dumps(run.network)


def dot(run: Run) -> bytes:
    return dot_writer.dumps(run.network)


def workbook(run: Run) -> bytes:
    from mvflow_gui.formats import workbook_writer

    return workbook_writer.dumps(run.network)


def native(run: Run) -> bytes:
    return native_format.dumps(run.network).encode()


def flows(run: Run) -> bytes:
    frame = run.moment()
    assert frame
    return results.flows_csv(frame.flow)


def _moves(run: Run) -> bytes:
    timeline, method = run.timeline, run.timeline.method

    def rows() -> Iterator[list[str]]:
        for count, cells in enumerate(method.move_rows(timeline.graph, timeline.options)):
            run.progress(0, 0)
            if count == _MOST_CHAINS:
                text = _("This run has more than {most} moves. Export the flows instead.")
                raise InputError(text.format(most=_MOST_CHAINS))
            yield list(map(plain, cells))

    table = results.moves_csv([*map(_, method.move_columns)], rows())
    run.last_frame()  # for the verdict
    return table


def chains(run: Run) -> bytes:
    """The chains, or the moves of a method that has none."""
    if not run.timeline.method.has_chains:
        return _moves(run)
    if run.has_chain(_MOST_CHAINS + 1):
        text = _("This run has more than {most} chains. Choose the chains breadth-first.")
        raise InputError(text.format(most=_MOST_CHAINS))
    timeline = run.timeline

    def watched(number: int) -> int:
        run.progress(number, timeline.chain_count)
        return number

    numbers = map(watched, range(1, timeline.chain_count + 1))
    return results.chains_csv(timeline.graph, map(timeline.chain, numbers))
