"""What is found in importing the files of total stations, GNSS receivers and Gama."""

import jobxml_files as jobxml
import pytest
from field_files import (
    EMLID,
    NMEA,
    POS,
    RW5_GNSS,
    gsi_line,
    gsi_point,
    gsi_shot,
    gsi_station,
    rw5,
    sdr,
    sdr_record,
)
from gnss_jobs import EMLID_DATUM, GRID_AZIMUTH, LOCALISED, OLD_VECTORS, VECTORS
from provoking import found, places, read_file, replaced, said

UTM = "EPSG:32633"


def gama(parameters="", vector=""):
    return [
        "<gama-local><network>",
        f"<parameters {parameters}/>",
        '<points-observations><point id="A" x="0" y="0" z="5" fix="xyz"/><point id="P" adj="xyz"/>',
        f'<vectors><vec from="A" to="P" dx="30" dy="40" dz="1" {vector}/>',
        '<cov-mat dim="3" band="0">9 9 9</cov-mat></vectors>',
        "</points-observations></network></gama-local>",
    ]


def total_station_job(**setup):
    """A JobXML file whose line 10 is the sight from A to P."""
    records = [jobxml.typed("A"), jobxml.typed("B"), *jobxml.station("A", "B", **setup)]
    return jobxml.job([*records, jobxml.sight("A", "P")])


GSI = [gsi_point("B"), gsi_station("A"), gsi_shot("A", "B")]
GSI_WITH_DH = gsi_line(("110003", "P"), ("21.322", 0), ("32..00", 89443), ("33..00", -2500))
RTKLIB_HEIGHTS = "% (lat/lon/height=WGS84/{},Q=1:fix,2:float)"
NO_STATION = [gsi_point("A"), *(gsi_shot("A", target, placed=True) for target in "BP")]

# The code, a file that has it, the lines that it names, and a file that does not have it.
AT_LINES = [
    ("record-not-read", [*rw5()[:6], "OF,AR90.0000,ZE90.0000,SD5.0", *rw5()[6:]], [7], rw5()),
    ("corrections-not-applied", replaced(rw5(), "SF1.0", "SF0.9996"), [2], rw5()),
    ("corrections-not-applied", replaced(rw5(), "EO0.0", "EO0.03"), [2], rw5()),
    (
        "corrections-not-applied",
        [sdr()[0], sdr_record("06NM", 0.9996), *sdr()[1:]],
        [2],
        [sdr()[0], sdr_record("06NM", 1.0), *sdr()[1:]],
    ),
    ("dh-without-zenith", [*GSI, GSI_WITH_DH], [4], GSI),
    ("station-inferred", NO_STATION, [2], [gsi_station("A"), *NO_STATION[1:]]),
    ("gama-ellipsoid", gama('ellipsoid="wgs84"'), [2], gama()),
    ("gama-antenna-heights", gama(vector='from_dh="1.5"'), [4], gama()),
    ("jobxml-without-height", total_station_job(hi=None), [10], total_station_job()),
    (
        "heights-above-geoid",
        [POS[0], RTKLIB_HEIGHTS.format("geodetic"), *POS[1:]],
        [2],
        [POS[0], RTKLIB_HEIGHTS.format("ellipsoidal"), *POS[1:]],
    ),
    ("old-vectors", OLD_VECTORS, [7], VECTORS),
]


@pytest.mark.parametrize(("code", "lines", "named", "twin"), AT_LINES, ids=[c[0] for c in AT_LINES])
def test_a_finding_names_its_lines(tmp_path, code, lines, named, twin):
    assert places(read_file(tmp_path, lines), code, "line") == named
    assert not found(read_file(tmp_path, twin), code)


# The code, a file, the CRS with which it is found, words of its message, and a CRS without it.
BY_CRS = [
    ("gama-plane", gama(), UTM, "'grid'", None),
    ("datum-assumed", NMEA, None, "WGS 84", "EPSG:4258"),
    ("job-grid-unused", RW5_GNSS, None, "choose its CRS", "EPSG:4326"),
    ("job-grid-followed", LOCALISED, None, "with no CRS", "EPSG:4326"),
    ("crs-from-file", EMLID_DATUM, None, "NAD83(HARN) / UTM zone 15N", "EPSG:3745"),
    ("azimuths-from-true-north", GRID_AZIMUTH, "EPSG:4326", "true north", UTM),
    (
        "jobxml-grid",
        jobxml.job([jobxml.typed("A", jobxml.on_utm("A"))], system=jobxml.UTM_SYSTEM),
        None,
        "'33 North'",
        UTM,
    ),
]


@pytest.mark.parametrize(
    ("code", "lines", "crs", "words", "other"), BY_CRS, ids=[case[0] for case in BY_CRS]
)
def test_a_finding_depends_on_the_chosen_crs(tmp_path, code, lines, crs, words, other):
    assert words in said(read_file(tmp_path, lines, source_crs=crs), code)
    assert not found(read_file(tmp_path, lines, source_crs=other), code)


def test_an_sdr_file_edited_after_its_checksum(tmp_path):
    checksum = sum("".join(sdr()).encode()) % 65536
    lines = ["\x02", *sdr(), f"\x03{checksum:05d}"]
    assert not found(read_file(tmp_path, lines), "checksum-wrong")
    assert found(read_file(tmp_path, replaced(lines, "1030.0", "1031.0")), "checksum-wrong")


def test_the_user_names_a_station_that_the_file_lacks(tmp_path):
    lines = [gsi_shot("A", target) for target in "BP"]
    (finding,) = found(read_file(tmp_path, lines, station="S7"), "station-named")
    assert (finding.point, finding.line) == ("S7", 1)
    assert not found(read_file(tmp_path, lines), "station-named")


def test_the_kinds_of_gnss_solution(tmp_path):
    assert "fixed: 1, float: 1" in said(read_file(tmp_path, EMLID), "gnss-solutions")


def test_the_precisions_that_a_jobxml_instrument_states(tmp_path):
    stated = {"HorizontalAnglePrecision": 5 / 3600, "EDMPrecision": 0.003, "EDMppm": 2}
    tags = "".join(jobxml.xml(*item) for item in stated.items())
    lines = replaced(total_station_job(), "</InstrumentRecord>", f"{tags}</InstrumentRecord>")
    assert '5", 3 mm + 2 ppm' in said(read_file(tmp_path, lines), "jobxml-precision")
    assert not found(read_file(tmp_path, total_station_job()), "jobxml-precision")
