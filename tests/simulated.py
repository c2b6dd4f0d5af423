"""Surveys with a known truth, simulated without any of the engine's code."""

import numpy as np
import pyproj
from support import azimuth, control, distance, sight

TO_XYZ = pyproj.Transformer.from_crs("EPSG:4979", "EPSG:4978", always_xy=True).transform
TO_DEGREES = pyproj.Transformer.from_crs("EPSG:32633", "EPSG:4326", always_xy=True).transform


def plane_rows(truth, sights, kinds=("direction", "distance"), random=None):
    """Rows for {station: targets}, error-free or with the default precisions' noise."""
    rows = []
    for number, (station, targets) in enumerate(sights.items()):
        for target in targets:
            ends = truth[station], truth[target]
            noise = random.normal(size=2) if random else (0, 0)
            values = {
                "direction": (azimuth(*ends) - 37 * number + noise[0] * 3 / 3600) % 360,
                "distance": distance(*ends) + noise[1] * (0.002 + 2e-6 * distance(*ends)),
            }
            rows.append(sight(station, target, **{kind: values[kind] for kind in kinds}))
    return rows


def grid(side, random):
    """Stations 200 m apart that sight their eight neighbours; and the four corners' names."""
    cells = [(i, j) for i in range(side) for j in range(side)]
    truth = {f"{i}-{j}": tuple(random.normal((200 * i, 200 * j), 15)) for i, j in cells}
    steps = [(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
    sights = {
        f"{i}-{j}": [n for a, b in steps if (n := f"{i + a}-{j + b}") in truth] for i, j in cells
    }
    return truth, sights, [f"{i}-{j}" for i in (0, side - 1) for j in (0, side - 1)]


def mountain_survey(random, geoid=47.0, refraction=0.13):
    """20 km across at 1,500 m near the edge of UTM zone 33: truth, control and exact rows."""
    truth = {
        f"{i}{j}": tuple(
            random.normal((715_000 + 6600 * i, 5_150_000 + 6600 * j, 1500), (400, 400, 200))
        )
        for i in range(4)
        for j in range(4)
    }

    def geodetic(name, lift):
        return np.array([*TO_DEGREES(*truth[name][:2]), truth[name][2] + geoid + lift])

    rows = []
    for number, (station, target) in enumerate(
        (a, b) for a in truth for b in truth if a != b and distance(truth[a], truth[b]) < 10_000
    ):
        hi, ht = 1.4 + int(station) / 100, random.uniform(0.2, 3)
        at = geodetic(station, hi)
        chord = np.subtract(TO_XYZ(*geodetic(target, ht)), TO_XYZ(*at))
        level = np.subtract(TO_XYZ(*geodetic(target, 0)), TO_XYZ(*geodetic(station, 0)))
        axes = np.array(
            [np.subtract(TO_XYZ(*(at + d)), TO_XYZ(*(at - d))) for d in np.diag([1e-2, 1e-2, 100])]
        )
        axes /= np.linalg.norm(axes, axis=1)[:, None]
        east, north, up = axes @ chord
        bearing = np.arctan2(*(axes @ level)[:2])
        sine2 = np.sin(np.radians(at[1])) ** 2
        prime = 6_378_137 / np.sqrt(1 - 0.00669438 * sine2)
        meridian = prime * (1 - 0.00669438) / (1 - 0.00669438 * sine2)
        curvature = np.sin(bearing) ** 2 / (prime + at[2]) + np.cos(bearing) ** 2 / (
            meridian + at[2]
        )
        zenith = np.degrees(
            np.arctan2(np.hypot(east, north), up)
            - refraction * np.hypot(east, north) * curvature / 2
        )
        direction = np.degrees(bearing) - 11 * int(station)
        if number % 2:  # face two
            direction, zenith = direction + 180, 360 - zenith
        values = {"direction": direction % 360, "slope": np.linalg.norm(chord), "zenith": zenith}
        rows.append(sight(station, target, hi=hi, ht=ht, **values))
        if number % 9 == 0:
            rows.append(
                sight(station, target, hi=hi, ht=ht, **dict(zip(("dx", "dy", "dz"), chord)))
            )
        if number % 13 == 0:
            rows.append(
                sight(
                    station,
                    target,
                    dh=truth[target][2] - truth[station][2],
                    true_az=np.degrees(bearing),
                )
            )
    known = {name: (*truth[name][:2], {"height": truth[name][2]}) for name in ("00", "33")}
    return truth, control(known, "EPSG:32633"), rows
