"""Starts Home Assistant with its clock set to the first argument, and running on from there."""

import sys
from datetime import datetime

import time_machine

if __name__ == "__main__":
    time_machine.travel(datetime.fromisoformat(sys.argv.pop(1)).timestamp()).start()
    # Imported late, because it binds the clock's functions as it loads.
    from homeassistant.__main__ import main

    sys.exit(main())
