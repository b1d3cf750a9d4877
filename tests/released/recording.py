"""What the public API and the command line give, in the short form that data/ records.

The tests compare it with the record of the released commit, ddc7398. To record something more,
copy this folder into a checkout of that commit and run there:

    python -m tests.released.recording

Never record from a later commit, except to replace one result that was wrong.
"""

import contextlib
import hashlib
import inspect
import io
import json
import random
import re
import tempfile
from decimal import Decimal
from importlib.metadata import version
from itertools import pairwise, permutations, product
from pathlib import Path

import mvflow_gui
from mvflow_gui.cli import main

DATA = Path(__file__).parent / "data"
ROOT = Path(__file__).parents[2]
SEEDS = (*range(36), 146, 217, 287)  # the last three need an exchange

#: The command line's flags, and the API's arguments that mean the same.
RUNS = {
    "": {},
    "--strategy breadth": {"strategy": "breadth"},
    "--strategy depth": {"strategy": "depth"},
    "--strategy widest": {"strategy": "widest"},
    "--chains-only": {"chains_only": True},
    "--lean-floors": {"lean_floors": True},
    "--strategy widest --lean-floors": {"strategy": "widest", "lean_floors": True},
}
EXERCISES = [
    "--seed 1",
    "--seed 999999999",
    *(
        f"--seed {seed} --varieties {varieties} --size {size}"
        for seed, (varieties, size) in enumerate(product("1234", ("small", "medium", "large")))
    ),
    "--seed 20 --varieties 1 --needs backward",
    "--seed 21 --needs floor",
    "--seed 22 --needs exchange",
    "--seed 23 --varieties 3 --needs backward --needs floor",
]
_KEYED_BY_VARIETY = ("by_variety", "flow")


