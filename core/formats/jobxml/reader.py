"""Which point record of a JobXML file is control, a measurement, or the controller's result."""

from __future__ import annotations

import re

from ...common.language import excerpt, tr
from ..field_tables import FieldTables, Names, check_size
from ..gama_xml import parse_xml
from ..total_station.job import Job, Position, Stored
from ..total_station.setups import write_job
from ..values import Damaged
from .grid import choose_grid
from .records import Book, Record, missing
from .sights import MEANS, TotalStation
from .vectors import GNSS_PARTS, Receiver

NAME = "Trimble JobXML"
_COORDINATES = ("Grid", "LocalGrid", "WGS84", "Local", "ECEF")
_TYPED = ("Coordinates", "CopiedPoint", "FromBase", "KeyedIn", "")


def recognise(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(re.search(r"<(\w+:)?JOBFile[\s>/]", text))


def read(text: str, tables: FieldTables) -> None:
    check_size(text.count("<PointRecord"))
    book = Book(parse_xml(text, tables.monitor), tables)
    choose_grid(book)
    _Reader(book).read()


def _is_typed(record: Record) -> bool:
    return (
        record.text("Method") in _TYPED
        and record.text("SurveyMethod") in ("KeyedIn", "Copied", "")
        and record.text("Classification") not in ("Averaged", "Adjusted")
    )


def _is_measured(record: Record) -> bool:
    return bool(record.part("Circle")) or (
        any(map(record.part, GNSS_PARTS)) and not _is_typed(record)
    )


class _Reader:
    def __init__(self, book: Book) -> None:
        self._book, self._job = book, Job()
        self._station, self._receiver = TotalStation(book, self._job), Receiver(book)
        self._points = book.of_kind("PointRecord")
        self._names = Names({record.name for record in self._points})
        self._staked: dict[str, str] = {}
        # Of several typed records of one name, the controller takes the first of the best class.
        typed = [
            record
            for record in self._points
            if _is_typed(record) and not record.flag("Deleted")
            if any(map(record.part, _COORDINATES))
        ]
        typed.sort(key=self._rank)
        self._typed = {record.name: record for record in reversed(typed)}

    def _rank(self, record: Record) -> tuple[bool, bool, bool]:
        kind = record.text("Classification")
        return record.id != self._book.best(record.name).id, kind != "Control", kind == "Check"

    def read(self) -> None:
        book, tables = self._book, self._book.tables
        # Means come last, since they stand for readings only where the file lacks those.
        points = sorted(self._points, key=lambda record: record.text("Method") in MEANS)
        for index, record in enumerate([*points, *book.reductions]):
            tables.monitor.step(index / (len(points) + len(book.reductions)))
            try:
                (self._point if index < len(points) else self._reduction)(record)
            except Damaged as error:
                book.leave_out(record.line, error)
        for record in book.records:
            if record.element.tag != "PointRecord" and _is_measured(record):
                self._unknown(record, record.element.tag)
        self._place_stations()
        self._receiver.join(self._job)
        self._names.report(tables.monitor)
        self._station.report()
        write_job(self._job, tables)
        self._receiver.write()

    def _point(self, record: Record) -> None:
        tables, method = self._book.tables, record.text("Method")
        if record.flag("Deleted"):
            tables.pass_over(record.line, tr("deleted in the controller"))
        elif not record.name:
            raise missing("Name")
        elif method in MEANS and self._station.has_readings_of(record):
            tables.pass_over(record.line, tr("a mean of readings that are read singly"))
        elif record.part("Circle"):
            self._station.take(record, self._own_name(record))
        elif _is_measured(record):
            self._receiver.take(record, self._own_name(record))
        elif method == "AzimuthOnly":
            pass  # it orients its setup through the backsight's record
        elif not any(map(record.part, _COORDINATES)):
            self._unknown(record, method)
        elif not _is_typed(record):
            if not self._book.best(record.name):
                self._store(record, record, computed=True)
        elif self._typed[record.name] is record:
            self._store(record, record, computed=False)
        else:
            tables.pass_over(record.line, tr("the controller uses another record of this name"))

    def _unknown(self, record: Record, kind: str) -> None:
        self._book.leave_out(record.line, tr("'{kind}' is not read", kind=excerpt(kind)))

    def _own_name(self, record: Record) -> str:
        """A peg that has its design point's name is a new point, not a check on a known one."""
        name = record.name
        if record.text("Classification") != "Stakeout" or name not in self._typed:
            return name
        if name not in self._staked:
            self._staked[name] = self._names.another(name, record.line)
        return self._staked[name]

    def _reduction(self, point: Record) -> None:
        """The controller's best coordinates, at the place of the record that gave them."""
        source = self._book.linked(point, "ID")
        if point.name and point.name not in self._typed:
            self._store(point, source or point, computed=bool(source) or not _is_typed(point))

    def _store(self, record: Record, at: Record, computed: bool) -> None:
        position = self._book.position(record)
        if position != Position():
            self._job.points.append(
                Stored(at.line, record.name, position, computed, record.text("Code"))
            )
        elif not computed and not record.part("Grid") and record.text("Method") != "FromBase":
            self._book.tables.skip(record.line, tr("the point has no grid coordinates"))

    def _place_stations(self) -> None:
        """Mark the stations that the controller computed, and did not just sight earlier.

        A resection's result follows its sights. It may have been overwritten by a later one of
        the same name, and is then all that shows whether the two are one point.
        """
        results = [r for r in self._points if r.text("Method") in ("Resection", "ReflineSetup")]
        computed = {point.name: point.position for point in self._job.points if point.computed}
        measured = {r.name for r in self._points if _is_measured(r) and not r.flag("Deleted")}
        ends = [setup.line for setup in self._job.setups[1:]] + [float("inf")]
        for setup, end in zip(self._job.setups, ends):
            own = [r for r in results if setup.line < r.line < end and r.name == setup.station]
            if own and setup.station not in self._typed:
                try:
                    setup.position, setup.computed = self._book.position(own[-1]), True
                except Damaged as error:
                    self._book.leave_out(own[-1].line, error)
            elif setup.station in computed and setup.station not in measured:
                setup.position, setup.computed = computed[setup.station], True
            measured.add(setup.station)
