"""The problem and its results, for other programs. `formats` makes the bytes."""

from mvflow_gui.errors import InputError
from mvflow_gui.export.run import Run
from mvflow_gui.formats import graphml_writer, results
from mvflow_gui.formats import native as native_format
from mvflow_gui.i18n import _

_MOST_CHAINS = 1_000_000  # a spreadsheet has hardly more rows


def graphml(run: Run) -> bytes:
    return graphml_writer.dumps(run.network)


def workbook(run: Run) -> bytes:
    from mvflow_gui.formats import workbook_writer

    return workbook_writer.dumps(run.network)


def native(run: Run) -> bytes:
    return native_format.dumps(run.network).encode()


def flows(run: Run) -> bytes:
    frame = run.moment()
    assert frame
    return results.flows_csv(frame.flow)


def chains(run: Run) -> bytes:
    if run.has_chain(_MOST_CHAINS + 1):
        text = _("This run has more than {most} chains. Choose the chains breadth-first.")
        raise InputError(text.format(most=_MOST_CHAINS))
    timeline = run.timeline

    def watched(number: int) -> int:
        run.progress(number, timeline.chain_count)
        return number

    numbers = map(watched, range(1, timeline.chain_count + 1))
    return results.chains_csv(timeline.graph, map(timeline.chain, numbers))
