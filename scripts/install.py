"""Install MVFlow in the running Python's environment, with the versions of requirements.lock.

python scripts/install.py [EXTRA]

It does nothing if that is done already. It needs only the standard library and pip.
"""

import hashlib
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LOCK = ROOT / "requirements.lock"
#: What builds an editable installation. Left to itself, pip would take the newest of each.
BUILD_TOOLS = ("hatchling", "editables")


def say(text: str) -> None:
    """Tell the user what the set-up is doing."""
    print(f"MVFlow: {text}", file=sys.stderr, flush=True)


def pip_install(extra: str, locked: bool) -> bool:
    """Whether it worked. Only wheels are taken, since few users have a compiler."""
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    pip += ["--only-binary", ":all:", *(["--constraint", LOCK.name] if locked else [])]
    project = ["--no-build-isolation", "--editable", f".[{extra}]" if extra else "."]
    return all(
        subprocess.call([*pip, *arguments], cwd=ROOT, stdout=sys.stderr) == 0
        for arguments in (BUILD_TOOLS, project)
    )


def main(extra: str = "") -> int:
    """Returns the exit status."""
    wanted = hashlib.sha256(
        bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes() + LOCK.read_bytes()
    ).hexdigest()
    plain = Path(sys.prefix) / "installed"
    stamp = plain.with_name(f"installed-{extra}") if extra else plain
    if stamp.is_file() and stamp.read_bytes() == wanted.encode():
        return 0
    say(f"installing the Python packages of {LOCK.name} in {sys.prefix}")
    if not pip_install(extra, locked=True):
        say("those versions could not be installed here; trying any that pyproject.toml allows")
        if not pip_install(extra, locked=False):
            say("the packages could not be installed. The first start needs the internet.")
            return 1
    for each in (plain, stamp):
        each.write_bytes(wanted.encode())
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
