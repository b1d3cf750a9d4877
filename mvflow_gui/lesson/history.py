"""The rounds of a run, kept in little memory however long it is.

Only a few numbers are kept for each round. Checkpoints of the method part the rounds into blocks;
a block that has left the cache is worked out again from its checkpoint.
"""

from array import array
from bisect import bisect_right
from collections import OrderedDict

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.events import round_length
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.method import Method, Round

_BLOCK_STEPS = 12_000  # few enough to redo well within a frame or two
_CACHED_WORDS = 1_500_000
_WORDS_A_ROUND = 25  # besides those of its chain
_MANY_ARCS = 500  # with more, working out the rooms again would slow a jump


class History:
    def __init__(self, method: Method) -> None:
        self.method = method
        self.initial = method.flow.copy(keep_rooms=False)
        #: The step number at which each round begins, and one more for the next. Step 0 is Begun.
        self.starts = array("q", [1])
        self.chain_rounds = array("q")
        self.chain_varieties = array("b")
        # A checkpoint costs as much as the flow, so a large network takes fewer.
        self._block_steps = max(_BLOCK_STEPS, method.graph.arc_count * method.graph.variety_count)
        self._first_rounds = [0]
        self._checkpoints = [method.copy(keep_rooms=False)]
        self._open_block: list[Round] = []
        self._cached: OrderedDict[int, list[Round]] = OrderedDict()
        self._cached_words = 0

    def __len__(self) -> int:
        return len(self.starts) - 1

    def extend(self) -> bool:
        """Work out one more round. False once the method has ended."""
        found = self.method.look()
        if found is None:
            return False
        if found.chain:
            self.chain_rounds.append(len(self))
            self.chain_varieties.append(found.chain.variety)
        self.starts.append(self.starts[-1] + round_length(self.method.flow, found))
        self.method.advance(found)
        self._open_block.append(Round(found.search, [], found.chain))
        if self.starts[-1] - self.starts[self._first_rounds[-1]] >= self._block_steps:
            self._remember(len(self._checkpoints) - 1, self._open_block)
            self._open_block = []
            self._first_rounds.append(len(self))
            self._checkpoints.append(self.method.copy(self.method.graph.arc_count > _MANY_ARCS))
        return True

    def round(self, index: int) -> Round:
        """The round without its log."""
        block = bisect_right(self._first_rounds, index) - 1
        return self._block(block)[index - self._first_rounds[block]]

    def flow_before(self, index: int) -> Flow:
        block = bisect_right(self._first_rounds, index) - 1
        flow = self._checkpoints[block].flow.copy()
        for found in self._block(block)[: index - self._first_rounds[block]]:
            if applies(found.chain):
                assert found.chain
                flow.adjust(found.chain)
        return flow

    def _block(self, block: int) -> list[Round]:
        if block == len(self._checkpoints) - 1:
            return self._open_block
        if block not in self._cached:
            count = self._first_rounds[block + 1] - self._first_rounds[block]
            again = zip(range(count), self._checkpoints[block].copy().rounds(), strict=False)
            self._remember(block, [Round(r.search, [], r.chain) for _index, r in again])
        self._cached.move_to_end(block)
        return self._cached[block]

    def _remember(self, block: int, rounds: list[Round]) -> None:
        self._cached[block] = rounds
        self._cached_words += _words(rounds)
        while self._cached_words > _CACHED_WORDS and len(self._cached) > 1:
            self._cached_words -= _words(self._cached.popitem(last=False)[1])


def _words(rounds: list[Round]) -> int:
    """Roughly the memory that they take."""
    return sum(_WORDS_A_ROUND + len(r.chain.residuals if r.chain else ()) for r in rounds)


def applies(chain: Chain | None) -> bool:
    """An unlimited chain is traced, but changes no flow."""
    return chain is not None and chain.amount != INFINITY
