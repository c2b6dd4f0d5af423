"""Mends as data: offered by the core, applied to unaltered tables, and told in the findings."""

import copy
import json
import random

import cause_cases
import make_example
import numpy as np
import pytest
from checkout import ROOT
from pytest import approx

from covaria.core import (
    AngleUnit,
    ImportOptions,
    InputError,
    Monitor,
    Settings,
    Table,
    compute,
    html_report,
    import_survey,
)

OUTPUTS = ["POINTS", "CAUSES", "FINDINGS"]
KNOWN = [{"id": "A", "east": 0, "north": 0}, {"id": "B", "east": 0, "north": 100}]
ROWS = [
    {"key": "a", "station": "A", "target": "B", "direction": 0, "distance": 100},
    {"key": "b", "station": "A", "target": "P", "direction": 90, "distance": 50, "code": "tree"},
    {"key": "c", "station": "A", "target": "Q", "direction": 180, "distance": 20},
]


def adjusted(control, rows, mends="", **settings):
    text = mends if isinstance(mends, str) else json.dumps([{"version": 1, **m} for m in mends])
    tables = Table.from_rows(control), Table.from_rows(rows)
    return compute("network", *tables, settings=Settings(mends=text, **settings), outputs=OUTPUTS)


def places(result):
    fields = result.layers["POINTS"].fields
    return dict(zip(fields["id"], zip(fields["east"], fields["north"])))


def doubts(result):
    return [each.code for each in result.findings if each.is_doubt]


def test_a_script_takes_the_tutorials_file_to_a_pass():
    read = import_survey(
        ROOT / "examples" / "field.rw5", options=ImportOptions(source_crs="EPSG:25833")
    )
    tables = [read.layers[name].as_table() for name in ("CONTROL", "OBSERVATIONS")]
    precisions = {"direction_precision": '5"', "distance_precision": "3 mm + 2 ppm"}
    mends = ""
    for _ in range(len(make_example.BLUNDERS) + 1):
        settings = Settings(mends=mends, centring="1 mm", **precisions)
        result = compute("network", *tables, settings=settings, outputs=OUTPUTS)
        mends += next(iter(result.layers["CAUSES"].fields["mend"]), "")
    assert (result.numbers["TEST_PASSED"], result.numbers["DOUBT_COUNT"]) == (True, 0)
    assert len([each for each in result.findings if each.code == "mended"]) == 5
    for name, corner in make_example.CORNERS.items():
        assert places(result)[name] == approx(make_example.ORIGIN + corner, abs=0.01, rel=0)


def test_the_toolbox_takes_the_same_mends():
    import support

    case = cause_cases.planted("braced", ["observation", "name"], 2)
    tables = {"CONTROL": support.layer(case.control), "OBSERVATIONS": support.layer(case.rows)}
    offered = "\n".join(
        row["mend"] for row in support.run("network", "CAUSES", **tables).rows("CAUSES")
    )
    mended = support.run("network", "CAUSES", MENDS=offered, **tables)
    assert not mended.rows("CAUSES")
    assert len(mended.found("mended")) == 2


@pytest.mark.parametrize("shape", ["braced", "spatial", "gnss", "levelling"])
def test_the_first_mend_brings_each_planted_error_back_to_the_truth(shape):
    for cause in set(cause_cases.causes_of(shape)) - {"unit"}:
        case = cause_cases.planted(shape, [cause], 4)
        given = copy.deepcopy((case.control, case.rows))
        offered = adjusted(*given).layers["CAUSES"].fields["mend"][0]
        result = adjusted(*given, offered)
        assert given == (case.control, case.rows)
        assert not result.numbers["CAUSE_COUNT"], cause
        fields = result.layers["POINTS"].fields
        found = np.column_stack([fields[axis] for axis in ("east", "north", "height")])
        assert np.nanmax(np.abs(found - [case.truth[name] for name in fields["id"]])) < 0.06, cause


def test_a_mend_survives_another_order_of_rows_and_another_unit():
    case = cause_cases.planted("braced", ["face"], 2)
    offered = adjusted(case.control, case.rows).layers["CAUSES"].fields["mend"][0]
    rows = [row | {"direction": row["direction"] / 0.9} for row in reversed(case.rows)]
    assert not adjusted(case.control, rows, offered, angle_unit=AngleUnit.GON).numbers[
        "CAUSE_COUNT"
    ]


