"""The total-station records of a JobXML file as setups and sights.

The readings are raw. Distances get the prism constant and the atmospheric correction here;
curvature, refraction and the grid's scale are the adjustment's.
"""

from __future__ import annotations

from ...common.language import listing, tr
from ..total_station.job import Job, Setup, Sight
from ..values import turn
from .records import Book, Record, missing

MEANS = ("MeanTurnedAngle", "MeanTurnedAngleHidden", "MatchedPair", "MatchedPairHidden")
_OFFSETS = ("DistanceOffset", "DualPrismOffset", "CircularObject", "RemoteObject")
_ZERO_CELSIUS = 273.15
_SAME_READING = 0.01  # degrees; a backsight read within this shows a circle that was not turned


class TotalStation:
    def __init__(self, book: Book, job: Job) -> None:
        self._book, self._job = book, job
        self._setups: dict[tuple[str, str], Setup] = {}
        self._sighted: set[tuple[str, str]] = set()
        # The lines to report, some with their points.
        self._offsets: dict[int, str] = {}
        self._without_height: list[int] = []
        self._scaled: dict[int, str] = {}
        self._precisions: list[str] = []
        self._uses = {
            residual.text("ObservationID"): residual.text("ObservationUsedInSolutionFor")
            for record in book.of_kind("StationResiduals")
            for residual in record.parts
        }
        self._oriented_anew = {
            record.text("BackBearingID")
            for record in book.of_kind("PointRecord")
            if record.text("Classification") == "BackSight" and record.part("Circle")
        }

    def take(self, record: Record, name: str) -> None:
        book = self._book
        station = book.required(record, "StationID", "StationRecord")
        target = book.required(record, "TargetID", "TargetRecord")
        use = self._uses.get(record.id, "")
        if use == "NotUsed":
            book.tables.skip(record.line, tr("the sight was switched off in the controller"))
            return
        sight = Sight(
            record.line,
            name,
            direction=record.optional("Circle/HorizontalCircle"),
            zenith=record.optional("Circle/VerticalCircle"),
            hi=station.optional("TheodoliteHeight"),
            ht=target.optional("TargetHeight"),
            code=record.text("Code"),
            position=book.position(record),
        )
        if raw := record.optional("Circle/EDMDistance"):
            sight.slope = raw * (1 + 1e-6 * self._ppm(record, station))
            sight.slope += target.number("PrismConstant")
        if record.text("Circle/Face") == "Face2":
            sight.take_as_face_two()
        if use == "VerticalOnly":
            sight.direction = sight.slope = None
        # On a known station, 'HorizontalOnly' says no more than that its height was not computed.
        without_height = use == "HorizontalOnly" and "Resection" in station.text("StationType")
        if sight.zenith is not None and (without_height or None in (sight.hi, sight.ht)):
            self._without_height += [sight.line] if sight.slope else []
            sight.direction, sight.distance = sight.reading, sight.horizontal_distance
            sight.zenith = sight.slope = None
        sight.check()
        self._setup(record, station).sights.append(sight)
        self._sighted.add((station.id, record.name))
        if record.text("Method") in _OFFSETS or record.text("Method").endswith("AngleOffset"):
            self._offsets[sight.line] = name

    def has_readings_of(self, mean: Record) -> bool:
        return (mean.text("StationID"), mean.name) in self._sighted

    def _ppm(self, record: Record, station: Record) -> float:
        """The station's correction, brought to the sight's own weather: ppm = J − N·p/T."""
        air = self._book.required(station, "AtmosphereID", "AtmosphereRecord")
        if not air.flag("ApplyPPMToRawDistances", default=True):
            return 0.0
        ppm = air.optional("PPM") or 0.0
        constant = self._book.linked(station, "InstrumentID").optional("CarrierWavelength")
        then, now = _density(air), _density(record)
        return ppm + constant * (then - now) if constant and then and now else ppm

    def _setup(self, record: Record, station: Record) -> Setup:
        """The setup of a sight: one for each orientation of the circle."""
        name, bearing = station.text("StationName"), self._book.linked(record, "BackBearingID")
        key = (name, bearing.id or station.id)
        if key in self._setups:
            return self._setups[key]
        setup = Setup(min(station.line, record.line), name)
        reading = _backsight_reading(bearing)
        if reading is not None and bearing.text("BackSight"):
            setup.backsight = Sight(bearing.line, bearing.text("BackSight"), reading)
            setup.orientation = bearing.optional("OrientationCorrection")
        self._note(station)
        last = self._job.setups[-1] if self._job.setups else None
        if last and last.line >= setup.line and last.station == name:
            if bearing.id not in self._oriented_anew and _same_backsight(last, setup):
                self._setups[key] = last
                return last
            setup.line = record.line
        self._setups[key] = self._job.start(setup)
        return setup

    def _note(self, station: Record) -> None:
        if abs((station.optional("ScaleFactor") or 1.0) - 1) > 1e-6:
            self._scaled[station.line] = station.text("StationName")
        instrument = self._book.linked(station, "InstrumentID")
        angle, constant, ppm = map(
            instrument.optional, ("HorizontalAnglePrecision", "EDMPrecision", "EDMppm")
        )
        if angle and constant:
            stated = f'{angle * 3600:.2g}", {constant * 1000:g} mm + {ppm or 0:g} ppm'
            self._precisions.append(stated)

    def report(self) -> None:
        tables = self._book.tables
        if self._precisions:
            tables.monitor.find("jobxml-precision", values=listing(dict.fromkeys(self._precisions)))
        tables.find_at("corrections-not-applied", self._scaled, "stations")
        tables.find_at(
            "jobxml-without-height", self._without_height[:1], count=len(self._without_height)
        )
        tables.find_at("jobxml-offsets", self._offsets)


def _density(record: Record) -> float | None:
    """Pressure over absolute temperature, in hPa/K."""
    pressure, temperature = record.optional("Pressure"), record.optional("Temperature")
    if pressure is None or temperature is None:
        return None
    if abs(temperature) > 100:
        raise missing("Temperature")
    return pressure / (_ZERO_CELSIUS + temperature)


def _backsight_reading(bearing: Record) -> float | None:
    """The mean of the faces, as face one. With the orientation correction, it is the azimuth."""
    first, second = (bearing.optional(f"Face{face}HorizontalCircle") for face in "12")
    if second is None:
        return first
    second = (second + 180) % 360
    return second if first is None else (first + turn(first, second) / 2) % 360


def _same_backsight(first: Setup, second: Setup) -> bool:
    if not first.backsight or not second.backsight:
        return False
    apart = turn(first.backsight.direction or 0.0, second.backsight.direction or 0.0)
    return first.backsight.target == second.backsight.target and abs(apart) < _SAME_READING
