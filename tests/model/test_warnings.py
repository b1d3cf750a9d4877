"""What the editor explains rather than lets pass."""

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.reading import read_text
from mvflow_gui.model.edits.typed import with_vector
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.problems import problems
from tests.support import case


@pytest.mark.parametrize("text", ["13,8", "１３，８", "13, 8", "13,8 (2, 0)", "2/13,8"])
def test_a_comma_in_a_capacity_is_explained(text):
    network = case("ding-2014")
    with pytest.raises(InputError, match=r"13\.8"):
        with_vector(network, [network.edges[0].ref], text)


def test_a_thousands_mark_is_explained_as_such():
    network = case("ding-2014")
    with pytest.raises(InputError, match="1000"):
        with_vector(network, [network.edges[0].ref], "1,000")


def test_a_node_that_flow_cannot_reach_or_leave_is_a_warning():
    found = problems(read_text("s a 1\na t 1\na stuck 1\nunfed a 1").network)
    assert [(problem.culprit, problem.blocks) for problem in found] == [
        (NodeRef("stuck"), False),
        (NodeRef("unfed"), False),
    ]
    assert "leave stuck" in found[0].text and "reach unfed" in found[1].text