def test_mends_apply_in_order_and_a_code_follows_its_row():
    rename = {"action": "rename", "keys": ["b"], "column": "target", "old": "P", "new": "R"}
    turn = {"action": "turn", "keys": ["b"], "ends": ["A", "R"], "column": "direction"}
    result = adjusted(KNOWN, ROWS, [rename, turn])
    assert places(result)["R"] == approx((-50, 0), abs=1e-6)
    fields = result.layers["POINTS"].fields
    assert dict(zip(fields["id"], fields["code"]))["R"] == "tree"
    assert doubts(adjusted(KNOWN, ROWS, [turn, rename])) == ["mend-not-applied"]


def test_a_mend_knows_a_row_by_the_name_that_it_is_joined_to():
    rows = [*ROWS, {"key": "d", "station": "A", "target": "check", "direction": 90, "distance": 51}]
    omit = {"action": "omit", "keys": ["d"], "ends": ["A", "P"], "column": "distance"}
    result = adjusted(KNOWN, rows, [{"action": "join", "old": "check", "new": "P"}, omit])
    assert (doubts(result), places(result)["P"]) == ([], approx((50, 0), abs=1e-6))


@pytest.mark.parametrize(
    "mend",
    [
        {"action": "drop", "keys": ["z"]},
        {"action": "drop", "keys": ["b", "z"]},
        {"action": "drop", "keys": ["b"], "ends": ["A", "Q"]},
        {"action": "drop", "keys": ["b", "c"], "ends": ["B"]},
        {"action": "omit", "keys": ["b"], "column": "zenith"},
        {"action": "omit", "keys": ["b"], "column": "colour"},
        {"action": "turn", "keys": ["b"], "column": "angle"},
        {"action": "rename", "keys": ["b"], "column": "target", "old": "Q", "new": "R"},
        {"action": "set", "keys": ["b"], "column": "hi", "old": 1.5, "new": 1, "unit": "metres"},
        {"action": "free", "point": "P"},
        {"action": "free", "point": "A", "keys": ["A@7"]},
        {"action": "join", "old": "P", "new": "nowhere"},
    ],
)
def test_a_mend_that_fits_nothing_is_a_doubt_and_changes_nothing(mend):
    result = adjusted(KNOWN, ROWS, [mend])
    assert doubts(result) == ["mend-not-applied"]
    assert places(result) == places(adjusted(KNOWN, ROWS))


def test_a_key_that_two_rows_share_is_not_guessed_at():
    result = adjusted(KNOWN, [*ROWS, ROWS[1]], [{"action": "drop", "keys": ["b"]}])
    assert doubts(result) == ["mend-not-applied"]


def test_a_wrong_unit_is_mended_without_reading_the_sentence():
    case = cause_cases.braced(np.random.default_rng(3), 3)
    in_feet = [row | {"distance": row["distance"] / 0.3048} for row in case.rows]
    for rows, settings in ((case.rows, {"angle_unit": AngleUnit.GON}), (in_feet, {})):
        findings = adjusted(case.control, rows, **settings).layers["FINDINGS"].fields
        [offered] = findings["mend"][findings["code"] == "wrong-unit"]
        result = adjusted(case.control, rows, offered, **settings)
        assert places(result)["P1_1"] == approx(case.truth["P1_1"][:2], abs=0.01)


def test_one_occupation_of_a_point_can_be_freed():
    visits = [
        {"id": "G", "east": e, "north": 0, "sd_east": 0.01, "sd_north": 0.01} for e in (0, 0, 1)
    ]
    table = Table.from_rows(visits)
    offered = compute("gnss", table, None, outputs=OUTPUTS).layers["CAUSES"].fields["mend"][0]
    result = compute("gnss", table, None, settings=Settings(mends=offered))
    assert places(result)["G"] == approx((0, 0), abs=1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "leave out row 5",
        '[{"version": 1, "action": "drop", "keys": ["b"]}',
        '[{"version": 2, "action": "drop", "keys": ["b"]}]',
        '[{"version": 1, "action": "drop", "keys": ["b"], "unless": "c"}]',
        '[{"version": 1, "action": "erase", "keys": ["b"]}]',
        '[{"version": 1, "action": "drop"}]',
        '[{"version": 1, "action": "unit", "unit": "cubits"}]',
        "[" * 100_000,
    ],
    ids=lambda text: text[:60],
)
def test_what_is_no_mend_is_refused(text):
    with pytest.raises(InputError, match="no mend that this version"):
        adjusted(KNOWN, ROWS, text)


