"""Build MVFlow for this system into dist, as a folder that needs no Python and as its archive.

python scripts/bundle.py

It works in a new environment of the locked versions. bundling/mvflow.spec says what goes in.
"""

import platform
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

SCRIPTS = Path(__file__).resolve().parent
DIST = SCRIPTS.parent / "dist"


def build(work: Path) -> None:
    """Run PyInstaller, with its environment and its working files in a folder."""
    venv.create(work, with_pip=True, symlinks=sys.platform != "win32")
    python = work / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    subprocess.run([python, SCRIPTS / "install.py", "bundle"], check=True)
    options = ["--noconfirm", "--log-level=WARN", f"--distpath={DIST}", f"--workpath={work / 'w'}"]
    spec = SCRIPTS / "bundling" / "mvflow.spec"
    subprocess.run([python, "-m", "PyInstaller", *options, spec], check=True)


def pack() -> Path:
    """The archive. Outside Windows it is a tar file, which keeps links and permissions."""
    project = tomllib.loads((SCRIPTS.parent / "pyproject.toml").read_text(encoding="utf-8"))
    system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
    name = f"MVFlow-{project['project']['version']}-{system}-{platform.machine().lower()}"
    kind = "zip" if system == "windows" else "gztar"
    folder = "MVFlow.app" if system == "macos" else "MVFlow"
    return Path(shutil.make_archive(str(DIST / name), kind, DIST, folder))


def main() -> None:
    """Build, pack, and say where the archive is."""
    with TemporaryDirectory() as work:
        try:
            build(Path(work))
        except subprocess.CalledProcessError:
            sys.exit("MVFlow: the bundle was not built; the cause is above.")
    archive = pack()
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
