"""What an exercise is asked to be."""

from collections.abc import Collection
from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.method import Method

MOST_VARIETIES = 4
LARGEST_SEED = 999_999_999


class Size(StrEnum):
    """How large an exercise's network is."""

    SMALL = "small"
    MEDIUM = "medium"
    LARGE = "large"


class Need(StrEnum):
    """What an exercise must call for: the first three of the default run, the rest of any."""

    BACKWARD = "backward"
    FLOOR = "floor"
    EXCHANGE = "exchange"
    BLOCKED = "blocked"  # the initial flow leaves only chains that take flow back
    SHARING = "sharing"  # in every maximum flow, some edge carries two varieties
    COSTS = "costs"  # every edge has a cost


class Request(NamedTuple):
    """What decides a generated exercise: the same request gives the same network."""

    seed: int
    varieties: int = 2
    size: Size = Size.MEDIUM
    needs: Collection[Need] = frozenset()

    def check(self) -> None:
        """Raises InputError where no exercise can meet the request."""
        if not 0 <= self.seed <= LARGEST_SEED:
            text = _("The seed must be a whole number from 0 to {most}.")
            raise InputError(text.format(most=LARGEST_SEED))
        if not 1 <= self.varieties <= MOST_VARIETIES:
            text = _("An exercise has 1 to {most} varieties, so that it fits on paper.")
            raise InputError(text.format(most=MOST_VARIETIES))
        if self.varieties == 1 and Need.EXCHANGE in self.needs:
            raise InputError(
                _(
                    "An exchange needs at least two varieties: "
                    "with one, the chains always reach the maximum."
                )
            )
        if self.varieties == 1 and Need.SHARING in self.needs:
            raise InputError(_("Sharing an edge needs at least two varieties."))

    def for_method(self, method: Method) -> "Request":
        """The request, with costs if the method works on them."""
        return (
            self._replace(needs=frozenset({*self.needs, Need.COSTS})) if method.uses_costs else self
        )

    def command(self) -> str:
        """The command that makes this exercise. It also seeds the dice, so it must not change."""
        needs = "".join(f" --needs {need}" for need in Need if need in self.needs)
        return (
            f"mvflow generate OUT --seed {self.seed} --varieties {self.varieties}"
            f" --size {self.size}{needs}"
        )
