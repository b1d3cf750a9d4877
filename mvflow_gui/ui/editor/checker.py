"""Keeps the list of problems up to date. A large network is checked off the interface thread."""

from PySide6.QtCore import QObject, QTimer, Signal

from mvflow_gui.model.network import Network
from mvflow_gui.model.problems import Problem, problems
from mvflow_gui.ui.jobs import Job

_FEW_EDGES = 500


class Checker(QObject):
    """Finds a network's problems, and sends `changed` when it starts and when it has them."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.problems: list[Problem] | None = None  # None while they are being looked for
        self._network = Network()
        self._busy = False
        # Later, so that the job does not slow down the panels that are being made.
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._start)

    def check(self, network: Network) -> None:
        self._network = network
        if len(network.edges) <= _FEW_EDGES:
            self.problems = problems(network)
        else:
            self.problems = None
            self._soon.start()
        self.changed.emit()

    def _start(self) -> None:
        if self.problems is None and not self._busy:
            self._busy, network = True, self._network
            Job(lambda _progress: (network, problems(network)), self).succeeded.connect(self._take)

    def _take(self, result: tuple[Network, list[Problem]]) -> None:
        self._busy = False
        if result[0] is self._network:
            self.problems = result[1]
            self.changed.emit()
        else:
            self._start()
