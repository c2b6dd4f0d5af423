"""Both faces, traverse sheets and levelling books, and values that look misread."""

import math

import numpy as np
import pytest
from pytest import approx
from support import GON, PACKED, covariance, position, refusal, run

from covaria.core.diagnosis.readings.misreadings import chance_of_packed

CONTROL = "id,east,north,height A,1000,5000,100 B,1000,5300,101 C,1400,5300,102 D,1400,5600,103"
BENCHMARKS = "id,height A,100.000 B,101.000"
P = (1000 + 200 * math.sin(math.radians(30.5)), 5000 + 200 * math.cos(math.radians(30.5)))


@pytest.fixture
def given(tmp_path):
    """The parameters for two CSV files. A space ends a line, and ~ stands for a space."""

    def save(observations, control=CONTROL):
        paths = {"OBSERVATIONS": tmp_path / "o.csv", "CONTROL": tmp_path / "c.csv"}
        for path, text in zip(paths.values(), (observations, control)):
            path.write_text(text.replace(" ", "\n").replace("~", " ") + "\n", encoding="utf-8")
        return paths

    return save


@pytest.mark.parametrize(
    "table",
    [
        "station,target,FL,FR,distance A,B,0.0000,180.0040,300.000 A,P,30.4980,210.5060,200.000",
        "von;nach;Lage~I;Lage~II;Strecke A;B;359,9990;180,0010; A;P;30,5010;210,4990;200,0",
        "from,to,Hz~(I),Hz~(II),HD1,HD2 A,B,10,190,, A,P,40.5,220.5,200.001,199.999",
        "from,to,Hz1,Hz2,V1,V2,SD1,SD2,hi,ht A,B,0,180,,,,,, A,P,30.5,210.5,90,270,200,200,1,1",
        "from,to,FL,FR,Mean,hd A,B,0,180,0, A,P,30.5,210.5,30.5,200",
        "von,nach,Hz1~Grad,Hz1~Min,Hz1~Sek,Hz2~Grad,Hz2~Min,Hz2~Sek,hd A,B,0,0,0,180,0,0, "
        "A,P,30,29,58,210,30,2,200",
        "from,to,I,II,hd A,B,0,0.002, A,P,30.5,30.502,200",
        "from,to,FL,FR,hd A,B,0,180, A,P,,210.5,200",
        "from,to,FL,FR,hd,omit A,B,0,180,, A,P,30.5,211.5,200,FR",
        "at,back,to,FL,FR,hd A,B,P,30.499,30.501,200",
        "station,target,face,direction,distance A,B,1,0.0000, A,P,1,30.5000,200.000 "
        "A,P,2,210.5004,200.000 A,B,2,180.0004,",
        "station,target,Lage,Hz,hd A,B,II,180, A,P,I,30.5,200",
        "station,target,face,Hz,hd A,B,2.0,180, A,P,1.0,30.5,200",
        "station,target,face,Hz,hd A,B,FL,0, A,B,FR,180, A,P,R,210.5, A,P,L,30.5,200",
        "station,target,face,Hz,hd A,B,1,0, A,B,2,0, A,P,2,30.5,200",
        "station,target,Hz,hd A,B,0, A,P,30.5,200 A,P,210.5004, A,B,180.0004,",
    ],
)
def test_both_faces(given, table):
    outcome = run("polar", **given(table))
    assert position(outcome.point("P")) == approx(P, abs=2e-4)
    assert not outcome.doubts


def test_faces_in_gon(given):
    table = "fra,til,Retning~1,Retning~2,afstand A,B,0,200, A,P,100.001,299.999,50"
    outcome = run("network", **given(table), ANGLE_UNIT=GON)
    assert position(outcome.point("P")) == approx((1050, 5000), abs=1e-4)


def test_a_guessed_face_is_confirmed_by_a_second_station(given):
    table = "station,target,Hz,hd A,B,0, A,B,180, A,P,90,400 A,P,270,"
    assert run("network", **given(table)).doubts == {"face-unclear"}
    assert not run("network", **given(table + " B,P,,500")).doubts


