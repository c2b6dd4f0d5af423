"""Records downloaded twice, abandoned setups and overwritten shots."""

import pytest
from field_files import gsi, gsi_line, rw5, saved, sdr, sdr_record, shot
from import_checks import assert_true, lines_of, polar
from pytest import approx
from support import adjust_file, imported


def sight(target, zero=33, further=0.0, face=1):
    reading, zenith, slope = shot("A", target, zero, face)
    return sdr_record("09F1", "A", target, slope + further, zenith, reading)


def values(tables):
    columns = ("station", "target", "setup", "direction", "slope")
    return [[row[name] for name in columns] for row in tables.rows("OBSERVATIONS")]


def test_sights_downloaded_twice_give_no_redundancy(tmp_path):
    lines = [
        gsi_line(("110001", name), ("21.104", hz), ("22.104", 9000000), ("31..00", mm), width=8)
        for name, hz, mm in [("P1", 1000000, 20000), ("P2", 5000000, 30000)] * 2
    ]
    assert len(imported(saved(tmp_path, lines + lines[:2])).rows("OBSERVATIONS")) == 2
    path = saved(tmp_path, lines)
    assert lines_of(imported(path), "records-repeated") == [3, 4]
    assert adjust_file(path)["REDUNDANCY"] == 0


@pytest.mark.parametrize("job", [gsi, rw5, sdr])
@pytest.mark.parametrize("lacking", [0, 1])
def test_a_job_downloaded_twice_is_the_job(tmp_path, job, lacking):
    lines = job()
    once = imported(saved(tmp_path, lines))
    twice = imported(saved(tmp_path, lines[: len(lines) - lacking] + lines))
    assert (values(twice), twice.codes()) == (values(once), {"records-repeated"})
    assert twice.by_id("CONTROL").keys() == once.by_id("CONTROL").keys()


def test_pointings_may_agree_by_chance(tmp_path):
    lines = [*sdr()[:5], sight("B"), *map(sight, "PPPPPPPPQPQ")]
    tables = imported(saved(tmp_path, lines))
    assert (len(values(tables)), tables.codes()) == (12, set())


@pytest.mark.parametrize(
    ("north", "hi", "azimuth", "codes"),
    [
        (2000.0, 1.5, 40.0, set()),
        (2000.0, 1.5, 41.0, {"setup-abandoned"}),
        (2000.0, 1.2, 40.0, {"setup-abandoned"}),
        (2900.0, 1.5, 40.0, {"setup-abandoned"}),
    ],
)
def test_a_setup_that_is_made_again(tmp_path, north, hi, azimuth, codes):
    lines = [
        sdr()[0],
        sdr_record("02NM", "S1", north, 1000.0, 10.0, hi),
        sdr_record("07NM", "S1", "RO", azimuth, None),
        sdr_record("03NM", 1.5),
        sdr_record("09F1", "S1", "RO", 150.0, 90.0, 39.0),
        sdr_record("02NM", "S1", 2000.0, 1000.0, 10.0, 1.5),
        sdr_record("07NM", "S1", "RO", 40.0, 40.0),
        sdr_record("09F1", "S1", "RO", 150.0, 90.0, 40.0),
        sdr_record("09F1", "S1", "P1", 200.0, 90.0, 130.0),
    ]
    path = saved(tmp_path, lines)
    point = adjust_file(path).point("P1")
    assert (point["east"], point["north"]) == approx((1153.209, 1871.442), abs=5e-4)
    assert imported(path).codes() == codes


def test_a_setup_with_no_orientation_takes_it_from_a_later_one(tmp_path):
    header, _, station, backsight, pole = sdr()[:5]
    lines = [header, station, pole, sight("B", 5), sight("Q", 5)]
    lines += [station, backsight, sight("B"), sight("P")]
    assert imported(saved(tmp_path, lines)).codes() == set()
    assert_true(adjust_file(saved(tmp_path, lines)))


@pytest.mark.parametrize(
    "first", [[sight("P", further=0.2)], [sdr_record("03NM", 0.0), sight("P"), sdr()[4]]]
)
def test_a_side_shot_taken_again_replaces_the_first(tmp_path, first):
    lines = [*sdr()[:5], sight("B"), *first, sight("P")]
    assert imported(saved(tmp_path, lines)).codes() == {"shot-overwritten"}
    assert_true(polar(tmp_path, lines), "P")


@pytest.mark.parametrize(
    "sights",
    [
        [sight("P", further=0.01), sight("P")],
        [sight("P", further=0.2), sight("Q"), sight("P")],
        [sight("P", further=0.2), sight("P", face=2)],
        [sight("B", further=0.2), sight("B")],
    ],
)
def test_repeats_and_checks_are_left_to_the_adjustment(tmp_path, sights):
    tables = imported(saved(tmp_path, [*sdr()[:5], *sights]))
    assert (tables["SKIPPED_COUNT"], tables.codes()) == (0, set())


@pytest.mark.parametrize("second", ["ZE90.0000,SD40.3", "ZE90.0000,SD40,HR1.2"])
@pytest.mark.parametrize(("kind", "lost"), [("SS", 1), ("FD", 0)])
def test_a_marked_side_shot_is_overwritten_by_a_later_one_too(tmp_path, second, kind, lost):
    lines = [
        *rw5(),
        f"{kind},OPP,FPZ,AR10.0000,ZE90.0000,SD40,HR1.5",
        f"{kind},OPP,FPY,AR50.0000,ZE90.0000,SD20",
        f"{kind},OPP,FPZ,AR10.0000,{second}",
    ]
    tables = imported(saved(tmp_path, lines))
    assert lines_of(tables, "shot-overwritten") == [len(lines) - 2] * lost
    assert tables["SKIPPED_COUNT"] == lost
