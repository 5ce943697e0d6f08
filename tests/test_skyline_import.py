"""Skylines as people bring them. The samples are made up, in the formats of their sources."""

import json
import re

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.moon_tracker.astro.skyline import Skyline
from custom_components.moon_tracker.places.skyline_import import read_skyline
from scripts.server import ROOT
from tests.skylines import PVGIS_CSV, SUNEYE_CSV

POINTS = ((0, 4.5), (90, 21.5), (180, 30), (270, 8))
FROM_SOUTH = [(-180, 4.5), (-90, 21.5), (0, 30), (90, 8), (180, 4.5)]
PVGIS = {"outputs": {"horizon_profile": [{"A": a, "H_hor": h} for a, h in FROM_SOUTH]}}


def lines(given):
    """In the samples, " / " stands for a new line."""
    return given.replace(" / ", "\n") if isinstance(given, str) else given


def table(titles, row, points=POINTS):
    rows = (row.format(a=a, h=h, n=n) for n, (a, h) in enumerate(points))
    return "\n".join([titles, *rows])


def previewed(given):
    return read_skyline(lines(given), previewed=True)


def refusal(given, **options):
    with pytest.raises(ServiceValidationError) as raised:
        read_skyline(lines(given), **options)
    line = raised.value.translation_placeholders.get("line")
    return raised.value.translation_key.removeprefix("skyline_"), line and int(line)


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        (PVGIS_CSV, "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", ";").replace(".", ","), "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", ","), "pvgis_csv"),
        (PVGIS_CSV.replace("\t\t", " ").replace("-", "−"), "pvgis_csv"),
        (PVGIS_CSV.replace("\n\n", "\n"), "pvgis_csv"),
        (re.sub("([^,\n]+)", r'"\1"', PVGIS_CSV), "pvgis_csv"),
        (PVGIS_CSV.encode("utf-16-be"), "pvgis_csv"),
        (json.dumps(PVGIS, indent=1), "pvgis_json"),
        (f"```json\n// saved\n{json.dumps(PVGIS)}\n```", "pvgis_json"),
        (PVGIS, "pvgis_json"),
        ("4.5,21.5,30,8", "heights"),
        ("4,5; 21,5; 30; 8", "heights"),
        ("4,5, 21,5, 30, 8", "heights"),
        ("4,5; / 21,5; / 30; / 8;", "heights"),
        ("My garden / 4.5 21.5 30 8 / Taken by eye", "heights"),
        ("Heights / 4,5 / 21,5 / 30 / 8 / ", "heights"),
        ("My garden /  / 4.5 /  / 21.5 /  / 30 /  / 8", "heights"),
        ('"4,5" / "21,5" / 30 / 8', "heights"),
        ([4.5, 21.5, "30", 8], "heights"),
        (table("# 0 = S", "{a} {h}", FROM_SOUTH), "columns_from_south"),
        ("Azimuth from south,Height / 180,4.5 / 270,21.5 / 0,30 / 90,8", "columns_from_south"),
        ("# 180 = N / 180 4.5 / 270 21.5 / 0 30 / 90 8", "columns_from_south"),
        ("Azimuth (0 = N),Height / 0,4.5 / 90,21.5 / 180,30 / -90,8", "columns"),
    ],
)
def test_each_format_gives_the_same_points(given, kind):
    assert read_skyline(lines(given))[:2] == (kind, POINTS)


