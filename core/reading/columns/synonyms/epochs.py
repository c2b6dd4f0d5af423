"""The columns of a GNSS log."""

SYNONYMS = {
    "time": """timestamp datetime utc utctime timeutc gpst gpstime gnsstime localtime fixtime
        fixdatetime esrignssfixdatetime timeofday  zeit uhrzeit zeitstempel zeitpunkt
        tid tidspunkt klokkeslæt  vrijeme  čas""",
    "elapsed": """t second seconds sec secs sow tow gpsseconds elapsedtime
        sekunde sekunden  sekund sekunder  sekunda""",
    "date": "day  datum  dato",
    "solution": """fix fixtype fixstatus fixquality quality q gpsquality solutionstatus solutiontype
        esrignssfixtype  lösung lösungstyp qualität  løsning kvalitet  rješenje kvaliteta
        rešitev kakovost""",
}