@pytest.mark.parametrize(
    "table",
    [
        "Station,Angle,Distance A,, B,270.0000,200.000 T1,180.0000,200.000 C,90.0000, D,,",
        "Sta,Angle,Length A,, B,270,200 T1,180,200 C,90, D,,",
        "Punkt,Winkel~Grad,Winkel~Min,Winkel~Sek,Strecke A,,,, B,270,0,0,200 T1,180,0,0,200 C,,,,",
        "Punkt,Winkel,Strecke A,, B,270, T1,180,200 C,90,200 D,,",
        "Station,Angle,Distance A,, B,270, ,,200 T1,180, ,,200 C,90, D,,",
        "Station,FL,FR,Distance A,,, B,269.999,270.001,200 T1,180,180,200 C,90,90, D,,,",
        "Point,Bearing,Distance B,90,200 T1,90,200 C,,",
        "Point,Bearing,Distance B,, T1,90,200 C,90,200",
        "Station,Angle,Bearing,Distance B,,90,200 T1,180,,200 C,,,",
        "Station,Angle,Bearing,Distance RO,,45, B,225,,200 T1,180,,200 C,,,",
        "Station,Angle,Bearing,Distance,dE,dN A,,0,,, B,270,90,200,200,0 T1,180,90,200,200,0 "
        "C,90,0,,, D,,,,,",
        "Station,Angle,Bearing,Distance B,90,90,200 T1,90,,100 T2,90,,200 T3,90,,100 B,,,",
        "Station,Angle,Bearing,Distance B,90,90,200 T1,90,,100 T2,90,,200 T3,90,,100 B,90,,",
        "Stn,Angle,Az,Dist B,90,, ,,90,200 T1,90,, ,,,100 T2,90,, ,,,200 T3,90,, ,,,100",
    ],
)
def test_traverse_sheets(given, table):
    outcome = run("traverse", **given(table))
    assert position(outcome.point("T1")) == approx((1200, 5300), abs=1e-4)
    assert outcome.found("traverse-sheet") and not outcome.doubts


def test_a_sheet_is_as_precise_as_its_standard_rows(given):
    rows = "back,station,to,angle,hd A,B,T1,270,200 B,T1,C,180,200 T1,C,D,90,"
    expected = covariance(run("traverse", **given(rows)).point("T1"))
    sheet = "Station,Angle,Bearing,Distance A,,0, B,270,90,200 T1,180,90,200 C,90,0, D,,,"
    assert covariance(run("traverse", **given(sheet)).point("T1")) == approx(expected, abs=1e-12)


def test_a_loop_with_no_empty_cell(given):
    rectangle = "Station,Angle,Bearing,Distance B,90,90,200 T1,90,,100 T2,90,,200 T3,90,,100"
    assert run("traverse", **given(rectangle)).doubts == {"legs-unclear"}
    triangle = "Station,Angle,Bearing,Distance B,36.8699,90,400 T1,90,,300 T2,53.1301,,500"
    assert not run("traverse", **given(triangle)).doubts


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Point,Bearing,Distance P,10,20 Q,50,30 R,70,40", "row of its own"),
        ("Station,Angle,Distance B,270,200 T1,180,200 C,,", "row 1, column 'Angle'"),
        ("Station,Angle,Distance A,, B,270, ,,-200 T1,,", "row 3, column 'Distance'"),
        ("Point,BS,FS A,1.5, T,,0.9 B,,1.0", "row 3, column 'FS'"),
        ("Point,BS,FS A,1523, B,,523", "BS [mm]"),
        ("from,to,FL,FR,hd A,B,0,180, A,P,30,x,200", "row 2, column 'FR'"),
        ("from,to,az,hd,omit A,P,30,200,yes", "column 'use'"),
        ("from,to,az,hd,sd_scale A,P,30,200,0", "positive"),
    ],
)
def test_refusals_name_the_users_own_cell(given, table, said):
    assert said in refusal("network", **given(table))


