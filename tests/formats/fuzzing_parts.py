"""Damaged texts that add to a network, for `tests.formats.fuzzing`: positions, a pasted part."""

from pathlib import Path
from tempfile import TemporaryDirectory

from mvflow_gui.errors import InputError
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import read_file
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.model.edits.fragments import fragment, paste
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.problems import problems
from tests.formats.samples import TNTP

NODE_FILES = [
    "Node\tX\tY\t;\n1\t0\t50\t;\n2\t300\t0\t;\n3\t150\t90\t;\n4\t80\t10\t;\n5\t220\t20\t;\n",
    "node,x,y\n1,-96.7,43.6\n2,-96.5,43.5\n3,-96.6,43.7\n4,-96.65,43.55\n5,-96.55,43.6\n",
]


def try_node_file(dice, damage):
    """A road network's file of positions can cost the positions, and nothing else."""
    text = damage(dice.choice(NODE_FILES), dice)
    options = ReadOptions(sources=("1",), sinks=("2",))
    with TemporaryDirectory() as folder:
        file = Path(folder, "town_net.tntp")
        file.write_text(TNTP, encoding="utf-8")
        alone = read_file(file, options).network
        data = text.encode(dice.choice(["utf-8", "utf-8", "utf-16", "gb18030"]))
        Path(folder, "town_node.tntp").write_bytes(data)
        network = read_file(file, options).network
    assert network.edges == alone.edges
    assert loads(dumps(network)) == network
    return "read" if any(node.at for node in network.nodes) else "refused"


def try_pasted_part(dice, damage):
    """A part of one example is pasted into another, which keeps its nodes and can be saved."""
    source, target = (example(dice.choice(EXAMPLES)) for _each in range(2))
    chosen = dice.sample(source.nodes, dice.randint(1, len(source.nodes)))
    text = dumps(fragment(source, [NodeRef(node.name) for node in chosen]))
    try:
        network = paste(
            target, laid_out(loads(damage(text, dice) if dice.random() < 0.7 else text))
        )
    except InputError:
        return "refused"
    assert network.node_index.keys() >= target.node_index.keys()
    assert loads(dumps(network)) == network
    problems(network)
    return "read"
