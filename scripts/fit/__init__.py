"""Regenerates the engine's tables: `scripts/run -m scripts.fit`."""