def recorded(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


def command(*words):
    """The exit status and standard output of `mvflow WORDS`."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            status = main([str(word) for word in words])
        except SystemExit as exit:
            status = exit.code
    return status, output.getvalue()


def random_network(seed):
    """A small .mvflow document. No edge enters the source, and some have no feasible flow."""
    roll = random.Random(seed).random  # the one method whose sequence Python promises to keep

    def pick(items):
        return items[int(roll() * len(items))]

    def amount(most):
        return pick(range(1, most + 1)) / 2 if seed % 5 == 0 else pick(range(1, most + 1))

    varieties = ["I", "II", "III"][: 1 + seed % 3]
    inner = list("abcdef"[: pick((3, 4, 5, 6))])
    nodes = [{"name": "x", "role": "source"}, *({"name": name} for name in inner)]
    for node in nodes[1:]:
        if len(varieties) > 1 and roll() < 0.5:
            node["admits"] = [name for name in varieties if roll() < 0.6]
    nodes.append({"name": "y", "role": "sink"})
    pairs = [("x", inner[0]), ("x", inner[1]), (inner[-2], "y"), (inner[-1], "y")]
    pairs += [pair for pair in permutations([*inner, "y"], 2) if pair[0] != "y" and roll() < 0.4]
    pairs = list(dict.fromkeys(pairs))
    edges = [
        {"from": a, "to": b, "capacity": amount(9) if roll() < 0.9 else None} for a, b in pairs
    ]
    constraints = [
        place | {"variety": pick(varieties), pick(("min", "max")): amount(3)}
        for place in ({"node": pick(inner)}, {"edge": pick(pairs)}, {"edge": pairs[0]})
        if roll() < 0.5
    ]
    if len(constraints) > 1 and constraints[-1].get("edge") == constraints[-2].get("edge"):
        constraints.pop()
    document = {"format": "mvflow", "version": 1, "varieties": [{"name": v} for v in varieties]}
    return document | {"nodes": nodes, "edges": edges, "constraints": constraints}


def network_file(name, folder):
    """The file that a record's name stands for. A random network is written into `folder`."""
    if not name.startswith("random "):
        return ROOT / name
    path = folder / "random.mvflow"
    path.write_text(json.dumps(random_network(int(name.split()[1]))), encoding="utf-8")
    return path


def printed(path, flags):
    """The exit status, the object of `--json` and the objects of `--steps`."""
    status, result = command("solve", path, "--json", *flags.split())
    same_status, steps = command("solve", path, "--steps", *flags.split())
    assert status == same_status
    lines = [json.loads(line, parse_float=Decimal) for line in (result + steps).splitlines()]
    return status, lines[0], lines[1:]


def keys_in(value, place, found):
    """Add to `found` the keys of each kind of object within `value`."""
    if isinstance(value, list):
        for item in value:
            keys_in(item, place, found)
    elif isinstance(value, dict) and place not in _KEYED_BY_VARIETY:
        place = value.get("kind", place)
        found[place] = sorted({*found.get(place, ()), *value})
        for key, item in value.items():
            keys_in(item, key, found)


def released_part(value, place, keys):
    """`value` without the keys that were added after the release."""
    if isinstance(value, list | tuple):
        return [released_part(item, place, keys) for item in value]
    if not isinstance(value, dict) or place in _KEYED_BY_VARIETY:
        return value
    known = keys.get(value.get("kind", place), value)
    return {key: released_part(value[key], key, keys) for key in value if key in known}


def digest(value):
    text = json.dumps(value, sort_keys=True, default=lambda number: f"{number.normalize():f}")
    return hashlib.sha256(text.encode()).hexdigest()[:5]


def parts(result, steps, keys):
    """A run cut into named parts, so that a difference can be shown where it begins.

    Returns the labelling method's parts, and those where the exact solver may have had a choice.
    """
    result, steps = released_part(result, "result", keys), released_part(steps, "step", keys)
    for record in (result, steps[0]):  # a path, and wording
        record["file"], record["notices"] = bool(record["file"]), len(record["notices"])
    count = 1 + next(at for at, step in enumerate(steps) if step["kind"] == "exhausted")
    starts = [0, *(at for at in range(count) if steps[at]["kind"] == "search"), count]
    method = {f"steps from {a}": steps[a:b] for a, b in pairwise(starts)}
    exact = {"the last steps": steps[count:]}
    exact |= {key: result.pop(key) for key in ("chains", "edges")}
    return method, exact | {"the verdict": result}


def run_record(status, result, steps, keys):
    """One line: the outcome in plain words, then a digest of each part."""
    digests = (" ".join(map(digest, each.values())) for each in parts(result, steps, keys))
    return " | ".join((f"exit {status}, {result['status']}, value {result['value']}", *digests))


def exercise(flags, folder):
    """The problem that a seed gives, a line for each part. Its wording and layout are left out."""
    path = folder / "exercise.mvflow"
    assert command("generate", path, *flags.split())[0] == 0
    made = json.loads(path.read_text(encoding="utf-8"))

    def line(items, *keys):
        return "; ".join(" ".join(str(i[key]) for key in keys if key in i) for i in items)

    return {
        "varieties": line(made["varieties"], "name"),
        "nodes": line(made["nodes"], "name", "role", "admits"),
        "edges": line(made["edges"], "from", "to", "capacity", "flow"),
        "floors": line(made.get("constraints", ()), "node", "edge", "variety", "min"),
        "ceilings": line(made.get("constraints", ()), "node", "edge", "variety", "max"),
    }


def flags_of(name):
    """Each flag in a command's help, with the choices that it lists."""
    text = command(*name.split()[1:], "--help")[1]
    found = re.findall(r"^  (?:-h, )?(--[a-z-]+)(?: \{(\S+)\})?", text, re.MULTILINE)
    return {flag: choices.split(",") if choices else [] for flag, choices in found}


def parameters(name):
    """A public function's parameters, without their annotations."""
    found = inspect.signature(getattr(mvflow_gui, name)).parameters.values()
    return [f"{p.kind.description}: {p.replace(annotation=p.empty)}" for p in found]


def _record(folder):
    files = [*ROOT.glob("tests/cases/*.mvflow"), *ROOT.glob("resources/examples/*.mvflow")]
    files += DATA.glob("*.mvflow")
    names = sorted(path.relative_to(ROOT).as_posix() for path in files)
    names += [f"random {seed}" for seed in SEEDS]
    outputs = {n: {flags: printed(network_file(n, folder), flags) for flags in RUNS} for n in names}
    keys = {}
    for runs in outputs.values():
        for _status, result, steps in runs.values():
            keys_in([result, steps], "result", keys)
    # No recorded script is rejected, and a kind that has no keys here is compared whole.
    keys["rejected"] = ["fault", "kind", "position"]
    commands = ("mvflow", "mvflow solve", "mvflow export", "mvflow generate")
    functions = [name for name in mvflow_gui.__all__ if name.islower()]
    return {
        "runs": {
            name: {flags: run_record(*output, keys) for flags, output in runs.items()}
            for name, runs in outputs.items()
        },
        "exercises": {flags: exercise(flags, folder) for flags in EXERCISES},
        "surface": {
            "highspy": version("highspy"),
            "keys": keys,
            "flags": {name: flags_of(name) for name in commands},
            "functions": {name: parameters(name) for name in functions},
        },
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for title, record in _record(Path(scratch)).items():
            text = json.dumps(record, indent=1, ensure_ascii=False)
            text = re.sub(r"\[\n[^]]*\]", lambda lines: json.dumps(json.loads(lines[0])), text)
            (DATA / f"{title}.json").write_text(text + "\n", encoding="utf-8")
