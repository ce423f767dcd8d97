"""Where the project is, and how its command is started."""

import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
NAIRI = [sys.executable, "-m", "nairi"]
