"""Whatever happens to a file, the reader gives usable tables or a clear error."""

import contextlib
import random

import pytest
from field_files import EMLID, NMEA, POS, RW5_GNSS, gsi, gsi_shot, rw5, saved, sdr
from support import refusal

from covaria import core
from covaria.core.formats import field_tables
from covaria.core.reading.survey import read_survey
from covaria.core.reading.text import decoding

FILES = {
    "gsi": [*gsi(), *(gsi_shot("Q", target, width=8, placed=True) for target in "ABP")],
    "rw5": rw5(),
    "rw5 gnss": RW5_GNSS,
    "sdr": sdr(),
    "pos": ["% ref pos : 45.6 15.6 200.0", *POS],
    "pos in xyz": ["2314 1.000 4000000.0 1000000.0 4800000.0 1 9 0.1 0.1 0.1 0.05 0 0 0.0 0.0"] * 4,
    "nmea": [line.partition("*")[0] for line in NMEA],
    "emlid": EMLID,
}
BITS = [*'0123456789.,-+ *$%";\n\t\0é²٣', "", "", "nan", "inf", "1e999", "-----", "9" * 400, "0.0"]


def damaged(lines, rng):
    lines = list(lines)
    for _ in range(rng.randint(1, 4)):
        index, action = rng.randrange(len(lines)), rng.random()
        line = lines[index]
        at = rng.randrange(len(line) + 1)
        if action < 0.7:
            bit = rng.choice(BITS)
            lines[index] = line[:at] + bit + line[at + rng.choice([0, len(bit), len(bit), 3]) :]
        elif action < 0.85:
            lines[index] = line[: rng.choice([0, at])]
        else:
            lines.insert(rng.randrange(len(lines)), line)
    return lines


@pytest.mark.parametrize("name", FILES)
@pytest.mark.slow
def test_fuzz(tmp_path, name):
    rng, read = random.Random(5), 0
    for _ in range(300):
        with contextlib.suppress(core.InputError):
            result = None
            result = core.import_survey(saved(tmp_path, damaged(FILES[name], rng)))
        if result:
            read += 1
            tables = [
                core.Table(layer.fields, key, layer.crs) for key, layer in result.layers.items()
            ]
            read_survey(tables[0], tables[1] if len(tables[1]) else None, tables[2])
    assert read > 100


def test_an_unknown_file_names_the_formats(tmp_path):
    message = refusal("importsurvey", INPUT=saved(tmp_path, ["point,east", "1,1.5"]))
    assert "Leica GSI" in message


def test_limits_are_refused_before_reading(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(decoding.LARGEST_FILE + 1)
    assert "500 MB" in refusal("importsurvey", INPUT=tmp_path / "huge")
    path = saved(tmp_path, [*POS, *["x"] * field_tables.MOST_RECORDS])
    assert "1000000 records" in refusal("importsurvey", INPUT=path)