COLUMNS = {
    "Stellarium": "# Alps / 180 30 # a peak / 0 4.5 /  / 270 8 Big tree / 90 21.5 / 360 4.5",
    "Cartes du Ciel": table("# Azimuth(integer) Altitude / # le Jura au nord", "{a} {h}"),
    "N.I.N.A., mixed": "#\t\tAz\t\tAlt / 0\t\t\t4.5 / 90\t,\t21.5 / 180,30 / 270\t\t; 8",
    "APCC": table("# Horizon File v1.0 / # Points 360 / # Az Alt", "{a:06.2f}   {h:+05.1f}"),
    "AstroPlanner": table("Azimuth,Lower,Light Dome", "{a},{h},{n}"),
    "MountWizzard 3": table("", "{a:03}:{h}"),
    "MountWizzard 4": json.dumps([[h, a] for a, h in POINTS], indent=4),
    "MountWizzard 4, CSV": table("", "{h},{a}"),
    "SunEye": SUNEYE_CSV,
    "HeyWhatsThat": table(
        "bin bottom,azimuth,altitude,distance (m),latitude,longitude,elevation (m amsl)",
        "{n},{a},{h},1200,47.1,9.2,80",
    ),
    "Theodolite": table("DATE,LAT,ALT_M,HDG_DEG,VERT", "2026-05-01,47.1,61,{a},{h}"),
    "pvlib": table("horizon_azimuth,horizon_elevation", "{a},{h}"),
    "pandas": table(",azimuth,elevation", "{n},{a},{h}"),
    "Markdown": table("| Azimuth | Height | / |---|--:|", "| {a} | {h} |"),
    "commas": table("", "{a},{h}"),
    "commas and spaces": "0, 4.5 / 90, 21.5 / 180,30 / 270,8",
    "two kinds of comma": "Azimuth, Height, Note / 0, 4,5 / 90, 21,5, oak / 180, 30 / 270, 8",
    "quoted cells": '"0","4,5" / "90","21,5" / "180","30" / "270","8"',
    "quoted lines": table('"Azimuth,Height"', '"{a},{h}"'),
    "Excel's hint": table("sep=; / Azimuth;Height;;", "{a};{h};;"),
    "empty first column": table(",, / ,Azimuth,Height", ",{a},{h}"),
    "titles and a legend": table("360 degree survey", "{a}°|{h}°") + " /  / Taken by eye",
    "a sentence": table("Height by azimuth / Measured on 3 May", "{a} {h}"),
    "numbers in a preamble": table("Site,Lat,Lon / Home,47.1,9.2 /  / Az,Alt", "{a},{h}"),
    "German": "2026-05-01\nHöhe;Azimut\n4,5;0\n21,5;90\n30;180\n8;270".encode("cp1252"),
    "Finnish": table("Paikka;Suunta;Korkeus", "Kuusi;{a};{h}"),
    "one known title": table("Obstruction,Azimuth", "{h},{a}"),
    "angle means azimuth": table("Angle,Height", "{a},{h}"),
    "titles in a comment": table("# alt az", "{h} {a}"),
    "titles with spaces": table("Azimuth (deg) Height (deg) Note", "{a} {h} tree no. {n}"),
    "titles in another delimiter": table("azimuth, height", "{a} {h}"),
    "a row of units": table("Azimuth,Size,Height / deg,m,deg", "{a},7,{h}"),
    "units with gaps": table("Name,Azimuth,Height / -,(deg),(deg)", "oak,{a},{h}"),
    "remarks that state nothing": table("# from south door / Elevation in m: 968", "{a} {h}"),
    "a note that begins like a unit": table("", "{a},{h},M. Oak"),
    "numbered": table("No,Azimuth (deg),Height (deg)", "{n},{a},{h}"),
    "numbered under #": table("#,Azimuth,Height", "{n},{a},{h}"),
    "names without titles": table("", "Old oak {a} {h}"),
    "names with colons": table("", "Oak: {a}, {h}"),
    "names with #": table("Name,Azimuth,Height", "Pole #{n},{a},{h}").replace("Pole #0", "#0"),
    "notes with digits": table("Azimuth,Height,Note", "{a},{h},house no. {n}"),
    "notes that are numbers": table("Azimuth;Height;Note", "{a};{h};{n}"),
    "notes with delimiters": table("Azimuth,Height,Note", '{a},{h},"oak; 12, 14"'),
    "notes with line breaks": table("Azimuth,Note,Height", '{a},"oak\n12 m",{h}'),
    "ditto marks": table("Azimuth,Height,Note", '{a},{h},"'),
    "ditto marks and compass points": 'N,4.5," / E,21.5," / S,30," / W,8,"',
    "notes without titles": table("", "{a},{h},12 Oak Road"),
    "a row with only a note": table("Azimuth,Height,Note / ,,see photo", "{a},{h},"),
    "compass and degrees": table("Direction,Azimuth,Height", "N,{a},{h}"),
    "magnetic and true": table("Magnetic bearing,True bearing,Height", "{n},{a},{h}"),
    "metres and an angle": table("Azimuth,Height (m),Distance (m),Angle", "{a},8,20,{h}"),
    "a size and an angle": table("Azimuth,Height,Distance,Angle", "{a},8,20,{h}"),
    "compass words": "North 4.5 / east 21.5 / S 30 / West 8",
    "compass with colons": "N: 4.5 / E: 21.5 / S: 30 / W: 8",
    "minutes": "0° 4° 30′ / 90°0' 21°30'00\" / 180 30 / 270 8°",
    "sideways": "Azimuth,0,90,180,270 / Height,4.5,21.5,30,8",
    "JSON": "[[0, 4.5], [90, 21.5], [180, 30], [270, 8]]",
    "a list": [[270, 8], (0, "4,5"), ["E", 21.5], [180, 30]],
    "a list of objects": {"horizon": [{"alt": h, "az": a, "name": "oak"} for a, h in POINTS]},
}


