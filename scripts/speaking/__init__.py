"""Tools for those who write a voice language."""
