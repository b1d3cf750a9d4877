"""`--legend` puts the key to the notation beneath the figure."""

import pytest

from mvflow_gui.cli import main
from tests.support import CASES


@pytest.mark.parametrize("ending", ["svg", "tex", "html"])
def test_the_key_is_there_only_when_asked_for(qapp, tmp_path, ending):
    out = tmp_path / f"out.{ending}"
    for flags in ([], ["--legend"]):
        arguments = [str(CASES / "edge-floor.mvflow"), str(out), "--chain", "1", *flags]
        assert main(["export", *arguments]) == 0
        assert ("used backward" in out.read_text(encoding="utf-8")) == bool(flags)
