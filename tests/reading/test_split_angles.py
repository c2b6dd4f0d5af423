"""Angles in several columns, and bearings."""

import math
import random

import pytest
from field_files import saved
from pytest import approx
from support import GON, PACKED, position, refusal, run

from covaria.core import Monitor, Settings, Table
from covaria.core.reading.columns.typed import Columns

KNOWN = {"A": (1000, 5000), "B": (1000, 5300)}
DEGREES, GONS = 30 + 30 / 60 + 15.5 / 3600, 33.8889 * 0.9


def at(degrees, length=200):
    turn = math.radians(degrees)
    return approx((1000 + length * math.sin(turn), 5000 + length * math.cos(turn)), abs=1e-6)


def book(tmp_path, header, parts, **parameters):
    zeros = ";".join("0" for _ in parts.split(";"))
    lines = [*header.split("\n"), f"A;B;{zeros};", f"A;P;{parts};200.000"]
    return run("polar", CONTROL=KNOWN, OBSERVATIONS=saved(tmp_path, lines, "o.csv"), **parameters)


@pytest.mark.parametrize(
    "header",
    [
        "station;target;direction;;;distance",
        "station;target;direction;;;distance\n;;deg;min;sec;m",
        "station;target;;direction;;distance\n;;°;';'';[m]",
        "Job 12\nFrom;To;Hz;;;Distance\n;;D;M;S;",
        ";;Hz;;;\nFrom;To;D;M;S;Distance",
        "station;target;Hz deg;Hz min;Hz sec;distance",
        "station;target;HZ_D;HZ_M;HZ_S;distance",
        "von;nach;Hz G;Hz M;Hz S;Strecke",
        "od;do;Pravac;;;Duljina\n;;S;M;S;m",
        "station;target;HzDeg;HzMin;HzSec;distance",
        "station;target;Hz (°);Hz (′);Hz (″);distance",
        "station;target;direction;minutes;seconds;distance",
        "Standpunkt;Ziel;Richtung Grad;Minuten;Sekunden;Strecke",
        "Opstilling;Sigtepunkt;Retning;;;Afstand\n;;grader;minutter;sekunder;m",
        "Stajalište;Vizura;Pravac stupnjevi;Pravac minute;Pravac sekunde;Duljina",
        "Stojišče;Tarča;Smer [st];Smer [min];Smer [sek];Dolžina",
    ],
)
def test_degrees_minutes_and_seconds(tmp_path, header):
    outcome = book(tmp_path, header, "30;30;15.5")
    assert position(outcome.point("P")) == at(DEGREES)
    assert not outcome.doubts


@pytest.mark.parametrize(
    ("titles", "unit"),
    [("Richtung;c;cc", GON), ("Richtung;c;cc", 0), ("Hz;;", GON), ("Hz g;Hz c;Hz cc", 0)],
)
def test_gon_c_and_cc(tmp_path, titles, unit):
    outcome = book(tmp_path, f"station;target;{titles};distance", "33;88;89", ANGLE_UNIT=unit)
    assert position(outcome.point("P")) == at(GONS)
    assert not outcome.doubts


def test_two_columns(tmp_path):
    outcome = book(tmp_path, "station;target;Hz;min;distance", "30;30.5")
    assert position(outcome.point("P")) == at(30 + 30.5 / 60) and not outcome.doubts
    assert book(tmp_path, "station;target;Hz;;distance", "30;30").doubts == {
        "angle-columns-guessed"
    }


@pytest.mark.parametrize("parts", ["-0;30;0", "−0;30;0", "0;-30;0", "-0;-30;-0", "359°;30';00″"])
def test_signs(tmp_path, parts):
    assert position(book(tmp_path, "from;to;Hz;min;sec;dist", parts).point("P")) == at(-0.5)


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ("33;88;89", "below 60"),
        ("30.5;30;0", "decimals"),
        (";30;0", "first column is empty"),
        ("30;-30;0", "minus sign"),
    ],
)
def test_parts_that_make_no_angle(tmp_path, parts, words):
    path = saved(tmp_path, ["from;to;azimuth;min;sec;dist", f"A;P;{parts};9"], "o.csv")
    assert words in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=path)


def test_two_angles_in_a_layer():
    row = {"from": "A", "to": "P", "az": 30, "min": 30, "sec": 0, "V": 89, "min_1": 59, "sec_1": 0}
    outcome = run("polar", CONTROL=KNOWN, OBSERVATIONS=[{**row, "slope": 200, "hi": 1, "ht": 1}])
    assert position(outcome.point("P")) == approx((1101.508, 5172.326), abs=2e-3)
    assert "column-not-read" not in outcome.doubts


def test_formulas_take_split_angles_and_keep_their_own_letters():
    row = {"a deg": 29, "a min": 59, "a sec": 60, "sd_a": 1}
    (out,) = run("formula", INPUT=[row], FORMULAS="y = sin(a)", ANGLES="a").rows("OUTPUT")
    assert out["y"] == approx(0.5)
    row = {"a": 30, "m": 4, "s": 3, "sd_a": 1}
    (out,) = run("formula", INPUT=[row], FORMULAS="y = m * s * sin(a)", ANGLES="a").rows("OUTPUT")
    assert out["y"] == approx(6)


def test_random_angles_come_back():
    draw = random.Random(13)
    tenths = [draw.randrange(-36_000, 36_000) * draw.choice((1, 359)) for _ in range(300)]
    cells = {
        "lat d": [f"{'-' * (t < 0)}{abs(t) // 36_000}" for t in tenths],
        "lat m": [abs(t) // 600 % 60 for t in tenths],
        "lat s": [abs(t) % 600 / 10 for t in tenths],
    }
    angles = Columns(Table(cells), ["lat"], Settings(), Monitor()).angles("lat")
    assert angles == approx([math.radians(t / 36_000) for t in tenths], abs=1e-12)


@pytest.mark.parametrize(
    "cells",
    [{"lat": ["33°30'S"]}, {"lat": ["S 33.5"]}, {"lat": [33], "min": [30], "side": ["S"]}],
)
def test_hemispheres(cells):
    (angle,) = Columns(Table(cells), ["lat"], Settings(), Monitor()).angles("lat")
    assert math.degrees(angle) == approx(-33.5)


def test_bearings(tmp_path):
    path = saved(tmp_path, ["station,target,bearing,distance", "A,P,S45.3015W,200"], "o.csv")
    assert "packed D.MMSS" in refusal("polar", CONTROL=KNOWN, OBSERVATIONS=path)
    expected = at(225 + 30 / 60 + 15 / 3600)
    outcome = run("polar", CONTROL=KNOWN, OBSERVATIONS=path, ANGLE_UNIT=PACKED)
    assert position(outcome.point("P")) == expected
    path = saved(tmp_path, ["from,to,NS,bearing,min,sec,EW,dist", "A,P,S,45,30,15,W,200"], "p.csv")
    assert position(run("polar", CONTROL=KNOWN, OBSERVATIONS=path).point("P")) == expected
