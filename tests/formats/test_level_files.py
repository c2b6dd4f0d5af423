"""Digital levels: Leica GSI and DiNi M5."""

import contextlib
import math
import random

import pytest
from field_files import saved
from level_files import ORDERS, dini, dini_record, level_gsi, levelled, m5
from pytest import approx
from support import adjust_file, imported
from test_damaged_files import damaged

from covaria import core

LOOP = """410001+?......1
110002+00000BM1 83..58+10000000
110003+00000BM1 32...8+02500000 331.08+00150000
110004+000000T1 32...8+02500000 332.08+00100000
110005+000000T1 573..8+00000000 574..8+05000000 83..08+10050000
110006+000000T1 32...8+02500000 331.08+00140000
110007+000000T2 32...8+02500000 332.08+00120000
110008+000000T2 573..8+00000000 574..8+10000000 83..08+10070000
110009+000000T2 32...8+02500000 331.08+00100000
110010+00000BM1 32...8+02500000 332.08+00169700
110011+00000BM1 573..8+00000000 574..8+15000000 83..08+10000300""".splitlines()
OUT = [("A", 51.2), ("1", 52.0), ("2", 51.5), ("B", 50.3)]
ON = [("B", 50.3), ("1", 49.1), ("2", 51.501), ("C", 52.7)]
both = pytest.mark.parametrize("write", [level_gsi, dini])


def book(folder, lines):
    """The import without QGIS: its known heights, its height differences and its findings."""
    result = core.import_survey(saved(folder, lines))
    control, rows = (result.layers[name].fields for name in ("CONTROL", "OBSERVATIONS"))
    points = zip(control["id"], control.get("height", ()), control.get("role", ()))
    known = {name: height for name, height, role in points if role == "known"}
    shots = list(zip(rows["station"], rows["target"], rows["dh"].round(5)))
    return known, shots, {finding.code for finding in result.findings} - {"file-read"}


def steps(route):
    return [(a[0], b[0], round(b[1] - a[1], 5)) for a, b in zip(route, route[1:])]


def heights(outcome):
    return {name: row["height"] for name, row in outcome.by_id().items()}


def test_a_loop_is_adjusted_and_its_misclosure_reported(tmp_path):
    path = saved(tmp_path, LOOP)
    tables = imported(path)
    (found,) = tables.found("level-misclosure")
    assert (found["point"], found["line"], found["effect"]) == ("BM1", 10, approx(0.003))
    assert "+3.00 mm in 150 m" in found["message"] and not tables.codes()
    control = {name: (r["role"], r["origin"]) for name, r in tables.by_id("CONTROL").items()}
    computed = ("approximate", "instrument")
    assert control == {"BM1": ("known", "typed"), "T1": computed, "T2": computed}
    outcome = adjust_file(path, LEVELLING_PRECISION="8 mm")
    assert heights(outcome) == approx({"BM1": 100, "T1": 100.499, "T2": 100.698})
    assert outcome.point("T1")["sd_height"] == approx(0.008 * math.sqrt(0.05 * 2 / 3))
    assert not outcome.codes()


@both
@pytest.mark.parametrize("method", ORDERS)
def test_every_order_of_sights_gives_the_true_differences(tmp_path, write, method):
    rng = random.Random(method)
    route = [(str(n), round(20 + rng.uniform(0, 2), 4)) for n in range(1, 12)]
    events = list(levelled(route, method=method, sides={3: [("S", 19.9)]}))
    expected = steps(route)
    expected.insert(4, ("4", "S", round(19.9 - route[3][1], 5)))
    assert book(tmp_path, write(events)) == ({"1": route[0][1]}, expected, set())
    if write is level_gsi:  # also where the file has no heights
        bare = [event for event in events if event[0] != "height"]
        _, shots, codes = book(tmp_path, write(bare, 16))
        assert (sorted(shots), codes) == (sorted(expected), set())


