"""Small instrument files of our own, written from a known truth."""

import math
from functools import reduce

TRUTH = {
    "A": (1000.0, 2000.0, 50.0),
    "B": (1030.0, 2140.0, 52.0),
    "P": (1080.0, 1960.0, 47.5),
    "Q": (1150.0, 2020.0, 49.0),
}
HI, HT = 1.5, 1.8


def shot(station, target, zero=0.0, face=1):
    """Reading, zenith angle and slope distance in a plane; `zero` is the circle's azimuth."""
    east, north, up = (b - a for a, b in zip(TRUTH[station], TRUTH[target]))
    up += HT - HI
    reading = math.degrees(math.atan2(east, north)) - zero
    zenith = math.degrees(math.atan2(math.hypot(east, north), up))
    if face == 2:
        reading, zenith = reading + 180, 360 - zenith
    return reading % 360, zenith, math.hypot(east, north, up)


def dms(degrees, decimals=2):
    """DDD.MMSSss"""
    scale = 10**decimals
    whole, rest = divmod(round(abs(degrees) * 3600 * scale), 3600 * scale)
    minutes, seconds = divmod(rest, 60 * scale)
    return f"{'-' if degrees < 0 else ''}{whole}.{minutes:02d}{seconds:0{2 + decimals}d}"


def gsi_line(*words, width=16):
    """From pairs of a six-character heading and a whole number or a text."""
    cells = [
        head + (f"+{value:0>{width}}" if isinstance(value, str) else f"{value:+0{width + 1}d}")
        for head, value in words
    ]
    return ("*" if width == 16 else "") + " ".join(cells) + " "


def gsi_position(name, indices, origin=1):
    return [(f"{i}..{origin}0", round(v * 1e3)) for i, v in zip(indices, TRUTH[name])]


def gsi_point(name, width=16):
    return gsi_line(("110001", name), *gsi_position(name, (81, 82, 83)), width=width)


def gsi_station(name, origin=1, width=16):
    position = gsi_position(name, (84, 85, 86), origin)
    return gsi_line(("110002", name), *position, ("88..10", 1500), width=width)


def gsi_shot(station, target, zero=0.0, face=1, width=16, placed=False, name=None):
    reading, zenith, slope = shot(station, target, zero, face)
    return gsi_line(
        ("110003", name or target),
        ("21.322", round(reading / 0.9e-5)),
        ("22.322", round(zenith / 0.9e-5)),
        ("31..06", round(slope * 1e4)),
        ("87..10", 1800),
        *(gsi_position(target, (81, 82, 83), 0) if placed else ()),
        width=width,
    )


def gsi(width=16):
    block = gsi_line(("410004", 21), ("42....", "P"), ("43....", 1500), width=width)
    return [
        gsi_point("B", width),
        gsi_station("A", width=width),
        *(gsi_shot("A", t, 33, face, width) for t in "BP" for face in (1, 2)),
        block,
        *(gsi_shot("P", target, 201, width=width) for target in "AQ"),
    ]


def rw5_shot(kind, station, target, zero=0.0, face=1, unit=1.0, angle=dms):
    reading, zenith, slope = shot(station, target, zero, face)
    values = f"AR{angle(reading)},ZE{angle(zenith)},SD{slope / unit:.5f}"
    return f'{kind},OP{station},FP{target},{values},--5/8" pin, capped'


def rw5_position(name, unit=1.0):
    east, north, height = (value / unit for value in TRUTH[name])
    return f"{name},N {north:.5f},E {east:.5f},EL{height:.5f}"


def rw5(mode="MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0", unit=1.0, angle=dms):
    return [
        "JB,NMTEST,DT01-02-2024,TM10:00:00",
        mode,
        "SP,PN" + rw5_position("B", unit),
        "OC,OP" + rw5_position("A", unit),
        f"LS,HI{HI / unit:.5f},HR{HT / unit:.5f}",
        f"BK,OPA,BPB,BS,BC{angle(shot('A', 'B', 33)[0])}",
        *(
            rw5_shot(kind, "A", target, 33, face, unit, angle)
            for kind, target, face in (
                ("BD", "B", 1),
                ("FD", "P", 1),
                ("FR", "P", 2),
                ("BR", "B", 2),
            )
        ),
        "--" + rw5_shot("SS", "A", "P", 33, 1, unit, angle),
        "OC,OP" + rw5_position("P", unit),
        f"BK,OPP,BPA,BS,BC{angle(shot('P', 'A', 201)[0])}",
        rw5_shot("TR", "P", "Q", 201, 1, unit, angle),
    ]


