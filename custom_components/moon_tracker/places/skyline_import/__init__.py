"""Reads a skyline as a person, a spreadsheet or another program wrote it.

| Step | Module |
|---|---|
| Decode the text, and split its lines into cells | `text`, `lines` |
| Find the table | `table`, with `rows`, `title_row` and `height_list`; or `json_table` |
| Name its columns | `titles`, `statements`, `columns` |
| Turn every row into a point | `angles`, `pairs`, `points` |

Each line is a point, a comment, an error, or named in a note. No step skips a row that it cannot
read. Where a step has to choose, it makes a note that a person can check.
"""

from .model import ParsedSkyline


def read_skyline(given: object, *, previewed: bool = False) -> ParsedSkyline:
    """Read text, a file's bytes, a number or a list, or raise a translated error. This blocks.

    Input with more than one possible meaning is refused, unless the notes will be `previewed`.
    """
    # Imported late, so that a start does not compile the patterns.
    from .reader import parse

    parsed = parse(given)
    for note in parsed.notes:
        if note.refusal and not previewed:
            raise note.refusal
    return parsed
