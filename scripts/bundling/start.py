"""The bundle's program."""

import sys

from mvflow_gui.cli import main

sys.exit(main())
