"""The rounds of a run, kept in little memory however long it is.

Only a few numbers are kept for each round. Copies of the run, as checkpoints, part the rounds into
blocks; a block that has left the cache is worked out again from its checkpoint.
"""

from array import array
from bisect import bisect_right
from collections import OrderedDict
from itertools import islice

from mvflow_gui.lesson.run import Round, Run
from mvflow_gui.lesson.text import Rich

# Few enough to redo within a frame or two.
_BLOCK_STEPS, _BLOCK_ROUNDS = 12_000, 400
_CACHED_WORDS = 1_500_000
_WORDS_A_ROUND = 25  # besides those of its chain


class History:
    """Drives a run forward, and gives back any round that it has done."""

    def __init__(self, run: Run, first_step: int = 1) -> None:
        self.run = run
        #: The step number at which each round begins, and one more for the next.
        self.starts = array("q", [first_step])
        self.chain_rounds = array("q")
        self.chain_varieties = array("b")
        #: The round that ends each segment, and its caption, which is empty for a chain.
        self.segment_rounds = array("q")
        self.captions: list[Rich] = []
        # A checkpoint costs as much as the flow, so a large network takes fewer.
        size = run.graph.arc_count * run.graph.variety_count
        self._block_steps, self._block_rounds = (
            max(_BLOCK_STEPS, size),
            max(_BLOCK_ROUNDS, 2 * size),
        )
        self._first_rounds = [0]
        self._checkpoints = [run.copy()]
        self._open_block: list[Round] = []
        self._cached: OrderedDict[int, list[Round]] = OrderedDict()
        self._cached_words = 0
        self.initial = self._checkpoints[0].flow

    def __len__(self) -> int:
        return len(self.starts) - 1

    def extend(self) -> bool:
        """Work out one more round. False once the run has ended."""
        found = self.run.look()
        if found is None:
            return False
        if found.chain:
            self.chain_rounds.append(len(self))
            self.chain_varieties.append(found.chain.variety)
        if found.chain or found.caption:
            self.segment_rounds.append(len(self))
            self.captions.append(found.caption)
        self.starts.append(self.starts[-1] + self.run.step_count(found))
        self.run.advance(found)
        self._open_block.append(found)
        steps = self.starts[-1] - self.starts[self._first_rounds[-1]]
        if steps >= self._block_steps or len(self._open_block) >= self._block_rounds:
            self._remember(len(self._checkpoints) - 1, self._open_block)
            self._open_block = []
            self._first_rounds.append(len(self))
            self._checkpoints.append(self.run.copy())
        return True

    def round(self, index: int) -> Round:
        block = bisect_right(self._first_rounds, index) - 1
        return self._block(block)[index - self._first_rounds[block]]

    def run_before(self, index: int) -> Run:
        """A copy of the run as it stood before a round."""
        block = bisect_right(self._first_rounds, index) - 1
        run = self._checkpoints[block].copy()
        for found in self._block(block)[: index - self._first_rounds[block]]:
            run.advance(found)
        return run

    def _block(self, block: int) -> list[Round]:
        if block == len(self._checkpoints) - 1:
            return self._open_block
        if block not in self._cached:
            count = self._first_rounds[block + 1] - self._first_rounds[block]
            self._remember(block, list(islice(self._checkpoints[block].copy().rounds(), count)))
        self._cached.move_to_end(block)
        return self._cached[block]

    def _remember(self, block: int, rounds: list[Round]) -> None:
        self._cached[block] = rounds
        self._cached_words += _words(rounds)
        while self._cached_words > _CACHED_WORDS and len(self._cached) > 1:
            self._cached_words -= _words(self._cached.popitem(last=False)[1])


def _words(rounds: list[Round]) -> int:
    """Roughly the memory that the rounds take."""
    return sum(_WORDS_A_ROUND + len(r.chain.residuals if r.chain else ()) for r in rounds)
