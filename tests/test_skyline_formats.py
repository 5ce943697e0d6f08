"""Skylines as people bring them. The samples are made up, in the formats of their sources."""

import json
from random import Random

import pytest
from homeassistant.exceptions import ServiceValidationError
from hypothesis import given
from hypothesis import strategies as st

from custom_components.moon_tracker.places.skyline_formats import as_text, read_skyline, rotate_180
from tests.skylines import PVGIS_CSV

POINTS = ((0, 4.5), (90, 21.5), (180, 30), (270, 8))
FROM_SOUTH = [(-180, 4.5), (-90, 21.5), (0, 30), (90, 8), (180, 4.5)]
PVGIS = {"outputs": {"horizon_profile": [{"A": a, "H_hor": h} for a, h in FROM_SOUTH]}}


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        (PVGIS_CSV, "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", ";").replace(".", ","), "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", ","), "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", " ").replace("-", "−"), "pvgis_csv"),
        (PVGIS_CSV.encode("utf-16-be"), "pvgis_csv"),
        (json.dumps(PVGIS, indent=1), "pvgis_json"),
        (f"```json\n// saved\n{json.dumps(PVGIS)}\n```", "pvgis_json"),
        (PVGIS, "pvgis_json"),
        ("4.5,21.5,30,8", "heights"),
        ("4,5; 21,5; 30; 8", "heights"),
        ("Heights\n4,5\n21,5\n\n30\n8\n", "heights"),
        ('"4,5"\n"21,5"\n30\n8', "heights"),
        ([4.5, 21.5, "30", 8], "heights"),
        ("# The Alps\n180 30 # a peak\n0 4.5\n\n270 8 Big tree\n90 21.5\n360 4.5", "columns"),
        ("0,4.5\n90,21.5\n180,30\n270,8", "columns"),
        ("0, 4.5\n90, 21.5\n180,30\n270,8", "columns"),
        ('"0","4,5"\n"90","21,5"\n"180","30"\n"270","8"', "columns"),
        ("360 degree survey\n0°|4.5°\n90°|21.5°\n180°|30°\n270°|8°\n\nTaken by eye", "columns"),
        ("2026-05-01\nHöhe;Azimut\n4,5;0\n21,5;90\n30;180\n8;270".encode("cp1252"), "columns"),
        ("# alt az\n4.5 0\n21.5 90\n30 180\n8 270", "columns"),
        ("No,Azimuth (deg),Height (deg)\n1,0,4.5\n2,90,21.5\n3,180,30\n4,270,8", "columns"),
        ("[[0, 4.5], [90, 21.5], [180, 30], [270, 8]]", "columns"),
        ([[270, 8], (0, "4,5"), [90, 21.5], [180, 30]], "columns"),
    ],
)
def test_each_form_gives_the_same_points(given, kind):
    assert read_skyline(given) == (kind, POINTS)


@pytest.mark.parametrize("given", [2.5, "2.5", " 2,5° ", "# ridge\n2.5\n", [2.5], "２．５"])
def test_one_number_is_a_level_ridge(given):
    assert read_skyline(given) == ("level", ((0, 2.5),))


@pytest.mark.parametrize(
    ("given", "cause", "line"),
    [
        ("0 5\n90 x\n180 5", "not_a_number", 2),
        ("0 5\nsouth 9\n270 5", "not_a_number", 2),
        ("N 5\n90 9\n270 5", "not_a_number", 1),
        ("0 5\n90 9\noops", "not_a_number", 3),
        ("0 5\n\nthe big hill\n270 5", "not_a_number", 3),
        ("NaN\n5\n6", "not_a_number", 1),
        ("5\n#DIV/0!\n6", "not_a_number", 2),
        ("az,alt\nabout 0,5\n90,9", "not_a_pair", 2),
        ("0 5\r\n90\r\n180 5", "not_a_pair", 2),
        ("0,5\n90\n180,5", "not_a_pair", 2),
        ("0 5 1\n90 9 1", "not_a_pair", 1),
        ("az,alt\n0,5,5\n90,9,5", "not_a_pair", 2),
        ("#\n10,5\n20,5\n30,5", "ambiguous", 2),
        ("20 5", "ambiguous", 1),
        ("5 0\n9 120", "bad_height", 2),
        ("0 5\n90 1e999", "bad_height", 2),
        ("0 5\n361 5", "bad_azimuth", 2),
        ("A H_hor\n0 5\n270 5", "bad_azimuth", 3),
        ("0 5\n-90 5", "negative_azimuth", 2),
        ("0 5\n90 9\n360 6", "two_heights", 3),
        ('{"outputs":\n[', "bad_json", 2),
        ([[0, 5], [90, None]], "not_a_number", 2),
        ([[0, 5], [90]], "not_a_pair", 2),
        ('{"message": "Location over the sea"}', "unknown_format", None),
        (b"PK\x03\x04\x14\x00", "unknown_format", None),
        ("azimuth,height", "empty", None),
        pytest.param("5\n" * 3601, "too_many_points", None, id="3601 heights"),
        pytest.param("5," * 9999, "too_many_points", None, id="a long line"),
        pytest.param([[n / 20, 5] for n in range(7000)], "too_many_points", None, id="a long list"),
        pytest.param("#" * 200_001, "too_large", None, id="200 kB"),
        pytest.param("[" * 100_000, "bad_json", 1, id="nested"),
    ],
)
def test_a_mistake_names_its_cause_and_line(given, cause, line):
    with pytest.raises(ServiceValidationError) as raised:
        read_skyline(given)
    assert raised.value.translation_key == f"skyline_{cause}"
    assert raised.value.translation_placeholders.get("line") == (line and str(line))


def test_the_most_points_may_close_the_circle():
    assert len(read_skyline([[n / 10, 5] for n in range(3601)]).points) == 3600


SKYLINES = st.dictionaries(
    st.integers(0, 3599).map(lambda n: n / 10),
    st.integers(-50, 900).map(lambda n: n / 10),
    min_size=2,
    max_size=30,
).map(lambda heights: tuple(sorted(heights.items())))


@given(
    SKYLINES,
    st.sampled_from([(s, ".") for s in (",", ", ", " ", "\t", ";")] + [(s, ",") for s in " \t;"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "cp437"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["", "Aussicht vom Gütsch", "Azimuth{0}Elevation", "Latitude: 46.6"]),
    st.integers(),
)
def test_the_way_of_writing_changes_nothing(points, marks, encoding, newline, title, seed):
    (separator, decimal), random = marks, Random(seed)
    lines = [separator.join(str(n).replace(".", decimal) for n in point) for point in points]
    lines += ["", "  ", "# Mönch, 4110 m", "// 12 34"]
    random.shuffle(lines)
    text = newline.join([title.format(separator), *lines])
    assert read_skyline(text.encode(encoding)).points == points


@given(SKYLINES)
def test_what_is_stored_reads_back(points):
    assert read_skyline(as_text(points)).points == points == rotate_180(rotate_180(points))


@given(st.text('0123456789.,;-+e \t\n"#[]{}Aaz_Hhor') | st.text() | st.binary())
def test_anything_is_read_or_refused_by_name(given):
    try:
        points = read_skyline(given).points
    except ServiceValidationError as error:
        verdict = error.translation_key.startswith("skyline_")
    else:
        verdict = all(0 <= azimuth < 360 and abs(height) <= 90 for azimuth, height in points)
    assert verdict
