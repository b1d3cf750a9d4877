import pytest

from tests.support import case
from tests.ui.driving import press


@pytest.fixture
def watching(open_window):
    """Opens a case or a network, and starts its run as a clicker would."""

    def watch(network="ding-2014", **arguments):
        window = open_window(case(network) if isinstance(network, str) else network, **arguments)
        press(window, "PgDown")
        assert window.mode is window.watch
        return window

    return watch
