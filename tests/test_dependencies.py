"""pyproject.toml's floors, the lock file, and the script that installs from it."""

import importlib.util
import re
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
CONFIG = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
NEEDED = CONFIG["project"]["dependencies"] + CONFIG["build-system"]["requires"]
EXTRAS = [text for extra in CONFIG["project"]["optional-dependencies"].values() for text in extra]
LOCK = (ROOT / "requirements.lock").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("text", NEEDED)
def test_each_dependency_has_a_floor_that_ci_can_read(text):
    assert re.match(r"[\w-]+>=[\d.]+(,|$)", text)


@pytest.mark.parametrize("text", NEEDED + EXTRAS)
def test_each_dependency_is_locked_at_a_version_that_it_allows(text):
    locked = dict(line.split()[0].split("==") for line in LOCK if not line.startswith("#"))
    wanted = Requirement(text)
    assert locked.get(canonicalize_name(wanted.name), "0") in wanted.specifier, "run scripts/lock"
    assert canonicalize_name(wanted.name) in locked, "run scripts/lock"


def test_the_lock_holds_only_versions():
    assert [
        line for line in LOCK if not re.fullmatch(r"#(?!.*://).*|[\w-]+==[\d.]+( ; [^:]*)?", line)
    ] == []


@pytest.fixture
def install(tmp_path, monkeypatch):
    """scripts/install.py with a lock and an environment of its own. `calls` are those of pip."""
    spec = importlib.util.spec_from_file_location("install", ROOT / "scripts" / "install.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.LOCK = tmp_path / "requirements.lock"
    module.LOCK.write_text("lark==1")
    module.calls, module.fails = [], lambda _command: False

    def call(command, **_options):
        module.calls.append(command)
        return int(module.fails(command))

    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(module.subprocess, "call", call)
    return module


def test_the_locked_versions_are_installed_once_for_each_lock(install):
    assert install.main("dev") == 0
    assert all("requirements.lock" in command for command in install.calls)
    assert install.calls[-1][-1] == ".[dev]"
    install.calls.clear()
    assert (install.main("dev"), install.main(), install.calls) == (0, 0, [])
    install.LOCK.write_text("lark==2")
    assert install.main() == 0 and install.calls


def test_a_system_that_the_lock_does_not_fit_gets_other_versions(install, capsys):
    install.fails = lambda command: "--constraint" in command
    assert install.main() == 0
    assert install.calls[-1][-1] == "." and "--constraint" not in install.calls[-1]
    assert "trying any that pyproject.toml allows" in capsys.readouterr().err


def test_a_failed_installation_is_tried_again(install):
    install.fails = lambda _command: True
    assert (install.main(), install.main()) == (1, 1)
