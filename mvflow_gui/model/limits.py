"""The sizes past which input is refused."""

FILE_BYTES = 50_000_000
NODES = 20_000
EDGES = 100_000
VARIETIES = 16
#: Edits add nodes and edges only up to these; a file may hold more.
CANVAS_NODES = 2_000
CANVAS_EDGES = 10_000
LARGEST_NUMBER = 10**15
DECIMAL_PLACES = 9
NAME_LENGTH = 200
