"""Data that scripts/fit generates."""
