import pytest


@pytest.fixture(autouse=True)
def fonts(qapp):
    """Texts are measured in the real fonts."""