def test_sights_from_one_setup_share_the_backsight(tmp_path):
    lines = dini(levelled(OUT[:2], sides={0: [("S", 50.9)]}))
    lines[3:6] = [lines[5], *lines[3:5]]  # before the foresight
    tables = imported(saved(tmp_path, lines))
    assert [(r["target"], r["length"]) for r in tables.rows("OBSERVATIONS")] == [
        ("S", 30),
        ("1", 50),
    ]
    assert [row["rho"] for row in tables.rows("CORRELATIONS")] == approx([20 / math.sqrt(1500)])
    assert heights(adjust_file(saved(tmp_path, lines))) == approx({"A": 51.2, "S": 50.9, "1": 52})


@both
@pytest.mark.parametrize("start", [None, 0.0, 100.0])
def test_a_second_line_hangs_on_the_first_and_has_its_own_turning_points(tmp_path, write, start):
    path = saved(tmp_path, write(levelled(OUT)) + write(levelled(ON, start)))
    tables, outcome = imported(path), adjust_file(path)
    assert [r["id"] for r in tables.rows("CONTROL") if r["role"] == "known"] == ["A"]
    assert tables.places("level-start-carried" if start is None else "level-start-replaced") == [
        "B"
    ]
    assert heights(outcome) == approx({**dict(OUT), "1_2": 49.1, "2_2": 51.501, "C": 52.7})
    assert outcome.point("C")["sd_height"] == approx(0.001 * math.sqrt(0.3))
    assert not tables.doubts and not outcome.codes()


def test_a_made_up_start_gives_way_to_a_later_benchmark(tmp_path):
    path = saved(tmp_path, dini(levelled(OUT, 0.0)) + dini(levelled(ON)))
    outcome = adjust_file(path)
    assert (outcome.point("A")["height"], outcome.codes()) == (approx(51.2), set())


def test_a_round_height_that_fits_the_benchmarks_is_one(tmp_path):
    lines = dini(levelled([("A", 100), ("B", 101.237)])) + dini(
        levelled([("B", 101.234), ("C", 99)])
    )
    known, _, codes = book(tmp_path, lines)
    assert (known, codes) == ({"A": 100, "B": 101.234}, {"level-misclosure"})


def test_lines_that_share_no_mark_keep_their_own_starts(tmp_path):
    lines = dini(levelled(OUT, 0.0)) + dini(levelled([("X", 0), ("Y", 1)]))
    assert book(tmp_path, lines)[::2] == ({"A": 0, "X": 0}, {"level-lines-apart"})


def test_the_same_turning_points_levelled_back_are_the_same_marks(tmp_path):
    back = [(name, height + 2e-4 * n) for n, (name, height) in enumerate(OUT[::-1])]
    _, shots, codes = book(tmp_path, level_gsi(levelled(OUT)) + level_gsi(levelled(back)))
    assert shots == steps(OUT) + steps(back)
    assert codes == {"level-misclosure", "level-start-carried"}


@pytest.mark.parametrize("miss, code", [(0.002, ""), (-0.1, "-large")])
def test_a_line_closes_on_a_second_benchmark(tmp_path, miss, code):
    path = saved(tmp_path, dini(levelled(OUT), closing=50.3 - miss))
    (found,) = imported(path).found("level-misclosure" + code)
    assert f"{1000 * miss:+.2f} mm in 150 m" in found["message"]
    assert adjust_file(path).point("1")["height"] == approx(52 - miss / 3)


@pytest.mark.parametrize("miss, severity", [(0.002, "note"), (0.009, "note"), (0.01, "doubt")])
def test_a_loop_is_judged_alike_on_import_and_after_the_adjustment(tmp_path, miss, severity):
    """Over 150 m, the tolerance is 24 mm × √0.15 = 9.3 mm."""
    tables = core.import_survey(saved(tmp_path, dini(levelled(OUT), closing=50.3 - miss)))
    given = (tables.layers[name].as_table() for name in ("CONTROL", "OBSERVATIONS"))
    for result in (tables, core.compute("network", *given)):
        (loop,) = (each for each in result.findings if "misclosure" in each.code and each.effect)
        assert (loop.severity, loop.effect) == (severity, approx(miss))


def test_a_blunder_in_a_loop_is_not_taken_for_another_point(tmp_path):
    route = [("46", 10.5), ("1", 11), ("46", 11.5)]
    assert book(tmp_path, dini(levelled(route)))[1:] == (steps(route), {"level-misclosure-large"})


