"""Runs the development server for scripts/develop."""

import signal
import sys
from contextlib import suppress

from .server import PASSWORD, ROOT, USERNAME, home_assistant


def main() -> None:
    """Serve until interrupted."""
    port = int(sys.argv[1]) if len(sys.argv) > 1 else 8123
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    print("Starting Home Assistant…", flush=True)
    with suppress(KeyboardInterrupt), home_assistant(ROOT / ".dev", port=port) as server:
        if not server.entries():
            server.add_place()
        print(f"Open {server.url}/moon-tracker and log in as {USERNAME}, password {PASSWORD}.")
        print("The log is .dev/output.log. Ctrl+C stops it; delete .dev to reset it.", flush=True)
        server.process.wait()


if __name__ == "__main__":
    main()
