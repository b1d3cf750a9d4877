"""Time and memory at ten times the nodes: opening, layout, label placement and a step.

python -m tests.benchmarks.scaling
"""

import tempfile
import tracemalloc
from dataclasses import replace
from functools import partial
from pathlib import Path
from time import process_time

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.layout import layered
from mvflow_gui.figure.style import Style
from mvflow_gui.formats.native import dumps
from mvflow_gui.formats.reading import read_file
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.methods import DEFAULT
from mvflow_gui.painting.fonts import measure
from mvflow_gui.painting.headless import ensure_application
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid

SIDES = (14, 44)  # 198 and 1,938 nodes


def place_all(network):
    drawing = Drawing(replace(network), Style(), measure)
    for path in drawing.geometry.paths:
        drawing.placement.vector(path)
    for node in range(len(network.nodes)):
        drawing.placement.label(node)


def stepping(network):
    """The dearest step of a search: its last label, when most nodes have one."""
    timeline, drawing = (
        Timeline(DEFAULT, Graph(network), Options()),
        Drawing(network, Style(), measure),
    )
    timeline.extend()
    at = timeline.traced_at(1) - 1
    before = drawing.highlights(timeline.frame(at - 1))

    def step():
        highlights = drawing.highlights(timeline.frame(at))
        return [drawing.item(key, highlights) for key in drawing.differences(before, highlights)]

    return step


def cost(work):
    times = []
    for _run in range(5):
        started = process_time()
        work()
        times.append(process_time() - started)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


def costs(side, folder):
    network, path = grid(side), Path(folder) / f"{side}.mvflow"
    path.write_text(dumps(network), encoding="utf-8")
    return {
        "opening": cost(partial(read_file, path)),
        "layout": cost(partial(layered, network)),
        "label placement": cost(partial(place_all, network)),
        "a step": cost(stepping(network)),
    }


if __name__ == "__main__":
    ensure_application()
    with tempfile.TemporaryDirectory() as folder:
        small, large = (costs(side, folder) for side in SIDES)
    for name, (seconds, memory) in small.items():
        more_seconds, more_memory = large[name]
        print(
            f"{name:16} {1000 * seconds:7.1f} → {1000 * more_seconds:7.1f} ms"
            f" ({more_seconds / seconds:4.1f}×)"
            f"   {memory / 1e6:6.2f} → {more_memory / 1e6:6.2f} MB ({more_memory / memory:4.1f}×)"
        )