def test_a_benchmark_with_two_heights_is_a_doubt(tmp_path):
    lines = dini(levelled(OUT)) + dini(levelled([("A", 51.3), ("D", 52)]))
    assert book(tmp_path, lines)[::2] == ({"A": 51.3}, {"benchmark-changed"})


def test_repeated_readings_and_restarted_lines_count_once(tmp_path):
    expected = ({"A": 51.2}, steps(OUT), {"records-passed-over"})
    lines = dini(levelled(OUT))
    wrong = [dini_record("9", block, code="#####") for block in (("Rf", 1.7), ("Z", 51.1))]
    again = [*lines[:3], *wrong, m5("TO", "Measurement repeated      7"), *lines[3:]]
    assert book(tmp_path, again) == expected
    assert book(tmp_path, dini(levelled([("A", 15.2)]))[:2] + lines) == expected
    lines, wrong = level_gsi(levelled(OUT)), level_gsi(levelled([OUT[0], ("1", 52.1)]))
    assert book(tmp_path, wrong[:3] + lines[2:]) == expected  # the backsight again
    slipped = level_gsi([("F", "1", 1.0, 30), ("height", "1", 51.9, None)])
    assert book(tmp_path, lines[:3] + slipped + lines[3:]) == expected  # the foresight again
    assert book(tmp_path, lines + lines)[1:] == (steps(OUT), {"record-not-usable"})


def test_a_line_is_continued_after_another(tmp_path):
    first, rest = dini(levelled(OUT[:2])), dini(levelled(OUT[1:]))[2:]
    other = dini(levelled([("X", 7.7), ("Y", 8)]), number=8)
    _, shots, codes = book(tmp_path, [*first, *other, m5("TO", f"Cont-Line {7:17}"), *rest])
    assert (shots, codes) == ([*steps(OUT), ("X", "Y", 0.3)], set())


@both
@pytest.mark.parametrize("lost", [5, 6])
def test_a_lost_reading_leaves_a_gap_and_no_false_benchmark(tmp_path, write, lost):
    lines = write(levelled(OUT))
    lines[lost] = lines[lost].replace("0", "O").replace("11OOO", "11000").replace(".O8", ".08")
    known, shots, codes = book(tmp_path, lines)
    assert (known, shots) == ({"A": 51.2}, steps(OUT)[::2]) and "record-damaged" in codes


def test_rounds_that_differ_and_missing_distances_are_reported(tmp_path):
    events = [list(event) for event in levelled(OUT[:2], method="BFFB")]
    events[3][2] += 0.01
    assert book(tmp_path, dini(events))[1:] == ([("A", "1", 0.795)], {"level-rounds-differ"})
    lines = [line.replace("32...8+02500000", "") for line in LOOP]
    assert "level-length-assumed" in book(tmp_path, lines)[2]


def test_german_labels_feet_and_an_inverted_staff(tmp_path):
    lines = [
        dini_record("A", ("Z", 30, "ft")),
        dini_record("A", ("Lr", 5, "ft"), ("E", 50, "ft")),
        dini_record("Top", ("Lv", -5, "ft"), ("E", 50, "ft")),
    ]
    assert book(tmp_path, lines)[:2] == ({"A": approx(9.144)}, [("A", "Top", 3.048)])


@both
def test_a_damaged_file_gives_tables_or_a_clear_error(tmp_path, write):
    lines = write(levelled(OUT, 0.0, "aBFFB", {1: [("S", 50)]})) + write(levelled([*ON, OUT[0]]))
    rng, read = random.Random(3), 0
    for _ in range(150):
        with contextlib.suppress(core.InputError):
            rows = core.import_survey(saved(tmp_path, damaged(lines, rng))).layers["OBSERVATIONS"]
            assert (rows.fields["station"] != rows.fields["target"]).all()
            read += 1
    assert read > 140


def test_a_real_setup_gives_the_levels_own_height(reference):
    outcome = adjust_file(reference / "field/level/geocompy_dna_data.gsi")
    assert outcome.point("1")["height"] == approx(0.10905, abs=1e-5) and not outcome.codes()


def test_blanks_after_the_bars_change_nothing(tmp_path):
    lines = [line.replace("|", "| ") for line in dini(levelled(OUT))]
    assert book(tmp_path, lines) == ({"A": 51.2}, steps(OUT), set())
