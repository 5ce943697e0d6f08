"""Runs `scripts/translations`."""

import sys

from ..server import ROOT
from .commands import main

sys.exit(main(sys.argv[1:], ROOT))
