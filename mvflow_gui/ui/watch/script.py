"""Keeping a run's chains as the network's script."""

from collections.abc import Iterator
from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.model.network import ScriptedChain
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.script import as_scripted
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch.feature import WatchFeature

LONGEST_SCRIPT = 1000


def chains_as_script(timeline: Timeline, count: int) -> tuple[ScriptedChain, ...]:
    """The run's first `count` chains as script entries, leaving out those of an exchange."""
    chains = map(timeline.chain, range(1, count + 1))
    return tuple(as_scripted(timeline.graph, c) for c in chains if c.purpose != Purpose.EXCHANGE)


class ScriptKeeper(WatchFeature):
    """The command that writes the chains on show into the document."""

    def commands(self) -> Iterator[Command]:
        text, runs = _("Keep the chains as the script"), self._applies
        yield Command("keep_script", text, self._keep, Menu.RUN, group="chains", enabled=runs)

    def _applies(self) -> bool:
        workspace = self.workspace
        return self.mode.has_run() and workspace.method.takes_scripts and not workspace.what_if

    def _keep(self) -> None:
        """Make this run's chains the file's script, and stay at the same chain."""
        timeline, frame, document = self.stepper.timeline, self.mode.frame, self.workspace.document
        if timeline is None or frame is None:
            return
        while timeline.method_chain_count <= LONGEST_SCRIPT and timeline.extend():
            pass
        count = min(timeline.method_chain_count, LONGEST_SCRIPT)
        script = chains_as_script(timeline, count)
        document.edit(
            _("Keep the chains as the script"), replace(document.committed, script=script)
        )
        self.workspace.set_options(Options(Strategy.SCRIPT))
        if frame.chain_number and count:
            self.stepper.to_chain(min(frame.chain_number, count))
        if count < timeline.method_chain_count:
            self.workspace.notify(
                _("Only the first {count} chains can be picked or kept.").format(count=count)
            )
        else:
            self.workspace.notify(_("These chains are now the script. Save the file to keep them."))