@pytest.mark.parametrize(
    ("table", "length"),
    [
        ("Point,BS,IS,FS,RL A,1.523,,,100.000 TP1,1.410,,0.912, B,,,1.021,", 100),
        ("Punkt;R;Z;V;Höhe A;1,523;;;100,000 TP1;1,410;;0,912;100,611 B;;;1,021;101,000", 100),
        ("BS~(+),FS~(-),Remarks 1.523,,A 1.410,0.912,TP1 ,1.021,B 2.933,1.933,", 100),
        ("Setup,Point,BS,FS 1,A,1.523, 1,TP1,,0.912 2,TP1,1.410, 2,B,,1.021", 100),
        ("Point,BS~[mm],FS~[mm] A,1523, TP1,1410,912 B,,1021", 100),
        ("from,to,BS,FS,length A,TP1,1.523,0.912,60 TP1,B,1.410,1.021,60", 60),
        ("Station,BS,FS,Dist A,1.523,,20 TP1,,0.912,20 TP1,1.410,,20 B,,1.021,20", 40),
        ("Station,BS,FS,Dist A,1.523,, TP1,1.410,0.912,70 B,,1.021,70", 70),
        ("Station,BS,FS,Dist A,1.523,,0 TP1,1.410,0.912,70 B,,1.021,140", 70),
        ("Point,BS,BS~dist,FS,FS~dist A,1.523,30,, TP1,1.410,25,0.912,20 B,,,1.021,25", 50),
        (
            "Point,BS,HI,FS,Elev A,1.523,101.523,,100 TP1,1.41,102.021,0.912,100.611 B,,,1.021,101",
            100,
        ),
    ],
)
def test_level_books(given, table, length):
    outcome = run("network", **given(table, BENCHMARKS))
    assert outcome.point("TP1")["height"] == approx(100.611, abs=1e-6)
    assert outcome.point("TP1")["sd_height"] == approx(1e-3 * math.sqrt(length / 1000 / 2))
    assert not outcome.doubts
    assert ("100 m" in outcome.found("level-book")[-1]["message"]) == (length == 100)


def test_a_books_distances_only_weight_it(given):
    table = "Point,BS,FS,Dist A,1.523,, TP1,1.410,0.912,70 B,,1.021,70"
    outcome = run("network", "RESIDUALS", **given(table))
    assert [row["kind"] for row in outcome.rows("RESIDUALS")] == ["dh", "dh"]
    assert not outcome.codes()


def test_change_points_without_names_and_a_second_line(given):
    table = "Point,BS,FS A,1.5, CP,1.5,1.2 CP,1.5,1.2 ,1.5,1.3 B,,1.3 B,2.0, Q,,1.0"
    outcome = run("network", **given(table, BENCHMARKS))
    assert outcome.point("Q")["height"] == approx(102) and not outcome.doubts


def test_intermediate_sights_share_their_backsight(given):
    """Against least squares on the readings, with the height of collimation as an unknown."""
    behind, side, ahead = np.random.default_rng(5).uniform(10, 60, 3).round(1)
    table = (
        f"Point,BS,IS,FS,BS~dist,IS~dist,FS~dist A,1.5,,,{behind},, Q,,1.2,,,{side}, "
        f"B,,,0.5003,,,{ahead}"
    )
    design = np.array([[1, 0], [1, -1], [1, 0]])
    weights = np.diag(1e9 / np.array([behind, side, ahead]))
    inverse = np.linalg.inv(design.T @ weights @ design)
    height = (inverse @ design.T @ weights @ [101.5, 1.2, 101.5003])[1]
    point = run("network", **given(table, BENCHMARKS)).point("Q")
    assert point["height"] == approx(height, abs=1e-8)
    assert point["sd_height"] == approx(math.sqrt(inverse[1, 1]))


def test_bs_and_fs_may_name_points(given):
    outcome = run("polar", **given("Station,BS,FS,Angle,Distance A,B,P,30.5,200"))
    assert position(outcome.point("P")) == approx(P)


def test_omit_and_sd_scale(given):
    plain = run("polar", **given("from,to,az,hd A,P,30.5,200")).point("P")
    table = "from,to,az,HD,omit,sd_scale A,P,30.5,900,hd,3 A,P,77,200,azimuth,3 A,P,1,1,az~+~HD,"
    outcome = run("polar", **given(table))
    assert position(outcome.point("P")) == approx(P)
    assert covariance(outcome.point("P")) == approx(9 * covariance(plain))
    assert sorted(outcome.places("values-omitted", "key")) == ["1", "2", "3", "3"]


SHOTS = "station,target,azimuth,distance " + " ".join(
    f"A,P{i},{10 + 13 * i}.{17 * i % 60:02}{(5 + 23 * i) % 60:02},200" for i in range(20)
)


