from hashlib import sha256

import pytest

from mvflow_gui import i18n, solve
from mvflow_gui.errors import InputError
from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.formats.native import dumps
from tests.figure import layout_samples

REQUESTS = [
    Request(seed, varieties, list(Size)[(seed + varieties) % 3], needs)
    for varieties in (1, 2, 3, 4)
    for seed, needs in enumerate([(), (Need.BACKWARD,), (Need.FLOOR,), (Need.EXCHANGE,)])
    if (varieties, needs) != (1, (Need.EXCHANGE,))
]


@pytest.mark.parametrize(
    "wanted", [*REQUESTS, Request(1, 2, Size.MEDIUM, tuple(Need)[:3])], ids=str
)
def test_an_exercise_is_feasible_tidy_and_needs_what_was_asked(wanted):
    network = generate(wanted)
    result = solve(network)
    own = [chain for chain in result["chains"] if chain["purpose"] != "exchange"]
    has = {
        Need.BACKWARD: any(sign < 0 for chain in own for *_ends, sign in chain["edges"]),
        Need.FLOOR: own[0]["purpose"] == "floor",
        Need.EXCHANGE: len(own) < len(result["chains"]),
    }
    assert result["status"] == "maximum" and all(has[need] for need in wanted.needs)
    assert len(network.varieties) == wanted.varieties
    assert len(network.nodes) <= 14 and 3 <= len(own) <= 12
    assert layout_samples.crossings(network) == layout_samples.edges_through_nodes(network) == 0


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_a_seed_gives_the_same_file_anywhere(language):
    """Lecturers hand out seeds, so a change of this digest would change their exercises."""
    i18n.set_language(language)
    text = dumps(generate(Request(7, 2, Size.MEDIUM, {Need.BACKWARD, Need.FLOOR})))
    assert sha256(text.encode()).hexdigest()[:16] == "48ae4237a4358388"


def test_a_request_that_cannot_be_met_says_why():
    with pytest.raises(InputError, match="at least two varieties"):
        generate(Request(1, 1, Size.SMALL, {Need.EXCHANGE}))