def test_damaged_mends_give_a_result_or_a_clear_error():
    sound = [
        {"action": "omit", "keys": ["a"], "ends": ["A", "B"], "column": "distance"},
        {"action": "rename", "keys": ["b"], "column": "target", "old": "P", "new": "R"},
        {"action": "set", "keys": ["b"], "column": "ht", "old": 0, "new": 1, "unit": "feet"},
        {"action": "free", "point": "B", "column": "height"},
        {"action": "join", "old": "P", "new": "Q"},
        {"action": "estimate", "new": "scale"},
        {"action": "table_unit", "unit": "metres"},
        {"action": "accept", "cause": "scale", "old": 0},
    ]
    odd = [None, 0, 1e400, 10**400, True, "", "A", [], [1], [["b"]], {}, {"a": 1}]
    names = ["action", "keys", "ends", "column", "point", "old", "new", "unit", "cause"]
    chance, refused = random.Random(1), 0
    for _ in range(150):
        mend = chance.choice(sound) | {chance.choice(names): chance.choice(odd)}
        try:
            assert "A" in places(adjusted(KNOWN, ROWS, [mend]))
        except InputError:
            refused += 1
    assert 50 < refused < 150


def test_a_zenith_angle_that_counts_as_a_height_difference_can_be_left_out():
    control = [{"id": "A", "height": 10}]
    rows = [
        {"station": "A", "target": "B", "zenith": zenith, "slope": 20, "hi": 1.5, "ht": 1.5}
        for zenith in (90, 90, 90, 89.5)
    ]
    causes = adjusted(control, rows).layers["CAUSES"].fields
    result = adjusted(control, rows, causes["mend"][0])
    assert (causes["kind"][0], doubts(result)) == ("dh", [])
    assert result.layers["POINTS"].fields["height"][-1] == approx(10, abs=1e-4)


def test_joined_names_stand_for_their_own_point_alone():
    control = [*KNOWN, {"id": "B1", "role": "approximate"}, {"id": "Q1", "role": "approximate"}]
    stale = {"action": "drop", "keys": ["c"], "ends": ["A", "B"]}
    assert "mend-not-applied" in doubts(adjusted(control, ROWS, [stale], join="B1=B, Q1=Q"))
    rows = [ROWS[0] | {"azimuth": 0, "distance": 101}]
    freed = adjusted(control, rows, [{"action": "free", "point": "B1"}], join="B=B1")
    assert places(freed)["B1"] == approx((0, 101), abs=1e-6)


def test_a_renamed_setup_keeps_its_own_orientation():
    again = [row | {"key": row["key"] * 2, "station": "X"} for row in ROWS]
    again = [row | {"direction": row["direction"] + 33} for row in again]
    keys = [row["key"] for row in again]
    rename = {"action": "rename", "keys": keys, "column": "station", "old": "X", "new": "A"}
    assert adjusted(KNOWN, [*ROWS, *again], [rename]).numbers["SIGMA0"] == approx(0, abs=1e-6)


def test_a_mend_does_not_revive_a_computed_column():
    case = cause_cases.spatial(np.random.default_rng(3))
    case.rows[5]["slope"] += 0.4
    for row in case.rows:
        row["distance"] = round(row["slope"] * np.sin(np.radians(row["zenith"])), 4)
    offered = adjusted(case.control, case.rows).layers["CAUSES"].fields["mend"][0]
    assert not adjusted(case.control, case.rows, offered).numbers["CAUSE_COUNT"]


def test_a_unit_that_a_header_overrules_is_not_offered():
    case = cause_cases.braced(np.random.default_rng(3), 3)
    for row in case.rows:
        row["distance [m]"] = row.pop("distance") / 0.3048
    causes = adjusted(case.control, case.rows).layers["CAUSES"].fields
    assert (causes["cause"].tolist(), causes["mend"].tolist()) == (["unit"], [None])


@pytest.mark.parametrize("changes", [[], ["09:30 Row b (A → P): left out."]])
def test_the_report_lists_a_mend_among_the_changes_once(changes):
    mends = '[{"version": 1, "action": "drop", "keys": ["b"], "ends": ["A", "P"]}]'
    tables, monitor = (Table.from_rows(KNOWN), Table.from_rows(ROWS)), Monitor()
    result = compute("polar", *tables, settings=Settings(mends=mends), outputs=["REPORT"])
    page = html_report(result, "Report", monitor, changes=changes)
    listed = page.split("Changes to the input")[1].split("</ul>")[0]
    assert listed.count("Row b (A → P): left out.") == 1