@pytest.mark.parametrize(
    ("code", "table"),
    [
        (
            "vertical-angles",
            "station,target,direction,slope,V,hi,ht A,B,0,,,, A,P,30.5,200.000,2.5,1.5,1.5 "
            "A,Q,50,100.000,-1.2,1.5,1.5 A,R,70,150.000,3.1,1.5,1.5",
        ),
        ("slope-or-horizontal", "station,target,Hz,V,Dist,hi,ht A,B,0,,,, A,P,30.5,85,200,1.5,1.5"),
        ("similar-names", "Back,Station,To,Angle,Distance A,B,T1,270,200 B,T1,c,180,200.500"),
        ("similar-names", "from,to,az,hd A,P1,90,50 A,P-01,90,50.2"),
        ("face-unclear", "from,to,az,hd A,P,210,50 A,P,30,50"),
        ("packed-angles", SHOTS),
        ("zenith-unit", "from,to,az,V,SD,hi,ht A,P,30,99.2,50,1,1 A,Q,60,101.3,50,1,1"),
        ("sight-length", "from,to,az,hd A,P,30,45210 A,Q,60,12345"),
        ("sight-length", "from,to,az,hd A,P,30,45.210 A,Q,60,12345"),
        ("sight-length", "from,to,az,hd A,P,30,0.245 A,Q,60,0.123"),
        ("faces-disagree", "from,to,FL,FR,hd A,B,0,180, A,P,30.5,211.5,200"),
        ("length-in-km", "from,to,dh,length A,TP1,0.611,1.2 TP1,B,0.389,0.8"),
        ("millimetres", "from,to,dh,length A,TP1,611,120"),
        ("levels-disagree", "Point,BS,FS,RL A,1.523,,100 Q,,0.912,99.389"),
    ],
)
def test_doubts(given, code, table):
    assert run("network", **given(table)).doubts == {code}


@pytest.mark.parametrize(
    "table",
    [
        "station,target,Hz,V,HD,hi,ht A,B,0,,,, A,P,30.5,85,200,1.5,1.5",
        "station,target,Hz,V,Dist,hi,ht A,B,0,,,, A,P,30.5,90.05,200,1.5,1.5",
        "station,target,az,V,Dist,hi,ht A,P,90,85,400,1.5,1.5 B,P,,,500,,",
        "from,to,dh,length~[km] A,TP1,0.611,1.2 TP1,B,0.389,0.8",
        "from,to,az,hd A,a,90,50 B,b,90,50",
        "from,to,az,hd A,1.1,90,50 A,11,90,51 A,1.10,90,52",
        SHOTS.replace("azimuth", "azimuth~[deg]"),
        "from,to,az,hd " + " ".join(f"A,P{i},{i * 15}.{i % 2 * 5},50" for i in range(20)),
    ],
)
def test_clean_work_has_no_doubt(given, table):
    assert not run("network", **given(table)).doubts


def test_packed_angles_read_as_such(given):
    assert not run("network", **given(SHOTS), ANGLE_UNIT=PACKED).doubts


def test_decimal_degrees_seldom_look_packed():
    random = np.random.default_rng(1)
    chances = [chance_of_packed(random.uniform(0, 360, 6).round(4)) for _ in range(3000)]
    assert np.mean(np.array(chances) < 0.003) < 0.005


def test_following_the_remedies(given):
    faces = "station,target,face,Hz,hd A,B,1,0, A,B,2,180, A,P,2,210.5,200 A,P,1,30.5,"
    slope = "station,target,Hz,V,slope,hi,ht A,B,0,,,, A,P,30.5,60,230.9401,1.5,1.5"
    for table in (faces, slope, "station,target,az,distance~[mm] A,P,30.5,200000"):
        outcome = run("network", **given(table))
        assert position(outcome.point("P")) == approx(P, abs=2e-4) and not outcome.doubts
    lines = "from,to,dh,length~[km] A,TP1,0.611,1.2 TP1,B,0.389,0.8"
    point = run("network", **given(lines, BENCHMARKS)).point("TP1")
    assert point["sd_height"] == approx(1e-3 * math.sqrt(1.2 * 0.8 / 2))