@pytest.mark.parametrize("given", COLUMNS.values(), ids=COLUMNS)
def test_each_table_gives_the_same_points(given):
    assert read_skyline(lines(given))[:2] == ("columns", POINTS)


@pytest.mark.parametrize(
    ("given", "points"),
    [
        (
            "Landmark,Azimuth,Height / Church,0,2.5 / Oak,90,12.5 / Hedge,180,3",
            [(0, 2.5), (90, 12.5), (180, 3)],
        ),
        ("Azimuth,Height (m),Distance (m),Angle / 0,8,20,21.8", [(0, 21.8)]),
        ("0 0°30' / 90 0°45'", [(0, 0.5), (90, 0.75)]),
        ("0 -0°30' / 90 1° 0' 36\"", [(0, -0.5), (90, 1.01)]),
        (",azimuth,elevation / 0,0,2.5 / 1,90,12.5", [(0, 2.5), (90, 12.5)]),
        ("Azimuth,Height,Note / 0,2.5,no. 12 / 90,12.5,2nd oak", [(0, 2.5), (90, 12.5)]),
        ("Azimuth,Lower,Light Dome / 0,8,0 / 90,14,20", [(0, 8), (90, 14)]),
        ("-180 2 / -90 15 / 0 4 / 90 6", [(0, 2), (90, 15), (180, 4), (270, 6)]),
        ("N 5 / E 20 / S 10 / W 3", [(0, 5), (90, 20), (180, 10), (270, 3)]),
        ("NNE 5 / south-west 20 / 300 1", [(22.5, 5), (225, 20), (300, 1)]),
    ],
)
def test_points(given, points):
    assert list(previewed(given).points) == points


@pytest.mark.parametrize("delimiter", ["\n", "|", ", "])
@pytest.mark.parametrize("after_count", ["\n", None])
def test_theskyx_writes_the_number_of_heights_first(delimiter, after_count):
    heights = [n % 47 / 2 for n in range(360)]
    text = f"360{after_count or delimiter}" + delimiter.join(f"{h:6.2f}" for h in heights)
    assert read_skyline(text).points == tuple(enumerate(heights))


HOUSE = {139.99: 3, 140.01: 22, 169.99: 22, 170.01: 3}


@pytest.mark.parametrize(
    ("given", "heights"),
    [
        ("0 3 / 140 3 / 140 22 / 170 22 / 170 3", HOUSE),
        ("170 3 / 170 22 / 140 22 / 140 3 / 0 3", HOUSE),
        ("170 22 / 170 3 / 0 3 / 140 3 / 140 22", HOUSE),
        ("140 3 / 140 22 / 170 22 / 170 3", HOUSE),
        ("170 3 / 170 22 / 140 22 / 140 3", HOUSE),
        ("-180 3 / -40 3 / -40 22 / -10 22 / -10 3", HOUSE),
        ("350 0 / 350 9 / 10 9 / 10 0", {349.99: 0, 0: 9, 10.01: 0}),
        ("0 10 / 90 4 / 180 6 / 270 8 / 360 10.5", {0: 10, 45: 7, 315: 9.25, 359.99: 10.5}),
        ("360 10.5 / 270 8 / 90 4 / 0 10", {0.01: 10, 359.99: 10.5}),
        ("0 0 / 0 9 / 90 9 / 270 4 / 360 4 / 360 0", {0.01: 9, 359.99: 4}),
    ],
)
def test_lines_with_the_same_azimuth_make_an_edge(given, heights):
    parsed = previewed(given)
    skyline = Skyline.of(parsed.points)
    assert {a: skyline.height_deg(a) for a in heights} == pytest.approx(heights, abs=0.01)
    assert "edges" in [note.key for note in parsed.notes]


