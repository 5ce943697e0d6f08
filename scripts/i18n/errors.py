"""The error that the commands print without a traceback."""


class SourceError(Exception):
    """A source file or an argument is wrong. The message says where and how."""
