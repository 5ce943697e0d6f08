"""Sheets made from seeds: however one is saved it is read, and one spoilt cell is noticed."""

import csv
import io
from random import Random

import pytest
from homeassistant.exceptions import ServiceValidationError
from hypothesis import given
from hypothesis import strategies as st

from custom_components.moon_tracker.places.skyline_import import read_skyline
from custom_components.moon_tracker.places.stored_skyline import as_text, from_text

SEEDS = 400
TITLES = {
    "azimuth": ["Azimuth", "az", "Bearing (°)", "Azimut", "azimuth_deg"],
    "height": ["Elevation", "alt", "Height (°)", "Höhe [°]", "Altitude (deg)"],
    "name": ["Landmark", "Name"],
    "note": ["Note", "Bemerkung"],
    "index": ["No", ""],
    "distance": ["Distance (m)"],
}
WORDS = ["church", "big old oak", "Mönch", "roof ridge"]
NOTES = [*WORDS, "", "no. 12", "2nd oak", "oak; elm", "12, High Street", '6" pipe', "pole #3", "N"]
SPOILT = [
    *("", "-", "?", "x", "n/a", "NaN", "inf", "no idea", "#DIV/0!", "#N/A", "#WERT!", "#####"),
    *("1O", "12..5", "1.2.3", "12.Mai", "5-7", "~5", "<5", "5 7", "12 m", "12ft", "5%", "999"),
]


class Sheet:
    """A table of random points, in a random layout."""

    def __init__(self, seed):
        self.random = random = Random(seed)
        azimuths = {*random.sample(range(3600), random.randint(3, 12)), 1800, 2700}
        divisor = random.choice([1, 10])
        self.points = sorted(
            {
                a // divisor * divisor / 10: random.randint(-9, 600) // divisor * divisor / 10
                for a in azimuths
            }.items()
        )
        self.delimiter = random.choice([",", ",", ";", "\t", "|", " "])
        self.titled = random.random() < 0.6
        spaced = self.delimiter == " "
        self.decimal = random.choice(".,")
        self.quoting = csv.QUOTE_ALL if random.random() < 0.2 else csv.QUOTE_MINIMAL
        if self.titled and not spaced:
            self.columns = [
                "azimuth",
                "height",
                *random.sample([*TITLES][2:], random.randint(0, 4)),
            ]
            random.shuffle(self.columns)
        else:
            before, after = random.choice([[], ["name"]]), random.choice([[], ["note"]])
            self.columns = [*before, "azimuth", "height", *after]
        self.above = random.choice([[], ["Aussicht vom Gütsch", ""], ["Latitude: 46.6"], ["# 1 2"]])
        if self.titled:
            self.above = [*self.above, self._join([random.choice(TITLES[c]) for c in self.columns])]
        self.below = random.choice([[], [""], ["", "Taken by eye"], [self.delimiter * 2]])
        sign = random.choice(["", "", "°"])
        self.rows = [
            {
                "azimuth": f"{azimuth:g}{sign}".replace(".", self.decimal),
                "height": f"{height:g}{sign}".replace(".", self.decimal),
                "name": random.choice(WORDS),
                "note": random.choice(NOTES[:7] if spaced else NOTES),
                "index": str(index),
                "distance": str(random.randint(5, 90)),
            }
            for index, (azimuth, height) in enumerate(self.points)
        ]

    def _join(self, cells):
        if self.delimiter == " ":
            return " ".join(cells)
        line = io.StringIO()
        csv.writer(line, delimiter=self.delimiter, quoting=self.quoting).writerow(cells)
        return line.getvalue().rstrip("\r\n")

    def saved(self):
        rows = [self._join([row[column] for column in self.columns]) for row in self.rows]
        text = self.random.choice(["\n", "\r\n", "\r"]).join([*self.above, *rows, *self.below])
        encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]
        return text.encode(self.random.choice(encodings))


def outcome(data):
    """Return the points, or the line that the error names."""
    try:
        return list(read_skyline(data, previewed=True).points)
    except ServiceValidationError as error:
        return int(error.translation_placeholders.get("line", 0))


def test_the_way_of_saving_changes_nothing():
    for seed in range(SEEDS):
        sheet = Sheet(seed)
        assert outcome(data := sheet.saved()) == sheet.points, (seed, data)


@pytest.mark.parametrize("spoilt", SPOILT)
def test_one_spoilt_cell_is_refused_by_its_line(spoilt):
    for seed in range(SEEDS // 8):
        sheet = Sheet(f"{seed}{spoilt}")
        # The first and the last row are the easiest to take for a title or a legend.
        index = sheet.random.choice([0, 1, len(sheet.rows) - 1])
        sheet.rows[index][sheet.random.choice(["azimuth", "height"])] = spoilt
        assert outcome(data := sheet.saved()) == len(sheet.above) + index + 1, (seed, data)


@pytest.mark.parametrize("spoilt", SPOILT)
@pytest.mark.parametrize("delimiter", ["\n", ",", ";"])
@pytest.mark.parametrize("title", ["", "Heights\n"])
def test_one_spoilt_height_in_a_list_is_refused(spoilt, delimiter, title):
    # An empty line or a ruler before or after a list is no gap.
    for index in (0, 2, 5) if spoilt.strip("#") else (2,):
        heights = ["4", "12.5", "7", "30", "8", "2"]
        heights[index] = spoilt
        with pytest.raises(ServiceValidationError):
            read_skyline(title + delimiter.join(heights), previewed=True)


@given(st.text("0123456789.,;:|-+e°' \t\n\"#[]{}AaNz_Hhor") | st.text() | st.binary())
def test_anything_is_refused_by_name_or_can_be_stored(given):
    try:
        points = read_skyline(given, previewed=True).points
    except ServiceValidationError as error:
        verdict = error.translation_key.startswith("skyline_")
    else:
        verdict = from_text(as_text(points)) == (points if points[1:] else ((0, points[0][1]),))
    assert verdict