@pytest.mark.parametrize("given", [2.5, "2.5", " 2,5° ", "# ridge\n2.5\n", [2.5], "２．５"])
def test_one_number_is_a_level_ridge(given):
    assert read_skyline(given) == ("level", ((0, 2.5),), ())


@pytest.mark.parametrize(
    ("given", "cause", "line"),
    [
        ("Azimuth,Height,Note / 0,#DIV/0!,church / 90,12.5,roof", "not_a_number", 2),
        ('Azimuth,Height,Note / 0,5,"a / b" / 90,x,roof', "not_a_number", 4),
        ("Height,Azimuth / #####,0 / 5,90", "not_a_number", 2),
        ("0 5 / 90 x / 180 5", "not_a_number", 2),
        ("0 not measured / 90 9 / 180 5", "not_a_number", 1),
        ("0 5 / O 9 / 270 5", "not_a_number", 2),
        ("Nord 5 / Ost 9", "not_a_number", 1),
        ("0 5 / 90 9 / oops", "not_a_number", 3),
        ("0 5 /  / the big hill / 270 5", "not_a_number", 3),
        ("az,alt / 0,5 / 90,9 / Average,7", "not_a_number", 4),
        ("az,alt / about 0,5 / 90,9", "not_a_number", 2),
        ("az,alt / 0,5 / az,alt / 90,9", "not_a_number", 3),
        ("0,5 / az,alt / 90,9", "not_a_number", 2),
        ("0;5 / 90;12.Mai", "not_a_number", 2),
        ("0 5 / 90 5²", "not_a_number", 2),
        ("0 5 / 90 5°75'", "not_a_number", 2),
        ("0 5 / 90 30'", "not_a_number", 2),
        ("NaN / 5 / 6", "not_a_number", 1),
        ("5 / #DIV/0! / 6", "not_a_number", 2),
        ("Azimuth / 10 / 20", "not_a_number", 1),
        ([[0, 5], [90, None]], "not_a_number", 2),
        ("Azimuth,Height (m) / 0,8 / 90,3", "not_degrees", 1),
        ("Azimuth and height in feet / 0 8 / 90 3", "not_degrees", 1),
        ("Suunta;Korkeus [m] / 0;8 / 90;3", "not_degrees", 1),
        ("Azimuth,Height / °,m / 0,8 / 90,3", "not_degrees", 1),
        ("# azimuth_rad altitude_rad / 0 0.1 / 1.5 0.2", "not_degrees", 1),
        ("Azimuth,Height / 0,8 m / 90,3 m", "not_degrees", 2),
        ("0 8 / 90 3 ft", "not_degrees", 2),
        ("0 8% / 90 3%", "not_degrees", 1),
        ("Height (m) / 8 / 3", "not_degrees", 1),
        ("Azimuth,Elevation (masl) / 0,80 / 90,30", "not_degrees", 1),
        ("Azimuth,Degrees,Minutes / 0,5,30 / 90,6,15", "not_degrees", 1),
        ("# Heights in metres / 0 8 / 90 3", "other_unit", None),
        ("Units: radians / 0 0.1 / 1.5 0.2", "other_unit", None),
        ("Azimuth,Height,Distance / 0,8,20", "height_unit", 1),
        ("Azimuth,Height,Slope (°) / 0,8,21", "height_unit", 1),
        ("Azimuth,Height,Azimuth,Height / 0,5,180,3", "two_columns", 1),
        ("Azimuth from,Azimuth to,Height / 0,90,5 / 90,180,7", "two_columns", 1),
        ("0 5; 45 20; 80 10", "ambiguous", 1),
        ("0,5 45,20 80,10", "ambiguous", 1),
        ("0 5 / 90 6 / the tree at 120 is about 30", "not_a_number", 3),
        ("5 / 6 / 7 / I don't know", "not_a_number", 4),
        ("# 0 = S, 90 = E / 0 5 / 90 9", "unknown_origin", None),
        ("0 5\r\n90\r\n180 5", "not_a_pair", 2),
        ("0,5 / 90 / 180,5", "not_a_pair", 2),
        ("0;5 / 22,5; / 45;3", "not_a_pair", 2),
        ("0\t5 / 22,5 / 45\t3", "not_a_pair", 2),
        ("0 5 1 / 90 9 1", "not_a_pair", 1),
        ("N 45 E 10 / S 20 W 5", "not_a_pair", 1),
        ([[0, 5], [90]], "not_a_pair", 2),
        ("az,alt,dist / 0,,5 / 90,9,5", "missing_cell", 2),
        ("az,alt / 0,5,5 / 90,9,5", "cell_count", 2),
        ("az,alt,note / 0,2,5,church / 90,9,oak", "cell_count", 2),
        ("az alt dist / 0 5 2 / 90 3 / 180 4 1", "cell_count", 3),
        ("No,Height / 1,5 / 2,9", "unknown_columns", 1),
        ("x,y,z / 0,5,1 / 90,9,1", "unknown_columns", 1),
        ("# / 10,5 / 20,5 / 30,5", "ambiguous", 2),
        ("0,5 / 30,7 / 60", "ambiguous", 1),
        ("20 5", "ambiguous", 1),
        ("5 / 6 /  / 7 / 8", "gap", 4),
        ("5,6,,7,8", "gap", 1),
        pytest.param("360" + " / 5" * 359, "count", 1, id="a height is missing"),
        pytest.param("36" + " / 5" * 36, "count", 1, id="a count or a height"),
        ("5 0 / 9 120", "bad_height", 2),
        ("0 5 / 90 1e999", "bad_height", 2),
        ("0 5 / 361 5", "bad_azimuth", 2),
        ("A H_hor / 0 5 / 270 5", "bad_azimuth", 3),
        ("0 5 / -90 5 / 180 5", "negative_azimuth", 2),
        ("-10 5 / 10 5 / 270 5", "negative_azimuth", 1),
        ("Azimuth (0 = E),Height / 0,5 / 90,9", "unknown_origin", None),
        ("# azimuths run counterclockwise / 0 5 / 90 9", "unknown_origin", None),
        ("# heights run anticlockwise / 5 / 9", "unknown_origin", None),
        ("0 5 / 90 9 / 180 5 / 90 7", "two_heights", 4),
        ("90 5 / 90 9", "two_heights", 2),
        ("200 1 / 10 2 / 90 5 / 90 9 / 30 4 / 300 1", "two_heights", 4),
        ('{"outputs":\n[', "bad_json", 2),
        ('{"message": "Location over the sea"}', "unknown_format", None),
        (b"PK\x03\x04\x14\x00", "unknown_format", None),
        ("azimuth,height", "empty", None),
        ("azimuth,height / deg,deg", "empty", None),
        ([], "empty", None),
        ("';'", "empty", None),
        pytest.param("5\n" * 3601, "too_many_points", None, id="3601 heights"),
        pytest.param("5," * 9999, "too_many_points", None, id="a long line"),
        pytest.param([[n / 20, 5] for n in range(7000)], "too_many_points", None, id="a long list"),
        pytest.param("#" * 200_001, "too_large", None, id="200 kB"),
        pytest.param("[" * 100_000, "bad_json", 1, id="nested"),
    ],
)
def test_a_mistake_names_its_cause_and_line(given, cause, line):
    assert refusal(given, previewed=True) == (cause, line)


@pytest.mark.parametrize(
    ("given", "note", "cause"),
    [
        ("-90 15 / 0 4", "from_south", "negative_azimuth"),
        ("Azimuth,Height winter,Height summer / 0,4,6 / 90,15,18", "first_column", "two_columns"),
    ],
)
def test_a_choice_is_shown_in_a_preview_and_else_refused(given, note, cause):
    parsed = previewed(given)
    assert note in [note.key for note in parsed.notes]
    assert (90, 15) in parsed.points
    assert refusal(given) == (cause, 1)


def test_the_example_in_the_manual():
    (example,) = re.findall("```text(.*?)```", (ROOT / "docs/places.md").read_text(), re.DOTALL)
    skyline = Skyline.of(read_skyline(example).points)
    assert [skyline.height_deg(azimuth) for azimuth in (0, 90, 155)] == [5, 20, 22]


def test_the_most_points_may_close_the_circle():
    assert len(read_skyline([[n / 10, 5] for n in range(3601)]).points) == 3600