def sdr_record(head, *fields, widths=(16, 16)):
    cells = (
        f"{field:>{widths[0]}}"
        if isinstance(field, str)
        else ("" if field is None else f"{field:.8f}"[: widths[1]]).ljust(widths[1])
        for field in fields
    )
    return head + "".join(cells)


def sdr(version="SDR33", flags="111111", east_first=False, degree=1.0, unit=1.0):
    widths = (16, 16) if version == "SDR33" else (4, 10)

    def record(head, *fields):
        return sdr_record(head, *fields, widths=widths)

    def position(name):
        east, north, height = (value / unit for value in TRUTH[name])
        return (name, east, north, height) if east_first else (name, north, east, height)

    def backsight(station, target, zero):
        angles = shot(station, target)[0], shot(station, target, zero)[0]
        return record("07TP", station, target, *(angle / degree for angle in angles))

    def sight(station, target, zero, face=1):
        reading, zenith, slope = shot(station, target, zero, face)
        return record(
            f"09F{face}", station, target, slope / unit, zenith / degree, reading / degree
        )

    return [
        f"00NM{version + ' V04-04.02':<16}000002-Jan-24 10:00 {flags}",
        record("08KI", *position("B")),
        record("02TP", *position("A"), HI / unit),
        backsight("A", "B", 33),
        record("03NM", HT / unit),
        *(sight("A", target, 33, face) for target in "BP" for face in (1, 2)),
        record("08TP", *position("P")),
        record("02TP", *position("P"), HI / unit),
        backsight("P", "A", 201),
        sight("P", "Q", 201),
    ]


def sentence(body):
    return f"${body}*{reduce(lambda total, letter: total ^ ord(letter), body, 0):02X}"


def gga(time, quality=4, altitude="300.250"):
    place = "4606.0000000,S,01430.6000000,W"
    return sentence(f"GNGGA,{time},{place},{quality},12,0.8,{altitude},M,47.000,M,1.0,0001")


def gst(time, values="0.050,0.020,30.0,0.044,0.030,0.070"):
    return sentence(f"GNGST,{time},1.5,{values}")


NMEA = [gga("101500.00"), gst("101500.00"), gst("101501.00"), gga("101501.00")]
POS = [
    "% program   : RTKLIB",
    "%  GPST latitude(deg) longitude(deg) height(m) Q ns sdn(m) sde(m) sdu(m) sdne(m) sdeu(m) "
    "sdun(m) age(s) ratio",
    *(
        f"2024/05/14 08:30:0{i}.000   46.10000000{i}   14.600000000   350.0000   1   9   0.0400   "
        "0.0300   0.0900  -0.0200   0.0300  -0.0100   1.00    9.9"
        for i in range(3)
    ),
]
EMLID = [
    "Name,Code,Easting,Northing,Elevation,Description,Longitude,Latitude,Ellipsoidal height,"
    "Tilt angle,Easting RMS,Northing RMS,Elevation RMS,Lateral RMS,Antenna height units,"
    "Solution status,CS name",
    '007,,,,,"café, by the door",14.60000000,46.10000000,350.000,2.1,0.011,0.014,0.020,0.018,m,FIX,'
    "Global CS",
    "8,wall,,,,,14.60100000,46.10000000,351.000,0.4,0.120,0.100,0.300,0.156,m,FLOAT,Global CS",
]
# At longitude 90° east on the equator, east is −X, north is Z and up is Y.
RW5_GNSS = [
    "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0",
    "BP,PNBASE,LA0.000000000000,LN90.000000000000,EL101.7000,AG1.600,PA0.100,ATAPC,--",
    "LS,HR2.1000",
    "GPS,PN1,LA0.000300000000,LN90.000000000000,EL105.1000,--pin",
    "--GS,PN1,N 92.1,E 500.0,EL60.0,--pin",
    "G0,2024/05/14 08:30:00,Base ID read at rover: 1",
    "G1,BPBASE,PN1,DX0.00000,DY3.39933,DZ92.14676",
    "G2,VX0.00010000,VY0.00090000,VZ0.00040000",
    "G3,XY0.00006000,XZ0.00010000,YZ-0.00012000",
    "--HRMS:0.022, VRMS:0.030, STATUS:FIXED, SATS:12",
    "GPS,PN2,LA-0.000300000000,LN90.000100000000,EL104.1000,--",
    "--HSDV:0.020, VSDV:0.040, STATUS:FLOAT",
]


def saved(folder, lines, name="job.txt", end="\r\n"):
    path = folder / name
    path.write_bytes((end.join(lines) + end).encode())
    return path
